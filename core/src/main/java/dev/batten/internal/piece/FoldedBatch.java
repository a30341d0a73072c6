package dev.batten.internal.piece;

/**
 * A batch on a {@link FoldedTable}. A block of scattered queries is sorted into those in folded intervals and the rest,
 * so that each kind goes through its own stages with no branch between them.
 */
final class FoldedBatch extends Batch {
    private final FoldedTable table;
    private final ThirdsBatch thirds;
    private final PieceBatch pieces;
    private int[] order = {};
    private int[] kindIntervals = {};
    private double[] places = {};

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
    void scattered(int derivative, int[] intervals, double[] at, double[] results, int from, int count) {
        if (order.length == 0) {
            order = new int[intervals.length];
            kindIntervals = new int[intervals.length];
            places = new double[intervals.length];
        }
        int folded = sort(intervals, count);
        evaluate(thirds, derivative, intervals, from, 0, 1, folded);
        evaluate(pieces, derivative, intervals, from, count - 1, -1, count - folded);
    }

    /** Lists the queries in folded intervals from the front and the others from the back, and counts the first kind. */
    private int sort(int[] intervals, int count) {
        byte[] folded = table.folded;
        int front = 0;
        for (int k = 0; k < count; k++) {
            order[count - 1 - k + front] = k;
            order[front] = k;
            front += folded[intervals[k]];
        }
        return front;
    }

    private void evaluate(Batch kind, int derivative, int[] intervals, int from, int first, int step, int count) {
        for (int j = 0; j < count; j++) {
            int k = order[first + step * j];
            kindIntervals[j] = intervals[k];
            places[j] = x[from + k];
        }
        kind.scattered(derivative, kindIntervals, places, places, 0, count);
        for (int j = 0; j < count; j++) {
            out[from + order[first + step * j]] = places[j];
        }
    }
}
