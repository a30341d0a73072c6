package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

/** For each eighth of each interval, a piece at or before the one that starts it: four bits each, in one int. */
final class PieceIndex {
    private static final int PARTS = 8;
    private static final int MOST = 15;

    private PieceIndex() {}

    static int[] build(int[] first, double[] pieces) {
        int[] hints = new int[first.length - 1];
        for (int i = 0; i < hints.length; i++) {
            int hint = 0;
            for (int piece = Math.min(first[i + 1] - 1, first[i] + MOST); piece > first[i]; piece--) {
                double offset = pieces[STRIDE * piece + OFFSET];
                // The piece has begun in every later part, with room to spare for rounding.
                int part = (int) (PARTS * (offset - Math.floor(offset)) + 0x1p-40);
                hint += (int) (0x11111110L << (4 * part));
            }
            hints[i] = hint;
        }
        return hints;
    }

    /** Gives how many of an interval's pieces have certainly ended at t. */
    static int skip(int hint, double t) {
        return (hint >>> (4 * (int) (PARTS * t))) & MOST;
    }
}
