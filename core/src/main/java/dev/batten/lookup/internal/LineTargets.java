package dev.batten.lookup.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives that a field would have along the grid lines of one axis, if no line had neighbours to agree with.
 * They are the not-a-knot cubic spline's, wherever that neither rings nor breaks a monotone edge. Not thread-safe.
 */
final class LineTargets {
    /** A slope is at most this many chord slopes. Three cubics at the thirds stay monotone some way beyond it. */
    private static final double CAP = 2.5;

    /** Between two monotone edges it is at least this share of the lesser chord slope, so that no terrace forms. */
    private static final double FLOOR = 0.5;

    private final Faces faces;
    private final int axis;
    private final int stride;
    private final int edges;
    private final double[] h;
    private final BandMatrix.@Nullable Factors system;

    private final double[] chords;

    /** The second divided difference at each node. */
    private final double[] bends;

    private final double[] spline;
    private final double[] right;
    private final double[] low;
    private final double[] high;
    private final double[] slopes;

    LineTargets(Faces faces, int axis) {
        this.faces = faces;
        this.axis = axis;
        stride = faces.lattice.strides[axis];
        edges = faces.lattice.axes[axis].size() - 1;
        h = new double[edges];
        Arrays.setAll(h, faces.lattice.axes[axis]::step);
        chords = new double[edges];
        bends = new double[edges + 1];
        spline = new double[edges + 1];
        right = new double[edges - 1];
        low = new double[edges + 1];
        high = new double[edges + 1];
        slopes = new double[edges + 1];
        system = edges > 3 ? factor() : null;
    }

    /** The equations of the inner slopes. The not-a-knot conditions are already taken from the first and the last. */
    private BandMatrix.Factors factor() {
        BandMatrix matrix = BandMatrix.banded(edges - 1, 1, 1);
        for (int i = 1; i < edges; i++) {
            matrix.add(i - 1, i - 1, i == 1 || i == edges - 1 ? 1 : 2);
            if (i > 1) {
                matrix.add(i - 1, i - 2, share(i, i - 1));
            }
            if (i < edges - 1) {
                matrix.add(i - 1, i, share(i - 1, i));
            }
        }
        return matrix.factor();
    }

    private double share(int edge, int other) {
        return h[edge] / (h[edge] + h[other]);
    }

    /** Adds the slopes of a field to a sum. Only the table's own values have edges to keep monotone. */
    void addSlopes(double[] field, boolean ownValues, double[] sum) {
        for (int line = 0; line < field.length / (edges + 1); line++) {
            int start = faces.lattice.lineStart(line, axis);
            readChords(field, start);
            if (edges == 1) {
                Arrays.fill(slopes, chords[0]);
            } else {
                findBends();
                findSpline();
                findBoxes(start, ownValues);
                limitInnerSlopes();
                slopes[0] = endSlope(0, 1, 0, 1);
                slopes[edges] = endSlope(edges, edges - 1, edges - 1, edges - 2);
            }
            for (int i = 0; i <= edges; i++) {
                sum[start + i * stride] += slopes[i];
            }
        }
    }

    /** Adds the curvatures: at each node, the harmonic mean of those of the two cubics with the given slopes. */
    void addCurvatures(double[] field, double[] slope, double[] sum) {
        for (int line = 0; line < field.length / (edges + 1); line++) {
            int node = faces.lattice.lineStart(line, axis);
            readChords(field, node);
            double before = 0;
            for (int i = 0; i < edges; i++, node += stride) {
                double u = slope[node] - chords[i];
                double v = slope[node + stride] - chords[i];
                double after = CubicHermite.leftCurvature(u, v) / h[i];
                sum[node] += i == 0 ? after : harmonicMean(before, after);
                before = CubicHermite.rightCurvature(u, v) / h[i];
            }
            sum[node] += before;
        }
    }

    /** Gives 0 if the signs differ. */
    private static double harmonicMean(double a, double b) {
        int agree = Math.max(0, Scale.sign(a) * Scale.sign(b));
        return 2 * agree * a * (Math.abs(b) / (Math.abs(a) + Math.abs(b) + Double.MIN_NORMAL));
    }

    private void readChords(double[] field, int start) {
        for (int i = 0, node = start; i < edges; i++, node += stride) {
            chords[i] = (field[node + stride] - field[node]) / h[i];
        }
    }

    private void findBends() {
        double[] s = bends;
        int n = edges;
        for (int i = 1; i < n; i++) {
            s[i] = (chords[i] - chords[i - 1]) / (h[i - 1] + h[i]);
        }
        s[0] = s[1] + (n > 3 ? 2 * minmod(s[1] - s[2], s[2] - s[3]) : 0);
        s[n] = s[n - 1] + (n > 3 ? 2 * minmod(s[n - 1] - s[n - 2], s[n - 2] - s[n - 3]) : 0);
    }

    /** Finds the spline's inner slopes. Through three or four nodes it is one polynomial, in Newton's form. */
    private void findSpline() {
        if (system == null) {
            for (int i = 1; i < edges; i++) {
                spline[i] = chords[i - 1] + h[i - 1] * (bends[i] - h[i] * thirdDifference());
            }
            return;
        }
        for (int i = 2; i < edges - 1; i++) {
            right[i - 1] = 3 * (chords[i - 1] + h[i - 1] * bends[i]);
        }
        right[0] = endEquation(0, 1);
        right[edges - 2] = endEquation(edges - 1, edges - 2);
        System.arraycopy(system.solve(right), 0, spline, 1, edges - 1);
    }

    private double thirdDifference() {
        return edges == 2 ? 0 : (bends[2] - bends[1]) / (h[0] + h[1] + h[2]);
    }

    private double endEquation(int outer, int inner) {
        double mu = share(outer, inner);
        double lambda = share(inner, outer);
        return lambda * lambda * chords[outer] + mu * (3 - mu) * chords[inner];
    }

    /** Finds the least and the greatest slope that the edges on both sides of each node allow. */
    private void findBoxes(int start, boolean ownValues) {
        low[0] = Double.NEGATIVE_INFINITY;
        high[0] = Double.POSITIVE_INFINITY;
        boolean keptBefore = false;
        for (int i = 0; i < edges; i++) {
            boolean kept = ownValues && faces.isKept(start + i * stride, axis);
            double cap = CAP * chords[i];
            if (kept) {
                low[i + 1] = Math.min(0, cap);
                high[i + 1] = Math.max(0, cap);
                low[i] = Math.max(low[i], low[i + 1]);
                high[i] = Math.min(high[i], high[i + 1]);
                double least = keptBefore ? FLOOR * minmod(chords[i - 1], chords[i]) : 0;
                low[i] = least > 0 ? least : low[i];
                high[i] = least < 0 ? least : high[i];
            } else {
                double most = Math.abs(cap) + CAP * h[i] * Math.abs(bends[i + 1]);
                low[i] = Math.max(low[i], -most);
                high[i] = Math.min(high[i], most);
                high[i + 1] = Math.abs(cap) + CAP * h[i] * Math.abs(bends[i]);
                low[i + 1] = -high[i + 1];
            }
            keptBefore = kept;
        }
    }

    /** A slope passes the chord slopes beside it only as far as the bends of an inflection account for. */
    private void limitInnerSlopes() {
        for (int i = 1; i < edges; i++) {
            double excess = minmod(h[i - 1] * bends[i - 1], -h[i] * bends[i + 1]);
            double calm = Scale.clamp(
                    spline[i],
                    Math.min(chords[i - 1], chords[i]) + Math.min(excess, 0),
                    Math.max(chords[i - 1], chords[i]) + Math.max(excess, 0));
            slopes[i] = Scale.clamp(calm, low[i], high[i]);
        }
    }

    /** The more the next slope was moved, the less of the spline's cubic term the end keeps. */
    private double endSlope(int node, int next, int outer, int inner) {
        double mu = share(outer, inner);
        double cubic = system == null
                ? thirdDifference() * h[outer] * h[outer]
                : mu * (chords[outer] - spline[next] + mu * (chords[inner] - chords[outer])) / share(inner, outer);
        double doubt = 2 * (1 + h[outer] / h[inner]) * Math.abs(slopes[next] - spline[next]);
        double kept = cubic - Scale.clamp(cubic, -doubt, doubt);
        return Scale.clamp(2 * chords[outer] - slopes[next] + kept, low[node], high[node]);
    }

    private static double minmod(double a, double b) {
        return Scale.median(a, b, 0);
    }
}
