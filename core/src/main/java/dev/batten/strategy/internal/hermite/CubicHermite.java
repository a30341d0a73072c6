package dev.batten.strategy.internal.hermite;

import dev.batten.internal.numeric.Scale;

/**
 * The cubic on one interval with given end slopes. Here u and v are those slopes less the chord's, and a curvature
 * is h S''.
 */
public final class CubicHermite {
    private CubicHermite() {}

    /** Gives the curvature at the left end. */
    public static double leftCurvature(double u, double v) {
        return -(4 * u + 2 * v);
    }

    /** Gives the curvature at the right end. */
    public static double rightCurvature(double u, double v) {
        return 2 * u + 4 * v;
    }

    /** Gives the sign of S'' with which a curve of fewest inflections starts. */
    public static int firstBend(double u, double v) {
        return -Scale.sign(u == 0 ? v : u);
    }

    /** Gives the sign of S'' with which a curve of fewest inflections ends. */
    public static int lastBend(double u, double v) {
        return Scale.sign(v == 0 ? u : v);
    }

    /** Bounds the error that rounding in the slopes leaves in those curvatures. */
    public static double noise(double d0, double chord, double d1) {
        return 32 * Scale.EPS * (Math.abs(d0) + Math.abs(chord) + Math.abs(d1));
    }

    /** Tells whether the cubic has the given end curvatures, up to rounding, and is monotone. */
    public static boolean serves(double d0, double chord, double d1, double m0, double m1) {
        double noise = noise(d0, chord, d1);
        return Math.abs(m0 - leftCurvature(d0 - chord, d1 - chord)) <= 2 * noise
                && Math.abs(m1 - rightCurvature(d0 - chord, d1 - chord)) <= 2 * noise
                && noise < Double.POSITIVE_INFINITY
                && (chord > 0 ? d0 >= 0 && d1 >= 0 : d0 <= 0 && d1 <= 0)
                && Scale.sign(chord) * turningSlope(1, d0, m0, m1) >= -noise / 16;
    }

    /** Gives a cubic's slope at its inflection, or its first slope if it has none. */
    static double turningSlope(double width, double slope, double m0, double m1) {
        return m0 != m1 && Scale.sign(m0) * Scale.sign(m1) <= 0 ? slope + width * m0 * (m0 / (m0 - m1)) / 2 : slope;
    }
}
