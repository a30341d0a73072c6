package dev.batten.internal.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A run of evenly spaced places, computed as they are needed. Short decimals are treated as whole numbers over a power
 * of ten, so that three steps of 0.1 make 0.3.
 */
public record EvenSteps(int count, IntToDoubleFunction at) {
    /** The most places that may be asked for. */
    public static final int MOST = 1_000_000_000;

    /** Whole numbers up to here are doubles, with room for one addition. */
    private static final double EXACT = 0x1p52;

    /** Spreads two or more places over a range, with the ends exact. */
    public static EvenSteps over(double from, double to, int count) {
        int last = count - 1;
        Wholes ends = Wholes.of(from, to, last);
        return new EvenSteps(count, i -> {
            if (i == 0 || i == last) {
                return i == 0 ? from : to;
            }
            if (ends.exact()) {
                return (ends.a() * (last - i) + ends.b() * i) / (ends.scale() * last);
            }
            double half = (to / 2 - from / 2) * ((double) i / last);
            return Math.min(to, from + half + half);
        });
    }

    /** Tells whether a positive step gives no more than {@link #MOST} places. */
    public static boolean fit(double from, double to, double step) {
        return steps(from, to, step) < MOST;
    }

    /** Steps from one end as far as the other allows. The steps must {@link #fit}. */
    public static EvenSteps by(double from, double to, double step) {
        double steps = steps(from, to, step);
        Wholes start = Wholes.of(from, step, steps + 1);
        IntToDoubleFunction at =
                i -> start.exact() ? (start.a() + i * start.b()) / start.scale() : 2 * (from / 2 + i * (step / 2));
        int last = (int) Math.rint(steps);
        double roundOff = 2 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        int count = at.applyAsDouble(last) - to <= roundOff ? last + 1 : last;
        return new EvenSteps(count, i -> i == 0 ? from : Math.min(to, at.applyAsDouble(i)));
    }

    /** Works all the places out. */
    public double[] toArray() {
        double[] places = new double[count];
        Arrays.setAll(places, at);
        return places;
    }

    private static double steps(double from, double to, double step) {
        return 2 * ((to / 2 - from / 2) / step);
    }

    /** Two numbers as a and b over the least power of ten that gives both back, if their multiples stay exact. */
    private record Wholes(double a, double b, double scale, boolean exact) {
        static Wholes of(double first, double second, double mostTimes) {
            for (double scale = 1; scale < EXACT; scale *= 10) {
                double a = Math.rint(first * scale) + 0.0;
                double b = Math.rint(second * scale) + 0.0;
                if (a / scale == first && b / scale == second) {
                    double largest = Math.max(scale, Math.max(Math.abs(a), Math.abs(b)));
                    return new Wholes(a, b, scale, largest * mostTimes < EXACT);
                }
            }
            return new Wholes(first, second, 1, false);
        }
    }
}
