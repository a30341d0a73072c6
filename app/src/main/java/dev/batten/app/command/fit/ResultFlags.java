package dev.batten.app.command.fit;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadData;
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
import dev.batten.app.table.series.SampleSeries;
import dev.batten.model.internal.FitModel;
import dev.batten.recipe.Branch;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what becomes of splines, whether just fitted or read from a model. */
public final class ResultFlags {
    private static final int MANY_SERIES = 1000;

    /** So many rows of x and y take as much room as a knot of a spline. */
    private static final int ROWS_A_KNOT = 4;

    @Mixin
    public EvaluationFlags evaluation = new EvaluationFlags();

    @Mixin
    public RecipeFlags recipe = new RecipeFlags();

    @Mixin
    public KnownFlags known = new KnownFlags();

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
        Recipe axes = recipe.axes();
        format = output.prepare(job, CadFlags.formats(RowWriter.FORMATS, CadFlags.CURVES));
        drawing = cad.prepare(format);
        if (drawing && evaluation.isGiven()) {
            throw new BadUsage(
                    "a .%s file holds the whole curve; leave out the flags that evaluate it, or write .csv", format);
        }
        requireSplines(axes);
        plot.prepare(job);
        SaveFlags.claim(job, "--coefficients", coefficients);
    }

    /** Refuses the outputs that hold polynomials in x and y, on axes where the curve is none. */
    private void requireSplines(Recipe axes) {
        boolean angle = axes.wrap().isPresent();
        if ((drawing || coefficients != null) && (angle || axes.isLogX() || axes.isLogY())) {
            throw new BadUsage(
                    "%s holds polynomials in x, which a curve with %s is not made of;"
                            + " write rows, or keep it with --save",
                    drawing ? "a ." + format + " file" : "--coefficients", angle ? "--wrap" : "--log");
        }
    }

    /** Makes each branch a series of its own. */
    private FitModel branches(Job job, FitModel model) {
        List<FitModel.Entry> all = new ArrayList<>();
        for (FitModel.Entry entry : model.series()) {
            requireSplines(entry.trace().recipe());
            List<Branch> branches = entry.trace().branches();
            for (int b = 0; b < branches.size(); b++) {
                String name = branches.size() == 1
                        ? entry.name()
                        : (entry.name().isEmpty() ? "" : entry.name() + " ") + "branch " + (b + 1);
                branches.get(b)
                        .spline()
                        .ifPresent(spline -> all.add(new FitModel.Entry(name, entry.group(), Trace.of(spline))));
            }
            if (branches.size() > 1) {
                job.note("each branch is written as a curve of its own, and a lone point not at all");
            }
        }
        if (all.isEmpty()) {
            throw new BadData("every point stands alone, so there is no curve to write; give a larger --max-gap");
        }
        return model.with(all);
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
    Content result(
            Job job, FitModel model, List<SensitivityRows.Source> sensitivities, TableFlags tables, String title) {
        FitModel splines = drawing || coefficients != null ? branches(job, model) : model;
        Unit unit = Unit.of(model.unit());
        if (coefficients != null) {
            job.outputs().write(coefficients, CoefficientFile.of(splines));
        }
        if (drawing) {
            CadFile file = cad.open(format, title);
            for (FitModel.Entry entry : splines.series()) {
                file.add(
                        entry.name().isEmpty() ? "curve" : entry.name(),
                        entry.trace().asSpline().orElseThrow());
            }
            if (unit.isTemporal()) {
                job.note("the drawing has x as a number of " + unit.noun() + "s");
            }
            job.report(file.summary());
            return file;
        }
        if (evaluation.integral && RecipeReport.Partings.of(model).gaps() > 0) {
            job.note("the area under a gap is unknown, so the integral is NaN from the first gap on");
        }
        NamedSplines curves = curves(model);
        SplineRows rows = evaluation.rows(job, curves, tables, format);
        // Two series may have the same name.
        Map<Member, SensitivityRows.Source> byCurve = new HashMap<>();
        for (int i = 0; i < sensitivities.size(); i++) {
            byCurve.put(curves.all().get(i), sensitivities.get(i));
        }
        return byCurve.isEmpty() ? rows : new SensitivityRows(rows.places(), byCurve, unit, format, job.progress());
    }

    /** Tells whether all that is wanted of many series is rows, and so few that they take less room than splines. */
    boolean areFewRows(List<SampleSeries> all) {
        Integer samples = evaluation.where.samples;
        if (all.size() < MANY_SERIES
                || samples == null
                || evaluation.inverse
                || coefficients != null
                || plot.file != null) {
            return false;
        }
        long spare = 0;
        for (SampleSeries series : all) {
            if (series.name().length() > SplineRows.LONGEST_HELD_NAME) {
                return false;
            }
            spare += (long) ROWS_A_KNOT * series.samples().size() - samples;
        }
        return spare >= 0;
    }

    /** Gives the rows of some of those series. */
    SplineRows rows(Job job, FitModel model, TableFlags tables) {
        return evaluation.rows(job, curves(model), tables, format);
    }

    private static NamedSplines curves(FitModel model) {
        List<Member> curves = new ArrayList<>();
        for (FitModel.Entry entry : model.series()) {
            curves.add(new Member(entry.name(), entry.group(), entry.trace()));
        }
        return new NamedSplines(curves, Unit.of(model.unit()), model.xName(), model.byName());
    }
}
