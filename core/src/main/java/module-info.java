import org.jspecify.annotations.NullMarked;

/** Shape-preserving splines: samples, splines, the plugin interfaces and the built-in strategies. */
@NullMarked
module dev.batten.core {
    requires com.google.common;
    requires ejml.core;
    requires ejml.dsparse;
    requires org.slf4j;
    requires static transitive org.jspecify;

    exports dev.batten.family;
    exports dev.batten.plugin;
    exports dev.batten.spline;

    uses dev.batten.family.Family;
}
