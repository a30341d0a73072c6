package dev.batten.internal.numeric;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;

/** Tells a place that is beyond the end of some data by rounding alone, as 0.1 + 0.2 is beyond 0.3. */
public final class Reach {
    private static final double ROUNDINGS = 4 * Scale.EPS;

    private Reach() {}

    /**
     * Tells whether x is within a few roundings of an end. An end at or near 0 is often reached by subtracting numbers
     * of the data's size, so the far end's roundings count too, while they are under a billionth of the end's interval.
     * No place is near that is a sixteenth of that interval away.
     *
     * @param next the point beside the end, or the end itself if it stands alone
     * @param far the other end
     */
    public static boolean isNear(double x, double end, double next, double far) {
        double sixteenth = Math.abs(next / 16 - end / 16);
        double slack = Math.max(ROUNDINGS * Math.abs(end), Math.min(ROUNDINGS * Math.abs(far), 0x1p-26 * sixteenth));
        return Math.abs(x - end) <= (next == end ? slack : Math.min(slack, sixteenth));
    }

    /** Moves an x that is outside some knots by rounding alone onto their end, and leaves any other as it is. */
    public static double onto(double[] knots, double x) {
        int n = knots.length - 1;
        if (x < knots[0]) {
            return isNear(x, knots[0], knots[1], knots[n]) ? knots[0] : x;
        }
        return x > knots[n] && isNear(x, knots[n], knots[n - 1], knots[0]) ? knots[n] : x;
    }

    /** Words the refusal of a place beyond the data. */
    public static Message outside(double x, double start, double end) {
        if (Double.isNaN(x)) {
            return Arguments.nan("outside-data", "x");
        }
        return Message.of("outside-data", "%s is outside the data, which run from %s to %s", Term.place(x), start, end)
                .remedy("stay within them or choose an extrapolation")
                .option("extrapolation");
    }

    /** Tells whether two places are further apart than a length, and not by rounding alone. */
    public static boolean exceeds(double from, double to, double length) {
        double size = Math.max(Math.abs(from), Math.abs(to));
        return to - from - length > Math.min(ROUNDINGS * size, length / 16);
    }
}
