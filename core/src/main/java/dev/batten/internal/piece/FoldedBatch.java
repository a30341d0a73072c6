package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.KnotIndex;

/**
 * A batch on a {@link FoldedTable}. A block of scattered queries is sorted into those in folded intervals and the rest,
 * so that each kind goes through its own stages with no branch between them.
 */
final class FoldedBatch extends Batch {
    /** Two cache lines, in doubles. */
    private static final int LONGEST_STEP = 16;

    private final FoldedTable table;
    private final ThirdsBatch thirds;
    private final PieceBatch pieces;
    private int[] origins = {};
    private int[] sortedIntervals = {};
    private double[] places = {};

    /** Keeps the loads that only fill the cache from being optimised away. */
    long fetched;

    FoldedBatch(FoldedTable table, double[] x, double[] out, int to) {
        super(table, x, out, to);
        this.table = table;
        thirds = new ThirdsBatch(table, x, out, to);
        pieces = new PieceBatch(table.records, x, out, to);
    }

    @Override
    int run(int interval, int from) {
        return table.folded[interval] != 0 ? thirds.run(interval, from) : pieces.run(interval, from);
    }

    @Override
    void scattered(int order, int[] intervals, double[] at, double[] results, int from, int count) {
        if (origins.length == 0) {
            origins = new int[intervals.length];
            sortedIntervals = new int[intervals.length];
            places = new double[intervals.length];
        }
        int folded = sort(intervals, at, from, count);
        thirds.scattered(order, sortedIntervals, places, places, 0, folded);
        System.arraycopy(sortedIntervals, folded, sortedIntervals, 0, count - folded);
        pieces.scattered(order, sortedIntervals, places, places, folded, count - folded);
        for (int j = 0; j < count; j++) {
            results[origins[j]] = places[j];
        }
    }

    /**
     * Puts the queries in folded intervals at the front and the others at the back, and counts the first kind. If they
     * lie close together, it meanwhile reads through their records in order: memory delivers that far faster than the
     * same records picked out by kind. If they are far apart, it first loads their places in a loop so short that the
     * loads overlap.
     */
    private int sort(int[] intervals, double[] at, int from, int count) {
        byte[] folded = table.folded;
        double[] records = table.records.pieces;
        int next = STRIDE * table.records.first[intervals[0]];
        int step = (STRIDE * table.records.first[intervals[count - 1]] - next) / (2 * count);
        step = step > 0 && step <= LONGEST_STEP ? step + 1 : 0;
        int last = records.length - 1 - LONGEST_STEP - 1;
        long sum = 0;
        if (KnotIndex.areFar(intervals, count)) {
            for (int k = 0; k < count; k++) {
                sum += table.records.first[intervals[k]] + folded[intervals[k]];
            }
        }
        int front = 0;
        for (int k = 0; k < count; k++) {
            next = Math.min(next, last);
            sum += Double.doubleToRawLongBits(records[next] + records[next + step]);
            next += 2 * step;
            int interval = intervals[k];
            int kind = folded[interval];
            int j = front + ((kind - 1) & (count - 1 - k));
            origins[j] = from + k;
            sortedIntervals[j] = interval;
            places[j] = at[from + k];
            front += kind;
        }
        fetched = sum;
        return front;
    }
}
