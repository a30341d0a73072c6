package dev.batten.provider.hermite;

import dev.batten.shape.internal.Chords;
import dev.batten.strategy.internal.hermite.CubicHermite;

/** Finds the intervals on which the cubic spline does not keep the shape. */
final class Screening {
    private Screening() {}

    /**
     * Marks those of a range of intervals that fail, and in {@link KnotSlopes#calm} those that pass with room to spare.
     * One between two that fail may be left unmarked, since both its knots are limited anyway.
     */
    static void run(KnotSlopes knots, boolean[] failing, int from, int to) {
        markClearCases(knots, failing, from, to);
        Curvatures curvatures = new Curvatures(knots);
        for (int i = from; i < to; i++) {
            boolean settled =
                    knots.calm[i] || failing[i] || (i > from && i + 1 < to && failing[i - 1] && failing[i + 1]);
            if (!settled && !knots.isLine(i)) {
                curvatures.moveTo(i);
                failing[i] = !CubicHermite.serves(
                        knots.slopes[i], knots.chords.slope(i), knots.slopes[i + 1], curvatures.m0, curvatures.m1);
            }
        }
    }

    /** A cubic clearly fails if it bends against the data, and passes if it bends one way and meets its neighbours. */
    private static void markClearCases(KnotSlopes knots, boolean[] failing, int from, int to) {
        Chords chords = knots.chords;
        double[] d = knots.slopes;
        int first = Math.max(from - 1, 0);
        int last = Math.min(to, knots.n - 1);
        double end = Double.NaN;
        double endNoise = 0;
        boolean sound = false;
        for (int i = first; i <= last; i++) {
            double chord = chords.slope(i);
            double n0 = CubicHermite.leftCurvature(d[i] - chord, d[i + 1] - chord);
            double noise = CubicHermite.noise(d[i], chord, d[i + 1]);
            double ratio = i == first ? 0 : chords.width(i) / chords.width(i - 1);
            boolean meets = Math.abs(end * ratio - n0) < endNoise * ratio + noise;
            if (i > from) {
                knots.calm[i - 1] = sound && meets;
            }
            end = CubicHermite.rightCurvature(d[i] - chord, d[i + 1] - chord);
            endNoise = noise;
            int bend = knots.shape.bend(i);
            int nextBend = knots.shape.bend(i + 1);
            double least = Math.min(bend * n0, nextBend * end);
            if (i >= from && i < to) {
                failing[i] = least < -2 * noise && !knots.isLine(i);
            }
            sound = meets
                    && least > noise
                    && bend == nextBend
                    && d[i] * chord > 0
                    && d[i + 1] * chord > 0
                    && !knots.pinned[i]
                    && !knots.pinned[i + 1];
        }
    }
}
