package dev.batten.internal.writer;

import static dev.batten.internal.piece.PieceTable.BEND_STRIDE;
import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Workers;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.Tensions;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Writes a long table in parts, if there are threads to share them, and joins the parts. */
public final class TableParts {
    private static final int LENGTH = 1 << 12;

    /** What fills the intervals of one part. */
    public interface Author {
        /** Writes and closes the intervals from one bound up to, but not at, another. */
        void write(PieceWriter out, int from, int to);
    }

    private TableParts() {}

    /** Gives the table that one {@link PieceWriter} with these arguments would. */
    public static PieceTable write(
            Family family,
            double[] knots,
            double[] values,
            Limits limits,
            long expected,
            @Nullable Executor executor,
            Author author) {
        int n = knots.length - 1;
        if (n <= LENGTH || executor == null) {
            PieceWriter out = new PieceWriter(family, knots, values, limits, expected);
            author.write(out, 0, n);
            return out.finish();
        }
        PieceWriter[] parts = new PieceWriter[(n - 1) / LENGTH + 1];
        Workers.forRanges(executor, n, LENGTH, (from, to) -> {
            parts[from / LENGTH] = new PieceWriter(
                    family,
                    Arrays.copyOfRange(knots, from, to + 1),
                    Arrays.copyOfRange(values, from, to + 1),
                    limits,
                    expected * (to - from) / n);
            author.write(parts[from / LENGTH], from, to);
            parts[from / LENGTH].placeWaiting();
        });
        int[] starts = new int[parts.length + 1];
        Tensions tensions =
                Tensions.join(Arrays.stream(parts).map(part -> part.tensions).toList(), LENGTH);
        for (int j = 0; j < parts.length; j++) {
            starts[j + 1] = Math.addExact(starts[j], parts[j].count);
        }
        int count = starts[parts.length];
        int[] first = new int[n + 1];
        double[] pieces = new double[Math.multiplyExact(STRIDE, count + 1)];
        double[] bends = Arrays.stream(parts).anyMatch(part -> part.bends != null)
                ? new double[Math.multiplyExact(BEND_STRIDE, count + 1)]
                : null;
        int[] exponents = Arrays.stream(parts).anyMatch(part -> part.exponents != null) ? new int[n] : null;
        int[] hints = count > n ? new int[n] : null;
        Workers.forEach(executor, parts.length, j -> {
            PieceWriter part = parts[j];
            for (int i = 0; i < part.first.length - 1; i++) {
                first[j * LENGTH + i] = starts[j] + part.first[i];
            }
            System.arraycopy(part.pieces, 0, pieces, STRIDE * starts[j], STRIDE * part.count);
            if (bends != null && part.bends != null) {
                System.arraycopy(part.bends, 0, bends, BEND_STRIDE * starts[j], BEND_STRIDE * part.count);
            }
            if (hints != null && part.hints != null) {
                System.arraycopy(part.hints, 0, hints, j * LENGTH, part.hints.length);
            }
            if (exponents != null && part.exponents != null) {
                System.arraycopy(part.exponents, 0, exponents, j * LENGTH, part.exponents.length);
            }
        });
        first[n] = count;
        pieces[STRIDE * count + C0] = values[n] + 0.0;
        return new PieceTable(family, knots, first, hints, pieces, bends, exponents, tensions, limits);
    }
}
