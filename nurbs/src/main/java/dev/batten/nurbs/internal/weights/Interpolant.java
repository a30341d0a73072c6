package dev.batten.nurbs.internal.weights;

import dev.batten.internal.text.Message;
import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSystem;
import dev.batten.param.internal.bspline.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Points and end conditions, ready to be interpolated under any weights. Not thread-safe. */
public final class Interpolant {
    public final CubicSystem system;

    /** The coordinates, measured from the first point so that the origin plays no part in rounding. */
    public final double[][] offsets;

    private final double[][] axes;

    /** The derivatives at both ends; null for Bessel ends and closed curves. */
    private final double @Nullable [][] tangents;

    public Interpolant(CubicSystem system, double[][] axes, double @Nullable [][] tangents) {
        this.system = system;
        this.axes = axes;
        this.tangents = tangents;
        offsets = Arrays.stream(axes)
                .map(axis -> Arrays.stream(axis).map(x -> x - axis[0]).toArray())
                .toArray(double[][]::new);
    }

    /** Gives the coefficients of one coordinate's offset times the weight function. */
    double[] numerator(Weighting weighting, int axis) {
        double[] w = weighting.assigned;
        double[] x = offsets[axis];
        double[] values = new double[w.length];
        Arrays.setAll(values, i -> w[i] * x[i]);
        if (tangents == null) {
            return system.solve(values);
        }
        // (W C)' = W' C + W C', with the Bessel slope for W', so that the weights do not depend on the tangents.
        int last = w.length - 1;
        double[] v = weighting.rational;
        return system.solve(
                values,
                v[1] * x[0] + system.width(0) / 3 * w[0] * tangents[0][axis],
                v[last + 1] * x[last] - system.width(last - 1) / 3 * w[last] * tangents[1][axis]);
    }

    /** Gives the curve, with its weights multiplied by a factor. */
    public RationalSpline curve(Weighting weighting, double factor) {
        double[] v = RationalSpline.offZero(weighting.rational);
        double[][] control = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] c = numerator(weighting, axis);
            double origin = axes[axis][0];
            Arrays.setAll(c, i -> origin + c[i] / v[i]);
            if (!system.closed) {
                c[c.length - 1] = axes[axis][system.size - 1];
            }
            control[axis] = c;
        }
        double[] weights = Coefficients.times(v, factor);
        Require.that(
                Double.isFinite(Coefficients.maxAbs(control)) && Double.isFinite(Coefficients.maxAbs(weights)),
                Message.of("overflow", "the control points overflow").remedy("scale the points or the weights down"));
        return new RationalSpline(system.knots(), control, weights);
    }
}
