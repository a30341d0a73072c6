package dev.batten.provider.hermite;

import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.internal.hermite.CubicHermite;

/**
 * Walks the intervals from left to right and gives the curvatures at both ends of each, as h S''. At a knot, S'' is
 * the harmonic mean of what the cubics on its two sides have, each raised to a floor that bends as the data do.
 */
final class Curvatures {
    private final KnotSlopes knots;
    private final boolean[] limited;
    private final DataShape shape;
    private final Chords chords;

    /** At the left end of the current interval. */
    double m0;

    /** At its right end. */
    double m1;

    /** At the left end of the next interval. */
    private double next;

    private int settled = -1;

    /** Takes the slopes, and the knots at which the {@link Limiter} has given up the cubic spline. */
    Curvatures(KnotSlopes knots, boolean[] limited) {
        this.knots = knots;
        this.limited = limited;
        shape = knots.shape;
        chords = knots.chords;
    }

    /** Moves to an interval, at half the cost if it is the next one. */
    void moveTo(int interval) {
        if (settled != interval) {
            settle(interval);
        }
        settled = interval + 1;
        m0 = next;
        settle(interval + 1);
    }

    private void settle(int knot) {
        int bend = shape.bend(knot);
        if (!shape.isInner(knot)) {
            Edge edge = knots.edge(knot);
            double own = knot == 0 ? start(0) : end(knot - 1);
            // As at a peak, a little curvature keeps a level end from becoming a flat stretch.
            double least = limited[knot] ? Math.abs(knots.get(knot) - chords.slope(edge.interval())) / 6 : 0;
            double free = shape.isStraight(edge.interval()) ? 0 : bend * Math.max(bend * own, least);
            m1 = edge.hasCurvature() ? edge.value() : free;
            next = m1;
            return;
        }
        int left = shape.before(knot);
        int right = shape.after(knot);
        m1 = 0;
        next = 0;
        if (bend == 0 || knots.isLine(left) || knots.isLine(right)) {
            return;
        }
        double fromLeft = end(left);
        double fromRight = start(right);
        double ratio = chords.width(right) / chords.width(left);
        double leftNoise = noise(left) * ratio;
        double rightNoise = noise(right);
        boolean bluntPeak = limited[right] && Math.abs(fromRight) <= rightNoise && shape.isTurn(knot);
        if (!bluntPeak && Math.abs(fromLeft * ratio - fromRight) <= leftNoise + rightNoise) {
            // They agree, as the cubic spline's do. A mean would bring a short interval's rounding into a long one.
            boolean trustLeft = leftNoise < rightNoise;
            if (bend * (trustLeft ? fromLeft : fromRight) > 0) {
                m1 = trustLeft ? fromLeft : fromRight / ratio;
                next = trustLeft ? fromLeft * ratio : fromRight;
            }
        } else {
            // S'' = 0 would flatten a peak or leave a straight patch, so each side offers a quarter of a parabola's.
            double onLeft = Math.max(bend * fromLeft, bend * (knots.get(knot) - chords.slope(left)) / 2);
            double onRight = Math.max(bend * fromRight, bend * (chords.slope(right) - knots.get(knot)) / 2);
            if (onLeft > 0 && onRight > 0) {
                double excess = onLeft / onRight * ratio;
                m1 = bend * 2 * onLeft / (1 + excess);
                next = bend * 2 * onRight / (1 + 1 / excess);
            }
        }
        if (!Double.isFinite(m1 + next)) {
            // The two widths are further apart than the range of double.
            m1 = 0;
            next = 0;
        }
    }

    private double start(int interval) {
        double chord = chords.slope(interval);
        return CubicHermite.leftCurvature(knots.get(interval) - chord, knots.get(interval + 1) - chord);
    }

    private double end(int interval) {
        double chord = chords.slope(interval);
        return CubicHermite.rightCurvature(knots.get(interval) - chord, knots.get(interval + 1) - chord);
    }

    private double noise(int interval) {
        return CubicHermite.noise(knots.get(interval), chords.slope(interval), knots.get(interval + 1));
    }
}
