package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Workers;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** For each eighth of each interval, a piece at or before the one that starts it: four bits each, in one int. */
final class PieceIndex {
    private static final int PARTS = 8;
    private static final int MOST = 15;

    private PieceIndex() {}

    static int[] build(int[] first, double[] pieces, @Nullable Executor executor) {
        int[] hints = new int[first.length - 1];
        Workers.forRanges(executor, hints.length, Workers.RANGE, (from, to) -> fill(hints, first, pieces, from, to));
        return hints;
    }

    private static void fill(int[] hints, int[] first, double[] pieces, int from, int to) {
        for (int i = from; i < to; i++) {
            int hint = 0;
            for (int piece = Math.min(first[i + 1] - 1, first[i] + MOST); piece > first[i]; piece--) {
                double offset = pieces[STRIDE * piece + OFFSET];
                // The piece has begun in every later part, with room to spare for rounding.
                int part = (int) (PARTS * (offset - Math.floor(offset)) + 0x1p-40);
                hint += (int) (0x11111110L << (4 * part));
            }
            hints[i] = hint;
        }
    }

    /** Gives how many of an interval's pieces have certainly ended at t. */
    static int skip(int hint, double t) {
        return (hint >>> (4 * (int) (PARTS * t))) & MOST;
    }
}
