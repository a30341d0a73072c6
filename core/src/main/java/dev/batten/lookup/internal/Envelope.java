package dev.batten.lookup.internal;

import java.util.Arrays;

/**
 * Finds the greatest array below a given one whose differences along the edges obey bounds. That is a problem of
 * shortest paths. One sweep each way settles nearly every node, and Dijkstra's method does the rest. Not thread-safe.
 */
final class Envelope {
    /** Room for a caller's work, one number for each node. */
    final double[] signs;

    final double[] below;
    final double[] above;

    private final int[] strides;

    /** A binary heap. A node that is lowered again is queued again, and its older entry is passed over. */
    private double[] keys = new double[64];

    private int[] queued = new int[64];
    private int count;

    Envelope(Lattice lattice) {
        strides = lattice.strides;
        signs = new double[lattice.size()];
        below = new double[lattice.size()];
        above = new double[lattice.size()];
    }

    /** Lowers y until -down &le; y[next] - y &le; up on every edge. */
    void lower(double[] y, double[][] up, double[][] down) {
        int last = strides.length - 1;
        int row = strides[last - 1];
        for (int start = 0; start < y.length; start += row) {
            for (int k = 0; k < last; k++) {
                if (start >= strides[k]) {
                    pull(y, start, start + row, -strides[k], up[k], -strides[k]);
                }
            }
            along(y, start, start + row, up[last], down[last]);
        }
        for (int start = y.length - row; start >= 0; start -= row) {
            boolean lowered = false;
            for (int k = 0; k < last; k++) {
                lowered |= start + strides[k] < y.length && pull(y, start, start + row, strides[k], down[k], 0);
            }
            if (lowered) {
                along(y, start, start + row, up[last], down[last]);
                for (int k = 0; k < last; k++) {
                    for (int i = start; i < Math.min(start + row, y.length - strides[k]); i++) {
                        relax(y, i + strides[k], y[i] + up[k][i]);
                    }
                }
            }
        }
        settle(y, up, down);
    }

    /** Lowers a row to what a neighbouring row allows, and tells whether that changed it. */
    private static boolean pull(double[] y, int from, int to, int neighbour, double[] bounds, int edge) {
        long changed = 0;
        for (int i = from; i < to; i++) {
            double least = Math.min(y[i], y[i + neighbour] + bounds[i + edge]);
            changed |= Double.doubleToRawLongBits(least - y[i]);
            y[i] = least;
        }
        return changed != 0;
    }

    private static void along(double[] y, int from, int to, double[] up, double[] down) {
        double carried = y[from];
        for (int i = from + 1; i < to; i++) {
            carried = Math.min(y[i], carried + up[i - 1]);
            y[i] = carried;
        }
        for (int i = to - 2; i >= from; i--) {
            carried = Math.min(y[i], carried + down[i]);
            y[i] = carried;
        }
    }

    private void settle(double[] y, double[][] up, double[][] down) {
        while (count > 0) {
            double key = keys[0];
            int node = queued[0];
            removeLeast();
            for (int k = 0; k < strides.length && key == y[node]; k++) {
                if (node + strides[k] < y.length) {
                    relax(y, node + strides[k], key + up[k][node]);
                }
                if (node >= strides[k]) {
                    relax(y, node - strides[k], key + down[k][node - strides[k]]);
                }
            }
        }
    }

    private void relax(double[] y, int node, double most) {
        if (most < y[node]) {
            y[node] = most;
            add(node, most);
        }
    }

    private void add(int node, double key) {
        if (count == keys.length) {
            keys = Arrays.copyOf(keys, 2 * count);
            queued = Arrays.copyOf(queued, 2 * count);
        }
        int at = count++;
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
            queued[at] = queued[(at - 1) / 2];
        }
        keys[at] = key;
        queued[at] = node;
    }

    private void removeLeast() {
        double key = keys[--count];
        int at = 0;
        for (int child = 1; child < count; child = 2 * at + 1) {
            child += keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            queued[at] = queued[child];
            at = child;
        }
        keys[at] = key;
        queued[at] = queued[count];
    }
}
