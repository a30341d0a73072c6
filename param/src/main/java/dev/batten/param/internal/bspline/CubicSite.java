package dev.batten.param.internal.bspline;

import static dev.batten.param.internal.bspline.KnotVector.mix;

import dev.batten.internal.numeric.Vec;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * De Boor's rule at one place of a cubic knot vector, ready for any coefficients. It only mixes neighbours, so equal
 * coefficients give exactly their value and no slope, and a bound on them holds for the result.
 */
public final class CubicSite {
    private final int first;
    private final double width;
    private final double[] shares = new double[6];

    /** Takes a place in the domain. A knot belongs to the span after it, or with {@code before} to the other. */
    public CubicSite(KnotVector knots, double u, boolean before) {
        int span = knots.span(before && u > knots.start() ? Math.nextDown(u) : u);
        double[] t = knots.t;
        first = span - 3;
        width = t[span + 1] - t[span];
        int k = 0;
        for (int level = 3; level >= 1; level--) {
            for (int i = span - level + 1; i <= span; i++) {
                shares[k++] = (u - t[i]) / (t[i + level] - t[i]);
            }
        }
    }

    /** Prepares several places. */
    public static CubicSite[] at(KnotVector knots, double[] u) {
        return Arrays.stream(u).mapToObj(t -> new CubicSite(knots, t, false)).toArray(CubicSite[]::new);
    }

    /** Gives the value for the order 0, and else the first derivative. */
    public double of(double[] c, int order) {
        return of(c[first], c[first + 1], c[first + 2], c[first + 3], order);
    }

    /** Gives the value, and asks only for the four coefficients that count. */
    public double of(IntToDoubleFunction c) {
        return of(
                c.applyAsDouble(first),
                c.applyAsDouble(first + 1),
                c.applyAsDouble(first + 2),
                c.applyAsDouble(first + 3),
                0);
    }

    private double of(double a, double b, double c, double d, int order) {
        double middle = mix(b, c, shares[1]);
        double left = mix(mix(a, b, shares[0]), middle, shares[3]);
        double right = mix(middle, mix(c, d, shares[2]), shares[4]);
        return order == 0 ? mix(left, right, shares[5]) : 3 * ((right - left) / width);
    }

    /** Does the same for the three coordinates of a curve. */
    public Vec of(double[][] byAxis, int order) {
        return new Vec(of(byAxis[0], order), of(byAxis[1], order), of(byAxis[2], order));
    }
}
