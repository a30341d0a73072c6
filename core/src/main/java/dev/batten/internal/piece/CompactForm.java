package dev.batten.internal.piece;

import com.google.common.base.Suppliers;
import dev.batten.family.Family;
import dev.batten.internal.numeric.KnotIndex;
import java.util.function.Supplier;

/**
 * A monotone spline of ordinary scale that works out intervals of {@link Thirds} as it is asked, from what it keeps at
 * their ends. Each third must take a share of its interval's rise that is well above rounding, so that the joints are
 * in order. The pieces are written out only if something asks for them, and are then kept.
 */
public abstract sealed class CompactForm extends Form permits ThirdsTable, FoldedTable {
    private final Supplier<PieceTable> pieces = Suppliers.memoize(this::expand);

    CompactForm(Family family, double[] knots, KnotIndex index) {
        super(family, knots, index);
    }

    /** Works out an interval of thirds. */
    abstract Thirds thirds(int interval);

    /**
     * Works out the joints of some intervals of thirds, into one slot each. Each form has its own loop, in which the
     * compiler can see that no {@link Thirds} need be allocated.
     */
    abstract void storeJoints(int[] wanted, int count, double[] joints);

    /** Loads what those intervals need. Java has no prefetch, but loads with nothing between them overlap well. */
    abstract long touch(int[] wanted, int count);

    abstract PieceTable expand();

    /** Gives S' or S'' at an x of an interval of thirds. */
    final double derivative(int order, int i, double x) {
        Thirds thirds = thirds(i);
        double inverse = 1 / (knots[i + 1] - knots[i]);
        double local = thirds.at(order, knots[i], knots[i + 1], x);
        return order == 1 ? Evaluator.along(local, thirds.y0(), thirds.y3()) * inverse : local * inverse * inverse;
    }

    @Override
    public final boolean isPolynomial() {
        return true;
    }

    @Override
    public final PieceTable pieces() {
        return pieces.get();
    }
}
