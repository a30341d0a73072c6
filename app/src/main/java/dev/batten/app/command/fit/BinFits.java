package dev.batten.app.command.fit;

import dev.batten.Fitter;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.job.Cores;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.plot.Figure;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.plot.Style;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.series.BinEdges;
import dev.batten.app.table.series.BinSeries;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.numeric.Workers;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.model.internal.FitModel;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.spline.Bins;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.bins.Histogram;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The curves of {@code fit --bins}, with their report and their picture. */
final class BinFits {
    private final BinColumns data;
    private final KnownFlags.Kind kind;
    private final Bins[] bins;
    private final Fit[] fits;
    private final boolean periodic;

    /** Fits each series. */
    BinFits(Job job, Table table, BinColumns data, KnownFlags.Kind kind, Fitter fitter) {
        this.data = data;
        this.kind = kind;
        periodic = fitter.options().leftEnd().equals(End.PERIODIC);
        List<BinSeries> all = data.series();
        bins = all.stream().map(series -> checked(table, series)).toArray(Bins[]::new);
        fits = new Fit[bins.length];
        // A bin costs as much as some hundreds of points.
        Executor cores =
                Cores.after(256L * Arrays.stream(bins).mapToInt(Bins::size).sum());
        Fitter shared = cores == null || bins.length > 1
                ? fitter
                : fitter.withOptions(fitter.options().withExecutor(cores));
        job.progress().start("fitting", bins.length);
        Workers.forRanges(cores, bins.length, 1, (from, to) -> {
            for (int i = from; i < to; i++) {
                try {
                    fits[i] = shared.fitBins(bins[i]);
                } catch (IllegalArgumentException e) {
                    throw refusal(table, all.get(i), e);
                }
                job.progress().advance(1);
            }
        });
        noteGaps(table);
    }

    private Bins checked(Table table, BinSeries series) {
        try {
            Bins checked = kind == KnownFlags.Kind.MEAN
                    ? Bins.ofMeans(series.from(), series.to(), series.values())
                    : Bins.ofTotals(series.from(), series.to(), series.values());
            if (periodic && !series.whole()) {
                throw Message.of(
                                "not-periodic",
                                "periodic ends need a whole period, but the bins with values run from %s to %s",
                                Term.place(series.from()[0]),
                                Term.place(series.to()[checked.size() - 1]))
                        .also("fill in the first and last bin, or leave out --ends")
                        .about(series.rows().length == 1 ? new int[] {0} : new int[] {0, checked.size() - 1})
                        .refusal();
            }
            return checked;
        } catch (IllegalArgumentException e) {
            throw refusal(table, series, e);
        }
    }

    private BadData refusal(Table table, BinSeries series, IllegalArgumentException cause) {
        return SeriesFitter.refusal(
                table,
                series.name(),
                bin -> table.place(series.rows()[bin]),
                data.edges().unit(),
                cause);
    }

    private void noteGaps(Table table) {
        int gaps = 0;
        String first = "";
        for (BinSeries series : data.series()) {
            for (int i = 1; i < series.rows().length; i++) {
                if (series.from()[i] > series.to()[i - 1] && gaps++ == 0) {
                    first = "from " + place(series.to()[i - 1]) + " to " + place(series.from()[i]) + ", before "
                            + table.place(series.rows()[i]);
                }
            }
        }
        if (gaps > 0) {
            table.note("the curve bridges "
                    + (gaps == 1 ? "a gap between bins, " : gaps + " gaps between bins, the first ") + first);
        }
    }

    private String place(double x) {
        return data.edges().unit().format(x);
    }

    /** Names the unit of x. */
    private String noun() {
        Unit unit = data.edges().unit();
        return data.edges().yearless() ? "day" : unit == Unit.NUMBER ? "unit of x" : unit.noun();
    }

    FitModel model() {
        List<FitModel.Entry> curves = IntStream.range(0, fits.length)
                .mapToObj(i -> new FitModel.Entry(
                        data.series().get(i).name(), data.series().get(i).group(), Trace.of(fits[i].spline())))
                .toList();
        String yLabel = kind == KnownFlags.Kind.MEAN
                ? data.yLabel()
                : (data.yLabel().isEmpty() ? "total" : data.yLabel()) + " per " + noun();
        return new FitModel(
                kind.method(), data.edges().unit().saved(), data.xName(), data.byName(), data.xLabel(), yLabel, curves);
    }

    /** Says what was measured on the finished curves. */
    void report(Job job) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        long count = 0;
        long extra = 0;
        double miss = 0;
        for (int i = 0; i < fits.length; i++) {
            Spline spline = fits[i].spline();
            BinSeries series = data.series().get(i);
            for (int k = 0; k < bins[i].size(); k++) {
                double width = kind == KnownFlags.Kind.MEAN ? series.to()[k] - series.from()[k] : 1;
                miss = Math.max(
                        miss, Math.abs(spline.integral(series.from()[k], series.to()[k]) - series.values()[k] * width));
            }
            Span range = Trace.of(spline).range();
            DoubleStream.of(spline.domain().from(), spline.domain().to()).forEach(x);
            DoubleStream.of(range.from(), range.to()).forEach(y);
            count += bins[i].size();
            // A loop has an even number of extrema, so an odd count has missed the one at the seam.
            int own = spline.extrema().size();
            extra += Math.max(0, own + (periodic ? own % 2 : 0) - new Histogram(bins[i], periodic).extrema());
            for (Diagnostic note : fits[i].diagnostics()) {
                job.note((fits.length == 1 ? "" : series.name() + ": ")
                        + Wording.FLAGS.withPlaces(this::place).of(note));
            }
        }
        Span first = bins[0].span(0);
        job.report((fits.length == 1 ? "" : fits.length + " series, ") + count + (count == 1 ? " bin" : " bins")
                + ", x from " + place(x.getMin()) + " to " + place(x.getMax()) + "; the first runs from "
                + place(first.from()) + " to " + place(first.to()));
        job.report("largest miss of an integral " + Decimals.rounded(miss, 3) + ", least value "
                + Decimals.rounded(y.getMin(), 3) + ", greatest value " + Decimals.rounded(y.getMax(), 3)
                + ", extra extrema " + extra);
        if (data.edges().yearless()) {
            job.report("x is in days from 1 January, in a year of " + BinEdges.YEAR + " days");
        }
        FitReport.unit(job, data.edges().unit());
        if (kind == KnownFlags.Kind.TOTAL) {
            job.report("y is an amount per " + noun() + ": --integral adds it up");
        }
    }

    /** Draws the bins as steps under their curves, and on request the plain cubic spline through their centres. */
    Figure figure(Job job, SplinePlot picture, FitModel model, boolean compare) {
        int count = FitCommand.seriesDrawn(job, model);
        for (int i = 0; i < count; i++) {
            BinSeries series = data.series().get(i);
            double[] means = IntStream.range(0, bins[i].size())
                    .mapToDouble(bins[i]::mean)
                    .toArray();
            picture.steps(
                    count == 1 ? "bins" : "",
                    (count == 1 ? Style.DATA : Style.series(i)).sized(0.9),
                    series.from(),
                    series.to(),
                    means);
            if (compare && means.length > 1) {
                double[] centres = IntStream.range(0, means.length)
                        .mapToDouble(k -> series.from()[k] / 2 + series.to()[k] / 2)
                        .toArray();
                picture.curve(
                        i == 0 ? "plain cubic spline through the centres" : "",
                        count == 1 ? Style.RIVAL : Style.GUIDE.withDashes(),
                        Recipe.PLAIN
                                .fit(
                                        Providers.catalog().fitter("tension", "cubic", FitOptions.DEFAULTS),
                                        centres,
                                        means)
                                .trace());
            }
            FitCommand.draw(picture, model.series().get(i), "curve", i, count);
        }
        return picture.figure();
    }
}
