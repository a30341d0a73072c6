package dev.batten.provider.hermite;

import dev.batten.internal.data.Chords;
import dev.batten.internal.hermite.CubicHermite;
import dev.batten.internal.numeric.Scale;

/** Finds the intervals on which the cubic spline does not keep the shape. */
final class Screening {
    private Screening() {}

    /** Marks those of a range of intervals that fail, and in {@link Knots#calm} those that pass with room to spare. */
    static void run(Knots knots, boolean[] failing, int from, int to) {
        markCalm(knots, from, to);
        Curvatures curvatures = new Curvatures(knots);
        for (int i = from; i < to; i++) {
            if (!knots.calm[i] && !knots.isLine(i)) {
                double d0 = knots.slopes[i];
                double chord = knots.chords.slope(i);
                double d1 = knots.slopes[i + 1];
                // Most failures show in the slopes alone.
                failing[i] = Scale.sign(d0) == -Scale.sign(chord) || Scale.sign(d1) == -Scale.sign(chord);
                if (!failing[i]) {
                    curvatures.moveTo(i);
                    failing[i] = !CubicHermite.serves(d0, chord, d1, curvatures.m0, curvatures.m1);
                }
            }
        }
    }

    /** The quick test that settles smooth data: a cubic bends one way as its data do, and meets its neighbours. */
    private static void markCalm(Knots knots, int from, int to) {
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
            if (sound && meets) {
                knots.calm[i - 1] = true;
            }
            end = CubicHermite.rightCurvature(d[i] - chord, d[i + 1] - chord);
            endNoise = noise;
            int bend = knots.shape.bend(i);
            sound = meets
                    && bend == knots.shape.bend(i + 1)
                    && bend * n0 > noise
                    && bend * end > noise
                    && d[i] * chord > 0
                    && d[i + 1] * chord > 0
                    && !knots.pinned[i]
                    && !knots.pinned[i + 1];
        }
    }
}
