package dev.batten.internal.piece;

import dev.batten.family.Family;
import dev.batten.internal.numeric.KnotIndex;
import dev.batten.internal.numeric.Scale;
import org.jspecify.annotations.Nullable;

/**
 * The flat arrays behind a spline. They are shared, not copied, and nothing writes to them once they are here.
 *
 * <p>Each interval between knots holds one or more pieces, in the interval's own coordinate t from 0 to 1. A piece
 * is five numbers: its offset, and c0 to c3 of c0 + c1 u + c2 u^2 + c3 u^3, where u is t less the piece's start.
 * A negative offset is measured back from t = 1, so that a layer thinner than one ulp of t can lie at either end.
 * One more record closes the table with the last value; a little room may be left over after it.
 *
 * <p>A piece that is not a cubic has its second derivatives at both ends in place of 2 c2 and 2 c3, and six more
 * numbers in {@code bends}. Where the data's scale is extreme, an interval's c1 to c3 are to be multiplied by two to
 * the power of its exponent.
 */
public final class PieceTable extends Form {
    public static final int STRIDE = 5;
    public static final int OFFSET = 0;
    public static final int C0 = 1;
    public static final int C1 = 2;
    public static final int C2 = 3;
    public static final int C3 = 4;

    public static final int BEND_STRIDE = 6;
    public static final int LEFT_TENSION = 0;
    public static final int RIGHT_TENSION = 1;
    /** Zero marks a cubic piece. */
    public static final int ALPHA = 2;

    public static final int LEFT_MOMENT = 3;
    public static final int RIGHT_MOMENT = 4;
    public static final int CHORD = 5;

    /** For each knot, the piece that starts there. */
    final int[] first;

    final double[] pieces;

    /** Null if every piece is a cubic. */
    final double @Nullable [] bends;

    /** Null if every interval is of ordinary scale, which exponent 0 marks. */
    final int @Nullable [] exponents;

    final Tensions tensions;
    final Limits limits;

    final boolean plain;

    /** Null if no interval has a second piece. */
    final int @Nullable [] hints;

    /** Takes the arrays of a writer, or those of a stored table once they are checked. */
    public PieceTable(
            Family family,
            double[] knots,
            int[] first,
            int @Nullable [] hints,
            double[] pieces,
            double @Nullable [] bends,
            int @Nullable [] exponents,
            Tensions tensions,
            Limits limits) {
        this(family, knots, new KnotIndex(knots), first, hints, pieces, bends, exponents, tensions, limits);
    }

    /** Takes the pieces that a compact form has written out. */
    PieceTable(CompactForm form, int[] first, int[] hints, double[] pieces, Tensions tensions) {
        this(form.family, form.knots, form.index, first, hints, pieces, null, null, tensions, Limits.MONOTONE);
    }

    private PieceTable(
            Family family,
            double[] knots,
            KnotIndex index,
            int[] first,
            int @Nullable [] hints,
            double[] pieces,
            double @Nullable [] bends,
            int @Nullable [] exponents,
            Tensions tensions,
            Limits limits) {
        super(family, knots, index);
        this.first = first;
        this.pieces = pieces;
        this.bends = bends;
        this.exponents = exponents;
        this.tensions = tensions;
        this.limits = limits;
        plain = bends == null && exponents == null;

        this.hints = hints;
    }

    @Override
    public double at(int order, double x) {
        return Evaluator.at(this, order, x);
    }

    @Override
    public PieceTable pieces() {
        return this;
    }

    @Override
    Batch batch(double[] x, double[] out, int to) {
        return new PieceBatch(this, x, out, to);
    }

    /** Tells whether a width or a sum of coefficients can be stored as it is; others need an exponent. */
    public static boolean needsNoExponent(double magnitude) {
        return magnitude >= 0x1p-400 && magnitude <= 0x1p900;
    }

    /** Writes one record. */
    public static void store(double[] pieces, int at, double offset, double c0, double c1, double c2, double c3) {
        pieces[at + OFFSET] = offset;
        pieces[at + C0] = c0;
        pieces[at + C1] = c1;
        pieces[at + C2] = c2;
        pieces[at + C3] = c3;
    }

    /** Gives the value at one knot. */
    public double knotValue(int i) {
        return pieces[STRIDE * first[i] + C0];
    }

    /** Gives the number of the piece that starts at a knot; at the last knot, the number of pieces. */
    public int firstPiece(int i) {
        return first[i];
    }

    @Override
    public boolean isPolynomial() {
        return bends == null;
    }

    /** Tells whether every piece is a cubic of ordinary scale. */
    public boolean isPlain() {
        return plain;
    }

    /** Gives an interval's tension on its left (side 0) or right (side 1). */
    public double tension(int interval, int side) {
        return tensions.get(interval, side);
    }

    int exponent(int interval) {
        return exponents == null ? 0 : exponents[interval];
    }

    boolean isCubic(int piece) {
        return bends == null || bends[BEND_STRIDE * piece + ALPHA] == 0;
    }

    /** Gives the piece of an interval that holds a point, from its coordinates t and t - 1. */
    int piece(int interval, double fromLeft, double fromRight) {
        int piece = first[interval];
        for (int last = first[interval + 1] - 1; piece < last; piece++) {
            double next = pieces[STRIDE * (piece + 1) + OFFSET];
            if ((next < 0 ? fromRight : fromLeft) < next) {
                break;
            }
        }
        return piece;
    }

    /** Gives u, a point's distance from the start of a piece, from its coordinates t and t - 1. */
    double place(int piece, double fromLeft, double fromRight) {
        double offset = pieces[STRIDE * piece + OFFSET];
        return (offset < 0 ? fromRight : fromLeft) - offset;
    }

    /** Clamps a value of a piece. The test for whether that is needed is far cheaper than the clamp. */
    double limited(int piece, double value) {
        if (limits.monotone()) {
            return Scale.between(value, pieces[STRIDE * piece + C0], pieces[STRIDE * (piece + 1) + C0]);
        }
        return value > limits.lower() && value < limits.upper()
                ? value
                : Scale.clamp(value, limits.lower(), limits.upper());
    }

    /** Gives a piece's share of its interval. */
    double width(int piece) {
        return width(pieces[STRIDE * piece + OFFSET], pieces[STRIDE * (piece + 1) + OFFSET]);
    }

    /** Gives the distance between the offsets of two neighbouring pieces. */
    public static double width(double start, double end) {
        return start >= 0 && end <= 0 ? (1 + end) - start : end - start;
    }

    /** Gives the least value that a piece may return. */
    double floor(int piece) {
        return limits.monotone()
                ? Math.min(pieces[STRIDE * piece + C0], pieces[STRIDE * (piece + 1) + C0])
                : limits.lower();
    }

    /** Gives the greatest value that a piece may return. */
    double ceiling(int piece) {
        return limits.monotone()
                ? Math.max(pieces[STRIDE * piece + C0], pieces[STRIDE * (piece + 1) + C0])
                : limits.upper();
    }
}
