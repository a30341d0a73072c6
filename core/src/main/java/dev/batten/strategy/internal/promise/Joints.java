package dev.batten.strategy.internal.promise;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.strategy.Promise;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Compares the one-sided limits where pieces meet, before any clamp. They are read from the pieces, because a layer can
 * be thinner than the gap between two doubles.
 */
public final class Joints {
    /** The share of a derivative's size from which a jump is plain on any data. */
    private static final double PLAIN = 1e-6;

    /** Below this size a derivative has lost digits to underflow. */
    private static final double UNDERFLOW = 1e-290;

    /** The least size of a derivative, as a share of that of the one before over the interval. */
    private static final double INHERITED = 1e-4;

    private Joints() {}

    /** Gives the highest derivative that the promises make continuous, where they make any. */
    public static int order(Set<Promise> promises, Family family) {
        return promises.contains(Promise.C2) && family.traits().contains(Trait.C2) ? 2 : 1;
    }

    /** Tells whether a derivative jumps between two pieces by more than a share of its size. */
    public static boolean jumps(Piece left, Piece right, int order, double share) {
        double size = Math.max(size(left, order), size(right, order));
        return Double.isFinite(size) && size > UNDERFLOW && !(jump(left, right, order) <= share * size);
    }

    private static double jump(Piece left, Piece right, int order) {
        return Math.abs(left.derivative(order, left.width()) - right.derivative(order, 0));
    }

    /** The scale against which a derivative's rounding is judged; S'' inherits that of S' over the interval. */
    public static double size(Piece piece, int order) {
        double own = Math.max(Math.abs(piece.derivative(order, 0)), Math.abs(piece.derivative(order, piece.width())));
        double h = width(piece);
        double rise =
                piece.table().knotValue(piece.interval() + 1) - piece.table().knotValue(piece.interval());
        return order == 1
                ? Math.max(own, INHERITED * Math.abs(rise / h))
                : Math.max(own, INHERITED * size(piece, 1) / h);
    }

    private static double width(Piece piece) {
        return piece.table().knot(piece.interval() + 1) - piece.table().knot(piece.interval());
    }

    /**
     * Tells whether no derivative up to an order has a plain jump: one that no change of the values within the slack
     * could explain.
     *
     * @param corner tells which knots are exempt
     */
    static boolean areSmooth(PieceTable table, int order, double slack, IntPredicate corner) {
        double[] limits = new double[4];
        for (int i = 0; i < table.intervals(); i++) {
            double ratio = i == 0 ? 1 : (table.knot(i + 1) - table.knot(i)) / (table.knot(i) - table.knot(i - 1));
            for (int index = table.firstPiece(i); index < table.firstPiece(i + 1); index++) {
                boolean atKnot = index == table.firstPiece(i);
                if (!meets(table, index, order, atKnot ? ratio : 1, limits)
                        && index > 0
                        && !(atKnot && corner.test(i))
                        && jumpsPlainly(
                                new Piece(table, atKnot ? i - 1 : i, index - 1),
                                new Piece(table, i, index),
                                order,
                                slack)) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * The quick test, which nearly every joint passes and which takes no care of extreme scales.
     *
     * @param ratio the width of the piece's interval over that of the piece before
     * @param limits those of the piece before, which this one's replace
     */
    private static boolean meets(PieceTable table, int index, int order, double ratio, double[] limits) {
        double slope = limits[2] * ratio;
        double bend = limits[3] * ratio * ratio;
        Piece.limits(table, index, limits);
        double allowed = PLAIN * Math.abs(limits[0]);
        return Math.abs(slope - limits[0]) <= allowed
                && (order == 1 || Math.abs(bend - limits[1]) <= PLAIN * Math.abs(limits[1]) + INHERITED * allowed);
    }

    private static boolean jumpsPlainly(Piece left, Piece right, int order, double slack) {
        double h = Math.min(width(left), width(right));
        for (int k = 1; k <= order; k++) {
            if (jump(left, right, k) * h * (k == 1 ? 1 : h) > slack && jumps(left, right, k, PLAIN)) {
                return true;
            }
        }
        return false;
    }
}
