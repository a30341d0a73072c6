package dev.batten.nurbs.internal.reduction;

import dev.batten.internal.text.Message;
import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.Arrays;

/**
 * The number of equal spans that Wu's Algorithms I and II ask for. With least and greatest weight z and Wm, greatest
 * weighted coordinate Pm, and greatest coefficients G and R of the r-th derivatives of numerator and denominator,
 *
 * <pre>  error in each coordinate &lt;= c h^r (Wm G + R Pm) / z^2   provided that   c h^r R &lt;= z,</pre>
 *
 * where r = 4 and c = 5/192 for a C3 curve, and r = 2 and c = 4/3 for a C1 curve (Wu, chapter 6, which prints 1/3).
 */
public final class UniformBound {
    private UniformBound() {}

    /** Refuses a curve that Wu's algorithms cannot take. */
    static IllegalArgumentException unsuited(String format, Object... values) {
        return Message.of("needs-adaptive", format, values)
                .remedy("use the adaptive method")
                .option("method")
                .refusal();
    }

    public static double spans(RationalSpline curve, double tolerance) {
        KnotVector basis = curve.basis;
        if (!curve.hasPositiveWeights()) {
            throw unsuited("Wu's algorithms need positive weights");
        }
        int smoothness = 3;
        for (int span : basis.spans()) {
            if (basis.t[span] > basis.start()) {
                smoothness = Math.min(smoothness, basis.degree - basis.multiplicity(span));
                if (smoothness <= 0) {
                    throw unsuited("Wu's bound does not hold at the corner at the parameter %s", basis.t[span]);
                }
            }
        }
        int order = smoothness == 3 ? 4 : 2;
        double constant = smoothness == 3 ? 5.0 / 192 : 4.0 / 3;
        double[][] numerator = Arrays.copyOf(curve.homogeneous, curve.dimension());
        double[] weights = curve.homogeneous[curve.dimension()];
        double least = Coefficients.min(weights);
        double g = Arrays.stream(numerator)
                .mapToDouble(axis -> greatestDerivative(basis, axis, order))
                .reduce(0, Math::max);
        double r = greatestDerivative(basis, weights, order);
        double error = (Coefficients.max(weights) * g + r * Coefficients.maxAbs(numerator)) / least / least;
        return Math.max(1, Math.ceil(Math.pow(constant * Math.max(error / tolerance, r / least), 1.0 / order)));
    }

    /** Gives the greatest B-spline coefficient of a derivative, with the domain scaled to length 1. */
    private static double greatestDerivative(KnotVector basis, double[] coefficients, int order) {
        double[] d = coefficients.clone();
        for (int r = 1; r <= order; r++) {
            int degree = basis.degree - r + 1;
            for (int i = d.length - 1; i >= r; i--) {
                double width = (basis.t[i + degree] - basis.t[i]) / (basis.end() - basis.start());
                d[i] = width > 0 ? degree * (d[i] - d[i - 1]) / width : 0;
            }
        }
        return Coefficients.maxAbs(Arrays.copyOfRange(d, order, d.length));
    }
}
