package dev.batten.app.command.nurbs;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadData;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.job.Job;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.LengthUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that send NURBS curves to curve JSON, DXF or STEP. */
final class NurbsOutputFlags {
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

    /** Writes the result, in the unit of the flag or else its own. Do it last. */
    void write(Job job, String title, CurveFile file) {
        LengthUnit chosen = declared == null ? file.unit() : declared;
        if (file.unit() != null && chosen != file.unit()) {
            job.note("--unit replaces the unit of the input, and the coordinates are not scaled");
        }
        if (format.equals("json")) {
            output.write(job, new CurveFile(file.curves(), chosen)::writeJson);
            return;
        }
        CadFile shapes = new CadFile(format, title, chosen, null);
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
