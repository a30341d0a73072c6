package dev.batten.surface;

import java.util.Objects;

/** The points of a surface at every pair of some w and u. Immutable and thread-safe. */
public final class Grid {
    /** The most points in one grid: 4000 by 4000, which take 384 MB. */
    public static final int MAX_POINTS = 16_000_000;

    private final double[] w;
    private final double[] u;

    /** The x, y and z along each u in turn. */
    private final double[][] columns;

    Grid(double[] w, double[] u, double[][] columns) {
        this.w = w;
        this.u = u;
        this.columns = columns;
    }

    /**
     * Gives the places along the body.
     *
     * @return a copy of them
     */
    public double[] w() {
        return w.clone();
    }

    /**
     * Gives the places along the sections.
     *
     * @return a copy of them
     */
    public double[] u() {
        return u.clone();
    }

    /**
     * Gives one point.
     *
     * @param i the index into {@link #w}
     * @param j the index into {@link #u}
     * @return x, y and z
     */
    public double[] point(int i, int j) {
        return new double[] {coordinate(i, j, 0), coordinate(i, j, 1), coordinate(i, j, 2)};
    }

    /**
     * Gives one coordinate of one point, without allocating.
     *
     * @param i the index into {@link #w}
     * @param j the index into {@link #u}
     * @param axis 0 for x, 1 for y, 2 for z
     * @return the coordinate
     */
    public double coordinate(int i, int j, int axis) {
        return columns[3 * Objects.checkIndex(j, u.length) + Objects.checkIndex(axis, 3)][i];
    }

    @Override
    public String toString() {
        return "grid of %s by %s points".formatted(w.length, u.length);
    }
}
