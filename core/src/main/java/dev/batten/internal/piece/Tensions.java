package dev.batten.internal.piece;

import java.util.Arrays;
import java.util.List;

/** The left and right tensions of those intervals that have any. Filled from left to right, then only read. */
public final class Tensions {
    private int[] intervals = {};
    private double[] values = {};
    private int count;

    /** Raises the tensions of an interval, which is the last one so far or a later one. */
    public void raise(int interval, double left, double right) {
        if (count == 0 || intervals[count - 1] != interval) {
            if (count == intervals.length) {
                resize(2 * count + 8);
            }
            intervals[count++] = interval;
        }
        values[2 * count - 2] = Math.max(values[2 * count - 2], left);
        values[2 * count - 1] = Math.max(values[2 * count - 1], right);
    }

    /** Joins the tensions of consecutive stretches of so many intervals, each numbered from its own start. */
    public static Tensions join(List<Tensions> parts, int length) {
        Tensions all = new Tensions();
        all.resize(parts.stream().mapToInt(part -> part.count).sum());
        for (int j = 0; j < parts.size(); j++) {
            Tensions part = parts.get(j);
            System.arraycopy(part.values, 0, all.values, 2 * all.count, 2 * part.count);
            for (int k = 0; k < part.count; k++) {
                all.intervals[all.count++] = j * length + part.intervals[k];
            }
        }
        return all;
    }

    /** Gives back the spare room. */
    public Tensions trimmed() {
        if (count < intervals.length) {
            resize(count);
        }
        return this;
    }

    private void resize(int size) {
        intervals = Arrays.copyOf(intervals, size);
        values = Arrays.copyOf(values, 2 * size);
    }

    double get(int interval, int side) {
        int place = Arrays.binarySearch(intervals, 0, count, interval);
        return place < 0 ? 0 : values[2 * place + side];
    }
}
