package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Scale;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates many points. Sorted queries that are dense enough go piece by piece through a loop that the JIT
 * vectorises; others go in blocks through the bucket index.
 */
public final class Batch {
    /** A run must look this long to be worth its set-up. */
    private static final int SHORTEST_RUN = 16;

    private final PieceTable table;
    private final double[] x;
    private final double[] out;
    private final int to;
    private @Nullable Scatter scatter;
    private @Nullable BentRun bent;

    private Batch(PieceTable table, double[] x, double[] out, int to) {
        this.table = table;
        this.x = x;
        this.out = out;
        this.to = to;
    }

    /** Evaluates the queries from index {@code from} until {@code to}; {@code outside} answers those off the knots. */
    public static void evaluate(
            PieceTable table, int order, double[] x, double[] out, int from, int to, DoubleUnaryOperator outside) {
        Batch batch = new Batch(table, x, out, to);
        double start = table.knot(0);
        double end = table.knot(table.intervals());
        int j = from;
        while (j < to) {
            if (x[j] >= start && x[j] < end && j + SHORTEST_RUN < to) {
                int interval = table.index.interval(x[j]);
                j = order == 0 && batch.isDense(j, interval) ? batch.run(interval, j) : batch.scattered(order, j);
            } else {
                out[j] = x[j] >= start && x[j] <= end ? Evaluator.at(table, order, x[j]) : outside.applyAsDouble(x[j]);
                j++;
            }
        }
    }

    /** Guesses whether the next queries rise in steps much smaller than an interval. */
    private boolean isDense(int j, int interval) {
        double advance = x[j + SHORTEST_RUN] - x[j];
        return advance >= 0
                && advance < table.knot(interval + 1) - table.knot(interval)
                && x[j + 1] >= x[j]
                && x[j + 2] >= x[j + 1];
    }

    /** Evaluates a block of queries, and gives the next index. */
    private int scattered(int order, int from) {
        int end = within(from, Math.min(to - from, Scatter.BLOCK), table.knot(0), table.knot(table.intervals()));
        scatter = scatter == null ? new Scatter(table, Math.min(to - from, Scatter.BLOCK)) : scatter;
        scatter.evaluate(order, x, out, from, end - from);
        return end;
    }

    /** Evaluates the query at {@code from} and those after it in the same piece, and gives the next index. */
    private int run(int interval, int from) {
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
        cubic(piece, table.pieces[STRIDE * piece + OFFSET] < 0 ? right : left, inverse, from, end);
        return end;
    }

    /** Gives the end of the queries after {@code from}, at most so many in all, that lie in [low, high). */
    private int within(int from, int most, double low, double high) {
        int end = from + 1;
        int stop = from + most;
        // One comparison passes the queries well inside. Rounding cannot make a distance smaller than a larger one.
        double middle = low / 2 + high / 2;
        double reach = Math.min(middle - low, high - middle);
        while (end < stop && Math.abs(x[end] - middle) < reach) {
            end++;
        }
        while (end < stop && x[end] >= low && x[end] < high) {
            end++;
        }
        return end;
    }

    private void cubic(int piece, double origin, double inverse, int from, int end) {
        double[] pieces = table.pieces;
        int at = STRIDE * piece;
        double offset = pieces[at + OFFSET];
        double c0 = pieces[at + C0];
        double c1 = pieces[at + C1];
        double c2 = pieces[at + C2];
        double c3 = pieces[at + C3];
        double floor = table.floor(piece);
        double ceiling = table.ceiling(piece);
        for (int j = from; j < end; j++) {
            out[j] = Scale.clamp(c0 + Evaluator.rise(c1, c2, c3, (x[j] - origin) * inverse - offset), floor, ceiling);
        }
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
