package dev.batten.internal.numeric;

import java.util.function.IntToDoubleFunction;

/** Sums any run of some terms in O(log n). Unlike a difference of running sums, a small run keeps its digits. */
public final class RangeSums {
    /** The terms in the upper half, and at each lower node the sum of the nodes at twice its index and one more. */
    private final double[] tree;

    /** Takes each of the terms once. */
    public RangeSums(int count, IntToDoubleFunction term) {
        tree = new double[2 * count];
        for (int i = 0; i < count; i++) {
            tree[count + i] = term.applyAsDouble(i);
        }
        for (int node = count - 1; node > 0; node--) {
            tree[node] = tree[2 * node] + tree[2 * node + 1];
        }
    }

    /** Adds the terms from one index until another to a number. */
    public double add(double start, int from, int to) {
        double sum = start;
        for (int low = tree.length / 2 + from, high = tree.length / 2 + to; low < high; low >>= 1, high >>= 1) {
            sum += (low & 1) == 1 ? tree[low++] : 0;
            sum += (high & 1) == 1 ? tree[--high] : 0;
        }
        return sum;
    }
}
