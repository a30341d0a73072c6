package dev.batten.nurbs.internal.bspline;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.Arrays;

/** The knots, control points and weights of a curve, unchecked. The arrays are shared, and nothing writes to them. */
public final class RationalSpline {
    public final KnotVector basis;

    /** One array for each coordinate of the control points. */
    public final double[][] axes;

    /** The weighted coordinates and then the weights, all scaled by a power of two so that no weight exceeds 1. */
    public final double[][] homogeneous;

    public final double[] weights;
    public final boolean rational;

    private final int exponent;

    /** Keeps the arrays, and does not look for poles. */
    public RationalSpline(KnotVector basis, double[][] axes, double[] weights) {
        this.basis = basis;
        this.axes = axes;
        this.weights = weights;
        rational = Coefficients.min(weights) != Coefficients.max(weights);
        exponent = Scale.exponent(Math.nextDown(Coefficients.maxAbs(weights))) + 1;
        double[] scaled =
                Arrays.stream(weights).map(w -> Math.scalb(w, -exponent)).toArray();
        homogeneous = new double[axes.length + 1][weights.length];
        homogeneous[axes.length] = scaled;
        for (int axis = 0; axis < axes.length; axis++) {
            for (int i = 0; i < scaled.length; i++) {
                homogeneous[axis][i] = axes[axis][i] * scaled[i];
            }
        }
    }

    /** Makes a curve from coefficients on the scale of this one's homogeneous coefficients. */
    public RationalSpline sibling(KnotVector knots, double[][] coefficients) {
        double[] w = offZero(coefficients[axes.length]);
        double[][] points = new double[axes.length][w.length];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int i = 0; i < w.length; i++) {
                points[axis][i] = coefficients[axis][i] / w[i];
            }
        }
        return new RationalSpline(
                knots,
                points,
                Arrays.stream(w).map(v -> Math.scalb(v, exponent)).toArray());
    }

    /** Moves computed weights that are 0 down by less than their rounding, so that every control point is finite. */
    public static double[] offZero(double[] weights) {
        double tiny = -0x1p-60 * Coefficients.maxAbs(weights);
        return Arrays.stream(weights).map(w -> w == 0 ? tiny : w).toArray();
    }

    public void requireNoPole() {
        Poles.first(basis, homogeneous[axes.length]).ifPresent(u -> {
            throw Message.of("pole", "the weights put a pole on the curve near the parameter %s", u)
                    .remedy("give weights of one sign")
                    .refusal();
        });
    }

    public int degree() {
        return basis.degree;
    }

    public int dimension() {
        return axes.length;
    }

    public boolean hasPositiveWeights() {
        return Coefficients.min(weights) > 0;
    }
}
