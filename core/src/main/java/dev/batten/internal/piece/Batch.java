package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Scale;

/**
 * Evaluates many points. While queries stay in one interval or step to the next, a cursor follows them, and a run
 * within one cubic goes through a loop that the JIT vectorises. Other queries go through the bucket index.
 */
public final class Batch {
    /** A run must look this long to be worth its set-up. */
    private static final int SHORTEST_RUN = 4;

    private Batch() {}

    /**
     * Evaluates queries from index {@code from} until {@code to}, or until one lies outside the knots.
     *
     * @return the index at which it stopped
     */
    public static int evaluate(PieceTable table, int order, double[] x, double[] out, int from, int to) {
        double[] knots = table.knots;
        int last = knots.length - 1;
        int interval = 0;
        int j = from;
        while (j < to) {
            double query = x[j];
            if (!(query >= knots[0] && query <= knots[last])) {
                break;
            }
            if (!holds(knots, interval, query)) {
                boolean next = interval + 1 < last && holds(knots, interval + 1, query);
                interval = next ? interval + 1 : table.index.interval(query);
            }
            if (order == 0 && j + SHORTEST_RUN < to && holds(knots, interval, x[j + SHORTEST_RUN])) {
                j = run(table, interval, x, out, j, to);
            } else {
                out[j++] = Evaluator.in(table, order, interval, query);
            }
        }
        return j;
    }

    /** One test, not two: for random queries each half alone would be a coin toss for the branch predictor. */
    private static boolean holds(double[] knots, int interval, double x) {
        return (x >= knots[interval] ? 1 : 0) + (x < knots[interval + 1] ? 1 : 0) == 2;
    }

    /** Evaluates the query at {@code from} and those after it in the same piece, and gives the next index. */
    private static int run(PieceTable table, int interval, double[] x, double[] out, int from, int to) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double start = x[from];
        double inverse = 1 / (right - left);
        int piece = table.piece(interval, (start - left) * inverse, (start - right) * inverse);
        if (table.exponent(interval) != 0 || !table.isCubic(piece) || start == right) {
            out[from] = Evaluator.in(table, 0, interval, start);
            return from + 1;
        }
        double[] pieces = table.pieces;
        int at = STRIDE * piece;
        double limit = safeEnd(left, right, pieces[at + STRIDE + OFFSET]);
        int end = from + 1;
        while (end < to && x[end] >= start && x[end] < limit) {
            end++;
        }
        double offset = pieces[at + OFFSET];
        double origin = offset < 0 ? right : left;
        double c0 = pieces[at + C0];
        double c1 = pieces[at + C1];
        double c2 = pieces[at + C2];
        double c3 = pieces[at + C3];
        double floor = table.floor(piece);
        double ceiling = table.ceiling(piece);
        for (int j = from; j < end; j++) {
            out[j] = Scale.clamp(c0 + Evaluator.rise(c1, c2, c3, (x[j] - origin) * inverse - offset), floor, ceiling);
        }
        return end;
    }

    /** Gives an x below which no rounding can put a point into the next piece, whose offset is given. */
    private static double safeEnd(double left, double right, double next) {
        if (next == 0) {
            return right;
        }
        double distance = next * (right - left);
        return Math.nextDown((next < 0 ? right : left) + (distance - 4 * Scale.EPS * Math.abs(distance)));
    }
}
