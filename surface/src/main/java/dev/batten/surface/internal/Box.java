package dev.batten.surface.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;

/**
 * A box along the coordinate axes.
 *
 * @param low its least coordinates
 * @param high its greatest
 */
public record Box(Vec low, Vec high) {
    /** The whole of space. */
    public static final Box ALL =
            new Box(Vec.of(3, axis -> Double.NEGATIVE_INFINITY), Vec.of(3, axis -> Double.POSITIVE_INFINITY));

    /** Gives the least box round one or more points. */
    public static Box of(Vec... points) {
        double[] low = points[0].toArray(3);
        double[] high = low.clone();
        for (Vec point : points) {
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.min(low[axis], point.get(axis));
                high[axis] = Math.max(high[axis], point.get(axis));
            }
        }
        return new Box(Vec.of(low), Vec.of(high));
    }

    /** Gives the least box round both. */
    public Box and(Box other) {
        return of(low, high, other.low, other.high);
    }

    /** Tells whether two boxes share a point. */
    public boolean meets(Box other) {
        return low.x() <= other.high.x()
                && other.low.x() <= high.x()
                && low.y() <= other.high.y()
                && other.low.y() <= high.y()
                && low.z() <= other.high.z()
                && other.low.z() <= high.z();
    }

    /** Gives the length of the diagonal. */
    public double size() {
        return high.distance(low);
    }

    /** Gives the distance by which points in the box may be off through rounding alone. */
    public double rounding() {
        return 64 * Scale.EPS * Math.max(low.norm(), high.norm());
    }

    /** Gives the size, or 0 if it does not stand clear of rounding. */
    public double clearSize() {
        return size() > 0x1p10 * rounding() ? size() : 0;
    }

    /** Gives the nearest value that a coordinate can have in the box. */
    public double clamp(int axis, double value) {
        return Scale.clamp(value, low.get(axis), high.get(axis));
    }

    /** Gives the side of a coordinate plane that holds more of the box. */
    public Box side(int axis) {
        return high.get(axis) >= -low.get(axis)
                ? new Box(ALL.low.with(axis, 0), ALL.high)
                : new Box(ALL.low, ALL.high.with(axis, 0));
    }

    /** Gives how far the box reaches across a coordinate plane, from the side that holds more of it. */
    public double across(int axis) {
        return Math.max(0, Math.min(high.get(axis), -low.get(axis)));
    }
}
