import org.jspecify.annotations.NullMarked;

/** The hyperbolic family, offered as a service. */
@NullMarked
module dev.batten.basis.hyperbolic {
    requires dev.batten.core;
    requires static org.jspecify;

    provides dev.batten.family.Family with
            dev.batten.basis.hyperbolic.Hyperbolic;
}
