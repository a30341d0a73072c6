package dev.batten.app.command.fit;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.model.CoefficientFile;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.app.places.NamedSplines;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.app.table.cell.Unit;
import dev.batten.model.internal.FitModel;
import dev.batten.strategy.Sensitivities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what becomes of splines, whether just fitted or read from a model. */
public final class ResultFlags {
    @Mixin
    public EvaluationFlags evaluation = new EvaluationFlags();

    @Mixin
    public OutputFlags output = new OutputFlags();

    @Mixin
    public PlotFlags plot = new PlotFlags();

    @Option(
            names = "--coefficients",
            paramLabel = "FILE",
            description = "Write breakpoints and polynomial coefficients as JSON, for SciPy's PPoly.")
    @Nullable
    Path coefficients;

    @Mixin
    public CadFlags cad = new CadFlags();

    private String format = "";
    private boolean drawing;

    /** Checks the flags and the files before any work is done. */
    public void prepare(Job job) {
        evaluation.prepare();
        format = output.prepare(job, CadFlags.formats(RowWriter.FORMATS, CadFlags.CURVES));
        drawing = cad.prepare(format);
        if (drawing && evaluation.isGiven()) {
            throw new BadUsage(
                    "a .%s file holds the whole curve; leave out the flags that evaluate it, or write .csv", format);
        }
        plot.prepare(job);
        SaveFlags.claim(job, "--coefficients", coefficients);
    }

    /** Refuses the flags that do not go with --sensitivities. */
    void prepareSensitivities() {
        evaluation.prepareSensitivities();
        if (drawing) {
            throw new BadUsage("a .%s file holds the whole curve; leave out --sensitivities, or write .csv", format);
        }
    }

    /** Writes the coefficients if they were asked for, and gives the main result for {@link #output}. */
    public Content result(Job job, FitModel model, TableFlags tables, String title) {
        return result(job, model, List.of(), tables, title);
    }

    /** Does the same, with any sensitivities, one for each series, in place of the values. */
    Content result(Job job, FitModel model, List<Sensitivities> sensitivities, TableFlags tables, String title) {
        Unit unit = Unit.of(model.unit());
        if (coefficients != null) {
            job.outputs().write(coefficients, CoefficientFile.of(model));
        }
        if (drawing) {
            CadFile file = cad.open(format, title);
            for (FitModel.Entry entry : model.series()) {
                file.add(entry.name().isEmpty() ? "curve" : entry.name(), entry.spline());
            }
            if (unit.isTemporal()) {
                job.note("the drawing has x as a number of " + unit.noun() + "s");
            }
            job.report(file.summary());
            return file;
        }
        List<Member> curves = new ArrayList<>();
        for (FitModel.Entry entry : model.series()) {
            curves.add(new Member(entry.name(), entry.group(), entry.spline()));
        }
        return evaluation.rows(
                job, new NamedSplines(curves, unit, model.xName(), model.byName()), sensitivities, tables, format);
    }
}
