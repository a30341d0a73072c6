package dev.batten.internal.piece;

import dev.batten.family.Family;
import dev.batten.internal.numeric.KnotIndex;
import dev.batten.internal.numeric.Reach;

/**
 * How a spline is held in memory. Any spline can be a {@link PieceTable}; some need only a {@link CompactForm}, which
 * answers values and derivatives with the same bits. Immutable.
 */
public abstract sealed class Form permits PieceTable, CompactForm {
    final Family family;
    final double[] knots;
    final KnotIndex index;

    Form(Family family, double[] knots, KnotIndex index) {
        this.family = family;
        this.knots = knots;
        this.index = index;
    }

    /** Gives the family that the pieces were made from. */
    public final Family family() {
        return family;
    }

    /** Counts the intervals between knots. */
    public final int intervals() {
        return knots.length - 1;
    }

    /** Gives one knot. */
    public final double knot(int i) {
        return knots[i];
    }

    /** Gives the interval of an x within the knots. A knot belongs to the interval on its right, bar the last. */
    public final int interval(double x) {
        return index.interval(x);
    }

    /** Moves an x that is outside the knots by rounding alone onto their end. */
    public final double snap(double x) {
        return Reach.onto(knots, x);
    }

    /** Gives S or a derivative at an x within the knots. Derivatives are from the right, except at the last knot. */
    public abstract double at(int order, double x);

    /** Tells whether every piece is a cubic. */
    public abstract boolean isPolynomial();

    /** Gives the pieces one by one, for all work but evaluation. */
    public abstract PieceTable pieces();

    abstract Batch batch(double[] x, double[] out, int to);
}
