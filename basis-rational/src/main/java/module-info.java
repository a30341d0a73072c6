import org.jspecify.annotations.NullMarked;

/** The eight rational families, offered as a service. */
@NullMarked
module dev.batten.basis.rational {
    requires dev.batten.core;
    requires static org.jspecify;

    provides dev.batten.family.Family with
            dev.batten.basis.rational.RationalLinear,
            dev.batten.basis.rational.RationalQuadratic,
            dev.batten.basis.rational.ParabolicRationalLinear,
            dev.batten.basis.rational.ParabolicRationalQuadratic,
            dev.batten.basis.rational.AlternatingRationalLinear,
            dev.batten.basis.rational.AlternatingParabolicRationalLinear,
            dev.batten.basis.rational.AlternatingRationalQuadratic,
            dev.batten.basis.rational.AlternatingParabolicRationalQuadratic;
}
