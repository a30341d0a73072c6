package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Scale;
import java.util.function.DoubleUnaryOperator;

/**
 * Evaluates many points. Sorted queries that are dense enough go piece by piece through a loop that the JIT
 * vectorises; others go in blocks through the bucket index.
 */
public final class Batch {
    /** A run must look this long to be worth its set-up. */
    private static final int SHORTEST_RUN = 16;

    private Batch() {}

    /** Evaluates the queries from index {@code from} until {@code to}; {@code outside} answers those off the knots. */
    public static void evaluate(
            PieceTable table, int order, double[] x, double[] out, int from, int to, DoubleUnaryOperator outside) {
        double[] knots = table.knots;
        double start = knots[0];
        double end = knots[knots.length - 1];
        int j = from;
        Scatter scatter = null;
        while (j < to) {
            if (!(x[j] >= start && x[j] <= end)) {
                out[j] = outside.applyAsDouble(x[j]);
                j++;
                continue;
            }
            int interval = table.index.interval(x[j]);
            if (x[j] == end || j + SHORTEST_RUN >= to) {
                out[j] = Evaluator.in(table, order, interval, x[j]);
                j++;
            } else if (order == 0 && isDense(x, j, knots[interval + 1] - knots[interval])) {
                j = run(table, interval, x, out, j, to);
            } else {
                int count = 1;
                while (count < Scatter.BLOCK && j + count < to && x[j + count] >= start && x[j + count] < end) {
                    count++;
                }
                scatter = scatter == null ? new Scatter(table) : scatter;
                scatter.evaluate(order, x, out, j, count);
                j += count;
            }
        }
    }

    /** Guesses whether the next queries rise in steps much smaller than an interval. */
    private static boolean isDense(double[] x, int j, double width) {
        double advance = x[j + SHORTEST_RUN] - x[j];
        return advance >= 0 && advance < width && x[j + 1] >= x[j] && x[j + 2] >= x[j + 1];
    }

    /** Evaluates the query at {@code from} and those after it in the same piece, and gives the next index. */
    private static int run(PieceTable table, int interval, double[] x, double[] out, int from, int to) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double start = x[from];
        double inverse = 1 / (right - left);
        int piece = table.piece(interval, (start - left) * inverse, (start - right) * inverse);
        if (table.exponent(interval) != 0 || !table.isCubic(piece)) {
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
