package dev.batten.strategy.internal.hermite;

import dev.batten.internal.numeric.Scale;

/**
 * Hermite data on an interval or a part of one, in the units of a piece writer. The gaps u and v are carried beside
 * the slopes, since either kind can be far smaller than the other and would be lost in a subtraction.
 *
 * @param width its share of the interval
 * @param d0 the slope at its left end
 * @param chord its chord slope
 * @param d1 the slope at its right end
 * @param u d0 less the chord slope
 * @param v d1 less the chord slope
 * @param m0 the curvature at its left end
 * @param m1 the curvature at its right end
 */
record Stretch(double width, double d0, double chord, double d1, double u, double v, double m0, double m1) {
    /** Tells whether the end slopes lie on opposite sides of the chord's, as a curve without inflection needs. */
    boolean isOneBend() {
        return Scale.sign(u) * Scale.sign(v) < 0;
    }

    int firstBend() {
        return CubicHermite.firstBend(u, v);
    }

    int lastBend() {
        return CubicHermite.lastBend(u, v);
    }
}
