package dev.batten.basis;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Evaluator;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * From pieces back to coefficients. Each piece fixes the four coefficients that act on it, so most are found several
 * times: the best conditioned value is kept, and the others must agree with it.
 */
final class Expansion {
    /** Disagreement is allowed up to this share of the curve's local rise, beyond the rounding of its values. */
    private static final double TOLERANCE = 1e-9;

    private static final double ROUNDING = 64 * Scale.EPS;
    private static final double[] PLACES = {0.07, 0.31, 0.53, 0.89};

    private Expansion() {}

    static double[] coefficients(KnotMesh mesh, List<HermitePiece> pieces) {
        Checks.domain(mesh);
        int[] intervals = mesh.domainIntervals();
        Checks.count("piece", pieces.size(), intervals.length);
        double[] coefficients = new double[mesh.size(3)];
        double[] doubts = new double[coefficients.length];
        Arrays.fill(doubts, Double.POSITIVE_INFINITY);
        int next = 0;
        for (HermitePiece piece : pieces) {
            int i = intervals[next++];
            if (piece.from() != mesh.knots[i] || piece.to() != mesh.knots[i + 1]) {
                throw new IllegalArgumentException("piece %s is on [%s, %s]; this basis needs it on [%s, %s]"
                        .formatted(next - 1, piece.from(), piece.to(), mesh.knots[i], mesh.knots[i + 1]));
            }
            double[] own = ofPiece(mesh, i, piece);
            double[] gains = gains(mesh, i);
            double noise = noise(mesh, mesh.bends[i], piece);
            for (int k = 0; k < 4; k++) {
                int j = i - 3 + k;
                double doubt = gains[k] * noise;
                if (Math.abs(own[k] - coefficients[j]) > doubt + doubts[j]) {
                    throw new IllegalArgumentException(("the curve is not smooth enough for this basis near x = %s,"
                                    + " where coefficient %s is both %s and %s;"
                                    + " repeat the knot, or check the family and tensions")
                            .formatted(mesh.knots[i], j, coefficients[j], own[k]));
                }
                if (doubt <= doubts[j]) {
                    coefficients[j] = own[k];
                    doubts[j] = doubt;
                }
            }
        }
        return coefficients;
    }

    /**
     * Kvasov, "Local bases for generalized cubic splines", (1.4) gives the end curvatures. The piece less its phi and
     * psi terms is then the middle leg of the control polygon, and the curvatures turn it into the outer legs.
     */
    private static double[] ofPiece(KnotMesh mesh, int i, HermitePiece piece) {
        Bend bend = mesh.bends[i];
        double h = mesh.h(i);
        double a = bend.leftMoment(mesh.family);
        double b = bend.rightMoment(mesh.family);
        double left = bend.leftMass(mesh.family) - a;
        double right = bend.rightMass(mesh.family) - b;
        double chord = (piece.endValue() - piece.startValue()) / h;
        double before = chord - piece.startSlope();
        double after = piece.endSlope() - chord;
        double determinant = 1 - (a / left) * (b / right);
        double m0 = (before - b / right * after) / (left * determinant);
        double m1 = (after - a / left * before) / (right * determinant);
        double leg = chord + a * m0 - b * m1;
        double second = piece.startValue() + (leg * mesh.o(i) - a * m0 * h);
        double third = piece.endValue() + (leg * mesh.o(i + 1) - b * m1 * h);
        return new double[] {
            mesh.h(i - 2) + mesh.h(i - 1) == 0
                    ? piece.startValue()
                    : second - mesh.g(i - 1) * (leg - mesh.u(i) / h * m0),
            second,
            third,
            mesh.h(i + 1) + mesh.h(i + 2) == 0
                    ? piece.endValue()
                    : third + mesh.g(i + 1) * (leg + mesh.u(i + 1) / h * m1)
        };
    }

    /** Bounds how much {@link #ofPiece} magnifies an error in the piece's values. */
    private static double[] gains(KnotMesh mesh, int i) {
        double h = mesh.h(i);
        return new double[] {
            2 + mesh.g(i - 1) / h * (1 + mesh.u(i) / h / mesh.bends[i].leftMass(mesh.family)),
            1 + Math.abs(mesh.o(i)) / h,
            1 + Math.abs(mesh.o(i + 1)) / h,
            2 + mesh.g(i + 1) / h * (1 + mesh.u(i + 1) / h / mesh.bends[i].rightMass(mesh.family))
        };
    }

    /** Bounds the error allowed in a piece's values. An end slope counts only across the layer of its tension. */
    private static double noise(KnotMesh mesh, Bend bend, HermitePiece piece) {
        double slopes = Math.abs(piece.startSlope()) * bend.leftMass(mesh.family)
                + Math.abs(piece.endSlope()) * bend.rightMass(mesh.family);
        return TOLERANCE * Math.abs(piece.endValue() - piece.startValue())
                + ROUNDING * Math.max(Math.abs(piece.startValue()), Math.abs(piece.endValue()))
                + TOLERANCE * slopes * (piece.to() - piece.from());
    }

    static List<HermitePiece> pieces(KnotMesh mesh, Spline spline) {
        Checks.domain(mesh);
        if (spline.domain().from() > mesh.start || spline.domain().to() < mesh.end) {
            throw new IllegalArgumentException("the %s does not cover the domain [%s, %s]; choose knots within it"
                    .formatted(spline, mesh.start, mesh.end));
        }
        PieceTable table = tableOf(spline);
        List<HermitePiece> pieces = new ArrayList<>();
        for (int i : mesh.domainIntervals()) {
            double from = mesh.knots[i];
            double to = mesh.knots[i + 1];
            double endSlope = Evaluator.in(table, 1, table.interval(Math.nextDown(to)), to);
            pieces.add(new HermitePiece(
                    from, to, spline.value(from), spline.derivative(from), spline.value(to), endSlope));
        }
        return pieces;
    }

    /** Checks that the spline and the series, which agree at the knots, do so between them too. */
    static void confirm(KnotMesh mesh, Series series, Spline spline) {
        double[] c = series.coefficients();
        for (int i : mesh.domainIntervals()) {
            double allowed = 0;
            for (int j = i - 3; j <= i; j++) {
                allowed += TOLERANCE * Math.abs(c[j] - c[i - 1]) + ROUNDING * Math.abs(c[j]);
            }
            for (double t : PLACES) {
                double x = Math.min(mesh.knots[i] + t * mesh.h(i), mesh.knots[i + 1]);
                if (Math.abs(series.value(x) - spline.value(x)) > allowed) {
                    throw new IllegalArgumentException(
                            ("the spline is no sum of these GB-splines: at x = %s it is %s, not %s;"
                                            + " use its own family, knots and tensions, or approximate it")
                                    .formatted(x, spline.value(x), series.value(x)));
                }
            }
        }
    }
}
