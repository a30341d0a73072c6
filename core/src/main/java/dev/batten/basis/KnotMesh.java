package dev.batten.basis;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.numeric.Jump;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import java.util.stream.IntStream;

/**
 * Knots with their tensions, and the GB-splines on them. Kvasov, "Local bases for generalized cubic splines".
 *
 * <p>Interval i runs from knot i to knot i + 1 and has width h. With a, d the moment and mass of phi, and b, e those
 * of psi, each knot j has
 *
 * <pre>
 *   u = (e h)[j-1] + (d h)[j]                 the integral of the order-1 spline that peaks there
 *   o = ((a h^2)[j] - (b h^2)[j-1]) / u       its averaged knot, less the knot itself
 *   g = h[j] + o[j+1] - o[j]                  the step to the next averaged knot</pre>
 *
 * Two averaged knots are never subtracted, since they may differ by less than an ulp of x; and no width is squared.
 */
final class KnotMesh {
    final Family family;
    final double[] knots;
    final Bend[] bends;

    /** The first and last knots of the domain, on which the splines of order 3 sum to 1. */
    final double start;

    final double end;
    private final boolean smooth;
    private final boolean positive;
    private final double[] u;
    private final double[] o;

    KnotMesh(Family family, double[] knots, Bend[] bends) {
        this.family = family;
        this.knots = knots;
        this.bends = bends;
        start = knots[3];
        end = knots[knots.length - 4];
        smooth = family.traits().contains(Trait.C2);
        positive = family.traits().contains(Trait.SHAPE_PRESERVING);
        u = new double[knots.length];
        o = new double[knots.length];
        for (int i = 0; i < bends.length; i++) {
            if (h(i) > 0) {
                u[i] += bends[i].leftMass(family) * h(i);
                u[i + 1] += bends[i].rightMass(family) * h(i);
            }
        }
        for (int i = 0; i < bends.length; i++) {
            if (h(i) > 0) {
                // From phi itself, so that the splines which vanish at a multiple knot do so exactly.
                o[i] += phi(i, 0, 0, 1) * h(i) * (h(i) / u[i]);
                o[i + 1] -= psi(i, 0, 1, 0) * h(i) * (h(i) / u[i + 1]);
            }
        }
        for (int j = 1; j + 2 < knots.length; j++) {
            if (knots[j + 2] > knots[j - 1] && !(g(j) >= Double.MIN_NORMAL && Double.isFinite(g(j)))) {
                throw new IllegalArgumentException(
                        "the averaged knots of family '%s' merge at x = %s; use smaller tensions or wider gaps"
                                .formatted(family.name(), knots[j]));
            }
        }
    }

    /** Counts the splines of one order. */
    int size(int order) {
        return knots.length - order - 1;
    }

    double h(int i) {
        return i < 0 || i >= bends.length ? 0 : knots[i + 1] - knots[i];
    }

    double u(int j) {
        return u[j];
    }

    double o(int j) {
        return j < 0 || j >= o.length ? 0 : o[j];
    }

    double g(int j) {
        return h(j) + o(j + 1) - o(j);
    }

    /** Lists the intervals of the domain that are not empty. */
    int[] domainIntervals() {
        return IntStream.range(3, size(3)).filter(i -> h(i) > 0).toArray();
    }

    /** Gives the interval that holds x, closed on the left; the one that ends at the given last knot is closed. */
    int interval(double x, double last) {
        int low = 0;
        int high = bends.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (knots[middle] <= x && knots[middle] < last) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /**
     * Evaluates the order + 1 splines that live on interval i, which start at knots i - order to i; (4.1), (4.6) and
     * (2.11). An entry is meaningless if its spline would reach beyond the knots. The derivative is below the order.
     */
    double[] splines(int order, int derivative, int i, double x) {
        double h = h(i);
        double t = (x - knots[i]) / h;
        double s = (knots[i + 1] - x) / h;
        int k = 3 - order + derivative;
        if (k == 2 && !smooth) {
            // On a jump, take the limit from the right.
            double step = Jump.step(t, bends[i].alpha());
            t += step;
            s = Math.max(0, Math.nextDown(s - step));
        }
        double phi = phi(i, k, t, s);
        double psi = psi(i, k, t, s);
        if (order == 1) {
            return new double[] {phi, psi};
        }
        // Derivative k in x of h^2 phi / u and of h^2 psi / u
        double left = k == 2 ? phi / u[i] : phi * (k == 0 ? h : 1) * (h / u[i]);
        double right = k == 2 ? psi / u[i + 1] : psi * (k == 0 ? h : 1) * (h / u[i + 1]);
        double[] row;
        if (order == 2) {
            row = new double[] {-left, (k == 1 ? 1 : 0) + left - right, right};
        } else {
            double rise = k == 0 ? x - knots[i] - o[i] : k == 1 ? 1 : 0;
            double fall = k == 0 ? knots[i + 1] - x + o[i + 1] : -rise;
            double first = left / g(i - 1);
            double last = right / g(i + 1);
            row = new double[] {first, (fall + right - left) / g(i) - first, (rise + left - right) / g(i) - last, last};
        }
        for (int j = 0; positive && derivative == 0 && j <= order; j++) {
            row[j] = Scale.clamp(row[j], 0, 1);
        }
        return row;
    }

    private double phi(int i, int derivative, double t, double s) {
        return family.phi(derivative, t, s, bends[i].p(), bends[i].q(), bends[i].alpha());
    }

    private double psi(int i, int derivative, double t, double s) {
        double mirrored = family.phi(derivative, s, t, bends[i].q(), bends[i].p(), 1 - bends[i].alpha());
        return derivative == 1 ? -mirrored : mirrored;
    }
}
