package dev.batten.app.command.curve;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.param.model.internal.CurveModel;

/** What becomes of a parametric curve, whether just fitted or read from a model. */
public record CurveOutputs(CurveSamplingFlags sampling, OutputFlags output, CadFlags cad, PlotFlags plot) {
    /** Checks the flags and the files before any work is done, and gives the format. */
    public String prepare(Job job, boolean compare) {
        sampling.prepare();
        String format =
                output.prepare(job, compare ? RowWriter.FORMATS : CadFlags.formats(RowWriter.FORMATS, CadFlags.CURVES));
        if ((cad.prepare(format) || compare) && sampling.isUsed()) {
            throw new BadUsage(
                    "%s has no samples; leave out the flags that choose them and their columns",
                    compare ? "--compare" : "a ." + format + " file");
        }
        plot.prepare(job);
        return format;
    }

    /** Draws the curve if asked, and writes it. Do it last. */
    public void write(Job job, CurveModel model, TableFlags tables, String format) {
        Content result;
        if (CadFlags.CURVES.contains(format)) {
            CadFile shapes = cad.open(format, model.name()).add(model.name(), model.curve());
            job.report(shapes.summary());
            result = shapes;
        } else {
            result = sampling.rows(job, model.curve(), tables, format);
        }
        plot.write(job, () -> CombPlot.of(model.name(), model.method(), model.axes(), model.curve(), model.points()));
        output.write(job, result);
    }
}
