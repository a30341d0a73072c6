package dev.batten.app.plot;

import java.util.stream.IntStream;

/** Draws a line with no more points than the eye can tell, and loses no spike. */
final class Polyline {
    /** Points within this many pixels across count as one upright stroke. */
    private static final double STRIP = 0.25;

    private Polyline() {}

    static void draw(Canvas canvas, double[] x, double[] y, Style style) {
        int from = 0;
        for (int to = 0; to <= x.length; to++) {
            if (to == x.length || !Double.isFinite(x[to] + y[to])) {
                if (to - from > 1) {
                    int[] kept = thin(x, y, from, to);
                    canvas.line(pick(x, kept), pick(y, kept), style);
                }
                from = to + 1;
            }
        }
    }

    /** Keeps the first, lowest, highest and last point of each strip. */
    private static int[] thin(double[] x, double[] y, int from, int to) {
        IntStream.Builder kept = IntStream.builder();
        int first = from;
        while (first < to) {
            int low = first;
            int high = first;
            int last = first;
            while (last + 1 < to && Math.abs(x[last + 1] - x[first]) < STRIP) {
                last++;
                low = y[last] < y[low] ? last : low;
                high = y[last] > y[high] ? last : high;
            }
            int previous = -1;
            for (int i : new int[] {first, Math.min(low, high), Math.max(low, high), last}) {
                if (i != previous) {
                    kept.add(i);
                }
                previous = i;
            }
            first = last + 1;
        }
        return kept.build().toArray();
    }

    private static double[] pick(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
    }
}
