package dev.batten.internal.writer;

import static dev.batten.internal.piece.PieceTable.ALPHA;
import static dev.batten.internal.piece.PieceTable.BEND_STRIDE;
import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.CHORD;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.PieceIndex;
import dev.batten.internal.piece.PieceTable;
import org.jspecify.annotations.Nullable;

/**
 * Puts the pieces of an interval in their places. They come in units of slope, with their widths in place of offsets
 * and their rises in place of first values.
 */
final class Placing {
    private static final double THIN = 0x1p-8;

    private Placing() {}

    /**
     * Sums the widths into offsets and the rises into values, each from the nearer end of the interval.
     *
     * @param h the interval's width, apart from its exponent
     * @return the interval's entry in a {@link PieceIndex}
     */
    static int place(
            double[] pieces,
            double @Nullable [] bends,
            int from,
            int to,
            double y0,
            double y1,
            double h,
            int exponent,
            boolean monotone) {
        int piece = from;
        int hint = 0;
        double offset = 0;
        double rise = 0;
        double bound = y0;
        double width = 0;
        for (; piece < to && offset <= 0.5; piece++) {
            int at = STRIDE * piece;
            if (piece > from) {
                bound = joint(y0, rise, exponent, bound, y1, monotone);
                hint += PieceIndex.entry(piece - from, offset);
                keepCurvature(pieces, bends, piece - 1, width, offset);
            }
            width = pieces[at + OFFSET];
            rise += pieces[at + C0] * h;
            store(pieces, bends, piece, offset, bound, h);
            offset = beyond(offset, width);
        }
        double start = 0;
        double next = y1;
        rise = 0;
        for (int last = to - 1; last >= piece; last--) {
            double end = start;
            double own = pieces[STRIDE * last + OFFSET];
            start = -beyond(-start, own);
            rise -= pieces[STRIDE * last + C0] * h;
            next = joint(y1, rise, exponent, bound, next, monotone);
            hint += PieceIndex.entry(last - from, 1 + start);
            store(pieces, bends, last, start, next, h);
            keepCurvature(pieces, bends, last, own, end);
        }
        if (piece < to) {
            keepCurvature(pieces, bends, piece - 1, width, start);
        }
        return hint;
    }

    /** Also turns slopes in x into slopes in the interval's own coordinate. */
    private static void store(
            double[] pieces, double @Nullable [] bends, int piece, double offset, double value, double h) {
        int at = STRIDE * piece;
        pieces[at + OFFSET] = offset;
        pieces[at + C0] = value;
        pieces[at + C1] *= h;
        pieces[at + C2] *= h;
        pieces[at + C3] *= h;
        if (bends != null) {
            bends[BEND_STRIDE * piece + CHORD] *= h;
        }
    }

    /** Even a piece that rounding would swallow keeps a width. */
    private static double beyond(double offset, double width) {
        return offset + width > offset ? offset + width : Math.nextUp(offset);
    }

    /** Rounded offsets change the width of a thin cubic far from the ends; it must still reach its end curvature. */
    private static void keepCurvature(double[] pieces, double @Nullable [] bends, int piece, double width, double end) {
        if (width < THIN && (bends == null || bends[BEND_STRIDE * piece + ALPHA] == 0)) {
            double rounded = PieceTable.width(pieces[STRIDE * piece + OFFSET], end);
            pieces[STRIDE * piece + C3] *= rounded > 0 ? width / rounded : 1;
        }
    }

    /** Gives the value at a joint, which rounding must not take beyond its neighbours in a monotone table. */
    private static double joint(double base, double rise, int exponent, double before, double after, boolean monotone) {
        double value = exponent == 0 ? base + rise : Scale.advance(base, rise, exponent);
        if ((value - before) * (after - value) > 0) {
            return value;
        }
        return monotone ? Scale.median(before, after, value) : Scale.clamp(value, -Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
