package dev.batten.param.model;

import dev.batten.model.ModelFormat;
import dev.batten.model.internal.Codec;
import dev.batten.model.internal.access.FormatAccess;
import dev.batten.param.Curve;
import dev.batten.param.model.internal.CurveModel;

/** The saved form of a curve: the file of {@code batten curve --save}, which {@code batten eval} opens. */
public final class CurveModels {
    /** One curve in 2-D or 3-D, with its corners. */
    public static final ModelFormat<Curve> CURVE = FormatAccess.formatOf(
            "a curve",
            Codec.of(
                    CurveModel.KIND,
                    (json, families) -> CurveModel.read(json, families).curve(),
                    CurveModel::of));

    private CurveModels() {}
}
