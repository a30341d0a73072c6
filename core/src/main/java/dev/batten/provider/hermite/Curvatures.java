package dev.batten.provider.hermite;

import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives the curvatures at both ends of a block of intervals at a time, as h S''. At a knot, S'' is
 * the harmonic mean of what the cubics on its two sides have, each raised to a floor that bends as the data do.
 */
final class Curvatures {

    private final KnotSlopes knots;
    private final boolean @Nullable [] limited;
    private final DataShape shape;
    private final Chords chords;

    /** For each knot of the block, the curvature of the interval that ends there, and of the one that starts there. */
    private final double[] sides;

    private int first;

    /** Takes the slopes, and the knots at which the {@link Limiter} has given up the cubic spline, if it has run.
     * Makes room for blocks of up to so many intervals. */
    Curvatures(KnotSlopes knots, boolean @Nullable [] limited, int block) {
        this.knots = knots;
        this.limited = limited;
        shape = knots.shape;
        chords = knots.chords;
        sides = new double[2 * (block + 1)];
    }

    /** Works out the intervals from one bound up to, but not at, another: a block at most. */
    void settle(int from, int to) {
        first = from;
        int inner = shape.isInner(from) ? from : 1;
        if (inner > from) {
            settleEnd(0, 0);
        }
        settleInner(inner, Math.min(to + 1, knots.n), 2 * (inner - from));
        if (to == knots.n && shape.isPeriodic()) {
            settleInner(0, 1, 2 * (to - from));
        } else if (to == knots.n) {
            settleEnd(to, 2 * (to - from));
        }
        for (int knot = from; knot <= to && !shape.isCurved(); knot++) {
            if (shape.isInner(knot) && (knots.isLine(shape.before(knot)) || knots.isLine(shape.after(knot)))) {
                Arrays.fill(sides, 2 * (knot - from), 2 * (knot - from) + 2, 0);
            }
        }
    }

    /** Gives the curvature at the left end of one of those intervals. */
    double start(int interval) {
        return sides[2 * (interval - first) + 1];
    }

    /** Gives that at its right end. */
    double end(int interval) {
        return sides[2 * (interval - first) + 2];
    }

    private void settleEnd(int knot, int at) {
        int bend = shape.bend(knot);
        Edge edge = knots.edge(knot);
        double own = knot == 0 ? knots.cubicStart(0) : knots.cubicEnd(knot - 1);
        // As at a peak, a little curvature keeps a level end from becoming a flat stretch.
        double least = isLimited(knot) ? Math.abs(knots.get(knot) - chords.slope(edge.interval())) / 6 : 0;
        double free = shape.isStraight(edge.interval()) ? 0 : bend * Math.max(bend * own, least);
        sides[at] = edge.hasCurvature() ? edge.value() : free;
        sides[at + 1] = sides[at];
    }

    private void settleInner(int from, int to, int firstSlot) {
        double[] x = chords.marks();
        double[] chord = chords.slopes();
        double[] slopes = knots.slopes;
        byte[] bends = shape.bends();
        double[] out = sides;
        int before = shape.before(from);
        double leftChord = chord[before];
        double leftWidth = chords.width(before);
        double fromLeft = knots.cubicEnd(before);
        double noise = knots.noise(before);
        for (int knot = from; knot < to; knot++) {
            double bend = bends[knot];
            double slope = slopes[knot];
            double u = slope - chord[knot];
            double v = slopes[knot + 1] - chord[knot];
            double fromRight = CubicHermite.leftCurvature(u, v);
            double width = x[knot + 1] - x[knot];
            double ratio = width / leftWidth;
            double leftNoise = noise * ratio;
            noise = CubicHermite.noise(slope, chord[knot], slopes[knot + 1]);
            double end = 0;
            double start = 0;
            if (Math.abs(fromLeft * ratio - fromRight) <= leftNoise + noise
                    && !(Math.abs(fromRight) <= noise && isLimited(knot) && shape.isTurn(knot))) {
                // They agree, as the cubic spline's do, and not by both flattening a peak. A mean would bring a short
                // interval's rounding into a long one.
                boolean trustLeft = leftNoise < noise;
                if (bend * (trustLeft ? fromLeft : fromRight) > 0) {
                    end = trustLeft ? fromLeft : fromRight / ratio;
                    start = trustLeft ? fromLeft * ratio : fromRight;
                }
            } else {
                // S'' = 0 would flatten a peak or leave a straight patch, so each side offers a quarter of a
                // parabola's.
                double onLeft = Math.max(bend * fromLeft, bend * (slope - leftChord) / 2);
                double onRight = Math.max(bend * fromRight, -bend * u / 2);
                if (onLeft > 0 && onRight > 0) {
                    double excess = onLeft / onRight * ratio;
                    double share = 2 * bend / (1 + excess);
                    end = onLeft * share;
                    start = onRight * (excess < 0x1p60 ? excess * share : 2 * bend);
                }
            }
            // They overflow if the two widths are further apart than the range of double.
            boolean finite = Double.isFinite(end + start);
            out[firstSlot + 2 * (knot - from)] = finite ? end : 0;
            out[firstSlot + 2 * (knot - from) + 1] = finite ? start : 0;
            leftChord = chord[knot];
            leftWidth = width;
            fromLeft = CubicHermite.rightCurvature(u, v);
        }
    }

    private boolean isLimited(int knot) {
        return limited != null && limited[knot];
    }
}
