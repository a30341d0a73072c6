import org.jspecify.annotations.NullMarked;

/** NURBS: rational interpolation, weight repair, degree reduction, DXF and STEP. */
@NullMarked
module dev.batten.nurbs {
    requires transitive dev.batten.core;
    requires transitive dev.batten.param;
    requires com.google.common;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.batten.nurbs;
    exports dev.batten.nurbs.cad;
    exports dev.batten.nurbs.model;
    exports dev.batten.nurbs.model.internal to
            dev.batten.app;
}
