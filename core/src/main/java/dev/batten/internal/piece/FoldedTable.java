package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.STRIDE;

/**
 * A monotone spline of ordinary cubics in which most intervals are {@link Thirds}, each folded into one record of a
 * piece table. That record has the c0, c1 and c2 of the first third. In place of c3 it has the interval's width over
 * that of the next, whose first record supplies S, S' and S'' at the right end. Other intervals have their pieces.
 */
public final class FoldedTable extends CompactForm {
    /** Right as it stands only in the intervals that are not folded. */
    final PieceTable records;

    /** For each interval, 1 if it is folded and 0 if not. */
    final byte[] folded;

    private FoldedTable(PieceTable records, byte[] folded) {
        super(records.family, records.knots, records.index);
        this.records = records;
        this.folded = folded;
    }

    /** Takes a {@linkplain PieceTable#isPlain plain} table, and marks of its folded intervals. Keeps both. */
    public static Form of(PieceTable records, byte[] folded) {
        int count = 0;
        for (byte mark : folded) {
            count += mark;
        }
        FoldedTable table = new FoldedTable(records, folded);
        // Sorting queries by the kind of interval has a cost, which a few folded ones do not repay.
        return count > folded.length / 4 ? table : table.pieces();
    }

    @Override
    Thirds thirds(int i) {
        double[] pieces = records.pieces;
        int at = STRIDE * records.first[i];
        double ratio = pieces[at + C3];
        return Thirds.of(
                pieces[at + C0],
                pieces[at + STRIDE + C0],
                pieces[at + C1],
                pieces[at + STRIDE + C1] * ratio,
                pieces[at + C2] * Thirds.THIRD,
                pieces[at + STRIDE + C2] * ratio * (ratio * Thirds.THIRD));
    }

    @Override
    public double at(int order, double x) {
        int i = index.interval(x);
        if (folded[i] != 0) {
            return order == 0 ? thirds(i).at(0, knots[i], knots[i + 1], x) : derivative(order, i, x);
        }
        return order == 0 && x < knots[i + 1]
                ? Evaluator.plainValue(records, i, x)
                : Evaluator.in(records, order, i, x);
    }

    @Override
    void storeJoints(int[] wanted, int count, double[] joints) {
        for (int slot = 0; slot < count; slot++) {
            int i = wanted[slot];
            thirds(i).storeJoints(joints, Thirds.JOINTS * slot, knots[i], knots[i + 1]);
        }
    }

    @Override
    long touch(int[] wanted, int count) {
        long sum = 0;
        for (int k = 0; k < count; k++) {
            int at = STRIDE * records.first[wanted[k]];
            sum += Double.doubleToRawLongBits(records.pieces[at + C0] + records.pieces[at + STRIDE + C2]);
        }
        return sum;
    }

    @Override
    PieceTable expand() {
        int[] first = new int[knots.length];
        for (int i = 0; i < intervals(); i++) {
            first[i + 1] = Math.addExact(first[i], records.first[i + 1] - records.first[i] + 2 * folded[i]);
        }
        int[] hints = records.hints == null ? new int[intervals()] : records.hints.clone();
        double[] pieces = new double[Math.multiplyExact(STRIDE, first[intervals()] + 1)];
        for (int i = 0; i < intervals(); i++) {
            if (folded[i] != 0) {
                thirds(i).storePieces(pieces, STRIDE * first[i]);
                hints[i] = Thirds.HINT;
            } else {
                int length = STRIDE * (first[i + 1] - first[i] + 1);
                System.arraycopy(records.pieces, STRIDE * records.first[i], pieces, STRIDE * first[i], length);
            }
        }
        return new PieceTable(this, first, hints, pieces, records.tensions);
    }

    @Override
    Batch batch(double[] x, double[] out, int to) {
        return new FoldedBatch(this, x, out, to);
    }
}
