package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;
import static dev.batten.internal.piece.Thirds.JOINT;
import static dev.batten.internal.piece.Thirds.JOINTS;
import static dev.batten.internal.piece.Thirds.THIRD;

/**
 * A batch on a {@link ThirdsTable}. Scattered queries go a block at a time: first the joints of their intervals are
 * worked out into slots, and then each query picks its piece by index, with no branch to mispredict.
 */
final class ThirdsBatch extends Batch {

    /** With this many queries to come for each interval, every interval gets its slot once and for all. */
    private static final int QUERIES_TO_FILL_ALL = 4;

    private final ThirdsTable table;
    private final double[] pieces = new double[4 * STRIDE];
    private int[] intervals = {};
    private int[] scratch = {};
    private int[] slots = {};
    private double[] joints = {};
    private double[] places = {};
    private boolean filled;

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
        table.thirds(interval).storePieces(pieces, 0);
        int at = (x[from] - left) * inverse < THIRD ? 0 : (x[from] - right) * inverse < -THIRD ? STRIDE : 2 * STRIDE;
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

    @Override
    void scattered(int order, int from, int count) {
        if (intervals.length == 0) {
            makeRoom(order, to - from);
        }
        table.index.intervals(x, from, count, intervals, scratch);
        if (order != 0) {
            for (int k = 0; k < count; k++) {
                out[from + k] = table.derivative(order, intervals[k], x[from + k]);
            }
            return;
        }
        if (!filled) {
            fill(scratch, assignSlots(count));
        }
        locate(filled ? intervals : slots, from, count);
        for (int k = 0; k < count; k++) {
            out[from + k] = Thirds.value(joints, scratch[k], places[k]);
        }
    }

    private void makeRoom(int order, int remaining) {
        int block = Math.min(remaining, Scatter.BLOCK);
        intervals = new int[block];
        scratch = new int[2 * block];
        slots = new int[block];
        places = new double[block];
        filled = order == 0 && remaining / QUERIES_TO_FILL_ALL >= table.intervals();
        joints = new double[JOINTS * (filled ? table.intervals() : order == 0 ? block : 0)];
        for (int i = 0; filled && i < table.intervals(); i++) {
            store(i, i);
        }
    }

    /** Gives neighbours in one interval one slot, lists the slots' intervals in the scratch array, and counts them. */
    private int assignSlots(int count) {
        int slot = -1;
        for (int k = 0, last = -1; k < count; k++) {
            int step = intervals[k] - last;
            slot += (step | -step) >>> 31;
            last = intervals[k];
            scratch[slot] = last;
            slots[k] = slot;
        }
        return slot + 1;
    }

    private void fill(int[] wanted, int count) {
        // Queries that never share an interval are probably far apart.
        if (count == slots.length) {
            fetch(wanted, count);
        }
        for (int slot = 0; slot < count; slot++) {
            store(wanted[slot], slot);
        }
    }

    private void store(int interval, int slot) {
        table.thirds(interval).storeJoints(joints, JOINTS * slot);
        joints[JOINTS * slot + Thirds.SPARE] = 1 / (table.knots[interval + 1] - table.knots[interval]);
    }

    /** Java has no prefetch, but loads with nothing between them overlap well. */
    private void fetch(int[] wanted, int count) {
        long sum = 0;
        for (int k = 0; k < count; k++) {
            int i = wanted[k];
            sum += Double.doubleToRawLongBits(table.values[i] + table.slopes[i] + table.curvatures[i]);
        }
        fetched = sum;
    }

    /** Lists in the scratch array the joint before each query, and finds how far beyond it the query is. */
    private void locate(int[] slotOf, int from, int count) {
        double[] knots = table.knots;
        for (int k = 0; k < count; k++) {
            int i = intervals[k];
            int slot = JOINTS * slotOf[k];
            double at = x[from + k];
            double inverse = joints[slot + Thirds.SPARE];
            double t = (at - knots[i]) * inverse;
            // The distance from each of the three joints; the last that is not negative is chosen by its sign bit.
            long first = Double.doubleToRawLongBits(t);
            long second = Double.doubleToRawLongBits(t - THIRD);
            long third = Double.doubleToRawLongBits((at - knots[i + 1]) * inverse + THIRD);
            long beforeSecond = second >> 63;
            long beforeThird = third >> 63;
            places[k] = Double.longBitsToDouble(
                    third ^ (beforeThird & (third ^ second)) ^ (beforeSecond & (second ^ first)));
            scratch[k] = slot + JOINT * (2 + (int) (beforeSecond + beforeThird));
        }
    }
}
