package dev.batten.strategy.internal.slopes;

import dev.batten.internal.piece.TableImage;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Takes each interval from one of two splines that have the same knots and the same values there. */
final class Splice {
    private Splice() {}

    /** Gives the old table with the chosen intervals, and the limits, of the fresh one. */
    static TableImage of(TableImage old, TableImage fresh, IntPredicate chosen) {
        int n = old.counts().length;
        int[] counts = IntStream.range(0, n)
                .map(i -> (chosen.test(i) ? fresh : old).counts()[i])
                .toArray();
        int total = Arrays.stream(counts).sum();
        int stride = perPiece(old, old.pieces());
        int bendStride = Math.max(perPiece(old, old.bends()), perPiece(fresh, fresh.bends()));
        double[] pieces = new double[Math.multiplyExact(stride, total)];
        double[] bends = new double[Math.multiplyExact(bendStride, total)];
        int[] exponents = new int[n];
        double[] tensions = new double[2 * n];
        for (int i = 0, inOld = 0, inFresh = 0, at = 0; i < n; i++) {
            TableImage source = chosen.test(i) ? fresh : old;
            int from = chosen.test(i) ? inFresh : inOld;
            copy(source.pieces(), stride * from, pieces, stride * at, stride * counts[i]);
            copy(source.bends(), bendStride * from, bends, bendStride * at, bendStride * counts[i]);
            copy(source.tensions(), 2 * i, tensions, 2 * i, 2);
            exponents[i] = source.exponents().length == 0 ? 0 : source.exponents()[i];
            inOld += old.counts()[i];
            inFresh += fresh.counts()[i];
            at += counts[i];
        }
        return new TableImage(
                old.knots(),
                counts,
                pieces,
                old.lastValue(),
                Arrays.stream(bends).allMatch(entry -> entry == 0) ? new double[0] : bends,
                Arrays.stream(exponents).allMatch(entry -> entry == 0) ? new int[0] : exponents,
                tensions,
                fresh.limits());
    }

    private static int perPiece(TableImage table, double[] array) {
        return array.length / Arrays.stream(table.counts()).sum();
    }

    /** An empty array stands for zeros. */
    private static void copy(double[] source, int from, double[] target, int to, int length) {
        if (source.length > 0) {
            System.arraycopy(source, from, target, to, length);
        }
    }
}
