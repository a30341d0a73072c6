package dev.batten.strategy.internal.monotone;

/**
 * The slope at a knot of the polynomial through the five nearest points, or through all if there are fewer. It is a
 * weighted sum of four chord slopes, and the weights depend only on ratios of widths.
 */
final class SlopeEstimate {
    private SlopeEstimate() {}

    /** Gives the first of the four intervals that the estimate at a knot reads, in a table of n. */
    static int firstInterval(int knot, int n) {
        return Math.max(0, Math.min(knot - 2, n - 4));
    }

    /** Estimates the slope at any knot, from the widths and chord slopes of all intervals. */
    static double at(double[] h, double[] chord, int knot) {
        int n = h.length;
        if (knot >= 2 && knot <= n - 2) {
            return centred(h, chord, knot);
        }
        // Turning the table through half a circle keeps its slopes, and makes the right end a left one.
        return knot < 2 && 2 * knot <= n ? nearEnd(h, chord, 0, 1, knot) : nearEnd(h, chord, n - 1, -1, n - knot);
    }

    /** Corrects the parabola by the two cubics through one more point. No factor exceeds 1, so nothing overflows. */
    private static double centred(double[] h, double[] chord, int knot) {
        double h0 = h[knot - 2];
        double h1 = h[knot - 1];
        double h2 = h[knot];
        double h3 = h[knot + 1];
        double bend = chord[knot] - chord[knot - 1];
        double toParabola = bend * (h1 / (h1 + h2));
        double leftCubic =
                (toParabola - (chord[knot - 1] - chord[knot - 2]) * (h1 / (h0 + h1))) * (h2 / (h0 + h1 + h2));
        double rightCubic =
                ((chord[knot + 1] - chord[knot]) * (h2 / (h2 + h3)) - (bend - toParabola)) * (h1 / (h1 + h2 + h3));
        double rightShare = (h0 + h1) / (h0 + h1 + h2 + h3);
        return chord[knot - 1] + toParabola - (leftCubic + rightShare * (rightCubic - leftCubic));
    }

    /** Newton's form, at the end knot or the next one, with widths in units of the first two together. */
    private static double nearEnd(double[] h, double[] chord, int end, int inward, int fromEnd) {
        int n = h.length;
        if (n == 1) {
            return chord[end];
        }
        double unit = h[end] + h[end + inward];
        double a = h[end] / unit;
        double b = h[end + inward] / unit;
        double second = chord[end + inward] - chord[end];
        double parabola = chord[end] + (fromEnd == 0 ? -a : a) * second;
        if (n == 2) {
            return parabola;
        }
        double c = h[end + 2 * inward] / unit;
        double nextSecond = (chord[end + 2 * inward] - chord[end + inward]) / (b + c);
        double third = (nextSecond - second) / (1 + c);
        double fourth = 0;
        if (n > 3) {
            double e = h[end + 3 * inward] / unit;
            double lastSecond = (chord[end + 3 * inward] - chord[end + 2 * inward]) / (c + e);
            fourth = ((lastSecond - nextSecond) / (b + c + e) - third) / (1 + c + e);
        }
        double slope = parabola + a * (fromEnd == 0 ? third - (1 + c) * fourth : b * ((b + c) * fourth - third));
        // Only widths that are hundreds of orders of magnitude apart can overflow.
        return Double.isFinite(slope) ? slope : parabola;
    }
}
