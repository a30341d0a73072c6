package dev.batten.internal.numeric;

import java.util.function.DoublePredicate;

/** Bisection over the doubles themselves: at most 64 steps, exact to the last bit, and with no tolerance. */
public final class Bisection {
    private Bisection() {}

    /** Finds the least double in (low, high] that passes a test which fails at low and holds at high. */
    public static double first(double low, double high, DoublePredicate test) {
        long fails = rank(low);
        long holds = rank(high);
        while (fails + 1 < holds) {
            long middle = (fails & holds) + ((fails ^ holds) >> 1);
            if (test.test(atRank(middle))) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return atRank(holds);
    }

    private static long rank(double value) {
        long magnitude = Double.doubleToLongBits(Math.abs(value));
        return value < 0 ? -magnitude : magnitude;
    }

    private static double atRank(long rank) {
        return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
    }
}
