package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import org.jspecify.annotations.Nullable;

/** For each eighth of each interval, a piece at or before the one that starts it: four bits each, in one int. */
public final class PieceIndex {
    private static final int PARTS = 8;
    private static final int MOST = 15;

    private PieceIndex() {}

    /** Indexes a table, or gives null if no interval has a second piece. */
    static int @Nullable [] build(int[] first, double[] pieces) {
        if (first[first.length - 1] == first.length - 1) {
            return null;
        }
        int[] hints = new int[first.length - 1];
        for (int i = 0; i < hints.length; i++) {
            for (int piece = first[i] + 1; piece < first[i + 1]; piece++) {
                double offset = pieces[STRIDE * piece + OFFSET];
                hints[i] += entry(piece - first[i], offset - Math.floor(offset));
            }
        }
        return hints;
    }

    /** Gives what a piece after the first, which starts at t, adds to its interval's int. */
    public static int entry(int piece, double t) {
        // The piece has begun in every later part, with room to spare for rounding.
        return piece > MOST ? 0 : (int) (0x11111110L << (4 * (int) (PARTS * t + 0x1p-40)));
    }

    /** Gives how many of an interval's pieces have certainly ended at t. */
    static int skip(int hint, double t) {
        return (hint >>> (4 * (int) (PARTS * t))) & MOST;
    }
}
