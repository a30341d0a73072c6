package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import org.jspecify.annotations.Nullable;

/** A batch on a {@link PieceTable}. */
final class PieceBatch extends Batch {
    private final PieceTable table;
    private @Nullable Scatter scatter;
    private @Nullable BentRun bent;

    PieceBatch(PieceTable table, double[] x, double[] out, int to) {
        super(table, x, out, to);
        this.table = table;
    }

    @Override
    void scattered(int order, int[] intervals, double[] at, double[] results, int from, int count) {
        scatter = scatter == null ? new Scatter(table, intervals.length) : scatter;
        scatter.evaluate(order, intervals, at, results, from, count);
    }

    @Override
    int run(int interval, int from) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double inverse = 1 / (right - left);
        double fromLeft = (x[from] - left) * inverse;
        double fromRight = (x[from] - right) * inverse;
        int piece = table.exponent(interval) == 0 ? table.piece(interval, fromLeft, fromRight) : -1;
        if (piece < 0 || (!table.isCubic(piece) && table.place(piece, fromLeft, fromRight) == 0)) {
            out[from] = Evaluator.in(table, 0, interval, x[from]);
            return from + 1;
        }
        double limit = safeEnd(left, right, table.pieces[STRIDE * (piece + 1) + OFFSET]);
        if (!table.isCubic(piece)) {
            int end = within(from, Math.min(to - from, BentRun.BLOCK), x[from], limit);
            bent = bent == null ? new BentRun(table) : bent;
            bent.evaluate(interval, piece, x, out, from, end - from);
            return end;
        }
        int end = within(from, to - from, x[from], limit);
        double origin = table.pieces[STRIDE * piece + OFFSET] < 0 ? right : left;
        cubic(table.pieces, STRIDE * piece, table.floor(piece), table.ceiling(piece), origin, inverse, from, end);
        return end;
    }
}
