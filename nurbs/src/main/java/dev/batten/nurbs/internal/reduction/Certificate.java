package dev.batten.nurbs.internal.reduction;

import dev.batten.internal.numeric.Scale;
import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.param.internal.bspline.KnotVector;

/**
 * Bounds the distance, at equal parameter, between a curve G/R and a rational cubic Y/W. On each interval between the
 * knots of both, the difference is (Y R - G W) / (W R), a rational Bezier curve. If its weights are positive it lies
 * in the hull of its control points, so the farthest of them bounds it. Halving the interval tightens the hull.
 */
final class Certificate {
    private final RationalSpline curve;
    private final int degree;
    private final double size;
    private final KnotVector unit;
    private final KnotVector cubicUnit = KnotVector.bezier(3, 0, 1);

    /** C(3, i) C(p, j) / C(p + 3, i + j), which multiplies polynomials in Bernstein form. */
    private final double[][] product;

    Certificate(RationalSpline curve) {
        this.curve = curve;
        degree = curve.degree();
        size = Math.max(Coefficients.maxAbs(curve.axes), Double.MIN_NORMAL);
        unit = KnotVector.bezier(degree, 0, 1);
        product = new double[4][degree + 1];
        for (int i = 0; i <= 3; i++) {
            for (int j = 0; j <= degree; j++) {
                double share = i % 3 == 0 ? 1 : 3;
                for (int m = 1; m <= 3; m++) {
                    share *= (m <= i ? j + m : degree - j + m - i) / (double) (degree + m);
                }
                product[i][j] = share;
            }
        }
    }

    /** Gives the bound on each span of a cubic with simple inner knots; it is infinite where there is none. */
    double[] bounds(Cubics cubic) {
        double[] t = cubic.knots.t;
        double[] bounds = new double[cubic.knots.count - 3];
        double[][] given = new double[curve.homogeneous.length][];
        double[][] made = new double[given.length][];
        for (int i = 0; i < bounds.length; i++) {
            double a = t[i + 3];
            while (a < t[i + 4]) {
                int span = curve.basis.span(a);
                double b = Math.min(t[i + 4], curve.basis.t[span + 1]);
                for (int half = 0; half < 2; half++) {
                    for (int k = 0; k < given.length; k++) {
                        double[] whole = curve.basis.bezier(curve.homogeneous[k], span, a, b);
                        given[k] = unit.bezier(whole, degree, half * 0.5, half * 0.5 + 0.5);
                        whole = cubic.knots.bezier(cubic.coefficients[k], i + 3, a, b);
                        made[k] = cubicUnit.bezier(whole, 3, half * 0.5, half * 0.5 + 0.5);
                    }
                    bounds[i] = Math.max(bounds[i], hull(given, made));
                }
                a = b;
            }
        }
        return bounds;
    }

    private double hull(double[][] given, double[][] made) {
        int dimension = given.length - 1;
        double[] r = given[dimension];
        double[] w = made[dimension];
        double most = 0;
        for (int k = 0; k <= degree + 3; k++) {
            int first = Math.max(0, k - degree);
            int last = Math.min(3, k);
            double weight = 0;
            for (int i = first; i <= last; i++) {
                weight += product[i][k - i] * w[i] * r[k - i];
            }
            double square = 0;
            for (int axis = 0; axis < dimension; axis++) {
                double sum = 0;
                for (int i = first; i <= last; i++) {
                    sum += product[i][k - i] * (made[axis][i] * r[k - i] - given[axis][k - i] * w[i]);
                }
                double distance = sum / size / weight;
                square += distance * distance;
            }
            if (!(weight > 0 && square >= 0)) {
                return Double.POSITIVE_INFINITY;
            }
            most = Math.max(most, square);
        }
        // The second term allows for rounding, here and when either curve is evaluated.
        return size * (Math.sqrt(most) + 2 * (degree + 8) * Scale.EPS);
    }
}
