package dev.batten.param.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import java.util.Arrays;

/** The edges between points, in a unit of length that is a power of two near their extent. Immutable. */
public final class Polygon {
    /** The share of a polygon's size below which a length is taken for rounding. */
    public static final double NEGLIGIBLE = 1e-12;

    private final double[][] coordinates;
    private final boolean closed;
    private final int exponent;
    private final Vec[] edges;

    /** Takes one array for each axis, and keeps them. A closed polygon does not repeat its first point. */
    public Polygon(double[][] coordinates, boolean closed) {
        this.coordinates = coordinates;
        this.closed = closed;
        int largest = Scale.exponent(0);
        for (double[] axis : coordinates) {
            for (double value : axis) {
                largest = Math.max(largest, Scale.gapExponent(axis[0], value));
            }
        }
        exponent = largest;
        edges = new Vec[closed ? points() : points() - 1];
        Arrays.setAll(edges, i -> between(i, (i + 1) % points()));
    }

    public int dimension() {
        return coordinates.length;
    }

    public boolean isClosed() {
        return closed;
    }

    public int points() {
        return coordinates[0].length;
    }

    public int edges() {
        return edges.length;
    }

    /** Gives the power of two that is the unit of length. */
    public int exponent() {
        return exponent;
    }

    /** Gives the edge that leaves a point. The index wraps round. */
    public Vec edge(int i) {
        return edges[Math.floorMod(i, edges.length)];
    }

    /** Gives the step from one point to another. */
    public Vec between(int from, int to) {
        return Vec.of(dimension(), axis -> Scale.gap(coordinates[axis][from], coordinates[axis][to], -exponent));
    }

    /** Gives the spacing of doubles at a point, in each coordinate. The index wraps round. */
    public Vec rounding(int i) {
        int point = Math.floorMod(i, points());
        return Vec.of(dimension(), axis -> Math.scalb(Math.ulp(coordinates[axis][point]), -exponent));
    }

    /** Gives the angle by which the polygon turns at a point, from 0 to pi; 0 at an open end. */
    public double turn(int i) {
        return !closed && (i == 0 || i == edges.length) ? 0 : edge(i - 1).angle(edge(i));
    }

    /** Gives one coordinate at each knot; a loop repeats its first. */
    public double[] knotValues(int axis) {
        double[] values = new double[edges.length + 1];
        Arrays.setAll(values, i -> coordinates[axis][i % points()]);
        return values;
    }

    /** Gives the length of each edge. */
    public double[] lengths() {
        return Arrays.stream(edges).mapToDouble(Vec::norm).toArray();
    }
}
