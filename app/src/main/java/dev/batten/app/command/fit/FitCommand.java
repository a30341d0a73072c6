package dev.batten.app.command.fit;

import dev.batten.Fitter;
import dev.batten.app.command.fit.SeriesFlags.Selection;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.MethodFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Cores;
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
import dev.batten.internal.numeric.Workers;
import dev.batten.internal.text.Message;
import dev.batten.model.internal.FitModel;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.recipe.TraceFit;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.Measurements;
import dev.batten.strategy.FitOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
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

    /** The series are handed to the threads in about so many shares. */
    private static final int SHARES = 500;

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
        Fitter fitter = method.fitter(asked(
                columns.tolerance == null && !columns.digits
                        ? method.options()
                        : method.options().withTolerance(1)));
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
        TraceFit[] fits = fitAll(job, fitter, recipe, data, table);
        List<FitModel.Entry> curves = new ArrayList<>();
        List<SensitivityRows.Source> derivatives = new ArrayList<>();
        for (int i = 0; i < fits.length; i++) {
            SampleSeries series = data.series().get(i);
            curves.add(new FitModel.Entry(series.name(), series.group(), fits[i].trace()));
            if (sensitivities) {
                derivatives.add(new SensitivityRows.Source(
                        fits[i].sensitivities(), series.points().x()));
            }
        }

        FitModel fitted = new FitModel(
                fitter.strategy().name() + (data.slopes().isEmpty() ? "" : KnownFlags.WITH_SLOPES),
                data.unit().saved(),
                data.xName(),
                data.byName(),
                data.xLabel(),
                data.yLabel(),
                curves);
        deliver(job, fitted, derivatives, model -> figure(job, data, model, fitter, fits));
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

    private FitOptions asked(FitOptions options) {
        return sensitivities ? options.withSensitivities() : options;
    }

    /** Fits the series on all cores, and reports on them in their order. */
    private TraceFit[] fitAll(Job job, Fitter fitter, Recipe recipe, Selection data, Table table) {
        List<SampleSeries> all = data.series();
        FitReport report = new FitReport(job, fitter, data.unit(), all.size());
        data.slopes().forEach(report::addSlopes);
        TraceFit[] fits = new TraceFit[all.size()];
        ShapeReport[][] shapes = new ShapeReport[all.size()][];
        job.progress().start("fitting", all.size());
        IntConsumer one = i -> {
            // A single fit cannot start on one thread and go on with more, so only a far longer one gains.
            fits[i] =
                    fit(recipe, data, i, table, Cores.after(all.get(i).samples().size() / 8));
            shapes[i] = report.judge(fits[i]);
            job.progress().advance(1);
        };
        int alone = 0;
        long points = 0;
        for (; alone < all.size() && Cores.after(points) == null; alone++) {
            one.accept(alone);
            points += all.get(alone).samples().size();
        }
        int first = alone;
        Workers.forRanges(Cores.after(points), all.size() - first, 1 + all.size() / SHARES, (from, to) -> {
            for (int i = from; i < to; i++) {
                one.accept(first + i);
            }
        });
        for (int i = 0; i < all.size(); i++) {
            report.add(all.get(i), fits[i], shapes[i], tolerances(fitter, data, i), lines(table, all.get(i)));
        }
        report.finish();
        return fits;
    }

    private TraceFit fit(Recipe recipe, Selection data, int index, Table table, @Nullable Executor cores) {
        SampleSeries series = data.series().get(index);
        try {
            FitOptions options = asked(method.options(series.samples().size() - 1));
            options = cores == null ? options : options.withExecutor(cores);
            Fitter fitter = method.fitter(
                    data.tolerances().isEmpty()
                            ? options
                            : options.withTolerances(data.tolerances().get(index)));
            return data.slopes().isEmpty()
                    ? fit(recipe, fitter, series)
                    : recipe.fitWithSlopes(
                            fitter,
                            series.points().x(),
                            series.points().y(),
                            data.slopes().get(index));
        } catch (IllegalArgumentException e) {
            throw refusal(table, series.name(), lines(table, series), data.unit(), e);
        }
    }

    /** Words the library's refusal of a series, by the lines of its points. */
    static BadData refusal(
            Table table, String series, IntFunction<String> line, Unit unit, IllegalArgumentException cause) {
        List<String> where = new ArrayList<>(List.of(table.source()));
        if (!series.isEmpty()) {
            where.add("series '" + series + "'");
        }
        Message fault = Message.from(cause);
        if (!fault.namesItsPoints()) {
            where.add(String.join(
                    " and ", fault.indices().stream().map(line::apply).toList()));
        }
        return new BadData(
                "%s: %s",
                String.join(", ", where),
                Wording.FLAGS.withPoints(line).withPlaces(unit::format).of(fault));
    }

    private static TraceFit fit(Recipe recipe, Fitter fitter, SampleSeries series) {
        SampleSeries.Measured rows = series.measured();
        return rows == null ? recipe.fit(fitter, series.samples()) : recipe.fit(fitter, rows.x(), rows.y());
    }

    private static Measurements measurements(SampleSeries series) {
        SampleSeries.Measured points = series.points();
        return Measurements.of(points.x(), points.y());
    }

    /** Names the points of a series by their places in the table. */
    private static IntFunction<String> lines(Table table, SampleSeries series) {
        int[] rows = series.pointRows();
        return point -> point < rows.length ? table.place(rows[point]) : "point " + point;
    }

    /** Gives the tolerances of a series, or none if none were given. */
    private static double[] tolerances(Fitter fitter, Selection data, int index) {
        if (!fitter.options().has(dev.batten.strategy.Option.TOLERANCE)) {
            return new double[0];
        }
        return data.tolerances().isEmpty()
                ? fitter.options().tolerancesOf(measurements(data.series().get(index)))
                : data.tolerances().get(index);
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
            double[] tolerances = tolerances(fitter, data, i);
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
        return (recipe.hasJumps() ? fit(recipe, plain, series) : recipe.fit(plain, series.samples())).trace();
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
