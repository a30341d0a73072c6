package dev.batten.nurbs;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.internal.reduction.Reduced;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.Require;

/**
 * A curve brought to degree 3 with positive weights, and a certified bound on its distance from the original.
 * It has the same domain, keeps corners, and is as smooth as the original's knots make that, up to C2. Immutable.
 */
public final class Reduction {
    /** How the knots are chosen. */
    public enum Method {
        /** Few knots, placed where the certified error asks for them. It takes any curve. */
        ADAPTIVE,
        /** Wu's Algorithm I: equal spans from a bound on the derivatives, for a Bezier curve. */
        WU_1,
        /** Wu's Algorithm II: the same for a B-spline curve without corners. */
        WU_2
    }

    private final NurbsCurve curve;
    private final double bound;

    private Reduction(NurbsCurve curve, double bound) {
        this.curve = curve;
        this.bound = bound;
    }

    private Reduction(Reduced reduced) {
        this(new NurbsCurve(reduced.curve()), reduced.bound());
    }

    /**
     * Reduces a curve by the adaptive method.
     *
     * @param curve the original
     * @param tolerance the greatest distance allowed between points of equal parameter
     * @return the reduction
     * @throws IllegalArgumentException if double precision or 200,000 spans cannot meet the tolerance
     */
    public static Reduction of(NurbsCurve curve, double tolerance) {
        return of(curve, tolerance, Method.ADAPTIVE);
    }

    /**
     * Reduces a curve. With positive weights, a cubic comes back as it is, and a lower degree is raised exactly.
     *
     * @param curve the original
     * @param tolerance the greatest distance allowed between points of equal parameter
     * @param method how to choose the knots
     * @return the reduction
     * @throws IllegalArgumentException if the tolerance cannot be met, or the method does not apply to the curve
     */
    public static Reduction of(NurbsCurve curve, double tolerance, Method method) {
        Arguments.nonNull(curve, "curve");
        Arguments.nonNull(method, "method");
        Require.tolerance(tolerance);
        if (curve.degree() == 3 && curve.hasPositiveWeights()) {
            return new Reduction(curve, 0);
        }
        curve.spline.requireNoPole();
        Require.attainable(tolerance, Coefficients.maxAbs(curve.spline.axes));
        if (curve.degree() < 3 && curve.hasPositiveWeights()) {
            return new Reduction(Reduced.raised(curve.spline));
        }

        if (method == Method.ADAPTIVE) {
            return new Reduction(Reduced.adaptive(curve.spline, tolerance));
        }
        if (method != Method.WU_2 && curve.spans() != 1) {
            throw Message.of(
                            "not-bezier",
                            "Wu's Algorithm I takes a Bezier curve, but this one has %s spans",
                            curve.spans())
                    .remedy("use Algorithm II")
                    .option("method")
                    .refusal();
        }
        return new Reduction(Reduced.uniform(curve.spline, tolerance));
    }

    /** {@return the reduced curve} */
    public NurbsCurve curve() {
        return curve;
    }

    /** {@return a bound on the Euclidean distance at equal parameter, which is at most the tolerance} */
    public double bound() {
        return bound;
    }

    @Override
    public String toString() {
        return "%s spans of degree %s within %s".formatted(curve.spans(), curve.degree(), bound);
    }
}
