package dev.batten.shape;

import static dev.batten.shape.internal.Comparison.changes;
import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.SignRuns;
import dev.batten.internal.text.Arguments;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.Comparison;
import dev.batten.shape.internal.DataShape;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * How a finished spline compares with its samples. It is worked out from the spline's pieces, not from the word of
 * the method that made it, in time linear in their number. Immutable.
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
        double[] x = chords.x();
        SignRuns slopes = new SignRuns(tableOf(spline), 1);
        SignRuns bends = new SignRuns(tableOf(spline), 2);
        IntUnaryOperator rise = i -> Scale.sign(chords.slope(i));
        monotone = Comparison.isMonotone(chords, slopes, (i, from, to) -> true);
        convex = Comparison.isConvex(shape, bends, (i, from, to) -> true);
        double[] values = new double[n + 1];
        spline.values(x, values);
        double deviation = 0;
        for (int i = 0; i <= n; i++) {
            deviation = Math.max(deviation, Math.abs(values[i] - samples.y(i)));
        }
        largestDeviation = deviation;
        largestOvershoot = overshoot(spline, slopes, samples, values);
        extraExtrema = Math.max(0, changes(slopes::sign, slopes.count()) - changes(rise, n));
        extraInflections = Math.max(0, changes(bends::sign, bends.count()) - changes(shape::bend, n + 1));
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
        Arguments.nonNull(spline, "spline");
        Arguments.nonNull(samples, "samples");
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
        Arguments.nonNull(spline, "spline");
        Arguments.nonNull(samples, "samples");
        return new ShapeReport(spline, samples, true);
    }

    /** On an interval, S is furthest out at one of its ends or where S' changes. */
    private static double overshoot(Spline spline, SignRuns slopes, Samples samples, double[] values) {
        double largest = 0;
        int run = 0;
        for (int i = 0; i + 1 < values.length; i++) {
            double low = Math.min(values[i], values[i + 1]);
            double high = Math.max(values[i], values[i + 1]);
            for (; slopes.start(run) < samples.x(i + 1); run++) {
                if (slopes.start(run) > samples.x(i)) {
                    double value = spline.value(slopes.start(run));
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
            largest = Math.max(largest, high - Math.max(samples.y(i), samples.y(i + 1)));
            largest = Math.max(largest, Math.min(samples.y(i), samples.y(i + 1)) - low);
        }
        return largest;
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
