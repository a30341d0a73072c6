package dev.batten.lookup.internal;

import java.util.Arrays;

/**
 * A run of consecutive nodes, with their steps and limits copied into short arrays. Loops over those stay in the cache
 * and have one index, so the compiler turns them into vector instructions. Not thread-safe.
 *
 * <p>The faces around a node are numbered like fields, with the digit 0, 1 or 2 for the side -1, 0 or 1.
 */
final class Block {
    private static final int LONGEST = 512;

    /** The length of every array. */
    final int capacity;

    /** By axis and by the side, before or after: the width of the interval, or 1 where there is none. */
    final double[][][] steps;

    /** By face: how far a control value may lie below the node's value, or how far a step may fall. */
    final double[][] under;

    /** Likewise above. */
    final double[][] over;

    int from;
    int length;

    private final Faces faces;
    private final Lattice lattice;

    Block(Faces faces) {
        this.faces = faces;
        lattice = faces.lattice;
        capacity = Math.min(LONGEST, lattice.size());
        steps = new double[lattice.dimension()][2][capacity];
        under = new double[lattice.fields()][capacity];
        over = new double[lattice.fields()][capacity];
    }

    /** Goes to the nodes from one on. */
    void moveTo(int first) {
        from = first;
        length = Math.min(capacity, lattice.size() - first);
        for (int k = 0; k < steps.length; k++) {
            GridAxis axis = lattice.axes[k];
            int index = lattice.index(first, k);
            int left = lattice.strides[k] - first % lattice.strides[k];
            for (int i = 0; i < length; i++) {
                steps[k][0][i] = index > 0 ? axis.step(index - 1) : 1;
                steps[k][1][i] = index + 1 < axis.size() ? axis.step(index) : 1;
                if (--left == 0) {
                    left = lattice.strides[k];
                    index = index + 1 < axis.size() ? index + 1 : 0;
                }
            }
        }
    }

    /** Copies these nodes' entries. */
    void read(double[] all, double[] into) {
        System.arraycopy(all, from, into, 0, length);
    }

    /** Gives each edge's difference, or its sum for a sign of 1. Where there is no edge, some finite number. */
    void readEdges(double[] all, int k, double sign, double[] into) {
        int stride = lattice.strides[k];
        int count = Math.max(0, Math.min(length, all.length - stride - from));
        for (int i = 0; i < count; i++) {
            into[i] = all[from + stride + i] + sign * all[from + i];
        }
        Arrays.fill(into, count, length, 0);
    }

    /** Copies these nodes' entries back. */
    void write(double[] own, double[] all) {
        System.arraycopy(own, 0, all, from, length);
    }

    /** Sets the limits to those of control values. */
    void limitValues(double[] scaledValues) {
        double scale = Math.scalb(1.0, -faces.exponent);
        for (int face = 0; face < under.length; face++) {
            double[] ranges = faces.ranges[spanned(face)];
            int corner = lowestCorner(face);
            double[] down = under[face];
            double[] up = over[face];
            for (int i = unlimited(face, corner); i < length; i++) {
                down[i] = scaledValues[from + i] - ranges[2 * (corner + i)] * scale;
                up[i] = ranges[2 * (corner + i) + 1] * scale - scaledValues[from + i];
            }
        }
    }

    /** Sets the limits to those of steps along an axis. */
    void limitSteps(int k) {
        double[] rooms = {0, Double.POSITIVE_INFINITY};
        for (int face = 0; face < under.length; face++) {
            if (lattice.order(face, k) != 1) {
                char[] senses = faces.senses[spanned(face)];
                int corner = lowestCorner(face);
                double[] down = under[face];
                double[] up = over[face];
                for (int i = unlimited(face, corner); i < length; i++) {
                    int sense = senses[corner + i] >> (2 * k);
                    down[i] = rooms[sense & Faces.FALLS];
                    up[i] = rooms[(sense & Faces.RISES) >> 1];
                }
            }
        }
    }

    private int spanned(int face) {
        int mask = 0;
        for (int k = 0; k < steps.length; k++) {
            mask |= lattice.order(face, k) == 1 ? 0 : 1 << k;
        }
        return mask;
    }

    /** A step back from the start of a grid line lands on the end of another, whose face allows everything too. */
    private int lowestCorner(int face) {
        int corner = from;
        for (int k = 0; k < steps.length; k++) {
            corner -= lattice.order(face, k) == 0 ? lattice.strides[k] : 0;
        }
        return corner;
    }

    /** Lifts the limits of the faces that would start before the first node, and counts them. */
    private int unlimited(int face, int corner) {
        int count = Math.min(length, Math.max(0, -corner));
        Arrays.fill(under[face], 0, count, Double.POSITIVE_INFINITY);
        Arrays.fill(over[face], 0, count, Double.POSITIVE_INFINITY);
        return count;
    }
}
