package dev.batten.strategy.internal.tension;

import dev.batten.internal.numeric.Scale;

/**
 * How a search raises a tension p from one round to the next. Both rules multiply p plus a constant, so they leave 0
 * and then grow geometrically. They differ in what the search knows: that of a function measures by how much each term
 * is too large, and can leap; those of curves and lofts know only which tension is to blame, and must creep.
 */
public final class TensionSchedule {
    /** Creeping stops here, after about 70 rounds: the bend is then a trillionth of its interval wide. */
    public static final double CREEP_LIMIT = 1e12;

    private static final double LEAP_LIMIT = 1e100;
    private static final double GREATEST_STEP = 1e8;

    private TensionSchedule() {}

    /** Raises a tension that is too low by an unknown amount: by half, and a little more. */
    public static double creep(double tension) {
        return 1.5 * tension + 0.3;
    }

    /**
     * Raises a tension whose term is too large by a known factor. Terms fall at best like 1/p^2, so the step is the
     * square root of that factor. The least step is small at first, to find little more than the least tension, and
     * larger later, to finish.
     *
     * @param excess the factor; 0 if there is no fault, which keeps the tension
     * @param round the round, counted from 1
     */
    public static double leap(double tension, double excess, int round) {
        double leastStep = round <= 12 ? 1.25 : round <= 24 ? 2 : 8;
        double step = Scale.clamp(Math.sqrt(excess), leastStep, GREATEST_STEP);
        return excess == 0 ? tension : Math.min((2 + tension) * step - 2, LEAP_LIMIT);
    }
}
