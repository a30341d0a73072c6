package dev.batten.nurbs.model;

import dev.batten.family.Family;
import dev.batten.model.ModelFormat;
import dev.batten.model.internal.Codec;
import dev.batten.model.internal.access.FormatAccess;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.model.internal.CurveSet;
import dev.batten.nurbs.model.internal.PatchModel;
import dev.batten.plugin.Registry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The saved forms of NURBS. Curves are kept as curve JSON, which {@code batten nurbs} reads and writes; that of geomdl
 * is read too. A surface is kept as a model, which {@code batten eval} opens.
 */
public final class NurbsModels {
    /** One curve. A file of several is refused. */
    public static final ModelFormat<NurbsCurve> CURVE = FormatAccess.formatOf(
            "a NURBS curve",
            new CurveCodec<>(
                    (source, set) -> Codec.only(source, set.curves(), "curves", "NurbsModels.CURVES")
                            .shape(),
                    curve -> Drawing.titled("").with("", curve)));

    /** The named curves of a drawing and its unit, without its title. One with surfaces or solids is refused. */
    public static final ModelFormat<Drawing> CURVES =
            FormatAccess.formatOf("NURBS curves", new CurveCodec<>((source, set) -> set.drawing(), drawing -> drawing));

    /** One surface. */
    public static final ModelFormat<NurbsSurface> SURFACE = FormatAccess.formatOf(
            "a NURBS surface", Codec.of(PatchModel.KIND, (json, families) -> PatchModel.read(json), PatchModel::new));

    private NurbsModels() {}

    private record CurveCodec<T>(BiFunction<String, CurveSet, T> reader, Function<T, Drawing> writer)
            implements Codec<T> {
        @Override
        public T read(String source, String text, Registry<Family> families) {
            return reader.apply(source, CurveSet.read(source, text));
        }

        @Override
        public void write(T value, OutputStream out) throws IOException {
            CurveSet.of(writer.apply(value)).write(out);
        }
    }
}
