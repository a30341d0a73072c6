package dev.batten.provider.hermite;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.piece.FoldedTable;
import dev.batten.internal.piece.Form;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.internal.writer.TableParts;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.internal.hermite.IntervalSolver;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The last step: from the final slopes to pieces. Most intervals of rough data are three cubics at the thirds, and a
 * long table keeps those {@linkplain FoldedTable folded}.
 */
final class Assembly {
    /** A table up to this long fits the cache whole, and answers faster with its pieces written out. */
    private static final int LONGEST_UNFOLDED = 1 << 15;

    /** The pieces that an interval with limited slopes seldom has more of, on average over a short table. */
    private static final int PIECES_IF_LIMITED = 5;

    private static final int BLOCK = 256;

    private final KnotSlopes knots;
    private final Chords chords;
    private final Screening screening;
    private final boolean[] limited;
    private final Family family;

    /** Takes the slopes, and the knots at which the {@link Limiter} has given up the cubic spline. */
    Assembly(KnotSlopes knots, Screening screening, boolean[] limited, Family family) {
        this.knots = knots;
        this.screening = screening;
        this.limited = limited;
        this.family = family;
        chords = knots.chords;
    }

    Form build(@Nullable Executor executor) {
        int rough = 0;
        for (int i = 0; i < knots.n && screening.anyFails(); i++) {
            rough += limited[i] ? 1 : 0;
        }
        long pieces = knots.n + (PIECES_IF_LIMITED - 1L) * rough;
        if (knots.n > LONGEST_UNFOLDED
                && rough > knots.n / 2
                && chords.isOrdinary()
                && family.traits().contains(Trait.POLYNOMIAL)) {
            byte[] folded = new byte[knots.n];
            PieceTable records = table(pieces, folded, executor);
            // A given end of an extreme size can still rule out folding.
            if (records.isPlain()) {
                return FoldedTable.of(records, folded);
            }
        }
        return table(pieces, null, executor);
    }

    private PieceTable table(long pieces, byte @Nullable [] folded, @Nullable Executor executor) {
        return TableParts.write(
                family,
                chords.x(),
                chords.y(),
                Limits.MONOTONE,
                pieces,
                executor,
                (out, from, to) -> write(out, from, to, folded));
    }

    private void write(PieceWriter out, int from, int to, byte @Nullable [] folded) {
        Reshaping reshaping = null;
        IntervalSolver solver = new IntervalSolver(out, family);
        for (int i = cubics(out, solver, from, to); i < to; i = cubics(out, solver, i, to)) {
            int first = i;
            for (int most = Math.min(to, first + BLOCK); i < most && !isCubic(i); ) {
                i++;
            }
            if (reshaping == null) {
                reshaping = new Reshaping(knots, limited, out, solver, folded, Math.min(BLOCK, to - first));
            }
            reshaping.write(first, i, i < knots.n && !isCubic(i));
        }
    }

    /** Tells whether an interval is the cubic spline's, and needs no second look. */
    private boolean isCubic(int interval) {
        return !limited[interval] && !limited[interval + 1] && screening.isClear(interval);
    }

    /** Writes the intervals that are such cubics, and gives the first that is not. */
    private int cubics(PieceWriter out, IntervalSolver solver, int from, int to) {
        int i = from;
        for (; i < to && isCubic(i); i++) {
            if (chords.isOrdinary()) {
                out.ordinaryCubic(knots.get(i), knots.cubicStart(i), knots.cubicEnd(i));
            } else {
                solver.writeCubic(knots.get(i), chords.slope(i), knots.get(i + 1), chords.exponent());
            }
        }
        return i;
    }
}
