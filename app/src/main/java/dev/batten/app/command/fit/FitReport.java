package dev.batten.app.command.fit;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.app.fault.Wording;
import dev.batten.app.job.Job;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.series.SampleSeries;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.text.Words;
import dev.batten.recipe.Branch;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.TraceFit;
import dev.batten.shape.ShapeReport;
import dev.batten.shape.internal.Spike;
import dev.batten.spline.Extremum;
import dev.batten.spline.Measurements;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.internal.promise.Breaches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** The few lines that say what a fit did, measured on the finished splines. Their number does not grow with them. */
public final class FitReport {
    private static final int MOST_NAMED = 6;

    private final Job job;
    private final Fitter fitter;
    private final Unit unit;
    private final int seriesCount;
    private final long slopes;
    private final Set<Promise> promises;
    private final boolean approximates;
    private final boolean bendsBesideRuns;
    private final List<String> clashes = new ArrayList<>();
    private final List<String> notMonotone = new ArrayList<>();
    private final List<String> notConvex = new ArrayList<>();
    private final List<String> notWithin = new ArrayList<>();
    private final Map<Promise, List<String>> broken = new EnumMap<>(Promise.class);
    private Recipe recipe = Recipe.PLAIN;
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

    /** What was measured on one branch. */
    record Findings(ShapeReport shape, Set<Promise> broken, Optional<Spike> spike) {}

    /** Takes the known slopes of each series, if there are any. */
    FitReport(Job job, Fitter fitter, Unit unit, int seriesCount, List<double[]> known) {
        this.job = job;
        this.fitter = fitter;
        this.unit = unit;
        this.seriesCount = seriesCount;
        long count = 0;
        for (double[] given : known) {
            count += Arrays.stream(given).filter(slope -> !Double.isNaN(slope)).count();
        }
        slopes = count;
        Set<Promise> declared = fitter.promises();
        // A known slope may turn or bend the curve against the points, and a note then says so.
        promises = slopes == 0 ? declared : Set.of(Promise.INTERPOLATES, Promise.C2);
        approximates = approximates(fitter);
        bendsBesideRuns = !declared.contains(Promise.CONVEX) && declared.contains(Promise.MONOTONE);
    }

    /** Judges each branch of one fit. Any thread may call this. */
    Findings[] judge(TraceFit fit) {
        Findings[] all = new Findings[fit.parts().size()];
        for (int b = 0; b < all.length; b++) {
            TraceFit.Part part = fit.parts().get(b);
            Spline spline = part.fit().spline();
            ShapeReport shape = fitter.options().leftEnd().equals(End.PERIODIC)
                    ? ShapeReport.ofPeriodic(spline, part.samples())
                    : ShapeReport.of(spline, part.samples());
            boolean mayHaveSpike = !approximates && fitter.strategy().name().equals(Splines.DEFAULT_STRATEGY);
            all[b] = new Findings(
                    shape, broken(part, shape), mayHaveSpike ? Spike.worst(spline, part.samples()) : Optional.empty());
        }
        return all;
    }

    private Set<Promise> broken(TraceFit.Part part, ShapeReport shape) {
        FitOptions options = part.fitter().options();
        Measurements points = part.repeats().orElse(null);
        double[] tolerances = !options.has(Option.TOLERANCE)
                ? new double[0]
                : points == null ? options.tolerances(part.samples()) : options.tolerancesOf(points);
        Breaches breaches = new Breaches(promises, fitter.family(), options, tolerances, part.fit());
        return points == null ? breaches.ofSamples(part.samples(), shape) : breaches.ofPoints(points.x(), points.y());
    }

    /** Tells whether the curves are meant to pass beside the points. */
    static boolean approximates(Fitter fitter) {
        return !fitter.promises().contains(Promise.INTERPOLATES)
                && (fitter.options().has(Option.TOLERANCE)
                        || fitter.strategy().promises().contains(Promise.WITHIN_TOLERANCE));
    }

    /** Adds a series, whose points have the given names. It has tolerances only if some were given. */
    void add(SampleSeries series, TraceFit fit, Findings[] found, double[] tolerances, IntFunction<String> names) {
        recipe = fit.trace().recipe();
        points += series.pointRows().length;
        from = Math.min(from, fit.trace().domain().from());
        to = Math.max(to, fit.trace().domain().to());
        for (Diagnostic note : fit.diagnostics()) {
            String worded =
                    Wording.FLAGS.withPoints(names).withPlaces(unit::format).of(note);
            job.note(seriesCount == 1 ? worded : series.name() + ": " + worded);
        }
        boolean monotone = true;
        boolean convex = true;
        int spikedBefore = spiked;
        int b = 0;
        for (Branch branch : fit.trace().branches()) {
            if (branch.spline().isPresent()) {
                monotone &= found[b].shape().isMonotone();
                convex &= found[b].shape().isConvex();
                addBranch(
                        series,
                        recipe.isLogX() ? new LogRuler(branch.x()) : Ruler.Even.RULER,
                        fit.parts().get(b),
                        found[b++]);
            }
        }
        spiked = Math.min(spiked, spikedBefore + 1);
        if (!monotone && !approximates) {
            notMonotone.add(series.name());
        }
        if (!convex) {
            notConvex.add(series.name());
        }
        if (approximates || recipe.isLogY()) {
            addResiduals(series, fit, tolerances);
        }
    }

    private void addBranch(SampleSeries series, Ruler across, TraceFit.Part part, Findings findings) {
        ShapeReport shape = findings.shape();
        Samples samples = part.samples();
        Fit fit = part.fit();
        addBroken(series, findings.broken());
        extrema += shape.extraExtrema();
        inflections += shape.extraInflections();
        if (approximates) {
            fit.noise().ifPresent(noise);
            ownExtrema += fit.spline().extrema().size();
            ownInflections += fit.spline().inflections().size();
            return;
        }
        if (!recipe.isLogY()) {
            overshoot = Math.max(overshoot, shape.largestOvershoot());
            deviation = Math.max(deviation, shape.largestDeviation());
        }
        if (!shape.isMonotone()) {
            addSetback(fit.spline(), samples);
        }
        if (findings.spike().isPresent()) {
            Spike spike = findings.spike().get();
            addSpike(series.name(), new Spike(across.given(spike.knot()), spike.secondDerivative(), spike.ratio()));
        }
        if (bendsBesideRuns) {
            // Such a curve bends beside every straight run, so the data's clashes explain nothing.
            return;
        }
        clashCount += shape.clashes().size();
        for (int i = 0; i < shape.clashes().size() && clashes.size() < MOST_NAMED; i++) {
            String x = unit.format(across.given(samples.x(shape.clashes().get(i))));
            clashes.add(seriesCount == 1 ? x : x + " in " + series.name());
        }
    }

    private void addBroken(SampleSeries series, Set<Promise> found) {
        for (Promise promise : found) {
            List<String> names = broken.computeIfAbsent(promise, key -> new ArrayList<>());
            if (names.isEmpty() || !names.get(names.size() - 1).equals(series.name())) {
                names.add(series.name());
            }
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
        job.note((seriesCount == 1 ? "" : worstSpiked + ": ") + "S''"
                + (recipe.isLogX() || recipe.isLogY() ? " on " + RecipeReport.logAxes(recipe) : "") + " spikes to "
                + Decimals.rounded(worstSpike.secondDerivative(), 2) + " near x = " + unit.format(worstSpike.knot())
                + ", " + Decimals.rounded(worstSpike.ratio(), 2) + " times what the data there suggest" + others
                + "; use --method monotone, or --method fair for rounded or noisy data");
    }

    /**
     * Measures the furthest that the curve moves against the data between two neighbouring points, in the unit of y.
     */
    private void addSetback(Spline spline, Samples samples) {
        DoubleUnaryOperator given = recipe.isLogY() ? Math::exp : DoubleUnaryOperator.identity();
        List<Extremum> turns = spline.extrema();
        double largest = 0;
        int next = 0;
        for (int i = 1; i < samples.size(); i++) {
            double low = given.applyAsDouble(spline.value(samples.x(i - 1)));
            double high = low;
            for (boolean inside = true; inside; ) {
                inside = next < turns.size() && turns.get(next).where().from() < samples.x(i);
                double value = given.applyAsDouble(inside ? turns.get(next++).value() : spline.value(samples.x(i)));
                low = Math.min(low, value);
                high = Math.max(high, value);
                largest = Math.max(largest, samples.y(i) >= samples.y(i - 1) ? high - value : 0);
                largest = Math.max(largest, samples.y(i) <= samples.y(i - 1) ? value - low : 0);
            }
            if (recipe.isLogY()) {
                overshoot = Math.max(overshoot, high - Math.exp(Math.max(samples.y(i - 1), samples.y(i))));
                overshoot = Math.max(overshoot, Math.exp(Math.min(samples.y(i - 1), samples.y(i))) - low);
            }
        }
        DoubleSummaryStatistics y = Arrays.stream(samples.y()).map(given).summaryStatistics();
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

    private void addResiduals(SampleSeries series, TraceFit fit, double[] tolerances) {
        double[] misses = fit.residuals();
        fit.outliers().forEach(i -> misses[i] = 0);
        boolean within = true;
        for (int i = 0; i < misses.length; i++) {
            double miss = Math.abs(misses[i]);
            deviation = Math.max(deviation, miss);
            if (tolerances.length > 0) {
                within &= miss <= tolerances[i];
                shareUsed = miss == 0 ? shareUsed : Math.max(shareUsed, miss / tolerances[i]);
            }
        }
        if (!within) {
            notWithin.add(series.name());
        }
    }

    void finish() {
        if (spiked > 0) {
            noteSpike();
        }
        job.report((seriesCount == 1 ? "" : seriesCount + " series, ") + points + " points, "
                + (slopes == 0 ? "" : slopes + (slopes == 1 ? " known slope, " : " known slopes, ")) + "x from "
                + unit.format(from)
                + " to " + unit.format(to) + "; " + fitter.strategy().name() + " with "
                + fitter.family().name());
        if (approximates) {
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
        double scale = recipe.isLogY() ? 100 : 1;
        String least = Decimals.rounded(scale * noise.getMin(), 2);
        String most = Decimals.rounded(scale * noise.getMax(), 2);
        return "estimated noise " + (least.equals(most) ? least : least + " to " + most)
                + (recipe.isLogY() ? "% of y" : "") + " (standard deviation)";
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
