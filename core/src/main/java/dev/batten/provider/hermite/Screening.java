package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Workers;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The verdict on each interval's cubic, before any slope is limited. */
final class Screening {
    private final KnotSlopes knots;
    private final boolean[] failing;
    private final boolean[] clear;

    private Screening(KnotSlopes knots) {
        this.knots = knots;
        failing = new boolean[knots.n];
        clear = new boolean[knots.n];
    }

    /** Judges the cubic spline whose slopes are given. */
    static Screening of(KnotSlopes knots, @Nullable Executor executor) {
        Screening screening = new Screening(knots);
        boolean[] noneLimited = new boolean[knots.n + 1];
        Workers.forRanges(executor, knots.n, Workers.RANGE, (from, to) -> screening.judge(from, to, noneLimited));
        return screening;
    }

    /** Fails every interval, as local slopes need: their cubics do not meet with one curvature. */
    static Screening failingAll(KnotSlopes knots) {
        Screening screening = new Screening(knots);
        Arrays.fill(screening.failing, true);
        return screening;
    }

    /**
     * Tells whether an interval's cubic breaks the shape. One between two that fail may pass unjudged, since both its
     * knots will be limited anyway.
     */
    boolean fails(int interval) {
        return failing[interval];
    }

    /** Tells whether an interval's cubic passes with room to spare, so that it needs no second look. */
    boolean isClear(int interval) {
        return clear[interval];
    }

    private void judge(int from, int to, boolean[] noneLimited) {
        markPlainCases(from, to);
        Curvatures curvatures = new Curvatures(knots, noneLimited);
        for (int i = from; i < to; i++) {
            boolean settled = clear[i] || failing[i] || (i > from && i + 1 < to && failing[i - 1] && failing[i + 1]);
            if (!settled && !knots.isLine(i)) {
                curvatures.moveTo(i);
                failing[i] = !CubicHermite.serves(
                        knots.get(i), knots.chords.slope(i), knots.get(i + 1), curvatures.m0, curvatures.m1);
            }
        }
    }

    /** A cubic clearly fails if it bends against the data, and passes if it bends one way and meets its neighbours. */
    private void markPlainCases(int from, int to) {
        Chords chords = knots.chords;

        int first = Math.max(from - 1, 0);
        int last = Math.min(to, knots.n - 1);
        double end = Double.NaN;
        double endNoise = 0;
        boolean sound = false;
        for (int i = first; i <= last; i++) {
            double chord = chords.slope(i);
            double d0 = knots.get(i);
            double d1 = knots.get(i + 1);
            double n0 = CubicHermite.leftCurvature(d0 - chord, d1 - chord);
            double noise = CubicHermite.noise(d0, chord, d1);
            double ratio = i == first ? 0 : chords.width(i) / chords.width(i - 1);
            boolean meets = Math.abs(end * ratio - n0) < endNoise * ratio + noise;
            if (i > from) {
                clear[i - 1] = sound && meets;
            }
            end = CubicHermite.rightCurvature(d0 - chord, d1 - chord);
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
                    && d0 * chord > 0
                    && d1 * chord > 0
                    && !knots.isPinned(i)
                    && !knots.isPinned(i + 1);
        }
    }
}
