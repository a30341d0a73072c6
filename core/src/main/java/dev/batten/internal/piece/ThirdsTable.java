package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.STRIDE;

import com.google.common.base.Suppliers;
import dev.batten.family.Family;
import java.util.function.Supplier;

/**
 * A spline of ordinary scale that is monotone {@link Thirds} on every interval, kept as x, S, S' and S'' at its knots.
 * Each third must take a share of its interval's rise that is well above rounding, so that the joints are in order. The
 * arrays are shared, not copied. Its pieces are written out only if something asks for them, and are then kept.
 */
public final class ThirdsTable extends Form {
    final double[] values;
    final double[] slopes;
    final double[] curvatures;
    private final Supplier<PieceTable> pieces = Suppliers.memoize(this::expand);

    /**
     * Takes the four arrays, the last as sixths of S''. Widths and slopes must be {@linkplain #isOrdinary ordinary},
     * and the slopes may be 0.
     */
    public ThirdsTable(Family family, double[] knots, double[] values, double[] slopes, double[] curvatures) {
        super(family, knots);
        this.values = values;
        this.slopes = slopes;
        this.curvatures = curvatures;
    }

    /** Tells whether a width or a slope is of a size that leaves S'' and h^2 S'' far from overflow and underflow. */
    public static boolean isOrdinary(double size) {
        return size >= 0x1p-200 && size <= 0x1p200;
    }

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
        return x == knots[i + 1] ? values[i + 1] + 0.0 : local(0, i, x);
    }

    /** Gives S' or S'' at an x of a known interval. */
    double derivative(int order, int i, double x) {
        double inverse = 1 / (knots[i + 1] - knots[i]);
        double local = local(order, i, x);
        return order == 1 ? Evaluator.along(local, values[i], values[i + 1]) * inverse : local * inverse * inverse;
    }

    /** Gives S, or a derivative in the interval's own coordinate. */
    private double local(int order, int i, double x) {
        double inverse = 1 / (knots[i + 1] - knots[i]);
        return thirds(i).at(order, (x - knots[i]) * inverse, (x - knots[i + 1]) * inverse);
    }

    @Override
    public boolean isPolynomial() {
        return true;
    }

    @Override
    public PieceTable pieces() {
        return pieces.get();
    }

    private PieceTable expand() {
        int[] first = new int[knots.length];
        double[] records = new double[Math.toIntExact(STRIDE * (3L * intervals() + 1))];
        for (int i = 0; i < intervals(); i++) {
            thirds(i).storePieces(records, STRIDE * first[i]);
            first[i + 1] = first[i] + 3;
        }
        return new PieceTable(family, knots, first, records, null, null, new Tensions(), Limits.MONOTONE, null);
    }

    @Override
    Batch batch(double[] x, double[] out, int to) {
        return new ThirdsBatch(this, x, out, to);
    }
}
