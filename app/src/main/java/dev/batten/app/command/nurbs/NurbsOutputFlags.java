package dev.batten.app.command.nurbs;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadData;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.job.Job;
import dev.batten.internal.json.Decimals;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.DxfDocument;
import dev.batten.nurbs.cad.LengthUnit;
import dev.batten.nurbs.model.internal.CurveSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that send NURBS curves to curve JSON or a CAD file. */
final class NurbsOutputFlags {
    private static final String REPLACED = "--unit replaces the unit of the input, and the coordinates are not scaled";

    @Mixin
    OutputFlags output = new OutputFlags();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit that the output declares: mm, cm, m, in or ft. Nothing is scaled.")
    @Nullable
    String unit;

    private String format = "json";
    private @Nullable LengthUnit declared;

    /** Checks the flags before any work is done. */
    void prepare(Job job) {
        format = output.prepare(job, CadFlags.formats(List.of("json"), CadFlags.CURVES));
        declared = unit == null ? null : CadFlags.unit(unit);
    }

    /** Tells whether the output is DXF, which can hold all else that is in a drawing. */
    boolean isDxf() {
        return format.equals("dxf");
    }

    /** Tells whether the output must approximate rational curves. */
    boolean isSvg() {
        return format.equals("svg");
    }

    /** Writes a whole drawing. Do it last. */
    void write(Job job, DxfDocument given) {
        DxfDocument drawing = declared == null ? given : given.withUnit(declared);
        if (given.millimetresPerUnit().isPresent()
                && !given.millimetresPerUnit().equals(drawing.millimetresPerUnit())) {
            job.note(REPLACED);
        }
        int count = drawing.splines().size();
        String unit = drawing.contents()
                .drawing()
                .unit()
                .map(known -> "unit " + known.name().toLowerCase(Locale.ROOT))
                .orElse(drawing.millimetresPerUnit().isPresent() ? "its own unit" : "no unit");
        job.report("DXF: " + count + (count == 1 ? " curve, " : " curves, ") + unit + ", exact");
        job.report("all else in the drawing is unchanged");
        output.write(job, drawing::write);
    }

    /**
     * Writes the result, in the unit of the flag or else its own. Do it last.
     *
     * @param tolerance how far SVG may be from a rational curve; by default 1e-6 of its size
     */
    void write(Job job, String title, CurveFile given, @Nullable Double tolerance) {
        boolean unnamed = given.millimetres() > 0;
        boolean scaled = unnamed && declared == null && !format.equals("json");
        CurveFile file = scaled ? given.inMillimetres() : given;
        LengthUnit chosen = declared == null ? file.unit() : declared;
        if (unnamed && declared == null) {
            job.note("the unit of the input is " + Decimals.shortest(given.millimetres()) + " mm, "
                    + (scaled ? "so the coordinates are scaled to millimetres" : "which curve JSON cannot declare"));
        } else if (unnamed || (file.unit() != null && chosen != file.unit())) {
            job.note(REPLACED);
        }
        if (format.equals("json")) {
            output.write(job, new CurveSet(file.curves(), chosen)::write);
            return;
        }
        CadFile shapes = new CadFile(
                format,
                title,
                chosen,
                scaled && tolerance != null ? Double.valueOf(tolerance * given.millimetres()) : tolerance);
        for (Named<NurbsCurve> curve : file.curves()) {
            if (!curve.shape().hasPositiveWeights()) {
                throw new BadData("a .%s file needs positive weights; choose another --repair, or write .json", format);
            }
            shapes.add(curve.name().isEmpty() ? title : curve.name(), curve.shape());
        }
        job.report(shapes.summary());
        output.write(job, shapes);
    }
}
