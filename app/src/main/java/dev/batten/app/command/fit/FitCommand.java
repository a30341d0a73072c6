package dev.batten.app.command.fit;

import dev.batten.Fitter;
import dev.batten.app.command.fit.SeriesFlags.Selection;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.MethodFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.job.Task;
import dev.batten.app.output.Content;
import dev.batten.app.plot.Figure;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.plot.Style;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.series.SampleSeries;
import dev.batten.model.internal.FitModel;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.recipe.TraceFit;
import dev.batten.strategy.FitOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit a smooth curve to a table of x and y, and write it as CSV, DXF, STEP or SVG.",
        footer = "%nExample:%n  batten fit examples/data/akima.csv --step 0.5 --derivatives 2 --plot akima.png")
public final class FitCommand extends Task {
    private static final int MOST_SERIES_DRAWN = 50;

    /** The points of a round, whose splines die young and are still in the cache when they are evaluated. */
    private static final int ROUND = 1 << 14;

    @Parameters(paramLabel = "FILE", description = "The table: CSV or other text, xlsx, or - for standard input.")
    Path file = Path.of("-");

    @Mixin
    SeriesFlags columns = new SeriesFlags();

    @Mixin
    MethodFlags method = new MethodFlags();

    @Mixin
    ResultFlags results = new ResultFlags();

    @Mixin
    SaveFlags save = new SaveFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    @Option(names = "--compare", description = "Draw the plain cubic spline in the plot too.")
    boolean compare;

    @Option(
            names = "--sensitivities",
            description =
                    "Write dS(x)/dy for each data point in place of S. For monotone, and tension with --tension P.")
    boolean sensitivities;

    @Override
    public void run(Job job) {
        if (compare && results.plot.file == null) {
            throw new BadUsage("--compare adds to the plot; give --plot FILE too");
        }
        if (method.tolerance != null && columns.tolerance != null) {
            throw new BadUsage("give --tolerance or --tolerance-column, not both");
        }
        if (method.tolerance != null && method.tolerance.strip().equalsIgnoreCase("digits")) {
            columns.digits = true;
            method.tolerance = null;
        }
        // Until the table is read, any tolerance serves to check the request.
        FitOptions options = columns.tolerance == null && !columns.digits
                ? method.options()
                : method.options().withTolerance(1);
        Fitter fitter = method.fitter(sensitivities ? options.withSensitivities() : options);
        results.known.check(fitter, columns, results.recipe);
        results.prepare(job);
        if (sensitivities) {
            results.prepareSensitivities();
        }
        save.prepare(job);

        Table table = tables.read(job, file, columns.blocks);
        KnownFlags.Kind bins = results.known.kind();
        if (bins == null) {
            fitPoints(job, fitter, table);
            return;
        }
        BinFits fits = new BinFits(job, table, BinColumns.select(table, columns, tables.transpose), bins, fitter);
        fits.report(job);
        deliver(job, fits.model(), List.of(), model -> fits.figure(job, picture(file, model), model, compare));
    }

    private void fitPoints(Job job, Fitter fitter, Table table) {
        Selection data = columns.select(
                table,
                tables.transpose,
                fitter.strategy().takesRepeats(),
                RecipeFlags.turn(results.recipe.axes()),
                results.known.slopes);
        Recipe recipe = results.recipe.recipe(data.unit(), columns.jumps(), data.series());
        SeriesFitter series = new SeriesFitter(job, method, fitter, recipe, data, table);
        if (save.file == null && !sensitivities && recipe.equals(Recipe.PLAIN) && results.areFewRows(data.series())) {
            // The rows take less room than the splines, so those are let go round by round.
            results.output.writeWhole(job, out -> {
                while (series.hasNext()) {
                    int first = series.done();
                    FitModel round = model(fitter, data, first, series.next(ROUND));
                    SplineRows rows = results.rows(job, results.evaluation.extrapolated(round), tables);
                    if (first == 0) {
                        rows.writeHeader(out);
                    }
                    rows.writeFew(out, series.cores());
                }
            });
            return;
        }
        TraceFit[] fits = series.next(Long.MAX_VALUE);
        List<SensitivityRows.Source> derivatives = new ArrayList<>();
        for (int i = 0; sensitivities && i < fits.length; i++) {
            derivatives.add(new SensitivityRows.Source(
                    fits[i].sensitivities(), data.series().get(i).points().x()));
        }
        deliver(job, model(fitter, data, 0, fits), derivatives, model -> figure(job, data, model, fitter, fits));
    }

    /** Makes the model of the series from one on. */
    private static FitModel model(Fitter fitter, Selection data, int first, TraceFit[] fits) {
        List<FitModel.Entry> curves = new ArrayList<>();
        for (int i = 0; i < fits.length; i++) {
            SampleSeries series = data.series().get(first + i);
            curves.add(new FitModel.Entry(series.name(), series.group(), fits[i].trace()));
        }
        return new FitModel(
                fitter.strategy().name() + (data.slopes().isEmpty() ? "" : KnownFlags.WITH_SLOPES),
                data.unit().saved(),
                data.xName(),
                data.byName(),
                data.xLabel(),
                data.yLabel(),
                curves);
    }

    /** Writes all that was asked for. */
    private void deliver(
            Job job, FitModel fitted, List<SensitivityRows.Source> derivatives, Function<FitModel, Figure> figure) {
        FitModel model = results.evaluation.extrapolated(fitted);
        RecipeReport.describe(job, model);
        Content result = results.result(job, model, derivatives, tables, title(file));
        save.write(job, model);
        results.plot.write(job, () -> figure.apply(model));
        results.output.write(job, result);
    }

    private Figure figure(Job job, Selection data, FitModel model, Fitter fitter, TraceFit[] fits) {
        SplinePlot picture = picture(file, model);
        int count = seriesDrawn(job, model);
        for (int i = 0; compare && i < count; i++) {
            Fitter plain = Providers.catalog().fitter("tension", "cubic", FitOptions.DEFAULTS);
            picture.curve(
                    i == 0 ? "plain cubic spline" : "",
                    count == 1 ? Style.RIVAL : Style.GUIDE.withDashes(),
                    rival(plain, fits[i].trace().recipe(), data.series().get(i)));
        }
        String own = fitter.strategy().name() + ", " + fitter.family().name();
        for (int i = 0; i < count; i++) {
            SampleSeries.Measured points = data.series().get(i).points();
            double[] tolerances = SeriesFitter.tolerances(fitter, data, i);
            Style style = count == 1 ? Style.DATA : Style.series(i);
            picture.tolerances(i == 0 ? "tolerance" : "", points.x(), points.y(), tolerances);
            draw(picture, model.series().get(i), own, i, count);
            picture.data(count == 1 ? "data" : "", style, points.x(), points.y(), fits[i].outliers());
            if (FitReport.approximates(fitter)) {
                double[] misses = fits[i].residuals();
                fits[i].outliers().forEach(k -> misses[k] = Double.NaN);
                picture.residuals(style, points.x(), points.y(), misses, count == 1 ? tolerances : new double[0]);
            }
        }
        return picture.figure();
    }

    /** Interpolates on the same axes and branches, through the means of any repeated measurements. */
    private static Trace rival(Fitter plain, Recipe recipe, SampleSeries series) {
        return (recipe.hasJumps() ? SeriesFitter.fit(recipe, plain, series) : recipe.fit(plain, series.samples()))
                .trace();
    }

    public static String title(Path file) {
        return file.toString().equals("-") ? "" : String.valueOf(file.getFileName());
    }

    public static SplinePlot picture(Path file, FitModel model) {
        if (!RecipeReport.sharesAxes(model)) {
            throw new BadUsage("the series are on different axes, which one plot cannot show; leave out --plot");
        }
        return new SplinePlot(
                title(file),
                model.xLabel().isEmpty() ? "x" : model.xLabel(),
                model.yLabel().isEmpty() ? "y" : model.yLabel(),
                Unit.of(model.unit()),
                model.series().get(0).trace().recipe());
    }

    public static int seriesDrawn(Job job, FitModel model) {
        int all = model.series().size();
        if (all > MOST_SERIES_DRAWN) {
            job.note("the plot shows the first " + MOST_SERIES_DRAWN + " of " + all + " series");
        }
        return Math.min(all, MOST_SERIES_DRAWN);
    }

    /** Draws one of so many curves. The legend names a single one by its method. */
    public static void draw(SplinePlot picture, FitModel.Entry curve, String method, int index, int count) {
        String name = count <= Style.COLOURS ? curve.name() : "";
        picture.curve(count == 1 ? method : name, count == 1 ? Style.CURVE : Style.series(index), curve.trace());
    }
}
