import org.jspecify.annotations.NullMarked;

/** Shape-preserving splines: samples, splines, the plugin interfaces and the built-in methods. */
@NullMarked
module dev.batten.core {
    requires com.google.common;
    requires ejml.core;
    requires ejml.dsparse;
    requires org.slf4j;
    requires static tools.jackson.core;
    requires static org.jspecify;

    exports dev.batten;
    exports dev.batten.basis;
    exports dev.batten.contract;
    exports dev.batten.diagnostic;
    exports dev.batten.family;
    exports dev.batten.lookup;
    exports dev.batten.model;
    exports dev.batten.plugin;
    exports dev.batten.recipe;
    exports dev.batten.shape;
    exports dev.batten.spline;
    exports dev.batten.strategy;
    exports dev.batten.internal.axis to
            dev.batten.app;
    exports dev.batten.internal.family to
            dev.batten.param,
            dev.batten.surface,
            dev.batten.basis.exponential,
            dev.batten.basis.hyperbolic,
            dev.batten.basis.rational;
    exports dev.batten.internal.file to
            dev.batten.app;
    exports dev.batten.internal.json to
            dev.batten.app,
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.model.internal to
            dev.batten.app,
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.model.internal.access to
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.internal.numeric to
            dev.batten.app,
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface,
            dev.batten.basis.exponential,
            dev.batten.basis.hyperbolic,
            dev.batten.basis.rational;
    exports dev.batten.internal.piece to
            dev.batten.app,
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.internal.writer to
            dev.batten.param;
    exports dev.batten.lookup.internal to
            dev.batten.app;
    exports dev.batten.strategy.internal.promise to
            dev.batten.app;
    exports dev.batten.spline.internal to
            dev.batten.app,
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.internal.text to
            dev.batten.app,
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.shape.internal to
            dev.batten.app,
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.internal.serial to
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.internal.solver to
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.strategy.internal.bins to
            dev.batten.app;
    exports dev.batten.strategy.internal.slopes to
            dev.batten.app;
    exports dev.batten.strategy.internal.tension to
            dev.batten.nurbs,
            dev.batten.param,
            dev.batten.surface;
    exports dev.batten.strategy.internal.fairing to
            dev.batten.param;

    uses dev.batten.family.Family;
    uses dev.batten.strategy.Strategy;

    provides dev.batten.family.Family with
            dev.batten.provider.family.Cubic,
            dev.batten.provider.family.ExtraKnots,
            dev.batten.provider.family.ParabolicExtraKnots,
            dev.batten.provider.family.AlternatingExtraKnots,
            dev.batten.provider.family.AlternatingParabolicExtraKnots;
    provides dev.batten.strategy.Strategy with
            dev.batten.provider.hermite.Hermite,
            dev.batten.provider.monotone.Monotone,
            dev.batten.provider.tension.Tension,
            dev.batten.provider.approximation.OnePoint,
            dev.batten.provider.approximation.ThreePoint,
            dev.batten.provider.approximation.Taut,
            dev.batten.provider.approximation.Fair;
}
