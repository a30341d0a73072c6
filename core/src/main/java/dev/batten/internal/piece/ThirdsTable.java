package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.family.Family;
import dev.batten.internal.numeric.KnotIndex;
import java.util.Arrays;

/** A spline that is {@link Thirds} on every interval, kept as x, S, S' and S'' at its knots, in shared arrays. */
public final class ThirdsTable extends CompactForm {
    private final double[] values;
    private final double[] slopes;
    private final double[] curvatures;

    /**
     * Takes the four arrays, the last as sixths of S''. Widths and slopes must be {@linkplain Scale#isOrdinary
     * ordinary}, and the slopes may be 0.
     */
    public ThirdsTable(Family family, double[] knots, double[] values, double[] slopes, double[] curvatures) {
        super(family, knots, new KnotIndex(knots));
        this.values = values;
        this.slopes = slopes;
        this.curvatures = curvatures;
    }

    @Override
    Thirds thirds(int i) {
        double h = knots[i + 1] - knots[i];
        double squared = h * h;
        // Adding zero turns -0.0 into 0, as a piece writer does.
        return Thirds.of(
                values[i] + 0.0,
                values[i + 1] + 0.0,
                h * slopes[i],
                h * slopes[i + 1],
                squared * curvatures[i],
                squared * curvatures[i + 1]);
    }

    @Override
    public double at(int order, double x) {
        int i = index.interval(x);
        if (order != 0) {
            return derivative(order, i, x);
        }
        return x == knots[i + 1] ? values[i + 1] + 0.0 : thirds(i).at(0, knots[i], knots[i + 1], x);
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
            int i = wanted[k];
            sum += Double.doubleToRawLongBits(values[i] + slopes[i] + curvatures[i]);
        }
        return sum;
    }

    @Override
    PieceTable expand() {
        int[] first = new int[knots.length];
        double[] records = new double[Math.toIntExact(STRIDE * (3L * intervals() + 1))];
        for (int i = 0; i < intervals(); i++) {
            thirds(i).storePieces(records, STRIDE * first[i]);
            first[i + 1] = first[i] + 3;
        }
        records[records.length - STRIDE + PieceTable.C0] = values[intervals()] + 0.0;
        int[] hints = new int[intervals()];
        Arrays.fill(hints, Thirds.HINT);
        return new PieceTable(this, first, hints, records, new Tensions());
    }

    @Override
    Batch batch(double[] x, double[] out, int to) {
        return new ThirdsBatch(this, x, out, to);
    }
}
