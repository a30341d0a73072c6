package dev.batten.internal.piece;

import dev.batten.internal.numeric.Scale;

/** Finds the interval of a point: equal buckets narrow the range, and a binary search does the rest. */
final class KnotIndex {
    private final double[] knots;
    private final double origin;
    private final double scale;

    /** For each bucket, the last interval that starts in an earlier bucket. */
    private final int[] before;

    KnotIndex(double[] knots) {
        int intervals = knots.length - 1;
        double span = knots[intervals] - knots[0];
        boolean usable = Double.isFinite(span) && Double.isFinite(intervals / span);
        this.knots = knots;
        origin = knots[0];
        scale = usable ? intervals / span : 0;
        before = new int[intervals + 2];
        for (int i = 0; i < intervals; i++) {
            before[bucket(knots[i]) + 1] = i;
        }
        for (int b = 1, last = 0; b < before.length; b++) {
            last = Math.max(last, before[b]);
            before[b] = last;
        }
    }

    /** Never falls as x rises, which is all that the search relies on. */
    private int bucket(double x) {
        return (int) ((x - origin) * scale);
    }

    /** Gives the interval of an x within the knots. A knot belongs to the interval on its right, bar the last. */
    int interval(double x) {
        int bucket = bucket(x);
        int low = before[bucket];
        if (x < knots[low + 1]) {
            return low;
        }
        int high = before[bucket + 1];
        return high <= low + 1 ? high : search(x, low + 1, high);
    }

    /** Finds the intervals of many points below the last knot, in short loops whose loads can overlap. */
    void intervals(double[] x, int from, int count, int[] found) {
        for (int k = 0; k < count; k++) {
            found[k] = before[bucket(x[from + k])];
        }
        for (int k = 0; k < count; k++) {
            double at = x[from + k];
            int low = found[k];
            low += Scale.reached(at, knots[low + 1]);
            found[k] = low + Scale.reached(at, knots[low + 1]);
        }
        for (int k = 0; k < count; k++) {
            double at = x[from + k];
            if (at >= knots[found[k] + 1]) {
                found[k] = search(at, found[k] + 1, before[bucket(at) + 1]);
            }
        }
    }

    private int search(double x, int low, int high) {
        int base = low;
        for (int count = high - low + 1; count > 1; count -= count >>> 1) {
            base += -Scale.reached(x, knots[base + (count >>> 1)]) & (count >>> 1);
        }
        return base;
    }
}
