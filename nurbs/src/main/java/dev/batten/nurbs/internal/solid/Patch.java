package dev.batten.nurbs.internal.solid;

import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A polynomial B-spline surface while it is cut up and sewn. Its outside is the side of S_u x S_v.
 *
 * @param u the knots of the first parameter
 * @param v those of the second
 * @param net the control points, along u and then along v
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Patch(KnotVector u, KnotVector v, Vec[][] net) {
    private static final KnotVector STRAIGHT = KnotVector.bezier(1, 0, 1);

    static Patch of(NurbsSurface surface) {
        return new Patch(
                new KnotVector(surface.degreeU(), surface.knotsU()),
                new KnotVector(surface.degreeV(), surface.knotsV()),
                Arrays.stream(surface.controlPoints())
                        // Adding zero turns -0 into 0, so that equal points are equal records.
                        .map(row -> Arrays.stream(row)
                                .map(p -> Vec.of(p).plus(Vec.ZERO))
                                .toArray(Vec[]::new))
                        .toArray(Vec[][]::new));
    }

    /** Joins each control point of a side to another by a straight line. The patch runs along the side as it does. */
    static Patch ruled(Side from, List<Vec> to) {
        return new Patch(
                from.knots(),
                STRAIGHT,
                IntStream.range(0, to.size())
                        .mapToObj(i -> new Vec[] {from.points().get(i), to.get(i)})
                        .toArray(Vec[][]::new));
    }

    NurbsSurface surface() {
        return NurbsSurface.of(
                u.degree,
                u.t,
                v.degree,
                v.t,
                Arrays.stream(net)
                        .map(row -> Arrays.stream(row).map(p -> p.toArray(3)).toArray(double[][]::new))
                        .toArray(double[][][]::new));
    }

    Stream<Vec> points() {
        return Arrays.stream(net).flatMap(Arrays::stream);
    }

    /** Tells whether nothing changes with v. */
    boolean isLine() {
        return Arrays.stream(net).allMatch(row -> Arrays.stream(row).allMatch(row[0]::equals));
    }

    Patch transposed() {
        return new Patch(
                v, u, IntStream.range(0, v.count).mapToObj(this::column).toArray(Vec[][]::new));
    }

    private Vec[] column(int j) {
        return Arrays.stream(net).map(row -> row[j]).toArray(Vec[]::new);
    }

    /** Gives the four sides, anticlockwise as seen from outside, from the one at the least v. */
    List<Side> sides() {
        return List.of(
                new Side(u, List.of(column(0))),
                new Side(v, List.of(net[u.count - 1])),
                new Side(u, List.of(column(v.count - 1))).reversed(),
                new Side(v, List.of(net[0])).reversed());
    }

    /** Cuts the patch at some rising inner values of v. The parts share their control points along each cut. */
    List<Patch> split(double[] cuts) {
        List<Patch> parts = new ArrayList<>();
        Patch rest = this;
        for (double cut : cuts) {
            while (rest.v.t[rest.v.span(cut)] != cut || rest.v.multiplicity(rest.v.span(cut)) < v.degree) {
                rest = rest.inserted(cut);
            }
            int joint = rest.v.span(cut) - v.degree;
            parts.add(rest.part(0, joint));
            rest = rest.part(joint, rest.v.count - 1);
        }
        parts.add(rest);
        return parts;
    }

    private Patch inserted(double knot) {
        return new Patch(
                u,
                v.with(knot),
                Arrays.stream(net)
                        .map(row -> {
                            double[][] axes = IntStream.range(0, 3)
                                    .mapToObj(axis -> v.insert(
                                            Arrays.stream(row)
                                                    .mapToDouble(p -> p.get(axis))
                                                    .toArray(),
                                            knot))
                                    .toArray(double[][]::new);
                            return Arrays.stream(Coefficients.transpose(axes))
                                    .map(Vec::of)
                                    .toArray(Vec[]::new);
                        })
                        .toArray(Vec[][]::new));
    }

    /** Takes the columns from one to another, both of which the surface passes through. */
    private Patch part(int from, int to) {
        double[] t = Arrays.copyOfRange(v.t, from, to + v.degree + 2);
        t[0] = t[1];
        t[t.length - 1] = t[t.length - 2];
        return new Patch(
                u,
                new KnotVector(v.degree, t),
                Arrays.stream(net)
                        .map(row -> Arrays.copyOfRange(row, from, to + 1))
                        .toArray(Vec[][]::new));
    }
}
