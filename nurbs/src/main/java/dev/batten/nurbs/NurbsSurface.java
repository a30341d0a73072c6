package dev.batten.nurbs;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.param.internal.bspline.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A B-spline surface in space, polynomial or with positive weights. Immutable and thread-safe. */
public final class NurbsSurface {
    private final KnotVector alongU;
    private final KnotVector alongV;

    /** For each index along u, the coordinates of its row of control points, one array for each axis. */
    private final double[][][] rows;

    private final double[][] weights;

    private NurbsSurface(KnotVector alongU, KnotVector alongV, double[][][] rows, double[][] weights) {
        this.alongU = alongU;
        this.alongV = alongV;
        this.rows = rows;
        this.weights = weights;
    }

    /**
     * Makes a polynomial surface.
     *
     * @param degreeU the degree in the first parameter
     * @param knotsU its full knot vector, clamped
     * @param degreeV the degree in the second parameter
     * @param knotsV its full knot vector, clamped
     * @param points the control points: points[i][j] is x, y, z of number i along u and number j along v
     * @return the surface
     * @throws IllegalArgumentException naming the knot, count or point at fault
     */
    public static NurbsSurface of(int degreeU, double[] knotsU, int degreeV, double[] knotsV, double[][][] points) {
        Arguments.nonNull(knotsU, "knotsU");
        Arguments.nonNull(knotsV, "knotsV");
        Arguments.noneNull(points, "points");
        KnotVector alongU = KnotVector.checked("knotsU", degreeU, knotsU, points.length);
        KnotVector alongV = KnotVector.checked("knotsV", degreeV, knotsV, points[0].length);
        Require.that(
                alongU.isClamped() && alongV.isClamped(),
                Message.of("invalid-knots", "%s are not clamped", alongU.isClamped() ? "knotsV" : "knotsU")
                        .remedy("repeat the first and the last degree + 1 times"));
        double[][][] rows = new double[points.length][][];
        double[][] weights = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            Require.that(
                    points[i].length == alongV.count,
                    Message.of(
                            "unequal-lengths",
                            "points[%s] holds %s points, but the first row holds %s",
                            i,
                            points[i].length,
                            alongV.count));
            rows[i] = Require.axes("points[" + i + "]", points[i]);
            Require.that(
                    rows[i].length == 3,
                    Message.of("unlike-parts", "points[%s] have 2 coordinates", i)
                            .remedy("a surface needs 3"));
            weights[i] = Coefficients.filled(alongV.count, 1);
        }
        return new NurbsSurface(alongU, alongV, rows, weights);
    }

    /**
     * Makes the surface rational.
     *
     * @param grid a positive weight for each control point
     * @return the surface with those weights
     */
    public NurbsSurface withWeights(double[][] grid) {
        Arguments.noneNull(grid, "grid");
        Require.that(
                grid.length == rows.length && Arrays.stream(grid).allMatch(row -> row.length == alongV.count),
                Message.of(
                        "unequal-lengths",
                        "give %s rows of %s weights, one for each control point",
                        rows.length,
                        alongV.count));
        for (int i = 0; i < grid.length; i++) {
            for (int j = 0; j < grid[i].length; j++) {
                if (!(grid[i][j] > 0 && Double.isFinite(grid[i][j]))) {
                    throw Message.of(
                                    "invalid-weight",
                                    "the weight [%s][%s] must be positive and finite, but is %s",
                                    i,
                                    j,
                                    grid[i][j])
                            .refusal();
                }
            }
        }
        return new NurbsSurface(alongU, alongV, rows, copy(grid));
    }

    /**
     * Runs the second parameter the other way, over the same range.
     *
     * @return the same shape, with its normal S_u x S_v on the other side
     */
    public NurbsSurface reversed() {
        return new NurbsSurface(
                alongU,
                alongV.reversed(),
                Arrays.stream(rows).map(NurbsSurface::backwards).toArray(double[][][]::new),
                backwards(weights));
    }

    /**
     * Reflects the surface in a coordinate plane. It is also {@link #reversed}, so that if it faces out its image does.
     *
     * @param axis the coordinate that changes sign: 0 for x, 1 for y, 2 for z
     * @return the image
     * @throws IllegalArgumentException if there is no such axis
     */
    public NurbsSurface mirrored(int axis) {
        Require.mirror(axis);
        NurbsSurface image = reversed();
        for (double[][] row : image.rows) {
            Arrays.setAll(row[axis], j -> 0 - row[axis][j]);
        }
        return image;
    }

    private static double[][] backwards(double[][] grid) {
        return Arrays.stream(grid)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> row[row.length - 1 - j])
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] copy(double[][] grid) {
        return Arrays.stream(grid).map(double[]::clone).toArray(double[][]::new);
    }

    /** {@return the degree in the first parameter} */
    public int degreeU() {
        return alongU.degree;
    }

    /** {@return the degree in the second parameter} */
    public int degreeV() {
        return alongV.degree;
    }

    /** {@return a copy of the full knot vector of the first parameter} */
    public double[] knotsU() {
        return alongU.t.clone();
    }

    /** {@return a copy of the full knot vector of the second parameter} */
    public double[] knotsV() {
        return alongV.t.clone();
    }

    /** {@return a copy of the control points, indexed along u and then along v} */
    public double[][][] controlPoints() {
        return Arrays.stream(rows).map(Coefficients::transpose).toArray(double[][][]::new);
    }

    /** {@return a copy of the weights, indexed as the control points} */
    public double[][] weights() {
        return copy(weights);
    }

    /** {@return whether the weights differ from each other} */
    public boolean isRational() {
        return Arrays.stream(weights).flatMapToDouble(Arrays::stream).anyMatch(w -> w != weights[0][0]);
    }

    /**
     * Evaluates the surface.
     *
     * @param u the first parameter
     * @param v the second parameter
     * @return x, y and z
     */
    public double[] point(double u, double v) {
        Arguments.notNaN(v, "v");
        int spanU = alongU.span(u);
        int spanV = alongV.span(v);
        double[] inU = new double[alongU.degree + 1];
        double[] inV = new double[alongV.degree + 1];
        alongU.basis(spanU, u, inU);
        alongV.basis(spanV, v, inV);
        double[] point = new double[3];
        double total = 0;
        for (int i = 0; i < inU.length; i++) {
            int row = spanU - alongU.degree + i;
            for (int j = 0; j < inV.length; j++) {
                int column = spanV - alongV.degree + j;
                double share = inU[i] * inV[j] * weights[row][column];
                total += share;
                for (int axis = 0; axis < 3 && share > 0; axis++) {
                    point[axis] = KnotVector.mix(point[axis], rows[row][axis][column], share / total);
                }
            }
        }
        return point;
    }

    @Override
    public String toString() {
        return "NURBS surface of degree %s by %s with %s by %s control points"
                .formatted(alongU.degree, alongV.degree, alongU.count, alongV.count);
    }
}
