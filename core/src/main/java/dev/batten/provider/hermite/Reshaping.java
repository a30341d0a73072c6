package dev.batten.provider.hermite;

import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.internal.hermite.IntervalSolver;
import dev.batten.strategy.internal.hermite.ThreeCubics;
import org.jspecify.annotations.Nullable;

/**
 * Writes the intervals that are not plainly the cubic spline's, a block at a time. Which of them are three cubics is a
 * coin toss on rough data, so they are sorted out first, left room for, and filled in a loop of their own.
 */
final class Reshaping {
    private final KnotSlopes knots;
    private final Chords chords;
    private final PieceWriter out;
    private final IntervalSolver solver;
    private final Curvatures curvatures;
    private final byte @Nullable [] folded;
    private final byte[] verdicts;

    /** The block's intervals of thirds from the front, and its others from the back. */
    private final int[] sorted;

    /**
     * Makes room for blocks of up to so many intervals.
     *
     * @param folded receives the marks of a {@link FoldedTable}; null to write all pieces out
     */
    Reshaping(
            KnotSlopes knots,
            boolean[] limited,
            PieceWriter out,
            IntervalSolver solver,
            byte @Nullable [] folded,
            int block) {
        this.knots = knots;
        this.out = out;
        this.solver = solver;
        this.folded = folded;
        chords = knots.chords;
        curvatures = new Curvatures(knots, limited, block);
        verdicts = new byte[block];
        sorted = new int[block];
    }

    /** Writes the next intervals, and is told whether the one after them will go through here too. */
    void write(int from, int to, boolean more) {
        curvatures.settle(from, to);
        if (chords.isOrdinary()) {
            judge(from, to);
        }
        for (int i = from; i < to && !knots.shape.isCurved(); i++) {
            if (knots.shape.isStraight(i) || (i + 1 < knots.n && knots.slope(i + 1, i + 1) != knots.get(i + 1))) {
                verdicts[i - from] = ThreeCubics.IN_DOUBT;
            }
        }
        if (folded != null && !more) {
            // A folded interval takes its last slope and curvature from the next.
            verdicts[to - from - 1] = ThreeCubics.IN_DOUBT;
        }
        int thirds = sort(from, to);
        solve(from, to, thirds);
        if (folded == null) {
            fill(to, thirds);
        } else {
            fold(to, thirds, folded);
        }
    }

    private void judge(int from, int to) {
        double[] chord = chords.slopes();
        double[] slopes = knots.slopes;
        byte[] bends = knots.shape.bends();
        for (int i = from; i < to; i++) {
            verdicts[i - from] = (byte) ThreeCubics.verdict(
                    bends[i], bends[i + 1], slopes[i], chord[i], slopes[i + 1], curvatures.start(i), curvatures.end(i));
        }
    }

    /** Sorts the block, and counts its intervals of thirds. */
    private int sort(int from, int to) {
        int thirds = 0;
        for (int i = from; i < to; i++) {
            sorted[to - 1 - i + thirds] = i;
            sorted[thirds] = i;
            thirds += verdicts[i - from] & ThreeCubics.SERVE;
        }
        return thirds;
    }

    private void solve(int from, int to, int thirds) {
        int records = folded == null ? 3 : 1;
        int next = from;
        for (int j = to - from - 1; j >= thirds; j--) {
            int i = sorted[j];
            double m0 = curvatures.start(i);
            double m1 = curvatures.end(i);
            out.skip(i - next, records);
            next = i + 1;
            if (verdicts[i - from] == ThreeCubics.FAIL) {
                solver.writeBeyondThirds(knots.get(i), chords.slope(i), knots.get(i + 1), m0, m1);
            } else {
                solver.write(knots.slope(i, i), chords.slope(i), knots.slope(i, i + 1), m0, m1, chords.exponent());
            }
        }
        out.skip(to - next, records);
    }

    private void fill(int to, int thirds) {
        for (int j = thirds - 1; j >= 0; j--) {
            int i = sorted[j];
            out.fillThirds(to - i, knots.get(i), knots.get(i + 1), curvatures.start(i), curvatures.end(i));
        }
    }

    private void fold(int to, int thirds, byte[] marks) {
        for (int j = thirds - 1; j >= 0; j--) {
            int i = sorted[j];
            marks[i] = 1;
            out.fillFolded(to - i, knots.get(i), curvatures.start(i), chords.width(i) / chords.width(i + 1));
        }
    }
}
