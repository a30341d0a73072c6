package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;
import static dev.batten.internal.piece.Thirds.THIRD;

import dev.batten.internal.numeric.Scale;

/** A batch on a {@link ThirdsTable}. It writes out one interval's pieces at a time, and picks among them by index. */
final class ThirdsBatch extends Batch {
    private final ThirdsTable table;
    private final double[] pieces = new double[4 * STRIDE];
    private final double[] places = new double[3];
    private int[] intervals = {};
    private int[] scratch = {};

    /** Keeps the loads of {@link #fetch} from being optimised away. */
    long fetched;

    ThirdsBatch(ThirdsTable table, double[] x, double[] out, int to) {
        super(table, x, out, to);
        this.table = table;
    }

    @Override
    int run(int interval, int from) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double inverse = 1 / (right - left);
        table.thirds(interval, right - left).store(pieces, 0);
        int at = STRIDE * third((x[from] - left) * inverse, (x[from] - right) * inverse);
        int end = within(from, to - from, x[from], safeEnd(left, right, pieces[at + STRIDE + OFFSET]));
        double first = pieces[at + C0];
        double last = pieces[at + STRIDE + C0];
        cubic(
                pieces,
                at,
                Math.min(first, last),
                Math.max(first, last),
                pieces[at + OFFSET] < 0 ? right : left,
                inverse,
                from,
                end);
        return end;
    }

    private static int third(double fromLeft, double fromRight) {
        return Scale.reached(fromLeft, THIRD) + Scale.reached(fromRight, -THIRD);
    }

    @Override
    void scattered(int order, int from, int count) {
        if (intervals.length < count) {
            intervals = new int[Math.min(to - from, Scatter.BLOCK)];
            scratch = new int[2 * intervals.length];
        }
        table.index.intervals(x, from, count, intervals, scratch);
        fetch(count);
        for (int k = 0; k < count; k++) {
            out[from + k] = order == 0 ? value(intervals[k], x[from + k]) : table.in(order, intervals[k], x[from + k]);
        }
    }

    /** Java has no prefetch, but loads with nothing between them overlap well. */
    private void fetch(int count) {
        long sum = 0;
        for (int k = 0; k < count; k++) {
            int i = intervals[k];
            sum += Double.doubleToRawLongBits(table.values[i] + table.slopes[i] + table.curvatures[i]);
        }
        fetched = sum;
    }

    private double value(int interval, double at) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double inverse = 1 / (right - left);
        double fromLeft = (at - left) * inverse;
        double fromRight = (at - right) * inverse;
        table.thirds(interval, right - left).store(pieces, 0);
        places[0] = fromLeft;
        places[1] = fromLeft - THIRD;
        places[2] = fromRight + THIRD;
        int third = third(fromLeft, fromRight);
        int piece = STRIDE * third;
        double first = pieces[piece + C0];
        double rise = Evaluator.rise(pieces[piece + C1], pieces[piece + C2], pieces[piece + C3], places[third]);
        return Scale.between(first + rise, first, pieces[piece + STRIDE + C0]);
    }
}
