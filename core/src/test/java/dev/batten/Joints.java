package dev.batten;

import static dev.batten.spline.internal.SplineAccess.tableOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Spline;
import java.util.List;
import java.util.stream.IntStream;

/** Compares the two sides of every joint between a spline's pieces. */
final class Joints {
    private Joints() {}

    /** A jump must be lost in the size of the values, slopes and curvatures of the two intervals that it touches. */
    static void assertC2(Spline spline, boolean periodic, String name) {
        PieceTable table = tableOf(spline);
        List<Piece> pieces = IntStream.range(0, table.intervals())
                .boxed()
                .flatMap(i -> Piece.allIn(table, i).stream())
                .toList();
        for (int j = periodic ? 0 : 1; j < pieces.size(); j++) {
            Piece left = pieces.get(Math.floorMod(j - 1, pieces.size()));
            Piece right = pieces.get(j);
            for (int order = 0; order <= 2; order++) {
                double before = order == 0
                        ? left.startValue() + rise(left, left.width())
                        : left.derivative(order, left.width());
                double after = order == 0 ? right.startValue() : right.derivative(order, 0);
                assertEquals(
                        before,
                        after,
                        slack(left, order) + slack(right, order),
                        name + ", order " + order + " at " + right.x(0));
            }
        }
    }

    /** Gives how far a cubic piece has risen at u, by Simpson's rule on its slope. */
    static double rise(Piece piece, double u) {
        return (piece.derivative(1, 0) + 4 * piece.derivative(1, u / 2) + piece.derivative(1, u))
                / 6
                * u
                * width(piece);
    }

    private static double width(Piece piece) {
        return piece.table().knot(piece.interval() + 1) - piece.table().knot(piece.interval());
    }

    private static double slack(Piece piece, int order) {
        double h = width(piece);
        double slack = 0;
        for (Piece other : Piece.allIn(piece.table(), piece.interval())) {
            slack = Math.max(slack, 1e-12 * Math.abs(other.startValue()) / Math.pow(h, order));
            for (int k = 1; k <= Math.max(1, order); k++) {
                slack = Math.max(
                        slack, 1e-10 * Math.abs(other.derivative(k, other.width() / 2)) * Math.pow(h, k - order));
            }
        }
        return slack;
    }
}
