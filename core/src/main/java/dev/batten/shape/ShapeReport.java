package dev.batten.shape;

import dev.batten.internal.data.Chords;
import dev.batten.internal.data.DataShape;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.SignRuns;
import dev.batten.internal.piece.SignRuns.Run;
import dev.batten.spline.Extremum;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a finished spline compares with its samples. It is worked out from the spline's pieces, not from the word of
 * the strategy that made it, in time linear in their number. Immutable.
 */
public final class ShapeReport {
    private final boolean monotone;
    private final boolean convex;
    private final double largestDeviation;
    private final double largestOvershoot;
    private final int extraExtrema;
    private final int extraInflections;
    private final List<Integer> clashes;

    private ShapeReport(Spline spline, Samples samples, boolean periodic) {
        int n = samples.size() - 1;
        if (samples.x(0) < spline.domain().from()
                || samples.x(n) > spline.domain().to()) {
            throw new IllegalArgumentException(
                    "the %s reach beyond the %s; give the samples that it was fitted to".formatted(samples, spline));
        }
        Chords chords = new Chords(samples);
        DataShape shape = new DataShape(chords, periodic, false);
        List<Run> slopes = SignRuns.of(spline.table(), 1);
        List<Run> bends = SignRuns.of(spline.table(), 2);
        monotone = allIntervals(
                samples, slopes, (i, signs) -> signs.stream().allMatch(sign -> sign == Scale.sign(chords.slope(i))));
        convex = allIntervals(samples, bends, (i, signs) -> bendsAsAsked(shape, i, signs));
        double[] values = chords.x().clone();
        spline.values(values, values);
        largestDeviation = IntStream.rangeClosed(0, n)
                .mapToDouble(i -> Math.abs(values[i] - samples.y(i)))
                .max()
                .orElseThrow();
        largestOvershoot =
                Math.max(largestDeviation == 0 ? 0 : overshootAtSamples(samples, values), overshoot(spline, chords));
        extraExtrema = extra(slopes, IntStream.range(0, n).map(i -> Scale.sign(chords.slope(i))));
        extraInflections = extra(bends, IntStream.rangeClosed(0, n).map(shape::bend));
        clashes = List.copyOf(shape.clashes());
    }

    /**
     * Checks a spline.
     *
     * @param spline the spline
     * @param samples the data, within its knots
     * @return the report
     */
    public static ShapeReport of(Spline spline, Samples samples) {
        return new ShapeReport(spline, samples, false);
    }

    /**
     * Checks a spline with periodic ends, where the data's bend at the ends is that across the seam.
     *
     * @param spline the spline
     * @param samples one period of data, within its knots
     * @return the report
     */
    public static ShapeReport ofPeriodic(Spline spline, Samples samples) {
        return new ShapeReport(spline, samples, true);
    }

    private interface IntervalTest {
        boolean passes(int interval, List<Integer> signs);
    }

    /** Tests the signs, other than zero, that a derivative takes on each interval from left to right. */
    private static boolean allIntervals(Samples samples, List<Run> runs, IntervalTest test) {
        List<Integer> signs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i + 1 < samples.size(); i++) {
            while (runs.get(first).to() <= samples.x(i)) {
                first++;
            }
            signs.clear();
            for (int j = first; j < runs.size() && runs.get(j).from() < samples.x(i + 1); j++) {
                if (runs.get(j).sign() != 0) {
                    signs.add(runs.get(j).sign());
                }
            }
            if (!test.passes(i, signs)) {
                return false;
            }
        }
        return true;
    }

    /** Definition 2.1 (4) of Kvasov, "Shape Preserving Spline Approximation via Local Algorithms". */
    private static boolean bendsAsAsked(DataShape shape, int interval, List<Integer> signs) {
        if (shape.isStraight(interval)) {
            return signs.isEmpty() || shape.isYielding(interval);
        }
        int left = shape.bend(interval);
        int right = shape.bend(interval + 1);
        int j = 0;
        while (j < signs.size() && signs.get(j) == left) {
            j++;
        }
        while (j < signs.size() && signs.get(j) == right) {
            j++;
        }
        return j == signs.size() || shape.chords().count() == 1;
    }

    private static double overshootAtSamples(Samples samples, double[] values) {
        double largest = 0;
        for (int i = 0; i + 1 < values.length; i++) {
            double y0 = samples.y(i);
            double y1 = samples.y(i + 1);
            largest = Math.max(largest, Math.max(beyond(values[i], y0, y1), beyond(values[i + 1], y0, y1)));
        }
        return largest;
    }

    private static double overshoot(Spline spline, Chords chords) {
        double[] x = chords.x();
        double largest = 0;
        int i = 0;
        for (Extremum extremum : spline.extrema()) {
            double at = extremum.where().from();
            while (i + 2 < x.length && x[i + 1] <= at) {
                i++;
            }
            if (at >= x[i] && at <= x[i + 1]) {
                largest = Math.max(largest, beyond(extremum.value(), chords.y()[i], chords.y()[i + 1]));
            }
        }
        return largest;
    }

    private static double beyond(double value, double y0, double y1) {
        return Math.max(0, Math.max(value - Math.max(y0, y1), Math.min(y0, y1) - value));
    }

    private static int extra(List<Run> runs, IntStream data) {
        return Math.max(0, changes(runs.stream().mapToInt(Run::sign)) - changes(data));
    }

    private static int changes(IntStream signs) {
        int[] all = signs.filter(sign -> sign != 0).toArray();
        return (int)
                IntStream.range(1, all.length).filter(j -> all[j] != all[j - 1]).count();
    }

    /**
     * Tells whether the spline never runs against the samples.
     *
     * @return whether it never falls where they rise, never rises where they fall, and is flat where they are
     */
    public boolean isMonotone() {
        return monotone;
    }

    /**
     * Tells whether the spline never bends against the samples. Straight runs beside a {@linkplain #clashes clash}
     * are exempt.
     *
     * @return whether S'' has the sign of their bends on each interval, changing once between opposite ones
     */
    public boolean isConvex() {
        return convex;
    }

    /**
     * Measures how far the spline misses the samples.
     *
     * @return the greatest |S(x) - y| over the samples
     */
    public double largestDeviation() {
        return largestDeviation;
    }

    /**
     * Measures overshoot.
     *
     * @return the furthest that S goes, on any interval, beyond the range of that interval's two samples
     */
    public double largestOvershoot() {
        return largestOvershoot;
    }

    /**
     * Counts invented peaks and dips.
     *
     * @return how many more extrema the spline has than the samples, or 0
     */
    public int extraExtrema() {
        return extraExtrema;
    }

    /**
     * Counts invented wiggles. Each straight run that yields to a {@linkplain #clashes clash} can add some.
     *
     * @return how many more inflections the spline has than the samples, or 0
     */
    public int extraInflections() {
        return extraInflections;
    }

    /**
     * Lists the samples at which the data make convexity impossible for a smooth curve: a straight run ends there
     * at a peak, a plateau or another run.
     *
     * @return the samples, counted from 0
     */
    public List<Integer> clashes() {
        return clashes;
    }

    @Override
    public String toString() {
        return "monotone: %s, convex: %s, largest deviation: %s, largest overshoot: %s, clashes: %s"
                .formatted(monotone, convex, largestDeviation, largestOvershoot, clashes);
    }
}
