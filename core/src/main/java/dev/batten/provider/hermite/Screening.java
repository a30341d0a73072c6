package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Workers;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The verdict on each interval's cubic, before any slope is limited. */
final class Screening {
    private static final int FAILS = 1;
    private static final int CLEAR = 2;

    private final KnotSlopes knots;

    /** For each interval one of those two, or 0 for a narrow pass. */
    private final byte[] verdicts;

    private boolean anyFails = true;

    private Screening(KnotSlopes knots) {
        this.knots = knots;
        verdicts = new byte[knots.n];
    }

    /** Judges the cubic spline whose slopes are given. */
    static Screening of(KnotSlopes knots, @Nullable Executor executor) {
        Screening screening = new Screening(knots);
        screening.anyFails = !Workers.allRanges(executor, knots.n, screening::judge);
        return screening;
    }

    /** Fails every interval, as local slopes need: their cubics do not meet with one curvature. */
    static Screening failingAll(KnotSlopes knots) {
        Screening screening = new Screening(knots);
        Arrays.fill(screening.verdicts, (byte) FAILS);
        return screening;
    }

    /**
     * Tells whether an interval's cubic breaks the shape. One between two that fail may pass unjudged, since both its
     * knots will be limited anyway.
     */
    boolean fails(int interval) {
        return (verdicts[interval] & FAILS) != 0;
    }

    boolean anyFails() {
        return anyFails;
    }

    /** Tells whether an interval's cubic passes with room to spare, so that it needs no second look. */
    boolean isClear(int interval) {
        return verdicts[interval] == CLEAR;
    }

    /** Judges some intervals, and tells whether all pass. */
    private boolean judge(int from, int to) {
        int doubts = markPlainCases(from, to);
        if (!knots.shape.isCurved()) {
            markStraight(from, to);
        } else if (doubts == 0) {
            return true;
        }
        Curvatures curvatures = null;
        int all = 0;
        for (int i = from; i < to; i++) {
            if (verdicts[i] == 0 && !knots.isLine(i) && !(i > from && i + 1 < to && fails(i - 1) && fails(i + 1))) {
                curvatures = curvatures == null ? new Curvatures(knots, null, 1) : curvatures;
                curvatures.settle(i, i + 1);
                if (!CubicHermite.serves(
                        knots.get(i),
                        knots.chords.slope(i),
                        knots.get(i + 1),
                        curvatures.start(i),
                        curvatures.end(i))) {
                    verdicts[i] = FAILS;
                }
            }
            all |= verdicts[i];
        }
        return (all & FAILS) == 0;
    }

    /**
     * A cubic clearly fails if it bends or starts against the data. It is clear if it bends as they do, meets its
     * neighbours, and has a slope whose Bernstein coefficients all follow the chord. Gives 0 if all are clear.
     */
    private int markPlainCases(int from, int to) {
        double[] x = knots.chords.marks();
        double[] chord = knots.chords.slopes();
        double[] slopes = knots.slopes;
        byte[] bends = knots.shape.bends();
        byte[] out = verdicts;
        int doubts = 0;
        double end = 0;
        double endNoise = 0;
        double width = 1;
        for (int i = from; i < to; i++) {
            double d0 = slopes[i];
            double d1 = slopes[i + 1];
            double start = CubicHermite.leftCurvature(d0 - chord[i], d1 - chord[i]);
            double noise = CubicHermite.noise(d0, chord[i], d1);
            double ratio = (x[i + 1] - x[i]) / width;
            int passes = CLEAR;
            if (!meet(end, endNoise, start, noise, ratio) && i > from) {
                out[i - 1] &= FAILS;
                passes = 0;
                doubts = 1;
            }
            width = x[i + 1] - x[i];
            end = CubicHermite.rightCurvature(d0 - chord[i], d1 - chord[i]);
            endNoise = noise;
            double rise = Math.signum(chord[i]);
            double margin = Math.min(Math.min(bends[i] * start, bends[i + 1] * end), Math.min(rise * d0, rise * d1));
            passes &= (int) (Scale.below(8 * noise, Math.min(margin, rise * (d0 + start / 2))) >> 63);
            out[i] = (byte) (passes | (int) (Scale.below(margin, -2 * noise) >>> 63));
            doubts |= passes ^ CLEAR;
        }
        return doubts | checkBound(from, from) | checkBound(to, to - 1);
    }

    private static boolean meet(double end, double endNoise, double start, double startNoise, double ratio) {
        return Math.abs(end * ratio - start) < endNoise * ratio + startNoise;
    }

    /**
     * Keeps the first or last interval of a range clear only if nothing beyond it objects. Gives 1 if something does.
     */
    private int checkBound(int knot, int interval) {
        boolean free = !knots.shape.isInner(knot) && !knots.edge(knot).hasCurvature();
        if (knot > 0 && knot < knots.n) {
            free = meet(
                    knots.cubicEnd(knot - 1),
                    knots.noise(knot - 1),
                    knots.cubicStart(knot),
                    knots.noise(knot),
                    knots.chords.width(knot) / knots.chords.width(knot - 1));
        }
        if (!free) {
            verdicts[interval] &= FAILS;
        }
        return free ? 0 : 1;
    }

    /** A line never fails, and nothing beside a straight interval is clear. */
    private void markStraight(int from, int to) {
        for (int i = from; i < to; i++) {
            if (knots.isPinned(i) || knots.isPinned(i + 1)) {
                verdicts[i] = (byte) (knots.isLine(i) ? 0 : verdicts[i] & FAILS);
            }
        }
    }
}
