package dev.batten.internal.numeric;

/** Finds the interval of a point: equal buckets narrow the range, and a binary search does the rest. */
public final class KnotIndex {
    /** So many knots after a bucket's first interval are compared at once. */
    private static final int STEPS = 3;

    /** The records of so many intervals outgrow the cache. */
    private static final int FAR = 1 << 16;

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
        int last = knots.length - 1 - STEPS;
        if (last < 0) {
            for (int k = 0; k < count; k++) {
                found[k] = interval(x[from + k]);
            }
            return;
        }
        for (int k = 0; k < count; k++) {
            found[k] = Math.min(before[bucket(x[from + k])], last);
        }
        if (areFar(found, count)) {
            // Java has no prefetch, but loads with nothing between them overlap well.
            for (int k = 0; k < count; k++) {
                scratch[k] = (int) Double.doubleToRawLongBits(knots[found[k] + 1] + knots[found[k] + STEPS]);
            }
        }
        int open = step(x, from, count, found, scratch);
        int widest = 0;
        for (int j = 0; j < open; j += 2) {
            int k = scratch[j];
            scratch[j + 1] = before[bucket(x[from + k]) + 1] - found[k] + 1;
            widest = Math.max(widest, scratch[j + 1]);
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

    /**
     * Moves each point past the next knots that it has reached, and lists in every other place those that passed all.
     */
    private int step(double[] x, int from, int count, int[] found, int[] list) {
        int open = 0;
        for (int k = 0; k < count; k++) {
            // Adding zero turns -0.0 into 0, whose difference from a knot at 0 has no sign.
            double at = x[from + k] + 0.0;
            int low = found[k];
            if (at >= knots[low + STEPS]) {
                found[k] = low + STEPS;
                list[open] = k;
                open += 2;
            } else {
                found[k] = low
                        + 2
                        + (int) ((Scale.below(at, knots[low + 1]) >> 63) + (Scale.below(at, knots[low + 2]) >> 63));
            }
        }
        return open;
    }

    /** Guesses whether the intervals of a block of points lie too far apart for the cache to hold them. */
    public static boolean areFar(int[] intervals, int count) {
        return count > 0
                && Math.abs(intervals[count - 1] - intervals[0]) + Math.abs(intervals[count / 2] - intervals[0]) > FAR;
    }
}
