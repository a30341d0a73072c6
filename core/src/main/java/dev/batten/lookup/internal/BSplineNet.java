package dev.batten.lookup.internal;

import java.util.Arrays;

/**
 * A surface as one cubic tensor B-spline, with simple knots at the nodes and the thirds. Along each axis a node has
 * three coefficients, which are blossoms of its Taylor polynomial.
 */
public final class BSplineNet {
    /** How far rounding may take a coefficient out of range, as a share of the largest value, with a wide margin. */
    private static final double SLACK = 1e-6;

    private BSplineNet() {}

    /** Gives the knots of an axis, with each end four times. */
    public static double[] knots(GridAxis axis) {
        int last = 3 * (axis.size() - 1);
        double[] knots = new double[last + 7];
        Arrays.setAll(
                knots, j -> j >= last + 3 ? axis.last() : j <= 3 ? axis.first() : axis.within(j / 3 - 1, j % 3 / 3.0));
        return knots;
    }

    /** Gives the coefficients, with the last axis running fastest. */
    public static double[] coefficients(TensorSpline spline) {
        Lattice lattice = spline.lattice();
        double[] all = new double[lattice.size() * lattice.fields()];
        double[] own = new double[lattice.fields()];
        for (int node = 0; node < lattice.size(); node++) {
            atNode(spline, node, true, own);
            for (int j = 0; j < own.length; j++) {
                int at = 0;
                for (int k = 0; k < lattice.dimension(); k++) {
                    at = 3 * (at * lattice.axes[k].size() + lattice.index(node, k)) + lattice.order(j, k);
                }
                all[at] = Math.scalb(own[j], spline.faces().exponent);
            }
        }
        return all;
    }

    /** Refuses stored derivatives that take a coefficient out of the range of the cells around its node. */
    static void checkRanges(TensorSpline spline) {
        Lattice lattice = spline.lattice();
        double[] cells = spline.faces().ranges[lattice.corners.length - 1];
        double scale = Math.scalb(1.0, -spline.faces().exponent);
        double[] own = new double[lattice.fields()];
        for (int node = 0; node < lattice.size(); node++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int back : lattice.corners) {
                if (node >= back && Double.isFinite(cells[2 * (node - back)])) {
                    low = Math.min(low, cells[2 * (node - back)] * scale);
                    high = Math.max(high, cells[2 * (node - back) + 1] * scale);
                }
            }
            atNode(spline, node, false, own);
            for (double coefficient : own) {
                if (!(coefficient >= low - SLACK && coefficient <= high + SLACK)) {
                    throw new IllegalArgumentException("the derivatives at %s leave the range of the values there"
                            .formatted(Arrays.toString(lattice.point(node))));
                }
            }
        }
    }

    /**
     * Turns a node's fields into its scaled coefficients, one axis at a time. The middle one is that of a simple knot,
     * or else of a triple knot, which gives control values that keep their cells' ranges.
     */
    private static void atNode(TensorSpline spline, int node, boolean simple, double[] own) {
        Lattice lattice = spline.lattice();
        spline.readFields(node, own);
        for (int k = 0; k < lattice.dimension(); k++) {
            double before = lattice.axes[k].step(lattice.index(node, k) - 1) / 3;
            double after = lattice.axes[k].step(lattice.index(node, k)) / 3;
            int gap = lattice.slope(k);
            for (int start = 0; start < own.length; start += 3 * gap) {
                for (int j = start; j < start + gap; j++) {
                    double value = own[j];
                    double slope = own[j + gap];
                    double curvature = own[j + 2 * gap];
                    own[j] = blossom(value, slope, curvature, -before, -2 * before);
                    own[j + gap] = simple ? blossom(value, slope, curvature, -before, after) : value;
                    own[j + 2 * gap] = blossom(value, slope, curvature, after, 2 * after);
                }
            }
        }
    }

    /** Gives the blossom at the node and two offsets from it, in which the third derivative has no part. */
    private static double blossom(double value, double slope, double curvature, double a, double b) {
        return value + (slope * (a + b) / 3 + curvature * a * b / 6);
    }
}
