package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;
import static dev.batten.internal.piece.Thirds.JOINTS;

import java.util.stream.IntStream;

/**
 * A batch on the intervals of thirds of a {@link CompactForm}. Scattered queries go a block at a time: first the joints
 * of their intervals are worked out into slots, and then each query picks its piece by index, with no branch to
 * mispredict.
 */
final class ThirdsBatch extends Batch {

    /** With this many queries to come for each interval, every interval gets its slot once and for all. */
    private static final int QUERIES_TO_FILL_ALL = 4;

    private final CompactForm table;
    private final double[] pieces = new double[4 * STRIDE];

    private int[] scratch = {};
    private int[] slots = {};
    private double[] joints = {};

    private boolean filled;

    /** Keeps the loads of {@link CompactForm#touch} from being optimised away. */
    long fetched;

    ThirdsBatch(CompactForm table, double[] x, double[] out, int to) {
        super(table, x, out, to);
        this.table = table;
    }

    @Override
    int run(int interval, int from) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double inverse = 1 / (right - left);
        Thirds thirds = table.thirds(interval);
        thirds.storePieces(pieces, 0);
        pieces[3 * STRIDE + C0] = thirds.y3();
        int at = STRIDE * Thirds.third((x[from] - right) * inverse);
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
    void scattered(int order, int[] intervals, double[] at, double[] results, int from, int count) {
        if (order != 0) {
            for (int k = 0; k < count; k++) {
                results[from + k] = table.derivative(order, intervals[k], at[from + k]);
            }
            return;
        }
        if (slots.length == 0) {
            makeRoom(intervals.length, to - from);
        }
        if (!filled) {
            int used = assignSlots(intervals, count);
            // Queries that never share an interval are probably far apart.
            fetched = used == count ? table.touch(scratch, used) : 0;
            table.storeJoints(scratch, used, joints);
        }
        locate(filled ? intervals : slots, at, from, count);
        evaluate(at, results, from, count);
    }

    private void makeRoom(int block, int remaining) {
        scratch = new int[block];
        slots = new int[block];

        filled = table instanceof ThirdsTable && remaining / QUERIES_TO_FILL_ALL >= table.intervals();
        joints = new double[JOINTS * (filled ? table.intervals() : block)];
        if (filled) {
            table.storeJoints(IntStream.range(0, table.intervals()).toArray(), table.intervals(), joints);
        }
    }

    /** Gives neighbours in one interval one slot, lists the slots' intervals in the scratch array, and counts them. */
    private int assignSlots(int[] intervals, int count) {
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

    /** Lists in the scratch array the joint before each query. */
    private void locate(int[] slotOf, double[] at, int from, int count) {
        for (int k = 0; k < count; k++) {
            scratch[k] = Thirds.joint(joints, JOINTS * slotOf[k], at[from + k]);
        }
    }

    private void evaluate(double[] at, double[] results, int from, int count) {
        for (int k = 0; k < count; k++) {
            results[from + k] = Thirds.value(joints, scratch[k], at[from + k]);
        }
    }
}
