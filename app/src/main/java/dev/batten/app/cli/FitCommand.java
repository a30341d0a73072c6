package dev.batten.app.cli;

import dev.batten.Fitter;
import dev.batten.app.cli.Curves.Curve;
import dev.batten.app.cli.SeriesFlags.Selection;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.app.plot.Figure;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.plot.Style;
import dev.batten.app.table.Series;
import dev.batten.app.table.Table;
import dev.batten.spline.SampleException;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit a smooth curve to a table of x and y, and write it as CSV.",
        footer = "%nExample:%n  batten fit examples/data/akima.csv --step 0.5 --derivatives 2 --plot akima.png")
final class FitCommand extends Task {
    private static final int MOST_SERIES_DRAWN = 50;

    @Parameters(paramLabel = "FILE", description = "The table: CSV or other text, xlsx, or - for standard input.")
    Path file = Path.of("-");

    @Mixin
    SeriesFlags columns = new SeriesFlags();

    @Mixin
    MethodFlags method = new MethodFlags();

    @Mixin
    EvaluationFlags evaluation = new EvaluationFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    PlotFlags plot = new PlotFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    @Option(names = "--compare", description = "Draw the plain cubic spline in the plot too.")
    boolean compare;

    @Override
    void run(Job job) {
        if (compare && plot.file == null) {
            throw new BadUsage("--compare adds to the plot; give --plot FILE too");
        }
        if (method.tolerance != null && columns.tolerance != null) {
            throw new BadUsage("give --tolerance or --tolerance-column, not both");
        }
        // Until the column is read, any tolerance serves to check the request.
        Fitter fitter = method.fitter(
                columns.tolerance == null ? method.options() : method.options().withTolerance(1));
        evaluation.prepare();
        String format = output.prepare(job, RowWriter.FORMATS);
        plot.prepare(job);

        Table table = tables.read(job, file);
        Selection data = columns.select(table, tables.transpose);
        FitReport report = new FitReport(job, fitter, data.unit(), data.series().size());
        List<Curve> curves = new ArrayList<>();
        job.progress().start("fitting", data.series().size());
        for (Series series : data.series()) {
            int index = curves.size();
            Fit fit = fit(data, index, table);
            curves.add(new Curve(series.name(), series.group(), fit.spline()));
            report.add(series, fit, tolerances(fitter, data, index));
            job.progress().advance(1);
        }
        report.finish();

        Content rows =
                evaluation.rows(job, new Curves(curves, data.unit(), data.xName(), data.byName()), tables, format);
        plot.write(job, () -> figure(job, data, curves, fitter));
        output.write(job, rows);
    }

    private Fit fit(Selection data, int index, Table table) {
        Series series = data.series().get(index);
        try {
            FitOptions options = method.options(series.samples().size() - 1);
            return method.fitter(
                            data.tolerances().isEmpty()
                                    ? options
                                    : options.withTolerances(data.tolerances().get(index)))
                    .fit(series.samples());
        } catch (IllegalArgumentException e) {
            List<String> where = new ArrayList<>(List.of(table.source()));
            if (!series.name().isEmpty()) {
                where.add("series '" + series.name() + "'");
            }
            IntFunction<String> line =
                    point -> point < series.rows().length ? table.place(series.rows()[point]) : "point " + point;
            String message = Wording.places(String.valueOf(e.getMessage()), line, data.unit());
            if (e instanceof SampleException named
                    && !named.indices().stream().map(line::apply).allMatch(message::contains)) {
                where.add(String.join(
                        " and ", named.indices().stream().map(line::apply).toList()));
            }
            throw new BadData("%s: %s", String.join(", ", where), message);
        }
    }

    /** Gives the tolerances of a series, or none if the curve is not an approximation. */
    private static double[] tolerances(Fitter fitter, Selection data, int index) {
        if (fitter.promises().contains(Promise.INTERPOLATES)
                || !fitter.options().has(dev.batten.strategy.Option.TOLERANCE)) {
            return new double[0];
        }
        return data.tolerances().isEmpty()
                ? fitter.options().tolerances(data.series().get(index).samples())
                : data.tolerances().get(index);
    }

    private Figure figure(Job job, Selection data, List<Curve> curves, Fitter fitter) {
        SplinePlot picture = new SplinePlot(
                file.toString().equals("-") ? "" : String.valueOf(file.getFileName()),
                data.xLabel().isEmpty() ? "x" : data.xLabel(),
                data.yLabel().isEmpty() ? "y" : data.yLabel(),
                data.unit());
        int count = Math.min(curves.size(), MOST_SERIES_DRAWN);
        if (count < curves.size()) {
            job.note("the plot shows the first " + count + " of " + curves.size() + " series");
        }
        for (int i = 0; compare && i < count; i++) {
            Fitter plain = Providers.catalog().fitter("tension", "cubic", FitOptions.DEFAULTS);
            picture.curve(
                    i == 0 ? "plain cubic spline" : "",
                    count == 1 ? Style.RIVAL : Style.GUIDE.withDashes(),
                    plain.fit(data.series().get(i).samples()).spline());
        }
        String own = fitter.strategy().name() + ", " + fitter.family().name();
        for (int i = 0; i < count; i++) {
            Curve curve = curves.get(i);
            String name = count <= Style.COLOURS ? curve.name() : "";
            picture.tolerances(i == 0 ? "tolerance" : "", data.series().get(i).samples(), tolerances(fitter, data, i));
            picture.curve(count == 1 ? own : name, count == 1 ? Style.CURVE : Style.series(i), curve.spline());
            picture.data(
                    count == 1 ? "data" : "",
                    count == 1 ? Style.DATA : Style.series(i),
                    data.series().get(i).samples());
        }
        return picture.figure();
    }
}
