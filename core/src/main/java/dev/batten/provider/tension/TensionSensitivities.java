package dev.batten.provider.tension;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.ChordSensitivities;
import dev.batten.strategy.internal.tension.MomentSystem;
import dev.batten.strategy.internal.tension.Moments;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;

/**
 * The sensitivities of a spline with given tensions, which is linear in its chord slopes. A slope's influence dies away
 * with distance, so each block of intervals is worked out on first use, from a part of the table wide enough to hold
 * all that is above rounding.
 */
final class TensionSensitivities extends ChordSensitivities {
    private static final int BLOCK = 64;

    /** For each interval of a block, the derivatives of h S'' at its two ends by the chord slopes from the first on. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Block(int firstChord, double[][] starts, double[][] ends) {
        /** Tells whether a chord's influence on the whole block is lost in rounding. */
        boolean ignores(int chord) {
            return Stream.concat(Arrays.stream(starts), Arrays.stream(ends))
                    .allMatch(row -> Math.abs(row[chord])
                            <= Scale.EPS
                                    * Arrays.stream(row).map(Math::abs).max().orElseThrow());
        }
    }

    private final double[] widths;
    private final Family family;
    private final Bend[] bends;
    private final End.Kind left;
    private final End.Kind right;
    private final AtomicReferenceArray<Block> blocks;

    TensionSensitivities(Chords chords, Family family, Bend[] bends, End.Kind left, End.Kind right) {
        super(chords, left == End.Kind.PERIODIC);
        widths = chords.widths();
        this.family = family;
        this.bends = bends;
        this.left = left;
        this.right = right;
        blocks = new AtomicReferenceArray<>((widths.length - 1) / BLOCK + 1);
    }

    /** Kvasov, "Local bases for generalized cubic splines", (1.1). */
    @Override
    protected Gradient gradient(int interval, double t) {
        Block block = blocks.get(interval / BLOCK);
        if (block == null) {
            block = solve(interval / BLOCK * BLOCK);
            blocks.set(interval / BLOCK, block);
        }
        Bend bend = bends[interval];
        double s = 1 - t;
        double leftSag = family.phi(0, t, s, bend.p(), bend.q(), bend.alpha()) - bend.leftMoment(family) * s;
        double rightSag = family.phi(0, s, t, bend.q(), bend.p(), 1 - bend.alpha()) - bend.rightMoment(family) * t;
        double[] starts = block.starts()[interval % BLOCK];
        double[] ends = block.ends()[interval % BLOCK];
        double[] byChord = new double[starts.length];
        for (int k = 0; k < byChord.length; k++) {
            byChord[k] = leftSag * starts[k] + rightSag * ends[k];
        }
        byChord[interval - block.firstChord()] += t;
        return new Gradient(block.firstChord(), byChord);
    }

    /** Doubles the margin until it is enough, or the part is the whole table. */
    private Block solve(int first) {
        int n = widths.length;
        int count = Math.min(BLOCK, n - first);
        boolean periodic = left == End.Kind.PERIODIC;
        for (int margin = BLOCK; count + 2L * margin < n; margin *= 2) {
            int from = periodic ? first - margin : Math.max(0, first - margin);
            int to = periodic ? first + count + margin : Math.min(n, first + count + margin);
            boolean cutLeft = periodic || from > 0;
            boolean cutRight = periodic || to < n;
            Block block = solve(
                    first, count, from, to, cutLeft ? End.Kind.NATURAL : left, cutRight ? End.Kind.NATURAL : right);
            if ((!cutLeft || block.ignores(0)) && (!cutRight || block.ignores(to - from - 1))) {
                return block;
            }
        }
        return solve(first, count, 0, n, left, right);
    }

    private Block solve(int first, int count, int from, int to, End.Kind leftEnd, End.Kind rightEnd) {
        double[] partWidths = new double[to - from];
        Bend[] partBends = new Bend[to - from];
        Arrays.setAll(partWidths, k -> widths[Math.floorMod(from + k, widths.length)]);
        Arrays.setAll(partBends, k -> bends[Math.floorMod(from + k, widths.length)]);
        MomentSystem system = new MomentSystem(partWidths, family, partBends, leftEnd, rightEnd);
        Block block = new Block(from, new double[count][to - from], new double[count][to - from]);
        for (int k = 0; k < to - from; k++) {
            double[] unit = new double[to - from];
            unit[k] = 1;
            Moments moments = system.solve(unit, 0, 0);
            for (int i = 0; i < count; i++) {
                block.starts()[i][k] = moments.start(first - from + i);
                block.ends()[i][k] = moments.end(first - from + i);
            }
        }
        return block;
    }
}
