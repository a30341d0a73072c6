package dev.batten.internal.numeric;

/** Differences and sums that survive the whole range of double, by carrying a power of two apart. */
public final class Scale {
    /** The gap between 1 and the next double. */
    public static final double EPS = Math.ulp(1.0);

    private static final int MANTISSA_BITS = 52;

    private Scale() {}

    /** Gives the binary exponent of a finite value, also of a subnormal one; zero is below them all. */
    public static int exponent(double value) {
        int exponent = Math.getExponent(value);
        return exponent >= Double.MIN_EXPONENT ? exponent : Math.getExponent(value * 0x1p52) - MANTISSA_BITS;
    }

    /** Gives the binary exponent of to - from, even where that difference overflows. */
    public static int gapExponent(double from, double to) {
        double gap = to - from;
        return Double.isInfinite(gap) ? Double.MAX_EXPONENT + 1 : exponent(gap);
    }

    /** Gives (to - from) 2^shift, even where the difference itself overflows. */
    public static double gap(double from, double to, int shift) {
        double gap = to - from;
        return Double.isInfinite(gap) ? Math.scalb(to / 2 - from / 2, shift + 1) : Math.scalb(gap, shift);
    }

    /** Gives base + step 2^shift, even where the second term alone overflows. */
    public static double advance(double base, double step, int shift) {
        double sum = base + Math.scalb(step, shift);
        return Double.isInfinite(sum) ? 2 * (base / 2 + Math.scalb(step, shift - 1)) : sum;
    }

    /** Gives the sign as -1, 0 or 1. Signs are multiplied in place of values, whose product can underflow. */
    public static int sign(double value) {
        // A test of the sign itself would be a coin toss for the processor's branch predictor.
        return Math.abs(value) > 0 ? (int) (Double.doubleToRawLongBits(value) >> 63) | 1 : 0;
    }

    /** Gives 1 if x is at or above a mark and 0 if it is below, with no branch for the processor to mispredict. */
    public static int reached(double x, double mark) {
        return (int) (Double.doubleToRawLongBits(x - mark + 0.0) >> 63) + 1;
    }

    /** Gives a number that is negative if a is below b. Such answers combine by &amp;, | and ~ with no branch. */
    public static long below(double a, double b) {
        return Double.doubleToRawLongBits(a - b);
    }

    /** Gives the first value if an answer of {@link #below} is negative and else the second, with no branch. */
    public static double pick(long answer, double first, double second) {
        long other = Double.doubleToRawLongBits(second);
        return Double.longBitsToDouble(other ^ ((answer >> 63) & (other ^ Double.doubleToRawLongBits(first))));
    }

    /** Gives 1 if two values differ or one is not finite, and 0 if they are equal, with no branch. */
    public static int differ(double a, double b) {
        return (int) (-Double.doubleToRawLongBits(Math.abs(a - b)) >>> 63);
    }

    /** Tells whether a width or a slope is of a size that leaves S'' and h^2 S'' far from overflow and underflow. */
    public static boolean isOrdinary(double size) {
        return size >= 0x1p-200 && size <= 0x1p200;
    }

    /** Gives the middle one of three. With 0 as one of them, it is the minmod of the other two. */
    public static double median(double a, double b, double c) {
        return clamp(c, Math.min(a, b), Math.max(a, b));
    }

    /** Gives the {@link #median}, faster where the value is nearly always between the others. */
    public static double between(double value, double one, double other) {
        return (Double.doubleToRawLongBits(value - one) ^ Double.doubleToRawLongBits(other - value)) >= 0
                ? value
                : median(one, other, value);
    }

    /** Moves a finite x into a range by whole periods. Remainders are exact, so only the period's rounding is lost. */
    public static double wrap(double x, double start, double end) {
        if (x >= start && x <= end) {
            return x;
        }
        int shift = Double.isInfinite(2 * (end - start)) ? 2 : 0;
        double period = gap(start, end, -shift);
        double phase = (Math.scalb(x, -shift) % period - Math.scalb(start, -shift) % period) % period;
        return Math.min(advance(start, phase < 0 ? phase + period : phase, shift), end);
    }

    /** Counts the whole periods that {@link #wrap} takes out from between two finite places. */
    public static double periods(double from, double to, double start, double end) {
        double left = gap(wrap(from, start, end), wrap(to, start, end), -2);
        return Math.rint((gap(from, to, -2) - left) / gap(start, end, -2));
    }

    /** Limits a value to [low, high]. */
    public static double clamp(double value, double low, double high) {
        return Math.min(Math.max(value, low), high);
    }
}
