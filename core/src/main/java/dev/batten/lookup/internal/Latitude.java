package dev.batten.lookup.internal;

import dev.batten.internal.piece.Limits;

/**
 * Where a table may leave the range of its nodes, and how far.
 *
 * @param peaks whether the edges around a turn of a grid line are loose
 * @param free the axes along which every edge is loose, as a mask
 * @param lower the least value, or negative infinity
 * @param upper the greatest value, or positive infinity
 */
public record Latitude(boolean peaks, int free, double lower, double upper) {
    /** No loose edge, and no bounds. */
    public static final Latitude NONE = new Latitude(false, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Checks the bounds. */
    public Latitude {
        Limits.requireBounds(lower, upper);
    }

    /** Tells whether every edge along an axis is loose. */
    public boolean isFree(int axis) {
        return (free >> axis & 1) != 0;
    }
}
