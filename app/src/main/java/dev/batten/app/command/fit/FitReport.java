package dev.batten.app.command.fit;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.app.fault.Wording;
import dev.batten.app.job.Job;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.series.SampleSeries;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.text.Words;
import dev.batten.shape.ShapeReport;
import dev.batten.shape.internal.Spike;
import dev.batten.spline.Extremum;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.internal.promise.Breaches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The few lines that say what a fit did, measured on the finished splines. Their number does not grow with them. */
public final class FitReport {
    private static final int MOST_NAMED = 6;

    private final Job job;
    private final Fitter fitter;
    private final Unit unit;
    private final int seriesCount;
    private final List<String> clashes = new ArrayList<>();
    private final List<String> notMonotone = new ArrayList<>();
    private final List<String> notConvex = new ArrayList<>();
    private final List<String> notWithin = new ArrayList<>();
    private final Map<Promise, List<String>> broken = new EnumMap<>(Promise.class);
    private int spiked;
    private Spike worstSpike = new Spike(0, 0, 0);
    private String worstSpiked = "";
    private final DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
    private double shareUsed;
    private long ownExtrema;
    private long ownInflections;
    private long clashCount;
    private long points;
    private long extrema;
    private long inflections;
    private double from = Double.POSITIVE_INFINITY;
    private double to = Double.NEGATIVE_INFINITY;
    private double deviation;
    private double overshoot;
    private double setback;
    private double setbackShare;

    FitReport(Job job, Fitter fitter, Unit unit, int seriesCount) {
        this.job = job;
        this.fitter = fitter;
        this.unit = unit;
        this.seriesCount = seriesCount;
    }

    /** Judges one fit. Any thread may call this. */
    ShapeReport judge(SampleSeries series, Fit fit) {
        return fitter.options().leftEnd().equals(End.PERIODIC)
                ? ShapeReport.ofPeriodic(fit.spline(), series.samples())
                : ShapeReport.of(fit.spline(), series.samples());
    }

    /** Tells whether the curves are meant to pass beside the points. */
    static boolean approximates(Fitter fitter) {
        return !fitter.promises().contains(Promise.INTERPOLATES)
                && (fitter.options().has(Option.TOLERANCE)
                        || fitter.strategy().promises().contains(Promise.WITHIN_TOLERANCE));
    }

    /** Adds a series, whose points have the given names. It has tolerances only if some were given. */
    void add(SampleSeries series, Fit fit, ShapeReport shape, double[] tolerances, IntFunction<String> names) {
        Samples samples = series.samples();
        points += series.pointRows().length;
        from = Math.min(from, samples.x(0));
        to = Math.max(to, samples.x(samples.size() - 1));

        addBroken(series, fit, shape, tolerances);
        overshoot = Math.max(overshoot, shape.largestOvershoot());
        extrema += shape.extraExtrema();
        inflections += shape.extraInflections();
        if (!shape.isMonotone() && !approximates(fitter)) {
            notMonotone.add(series.name());
            addSetback(fit.spline(), samples);
        }
        if (!shape.isConvex()) {
            notConvex.add(series.name());
        }
        for (Diagnostic note : fit.diagnostics()) {
            String worded =
                    Wording.FLAGS.withPoints(names).withPlaces(unit::format).of(note);
            job.note(seriesCount == 1 ? worded : series.name() + ": " + worded);
        }
        if (approximates(fitter)) {
            addApproximation(series, fit, tolerances);
            return;
        }
        deviation = Math.max(deviation, shape.largestDeviation());
        if (fitter.strategy().name().equals(Splines.DEFAULT_STRATEGY)) {
            Spike.worst(fit.spline(), samples).ifPresent(spike -> addSpike(series.name(), spike));
        }
        if (!fitter.promises().contains(Promise.CONVEX) && fitter.promises().contains(Promise.MONOTONE)) {
            // Such a curve bends beside every straight run, so the data's clashes explain nothing.
            return;
        }
        clashCount += shape.clashes().size();
        for (int i = 0; i < shape.clashes().size() && clashes.size() < MOST_NAMED; i++) {
            String x = unit.format(samples.x(shape.clashes().get(i)));
            clashes.add(seriesCount == 1 ? x : x + " in " + series.name());
        }
    }

    private void addBroken(SampleSeries series, Fit fit, ShapeReport shape, double[] tolerances) {
        Breaches breaches = new Breaches(fitter.promises(), fitter.family(), fitter.options(), tolerances, fit);
        SampleSeries.Measured points = series.measured();
        for (Promise promise : points == null
                ? breaches.ofSamples(series.samples(), shape)
                : breaches.ofPoints(points.x(), points.y())) {
            broken.computeIfAbsent(promise, key -> new ArrayList<>()).add(series.name());
        }
    }

    private void addSpike(String series, Spike spike) {
        spiked++;
        if (spike.ratio() > worstSpike.ratio()) {
            worstSpike = spike;
            worstSpiked = series;
        }
    }

    private void noteSpike() {
        String others = spiked > 1 ? " (" + spiked + " series have such a spike)" : "";
        job.note((seriesCount == 1 ? "" : worstSpiked + ": ") + "S'' spikes to "
                + Decimals.rounded(worstSpike.secondDerivative(), 2) + " near x = " + unit.format(worstSpike.knot())
                + ", " + Decimals.rounded(worstSpike.ratio(), 2) + " times what the data there suggest" + others
                + "; use --method monotone, or --method fair for rounded or noisy data");
    }

    /** Measures the furthest that the curve moves against the data between two neighbouring points. */
    private void addSetback(Spline spline, Samples samples) {
        List<Extremum> turns = spline.extrema();
        double largest = 0;
        int next = 0;
        for (int i = 1; i < samples.size(); i++) {
            double low = spline.value(samples.x(i - 1));
            double high = low;
            for (boolean inside = true; inside; ) {
                inside = next < turns.size() && turns.get(next).where().from() < samples.x(i);
                double value = inside ? turns.get(next++).value() : spline.value(samples.x(i));
                low = Math.min(low, value);
                high = Math.max(high, value);
                largest = Math.max(largest, samples.y(i) >= samples.y(i - 1) ? high - value : 0);
                largest = Math.max(largest, samples.y(i) <= samples.y(i - 1) ? value - low : 0);
            }
        }
        DoubleSummaryStatistics y = Arrays.stream(samples.y()).summaryStatistics();
        setback = Math.max(setback, largest);
        setbackShare = Math.max(setbackShare, largest / 2 / (y.getMax() / 2 - y.getMin() / 2));
    }

    private String setback() {
        if (notMonotone.isEmpty()) {
            return "";
        }
        String share = " (" + Decimals.rounded(100 * setbackShare, 2) + "% of the range of y)";
        return ", by up to " + Decimals.rounded(setback, 3) + (Double.isFinite(setbackShare) ? share : "");
    }

    private void addApproximation(SampleSeries series, Fit fit, double[] tolerances) {
        Spline spline = fit.spline();
        fit.noise().ifPresent(noise);
        SampleSeries.Measured measured = series.points();
        double[] values = new double[measured.x().length];
        spline.values(measured.x(), values);
        fit.outliers().forEach(i -> values[i] = measured.y()[i]);
        boolean within = true;
        for (int i = 0; i < values.length; i++) {
            double miss = Math.abs(values[i] - measured.y()[i]);
            deviation = Math.max(deviation, miss);
            if (tolerances.length > 0) {
                within &= miss <= tolerances[i];
                shareUsed = miss == 0 ? shareUsed : Math.max(shareUsed, miss / tolerances[i]);
            }
        }
        if (!within) {
            notWithin.add(series.name());
        }
        ownExtrema += spline.extrema().size();
        ownInflections += spline.inflections().size();
    }

    void finish() {
        if (spiked > 0) {
            noteSpike();
        }
        job.report((seriesCount == 1 ? "" : seriesCount + " series, ") + points + " points, x from " + unit.format(from)
                + " to " + unit.format(to) + "; " + fitter.strategy().name() + " with "
                + fitter.family().name());
        if (approximates(fitter)) {
            String largest = "; largest deviation " + Decimals.rounded(deviation, 3);
            job.report(
                    fitter.options().has(Option.TOLERANCE)
                            ? "within tolerance: " + verdict(notWithin) + largest + ", largest share of a tolerance "
                                    + Decimals.rounded(100 * shareUsed, 3) + "%"
                            : noise() + largest);
            job.report("extrema " + ownExtrema + ", inflections " + ownInflections + "; extra extrema " + extrema
                    + ", extra inflections " + inflections);
        } else {
            reportInterpolation();
        }
        broken.forEach((promise, names) ->
                job.report("broken promise: " + fitter.strategy().name() + " declares '" + Words.of(promise) + "', but "
                        + (seriesCount == 1
                                ? "this curve does not keep it"
                                : "does not keep it in " + listed(names, names.size()))));
        unit(job, unit);
    }

    private String noise() {
        if (noise.getCount() == 0) {
            return "too few points to estimate the noise";
        }
        String least = Decimals.rounded(noise.getMin(), 2);
        String most = Decimals.rounded(noise.getMax(), 2);
        return "estimated noise " + (least.equals(most) ? least : least + " to " + most) + " (standard deviation)";
    }

    /** States the unit of slopes, if x has one. */
    public static void unit(Job job, Unit unit) {
        if (unit != Unit.NUMBER) {
            job.report("x is in " + unit.noun() + "s: slopes are per " + unit.noun());
        }
    }

    private void reportInterpolation() {
        job.report("monotone where the data are: " + verdict(notMonotone) + setback() + "; convex where the data are: "
                + verdict(notConvex));
        job.report("largest deviation " + Decimals.rounded(deviation, 3) + ", largest overshoot "
                + Decimals.rounded(overshoot, 3) + ", extra extrema " + extrema + ", extra inflections " + inflections);
        if (clashCount > 0) {
            String outcome = fitter.options().has(Option.CORNERS)
                    ? "the curve has corners there"
                    : "no smooth curve keeps it straight there, but "
                            + (fitter.strategy().options().contains(Option.CORNERS) ? "" : "--method hermite with ")
                            + "--corners does";
            job.report("a straight run ends in a corner at x = " + listed(clashes, clashCount) + ": " + outcome);
        }
    }

    private String verdict(List<String> failed) {
        return failed.isEmpty() ? "yes" : seriesCount == 1 ? "no" : "not in " + listed(failed, failed.size());
    }

    private static String listed(List<String> first, long count) {
        String named = String.join(", ", first.subList(0, Math.min(first.size(), MOST_NAMED)));
        return count > MOST_NAMED ? named + " and " + (count - MOST_NAMED) + " more" : named;
    }
}
