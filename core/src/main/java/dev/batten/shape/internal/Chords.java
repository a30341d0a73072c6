package dev.batten.shape.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Workers;
import dev.batten.spline.Samples;
import dev.batten.spline.internal.SplineAccess;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The widths and chord slopes of a table, which no finite data can make overflow. Slopes are stored divided by one
 * common power of two, which is 1 for all but extreme data.
 */
public final class Chords {
    /** Leaves room for the small multiples of a slope that the methods form. */
    private static final int HIGHEST_EXPONENT = 1010;

    private static final double STEEPEST = 0x1p900;
    private static final double FLATTEST = 0x1p-900;

    /** Slopes that differ by more than this share are never put down to rounding. */
    private static final double MOST_NOISE = 1e-7;

    /** An x whose last eight bits are zero, such as a timestamp, is taken to be exact. */
    private static final long LAST_BITS = 0xff;

    private final double[] x;
    private final double[] y;
    private final double[] slopes;
    private final int exponent;
    private final double[] marks;
    private final boolean ordinary;

    /** Takes the differences of a table. */
    public Chords(Samples samples) {
        this(samples, null);
    }

    /** Takes the differences of a table, with an executor's help if there is one. */
    public Chords(Samples samples, @Nullable Executor executor) {
        x = SplineAccess.sharedX(samples);
        y = SplineAccess.sharedY(samples);
        slopes = new double[x.length - 1];
        marks = Double.isInfinite(x[slopes.length] - x[0]) ? quarters(x) : x;
        ordinary = Workers.allRanges(executor, slopes.length, this::divide);
        exponent = ordinary || areWithinRange() ? 0 : rescale();
    }

    private static double[] quarters(double[] x) {
        double[] quarters = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            quarters[k] = k == 0 ? x[0] / 4 : Math.max(x[k] / 4, Math.nextUp(quarters[k - 1]));
        }
        return quarters;
    }

    /** Works out slopes as they are, and tells whether they and the widths are all ordinary. */
    private boolean divide(int from, int to) {
        boolean all = true;
        for (int i = from; i < to; i++) {
            double rise = y[i + 1] - y[i];
            double width = x[i + 1] - x[i];
            slopes[i] = rise / width;
            if (!Scale.isOrdinary(width) || !(Scale.isOrdinary(Math.abs(slopes[i])) || rise == 0)) {
                all = false;
            }
        }
        return all;
    }

    private boolean areWithinRange() {
        for (int i = 0; i < slopes.length; i++) {
            double size = Math.abs(slopes[i]);
            if (!(size <= STEEPEST && (size >= FLATTEST || y[i + 1] == y[i]))) {
                return false;
            }
        }
        return true;
    }

    private int rescale() {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int i = 0; i < slopes.length; i++) {
            if (y[i + 1] != y[i]) {
                int power = Scale.gapExponent(y[i], y[i + 1]) - Scale.gapExponent(x[i], x[i + 1]);
                lowest = Math.min(lowest, power);
                highest = Math.max(highest, power);
            }
        }
        int common = Math.max((lowest + highest) / 2, highest - HIGHEST_EXPONENT);
        for (int i = 0; i < slopes.length; i++) {
            int run = Scale.gapExponent(x[i], x[i + 1]);
            int rise = Scale.gapExponent(y[i], y[i + 1]);
            double ratio = Scale.gap(y[i], y[i + 1], -rise) / Scale.gap(x[i], x[i + 1], -run);
            double size = Math.max(Math.abs(Math.scalb(ratio, rise - run - common)), Double.MIN_VALUE);
            slopes[i] = Scale.sign(ratio) * size;
        }
        return common;
    }

    /** Counts the intervals. */
    public int count() {
        return slopes.length;
    }

    /** Gives the abscissae: the samples' own array, which a spline may keep but nothing may change. */
    public double[] x() {
        return x;
    }

    /** Gives the values, on the same terms as {@link #x}. */
    public double[] y() {
        return y;
    }

    /** Gives the power of two by which the slopes here are to be multiplied. */
    public int exponent() {
        return exponent;
    }

    /** Tells whether every width, and every slope that is not 0, is {@linkplain Scale#isOrdinary ordinary}. */
    public boolean isOrdinary() {
        return ordinary;
    }

    /** Gives the chord slope of an interval. It is zero only if the two values are equal. */
    public double slope(int interval) {
        return slopes[interval];
    }

    /** Gives an interval's width in a common unit, good for ratios only. The sum of all widths is finite. */
    public double width(int interval) {
        return marks[interval + 1] - marks[interval];
    }

    /** Gives the knots in that unit, on the same terms as {@link #x}. */
    public double[] marks() {
        return marks;
    }

    /** Gives all the chord slopes, on the same terms as {@link #x}. */
    public double[] slopes() {
        return slopes;
    }

    /** Gives the {@link #width} of every interval, in a new array. */
    public double[] widths() {
        double[] widths = new double[slopes.length];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = width(i);
        }
        return widths;
    }

    /** Converts a true rise over an interval to a slope in the unit used here. */
    public double slopeOf(int interval, double rise) {
        int run = Scale.gapExponent(x[interval], x[interval + 1]);
        return Math.scalb(rise / Scale.gap(x[interval], x[interval + 1], -run), -run - exponent);
    }

    /** Adds to a value the true rise over an interval of a slope in the unit used here. */
    public double advance(double value, int interval, double slope) {
        int run = Scale.gapExponent(x[interval], x[interval + 1]) + 1;
        return Scale.advance(value, slope * Scale.gap(x[interval], x[interval + 1], -run), run + exponent);
    }

    /** Gives the first interval's share of the width of two. */
    public double share(int interval, int other) {
        return width(interval) / (width(interval) + width(other));
    }

    /** Converts a true S' to the unit of the slopes here. */
    public double scaledSlope(double slope) {
        return Math.scalb(slope, -exponent);
    }

    /** Converts a slope in the unit used here to a true S'. */
    public double trueSlope(double slope) {
        return Math.scalb(slope, exponent);
    }

    /** Converts a true S'' to h S'' on an interval, in the unit of the slopes here. */
    public double scaledCurvature(int interval, double secondDerivative) {
        int run = Scale.gapExponent(x[interval], x[interval + 1]) + 1;
        return Math.scalb(secondDerivative * Scale.gap(x[interval], x[interval + 1], -run), run - exponent);
    }

    /**
     * Gives the sign of the bend from one chord to another, or 0 if the rounding of the data could account for it.
     * So 0.1, 0.2, 0.3 is a line.
     */
    public int bend(int before, int after) {
        double change = slopes[after] - slopes[before];
        double size = Math.abs(change);
        if (size > MOST_NOISE * Math.abs(slopes[before])) {
            return Scale.sign(change);
        }
        return size > noise(before) + noise(after) ? Scale.sign(change) : 0;
    }

    /** Tells whether a slope, in the unit used here, equals an interval's chord slope up to the data's rounding. */
    public boolean matches(int interval, double slope) {
        return Math.abs(slope - slopes[interval]) <= rounding(interval);
    }

    /** Bounds what the rounding of the data can do to a chord slope. */
    public double rounding(int interval) {
        return Math.min(noise(interval), MOST_NOISE * Math.abs(slopes[interval]));
    }

    private double noise(int i) {
        if (slopes[i] == 0) {
            return 0;
        }
        boolean exactX = ((Double.doubleToRawLongBits(x[i]) | Double.doubleToRawLongBits(x[i + 1])) & LAST_BITS) == 0;
        double relative = cancellation(y[i], y[i + 1]) + (exactX ? 1 : cancellation(x[i], x[i + 1]));
        return 2 * Scale.EPS * relative * Math.abs(slopes[i]);
    }

    /** Gives (|a| + |b|) / |b - a|, which is 1 unless the signs agree; and then the difference cannot overflow. */
    private static double cancellation(double a, double b) {
        return Scale.sign(a) != Scale.sign(b) ? 1 : Math.abs(a / (b - a)) + Math.abs(b / (b - a));
    }
}
