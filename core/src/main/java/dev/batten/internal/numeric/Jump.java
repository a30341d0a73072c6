package dev.batten.internal.numeric;

/**
 * Settles the side of the jump that S'' makes at t = alpha in a C1 family. There phi tests t against alpha and psi
 * tests s against 1 - alpha; left to rounding, the two could disagree and give neither one-sided limit.
 */
public final class Jump {
    private static final double MARGIN = 4 * Scale.EPS;

    private Jump() {}

    /** Gives the step to add to t and take from s, so that a point on the jump counts as right of it. */
    public static double step(double t, double alpha) {
        return Math.abs(t - alpha) <= MARGIN ? 2 * MARGIN : 0;
    }
}
