package dev.batten.internal.piece;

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
        for (int b = 1; b < before.length; b++) {
            before[b] = Math.max(before[b], before[b - 1]);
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
        int high = before[bucket + 1];
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (knots[middle] <= x) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
