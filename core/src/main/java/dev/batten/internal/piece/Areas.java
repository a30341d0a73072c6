package dev.batten.internal.piece;

import dev.batten.internal.numeric.Gauss;
import dev.batten.internal.numeric.RangeSums;
import dev.batten.internal.numeric.Scale;

/**
 * Integrals of a piece table in O(log n).
 */
public final class Areas {
    /** Sums are scaled down to this exponent, so that large parts of opposite sign can still cancel. */
    private static final int HIGHEST_EXPONENT = 960;

    /** A part of a piece below this share is integrated by quadrature, since two antiderivatives would cancel. */
    private static final double SLIVER = 0x1p-10;

    private final PieceTable table;
    private final int excess;
    private final RangeSums intervals;

    /** Sums the table's intervals. */
    public Areas(PieceTable table) {
        this.table = table;
        int n = table.intervals();
        int highest = 0;
        for (int i = 0; i < n; i++) {
            double top = Math.max(Math.abs(table.knotValue(i)), Math.abs(table.knotValue(i + 1)));
            highest = Math.max(highest, Scale.exponent(top) + Scale.gapExponent(table.knot(i), table.knot(i + 1)));
        }
        excess = Math.max(0, highest - HIGHEST_EXPONENT);
        intervals = new RangeSums(n, i -> within(i, table.knot(i), table.knot(i + 1)));
    }

    /** Integrates between two points within the knots, in either order. */
    public double between(double from, double to) {
        if (from > to) {
            return -between(to, from);
        }
        int first = table.interval(from);
        int last = table.interval(to);
        if (first == last) {
            return Math.scalb(within(first, from, to), excess);
        }
        double sum = within(first, from, table.knot(first + 1)) + within(last, table.knot(last), to);
        return Math.scalb(intervals.add(sum, first + 1, last), excess);
    }

    private double within(int interval, double from, double to) {
        double left = table.knot(interval);
        double right = table.knot(interval + 1);
        int shift = Scale.gapExponent(left, right) + 1;
        double h = Scale.gap(left, right, -shift);
        double sum = 0;
        for (Piece piece : Piece.allIn(table, interval)) {
            double u0 = piece.place(from);
            double u1 = piece.place(to);
            if (u1 > u0) {
                boolean inside = u0 > 0 && u1 < piece.width();
                double span = inside ? Scale.gap(from, to, -shift) : (u1 - u0) * h;
                double mean = Scale.advance(piece.startValue(), meanRise(piece, u0, u1), table.exponent(interval));
                mean = Scale.clamp(mean, table.floor(piece.index()), table.ceiling(piece.index()));
                sum += Math.scalb(span * mean, shift - excess);
            }
        }
        return sum;
    }

    private static double meanRise(Piece piece, double u0, double u1) {
        double integral = u1 - u0 < SLIVER * piece.width()
                ? Gauss.integrate(u0, u1, u -> piece.local(0, u))
                : piece.local(Evaluator.INTEGRAL, u1) - piece.local(Evaluator.INTEGRAL, u0);
        return integral / (u1 - u0);
    }
}
