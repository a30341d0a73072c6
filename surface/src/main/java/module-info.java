import org.jspecify.annotations.NullMarked;

/** Lofts through cross-sections, meshes, OBJ and STL. */
@NullMarked
module dev.batten.surface {
    requires transitive dev.batten.param;
    requires org.slf4j;
    requires static org.jspecify;

    exports dev.batten.surface;
    exports dev.batten.surface.model;
    exports dev.batten.surface.model.internal to
            dev.batten.app;
    exports dev.batten.surface.internal to
            dev.batten.app;
    exports dev.batten.surface.internal.access to
            dev.batten.app;
}
