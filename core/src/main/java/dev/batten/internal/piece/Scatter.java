package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.KnotIndex;
import dev.batten.internal.numeric.Scale;

/**
 * Evaluates a block of unrelated points. One point's look-up is a long chain of loads and unpredictable choices, so
 * the block goes through it stage by stage, without branches, and the processor overlaps the points.
 */
final class Scatter {
    static final int BLOCK = 256;

    private final PieceTable table;

    private final int[] found;

    /** For each point t and t - 1, so that the sign of an offset can index the one that it is measured in. */
    private final double[] places;

    /** Keeps the loads of {@link #fetch} from being optimised away. */
    long fetched;

    /** Makes room for blocks of up to so many points. */
    Scatter(PieceTable table, int block) {
        this.table = table;

        found = new int[block];

        places = new double[2 * block];
    }

    /** Evaluates up to a block of points below the last knot, whose intervals are known. */
    void evaluate(int order, int[] intervals, double[] x, double[] out, int from, int count) {

        if (order != 0 || !table.plain) {
            for (int k = 0; k < count; k++) {
                out[from + k] = Evaluator.in(table, order, intervals[k], x[from + k]);
            }
        } else if (table.hints == null) {
            undivided(intervals, x, out, from, count);
        } else {
            if (KnotIndex.areFar(intervals, count)) {
                fetchHints(table.hints, intervals, count);
            }
            guessPieces(table.hints, intervals, x, from, count);
            fetch(count);
            stepOnce(count);
            stepOn(count);
            divided(out, from, count);
        }
    }

    private void undivided(int[] intervals, double[] x, double[] out, int from, int count) {
        double[] knots = table.knots;
        for (int k = 0; k < count; k++) {
            int i = intervals[k];
            out[from + k] = Evaluator.cubicValue(table, i, (x[from + k] - knots[i]) * (1 / (knots[i + 1] - knots[i])));
        }
    }

    private void guessPieces(int[] hints, int[] intervals, double[] x, int from, int count) {
        double[] knots = table.knots;
        for (int k = 0; k < count; k++) {
            int i = intervals[k];
            double inverse = 1 / (knots[i + 1] - knots[i]);
            double t = (x[from + k] - knots[i]) * inverse;
            places[2 * k] = t;
            places[2 * k + 1] = (x[from + k] - knots[i + 1]) * inverse;
            found[k] = table.first[i] + PieceIndex.skip(hints[i], t);
        }
    }

    /** Java has no prefetch, but loads with nothing between them overlap well. */
    private void fetch(int count) {
        double[] pieces = table.pieces;
        long sum = 0;
        for (int k = 0; k < count; k++) {
            int at = STRIDE * found[k];
            sum += Double.doubleToRawLongBits(pieces[at]) + Double.doubleToRawLongBits(pieces[at + STRIDE + 3]);
        }
        fetched = sum;
    }

    private void fetchHints(int[] hints, int[] intervals, int count) {
        for (int k = 0; k < count; k++) {
            found[k] = hints[intervals[k]] + table.first[intervals[k]];
        }
    }

    private void stepOnce(int count) {
        for (int k = 0; k < count; k++) {
            found[k] += passes(k, found[k]);
        }
    }

    private void stepOn(int count) {
        for (int k = 0; k < count; k++) {
            while (passes(k, found[k]) != 0) {
                found[k]++;
            }
        }
    }

    private void divided(double[] out, int from, int count) {
        for (int k = 0; k < count; k++) {
            int piece = found[k];
            double offset = table.pieces[STRIDE * piece + OFFSET];
            out[from + k] = Evaluator.cubicValue(table, piece, places[2 * k + backwards(offset)] - offset);
        }
    }

    /** Gives 1 if a point lies beyond a piece and 0 if not. Offset 0 belongs to the next interval. */
    private int passes(int k, int piece) {
        double next = table.pieces[STRIDE * (piece + 1) + OFFSET];
        long bits = Double.doubleToRawLongBits(next);
        return Scale.reached(places[2 * k + backwards(next)], next) & (int) ((bits | -bits) >>> 63);
    }

    private static int backwards(double offset) {
        return (int) (Double.doubleToRawLongBits(offset) >>> 63);
    }
}
