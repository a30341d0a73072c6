package dev.batten.shape.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.SignRuns;
import java.util.function.IntUnaryOperator;

/** Compares the signs of a spline's derivatives with those that its data demand. */
public final class Comparison {
    /** Decides whether a wrong sign on a part of an interval counts. */
    public interface Fault {
        boolean counts(int interval, double from, double to);
    }

    private Comparison() {}

    /** Tells whether S' never runs against the data. */
    public static boolean isMonotone(Chords chords, SignRuns slopes, Fault fault) {
        IntUnaryOperator rise = i -> Scale.sign(chords.slope(i));
        return follows(chords.x(), slopes, fault, rise, rise);
    }

    /** Definition 2.1 (4) of Kvasov, "Shape Preserving Spline Approximation via Local Algorithms". */
    public static boolean isConvex(DataShape shape, SignRuns bends, Fault fault) {
        boolean single = shape.chords().count() == 1;
        return follows(
                shape.chords().x(),
                bends,
                (i, from, to) -> !shape.isYielding(i) && (!single || shape.isStraight(i)) && fault.counts(i, from, to),
                i -> shape.isStraight(i) ? 0 : shape.bend(i),
                i -> shape.isStraight(i) ? 0 : shape.bend(i + 1));
    }

    /** Tells whether on every interval a derivative has its first sign and then its last, or 0. */
    private static boolean follows(
            double[] x, SignRuns runs, Fault fault, IntUnaryOperator first, IntUnaryOperator last) {
        int run = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            while (runs.start(run + 1) <= x[i]) {
                run++;
            }
            int wanted = first.applyAsInt(i);
            for (int j = run; j < runs.count() && runs.start(j) < x[i + 1]; j++) {
                if (runs.sign(j) != 0
                        && runs.sign(j) != wanted
                        && fault.counts(i, Math.max(runs.start(j), x[i]), Math.min(runs.start(j + 1), x[i + 1]))) {
                    wanted = last.applyAsInt(i);
                    if (runs.sign(j) != wanted) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Counts the changes of sign in a sequence, passing over zeros. */
    public static int changes(IntUnaryOperator signs, int count) {
        int changes = 0;
        for (int j = 0, last = 0; j < count; j++) {
            int sign = signs.applyAsInt(j);
            changes += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }
        return changes;
    }
}
