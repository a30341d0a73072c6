import org.jspecify.annotations.NullMarked;

/** The four exponential families, offered as a service. */
@NullMarked
module dev.batten.basis.exponential {
    requires dev.batten.core;
    requires static org.jspecify;

    provides dev.batten.family.Family with
            dev.batten.basis.exponential.Exponential,
            dev.batten.basis.exponential.ParabolicExponential,
            dev.batten.basis.exponential.AlternatingExponential,
            dev.batten.basis.exponential.AlternatingParabolicExponential;
}
