package dev.batten.param.internal.bspline;

import dev.batten.internal.solver.BandMatrix;
import java.util.Arrays;

/**
 * C2 cubic interpolation in B-spline form on given sites, factored once (Wu, section 3.2). Not thread-safe.
 *
 * <p>There is one unknown z[i] for each point: the coefficient centred on site i. An open spline has its two end
 * values as coefficients besides. A closed one has one more site than points, where the first point comes again.
 */
public final class CubicSystem {
    public final double[] sites;
    public final boolean closed;

    /** The number of points. */
    public final int size;

    private final BandMatrix.Factors factors;

    public CubicSystem(double[] sites, boolean closed) {
        this.sites = sites;
        this.closed = closed;
        size = closed ? sites.length - 1 : sites.length;
        BandMatrix matrix = closed ? BandMatrix.cyclic(size, 1, 1) : BandMatrix.banded(size, 1, 1);
        for (int i = 0; i < size; i++) {
            if (isEnd(i)) {
                matrix.add(i, i, 1);
            } else {
                double[] row = row(i);
                for (int j = 0; j < 3; j++) {
                    matrix.add(i, i - 1 + j, row[j]);
                }
            }
        }
        factors = matrix.factor();
    }

    public boolean isEnd(int i) {
        return !closed && (i == 0 || i == size - 1);
    }

    /** Gives the width of span i; beyond the ends of an open spline it is 0. */
    public double width(int i) {
        int j = closed ? Math.floorMod(i, size) : i;
        return j < 0 || j >= sites.length - 1 ? 0 : sites[j + 1] - sites[j];
    }

    /** Gives the shares of z[i - 1], z[i] and z[i + 1] in the value at an inner site. They sum to 1. */
    public double[] row(int i) {
        double left = width(i - 1);
        double right = width(i);
        double before = width(i - 2) + left;
        double after = right + width(i + 1);
        double toLeft = right / (left + right);
        double toRight = left / (left + right);
        return new double[] {
            toLeft * (right / (before + right)),
            toLeft * (before / (before + right)) + toRight * (after / (left + after)),
            toRight * (left / (left + after))
        };
    }

    /**
     * Gives the shares of the three values nearest an end, from that end inwards, in the coefficient next to it, when
     * the slope there is that of their parabola (Bessel), or of the chord if there are only two.
     */
    public double[] besselRow(int end) {
        if (size == 2) {
            return new double[] {2.0 / 3, 1.0 / 3};
        }
        double near = width(end == 0 ? 0 : size - 2);
        double far = width(end == 0 ? 1 : size - 3);
        double both = near + far;
        return new double[] {(1 + far / both) / 3, both / far / 3, -(near / far) * (near / both) / 3};
    }

    /** Gives the coefficient next to an end (0 or size - 1) under the Bessel condition. */
    double bessel(double[] values, int end) {
        double[] row = besselRow(end);
        double step = 0;
        for (int j = 1; j < row.length; j++) {
            step += row[j] * (values[end == 0 ? j : end - j] - values[end]);
        }
        return values[end] + step;
    }

    /** Gives all coefficients of the closed spline, or of the open one with Bessel ends. */
    public double[] solve(double[] values) {
        if (Coefficients.min(values) == Coefficients.max(values)) {
            return Coefficients.filled(sites.length + 2, values[0]);
        }
        return closed ? wrap(factors.solve(values)) : solve(values, bessel(values, 0), bessel(values, size - 1));
    }

    /** Gives all coefficients of the open spline, from the second and the last but one. */
    public double[] solve(double[] values, double second, double penultimate) {
        // Solving for the difference from one value keeps a constant exact.
        double base = Coefficients.min(values) == Coefficients.max(values) ? values[0] : 0;
        double[] right = Arrays.stream(values).map(value -> value - base).toArray();
        right[0] = second - base;
        right[size - 1] = penultimate - base;
        double[] z = factors.solve(right);
        double[] all = new double[size + 2];
        Arrays.setAll(all, i -> i == 0 ? values[0] : i > size ? values[size - 1] : z[i - 1] + base);
        return all;
    }

    /** Gives all coefficients of a closed spline from its unknowns. */
    public double[] wrap(double[] z) {
        double[] all = new double[size + 3];
        Arrays.setAll(all, i -> z[Math.floorMod(i - 1, size)]);
        return all;
    }

    /** Gives the knots: clamped if open, and continued periodically if closed. */
    public KnotVector knots() {
        int last = sites.length + 2;
        double[] t = new double[sites.length + 6];
        System.arraycopy(sites, 0, t, 3, sites.length);
        for (int j = 1; j <= 3; j++) {
            t[3 - j] = t[4 - j] - width(-j);
            t[last + j] = t[last + j - 1] + width(sites.length - 2 + j);
        }
        return new KnotVector(3, t);
    }
}
