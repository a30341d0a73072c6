package dev.batten.surface.model;

import dev.batten.model.ModelFormat;
import dev.batten.model.internal.Codec;
import dev.batten.model.internal.access.FormatAccess;
import dev.batten.surface.Surface;
import dev.batten.surface.model.internal.LoftModel;

/** The saved form of a lofted surface: the file of {@code batten loft --save}, which {@code batten eval} opens. */
public final class SurfaceModels {
    /** One surface, by any method. */
    public static final ModelFormat<Surface> SURFACE = FormatAccess.formatOf(
            "a lofted surface",
            Codec.of(
                    LoftModel.KIND,
                    (json, families) -> LoftModel.read(json, families).surface(),
                    LoftModel::of));

    private SurfaceModels() {}
}
