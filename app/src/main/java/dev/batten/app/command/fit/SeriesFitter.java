package dev.batten.app.command.fit;

import dev.batten.Fitter;
import dev.batten.app.command.fit.FitReport.Findings;
import dev.batten.app.command.fit.SeriesFlags.Selection;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.MethodFlags;
import dev.batten.app.job.Cores;
import dev.batten.app.job.Job;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.series.SampleSeries;
import dev.batten.internal.numeric.Workers;
import dev.batten.internal.text.Message;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.TraceFit;
import dev.batten.spline.Measurements;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Fits the series of a table on all cores, all at once or in rounds, and reports on them in their order. */
final class SeriesFitter {
    /** The series of a round are handed to the threads in about so many shares. */
    private static final int SHARES = 128;

    /** A round has enough series for every core, however long they are. */
    private static final int LEAST_ROUND = 64;

    private final Job job;
    private final MethodFlags method;
    private final Fitter fitter;
    private final Recipe recipe;
    private final Selection data;
    private final Table table;
    private final FitReport report;
    private int done;
    private long points;

    /** Takes a fitter with the flags as they were typed, which serves every series that needs no lists of its own. */
    SeriesFitter(Job job, MethodFlags method, Fitter fitter, Recipe recipe, Selection data, Table table) {
        this.job = job;
        this.method = method;
        this.fitter = fitter;
        this.recipe = recipe;
        this.data = data;
        this.table = table;
        report = new FitReport(job, fitter, data.unit(), data.series().size(), data.slopes());
        job.progress().start("fitting", data.series().size());
    }

    /** Counts the series that are fitted. */
    int done() {
        return done;
    }

    boolean hasNext() {
        return done < data.series().size();
    }

    /** Gives the executor for work that has gone on as long as the fitting. */
    @Nullable
    Executor cores() {
        return Cores.after(points);
    }

    /** Fits the next series, with about so many points in all. The last of them completes the report. */
    TraceFit[] next(long size) {
        List<SampleSeries> all = data.series();
        int first = done;
        int shared = first;
        for (long start = points; hasNext() && (points - start < size || done - first < LEAST_ROUND); done++) {
            shared += cores() == null ? 1 : 0;
            points += all.get(done).samples().size();
        }
        TraceFit[] fits = new TraceFit[done - first];
        Findings[][] found = new Findings[fits.length][];
        Workers.Range work = (from, to) -> {
            for (int i = from; i < to; i++) {
                fits[i] = fit(first + i);
                found[i] = report.judge(fits[i]);
                job.progress().advance(1);
            }
        };
        int alone = shared - first;
        work.run(0, alone);
        Workers.forRanges(
                cores(),
                fits.length - alone,
                1 + fits.length / SHARES,
                (from, to) -> work.run(alone + from, alone + to));
        for (int i = 0; i < fits.length; i++) {
            SampleSeries series = all.get(first + i);
            report.add(series, fits[i], found[i], tolerances(fitter, data, first + i), lines(table, series));
        }
        if (!hasNext()) {
            report.finish();
        }
        return fits;
    }

    private TraceFit fit(int index) {
        SampleSeries series = data.series().get(index);
        try {
            return data.slopes().isEmpty()
                    ? fit(recipe, fitterOf(index), series)
                    : recipe.fitWithSlopes(
                            fitterOf(index),
                            series.points().x(),
                            series.points().y(),
                            data.slopes().get(index));
        } catch (IllegalArgumentException e) {
            throw refusal(table, series.name(), lines(table, series), data.unit(), e);
        }
    }

    private Fitter fitterOf(int index) {
        int size = data.series().get(index).samples().size();
        // A single fit cannot start on one thread and go on with more, so only a far longer one gains.
        Executor cores = Cores.after(size / 8);
        if (cores == null
                && method.tension == null
                && method.alpha == null
                && data.tolerances().isEmpty()) {
            return fitter;
        }
        FitOptions options = method.options(size - 1);
        options = fitter.options().has(Option.SENSITIVITIES) ? options.withSensitivities() : options;
        options = cores == null ? options : options.withExecutor(cores);
        return method.fitter(
                data.tolerances().isEmpty()
                        ? options
                        : options.withTolerances(data.tolerances().get(index)));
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

    static TraceFit fit(Recipe recipe, Fitter fitter, SampleSeries series) {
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
    static double[] tolerances(Fitter fitter, Selection data, int index) {
        if (!fitter.options().has(Option.TOLERANCE)) {
            return new double[0];
        }
        return data.tolerances().isEmpty()
                ? fitter.options().tolerancesOf(measurements(data.series().get(index)))
                : data.tolerances().get(index);
    }
}
