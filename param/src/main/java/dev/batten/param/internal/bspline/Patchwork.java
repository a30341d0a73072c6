package dev.batten.param.internal.bspline;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One spline seen on a mesh that holds its breakpoints: the piece on each cell, and how smoothly they meet. */
final class Patchwork {
    /** Joints closer than this many ulps are one joint: what lies between them is rounding. */
    private static final int BLUR = 8;

    /** A derivative that changes by less than this share of its size is continuous. */
    private static final double JUMP = 1e-9;

    public final Spline spline;
    private final double[] mesh;
    private final Piece[] pieces;
    private final double[] values;
    private final double noise;
    private final double blur;

    public Patchwork(Spline spline, double[] mesh, double blur) {
        this.blur = blur;
        this.spline = spline;
        this.mesh = mesh;
        values = new double[mesh.length];
        spline.values(mesh, values);
        noise = 64 * Scale.EPS * Coefficients.maxAbs(values)
                + (1e-12 * Coefficients.max(values) - 1e-12 * Coefficients.min(values));
        PieceTable table = tableOf(spline);
        pieces = new Piece[mesh.length - 1];
        for (int cell = 0; cell < pieces.length; cell++) {
            double middle = KnotVector.mix(mesh[cell], mesh[cell + 1], 0.5);
            for (Piece piece : Piece.allIn(table, table.interval(blur > 0 ? middle : mesh[cell]))) {
                pieces[cell] = piece;
                if (piece.x(piece.width()) > middle) {
                    break;
                }
            }
        }
    }

    /** Gives the knots of all the splines, less each inner one within a blur of the one before or of the end. */
    public static double[] knots(List<Spline> splines, double blur) {
        double[] all = union(splines.stream().flatMapToDouble(spline -> Arrays.stream(spline.knots())));
        int count = 1;
        for (int i = 1; i < all.length; i++) {
            if (i == all.length - 1 || Math.min(all[i] - all[count - 1], all[all.length - 1] - all[i]) > blur) {
                all[count++] = all[i];
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Gives the knots of all the splines, and those of their other breakpoints that stand clear of each other. */
    public static double[] mesh(List<Spline> splines, double blur) {
        double[] knots = knots(splines, blur);
        DoubleStream.Builder mesh = DoubleStream.builder();
        int next = 0;
        double last = knots[0];
        for (double x : union(splines.stream().flatMapToDouble(spline -> Arrays.stream(spline.breakpoints())))) {
            boolean knot = x == knots[next];
            if (knot || Math.min(x - last, knots[next] - x) > Math.max(blur, BLUR * Math.ulp(x))) {
                mesh.add(x);
                last = x;
            }
            next += knot ? 1 : 0;
        }
        return mesh.build().toArray();
    }

    private static double[] union(DoubleStream places) {
        double[] all = places.map(x -> x + 0.0).sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] > all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
    }

    /** Gives how often an inner point of the mesh must be a knot: once if C2, twice if C1, thrice at a corner. */
    public int multiplicity(int joint) {
        Piece left = pieces[joint - 1];
        Piece right = pieces[joint];
        if (left.index() == right.index()) {
            return 1;
        }
        double reach = Math.max(width(joint - 1), width(joint));
        for (int order = 1; order <= 2; order++) {
            double before = left.derivative(order, left.width());
            double after = right.derivative(order, 0);
            double size = Coefficients.maxAbs(
                    new double[] {before, after, left.derivative(order, 0), right.derivative(order, right.width())});
            double jump = Math.abs(after - before);
            if (jump > JUMP * size && jump * reach * (order == 1 ? 1 : reach) > noise) {
                return 4 - order;
            }
        }
        return 1;
    }

    /** Gives the greatest magnitude at the ends and the quarter points of the cells. */
    public double size() {
        double[] quarters = Cubics.bisect(Cubics.bisect(mesh, cell -> true), cell -> true);
        spline.values(quarters, quarters);
        return Coefficients.maxAbs(quarters);
    }

    private double width(int cell) {
        return mesh[cell + 1] - mesh[cell];
    }

    /** Gives the rise along the tangent over a step, from the start of a cell or, if the step is negative, its end. */
    double rise(int cell, double step) {
        Piece piece = pieces[cell];
        return step * piece.derivative(1, piece.place(mesh[step < 0 ? cell + 1 : cell]));
    }

    /** Gives the Bezier coefficients of a polynomial spline on a cell. */
    public double[] bezier(int cell) {
        double third = width(cell) / 3;
        return new double[] {
            values[cell], values[cell] + rise(cell, third), values[cell + 1] + rise(cell, -third), values[cell + 1]
        };
    }

    /** Gives the distance on a cell that rounding explains: that of the values, and that of the breakpoints nearby. */
    double rounding(int cell) {
        double most = 0;
        for (int near = Math.max(0, cell - 3); near <= Math.min(pieces.length - 1, cell + 3); near++) {
            double step = 2 * Math.max(blur, BLUR * Math.max(Math.ulp(mesh[near]), Math.ulp(mesh[near + 1])));
            most = Math.max(most, Math.max(Math.abs(rise(near, step)), Math.abs(rise(near, -step))));
        }
        return noise + most;
    }
}
