package dev.batten.param.internal;

import static dev.batten.spline.internal.SplineAccess.splineOf;
import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.Spline;

/** Knot insertion, for strategies that choose knots of their own for each coordinate. */
public final class Refining {
    private Refining() {}

    /** Writes a piecewise cubic on other knots with the same range. The function stays the same, up to rounding. */
    public static Spline onto(Spline spline, double[] knots) {
        PieceTable table = tableOf(spline);
        double[] values = new double[knots.length];
        spline.values(knots, values);
        PieceWriter out = new PieceWriter(spline.family(), knots, values, Limits.NONE);
        for (int i = 0; i + 1 < knots.length; i++) {
            double h = knots[i + 1] - knots[i];
            for (int j = table.interval(knots[i]); table.knot(j) < knots[i + 1]; j++) {
                double stretch = (table.knot(j + 1) - table.knot(j)) / h;
                for (Piece piece : Piece.allIn(table, j)) {
                    double from = piece.place(Math.max(knots[i], table.knot(j)));
                    double to = piece.place(Math.min(knots[i + 1], table.knot(j + 1)));
                    out.cubic(
                            (to - from) * stretch,
                            piece.derivative(1, from),
                            piece.derivative(2, from) * h,
                            piece.derivative(2, to) * h);
                }
            }
            out.closeInterval(0);
        }
        return splineOf(out.finish());
    }
}
