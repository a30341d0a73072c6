package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.OFFSET;

import dev.batten.internal.numeric.Scale;
import java.util.function.DoubleUnaryOperator;

/**
 * Evaluates many points. Sorted queries that are dense enough go piece by piece through a loop that the JIT
 * vectorises; others go in blocks through the bucket index.
 */
public abstract class Batch {
    /** A run must look this long to be worth its set-up. */
    private static final int SHORTEST_RUN = 16;

    private final Form form;
    final double[] x;
    final double[] out;
    final int to;
    private int[] found = {};
    private int[] scratch = {};

    Batch(Form form, double[] x, double[] out, int to) {
        this.form = form;
        this.x = x;
        this.out = out;
        this.to = to;
    }

    /** Evaluates the queries from index {@code from} until {@code to}; {@code outside} answers those off the knots. */
    public static void evaluate(
            Form form, int order, double[] x, double[] out, int from, int to, DoubleUnaryOperator outside) {
        Batch batch = form.batch(x, out, to);
        double start = form.knot(0);
        double end = form.knot(form.intervals());
        int j = from;
        while (j < to) {
            if (x[j] >= start && x[j] < end && j + SHORTEST_RUN < to) {
                int interval = form.interval(x[j]);
                j = order == 0 && batch.isDense(j, interval) ? batch.run(interval, j) : batch.block(order, j);
            } else {
                out[j] = x[j] >= start && x[j] <= end ? form.at(order, x[j]) : outside.applyAsDouble(x[j]);
                j++;
            }
        }
    }

    /** Guesses whether the next queries rise in steps much smaller than an interval. */
    private boolean isDense(int j, int interval) {
        double advance = x[j + SHORTEST_RUN] - x[j];
        return advance >= 0
                && advance < form.knot(interval + 1) - form.knot(interval)
                && x[j + 1] >= x[j]
                && x[j + 2] >= x[j + 1];
    }

    /** Evaluates a block of queries, and gives the next index. */
    private int block(int order, int from) {
        int end = within(from, Math.min(to - from, Scatter.BLOCK), form.knot(0), form.knot(form.intervals()));
        if (found.length == 0) {
            found = new int[Math.min(to - from, Scatter.BLOCK)];
            scratch = new int[2 * found.length];
        }
        form.index.intervals(x, from, end - from, found, scratch);
        scattered(order, found, x, out, from, end - from);
        return end;
    }

    /**
     * Evaluates up to a block of unrelated queries below the last knot. Their intervals are given from index 0, in an
     * array as long as the longest block.
     */
    abstract void scattered(int order, int[] intervals, double[] at, double[] results, int from, int count);

    /** Evaluates the query at {@code from} and those after it in the same piece, and gives the next index. */
    abstract int run(int interval, int from);

    /** Gives the end of the queries after {@code from}, at most so many in all, that lie in [low, high). */
    final int within(int from, int most, double low, double high) {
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

    /** Evaluates queries in the cubic whose record starts at an index. */
    final void cubic(
            double[] pieces, int at, double floor, double ceiling, double origin, double inverse, int from, int end) {
        double offset = pieces[at + OFFSET];
        double c0 = pieces[at + C0];
        double c1 = pieces[at + C1];
        double c2 = pieces[at + C2];
        double c3 = pieces[at + C3];

        for (int j = from; j < end; j++) {
            out[j] = Scale.clamp(c0 + Evaluator.rise(c1, c2, c3, (x[j] - origin) * inverse - offset), floor, ceiling);
        }
    }

    /** Gives an x below which no rounding can put a point into the next piece, whose offset is given. */
    static double safeEnd(double left, double right, double next) {
        if (next == 0) {
            return right;
        }
        double distance = next * (right - left);
        return Math.nextDown((next < 0 ? right : left) + (distance - 4 * Scale.EPS * Math.abs(distance)));
    }
}
