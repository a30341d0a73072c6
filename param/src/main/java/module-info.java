import org.jspecify.annotations.NullMarked;

/** Parametrizations, and curves in 2-D and 3-D. */
@NullMarked
module dev.batten.param {
    requires transitive dev.batten.core;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.batten.param;
    exports dev.batten.param.model;
    exports dev.batten.param.model.internal to
            dev.batten.app,
            dev.batten.surface;
    exports dev.batten.param.internal to
            dev.batten.app;
    exports dev.batten.param.internal.bspline to
            dev.batten.nurbs,
            dev.batten.surface;

    uses dev.batten.param.Parametrization;

    provides dev.batten.param.Parametrization with
            dev.batten.param.provider.Uniform,
            dev.batten.param.provider.Chord,
            dev.batten.param.provider.Centripetal,
            dev.batten.param.provider.FoleyNielson,
            dev.batten.param.provider.ShapePreserving,
            dev.batten.param.provider.KvasovOriginal,
            dev.batten.param.provider.Automatic;
}
