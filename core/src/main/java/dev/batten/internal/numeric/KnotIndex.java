package dev.batten.internal.numeric;

/** Finds the interval of a point: equal buckets narrow the range, and a binary search does the rest. */
public final class KnotIndex {
    private final double[] knots;
    private final double origin;
    private final double scale;

    /** For each bucket, the last interval that starts in an earlier bucket. */
    private final int[] before;

    /** Indexes strictly rising knots, and keeps the array. */
    public KnotIndex(double[] knots) {
        this(knots, knots.length - 1);
    }

    /** Likewise, with a number of buckets. The more there are, the fewer hold a knot and need a search. */
    public KnotIndex(double[] knots, int buckets) {
        int intervals = knots.length - 1;
        double span = knots[intervals] - knots[0];
        boolean usable = Double.isFinite(span) && Double.isFinite(buckets / span);
        this.knots = knots;
        origin = knots[0];
        scale = usable ? buckets / span : 0;
        before = new int[buckets + 2];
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
    public int interval(double x) {
        int bucket = bucket(x);
        int low = before[bucket];
        if (x < knots[low + 1]) {
            return low;
        }
        int high = before[bucket + 1];
        low = Math.min(low + 1, high);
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

    /**
     * Finds the intervals of many points below the last knot, in short loops whose loads can overlap.
     * The scratch array is twice as long as the count.
     */
    public void intervals(double[] x, int from, int count, int[] found, int[] scratch) {
        for (int k = 0; k < count; k++) {
            found[k] = before[bucket(x[from + k])];
        }
        int beyond = 0;
        for (int k = 0; k < count; k++) {
            double at = x[from + k];
            int low = found[k];
            low += Scale.reached(at, knots[low + 1]);
            int further = Scale.reached(at, knots[low + 1]);
            found[k] = low + further;
            scratch[beyond] = k;
            beyond += further;
        }
        // Only those that took both steps can need more. Their list moves to the back, out of the next one's way.
        int open = 0;
        int widest = 0;
        System.arraycopy(scratch, 0, scratch, scratch.length - beyond, beyond);
        for (int j = scratch.length - beyond; j < scratch.length; j++) {
            int k = scratch[j];
            if (x[from + k] >= knots[found[k] + 1]) {
                int width = before[bucket(x[from + k]) + 1] - found[k] + 1;
                widest = Math.max(widest, width);
                scratch[open++] = k;
                scratch[open++] = width;
            }
        }
        // The points of crowded buckets take their binary searches in step.
        for (; widest > 1; widest -= widest >>> 1) {
            for (int j = 0; j < open; j += 2) {
                int k = scratch[j];
                int half = scratch[j + 1] >>> 1;
                found[k] += -Scale.reached(x[from + k], knots[found[k] + half]) & half;
                scratch[j + 1] -= half;
            }
        }
    }
}
