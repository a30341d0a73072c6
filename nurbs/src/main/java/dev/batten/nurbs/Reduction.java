package dev.batten.nurbs;

import dev.batten.internal.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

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
        Objects.requireNonNull(method);
        Require.positive("tolerance", tolerance);
        if (curve.degree() == 3 && curve.hasPositiveWeights()) {
            return new Reduction(curve, 0);
        }
        curve.requireNoPole();
        Require.attainable(tolerance, Coefficients.maxAbs(curve.axes));
        if (curve.degree() < 3 && curve.hasPositiveWeights()) {
            return raised(curve);
        }
        Reducer reducer = new Reducer(curve, tolerance);
        if (method == Method.ADAPTIVE) {
            return adaptive(curve, reducer);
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
        Reducer.Trial trial = reducer.uniform(UniformBound.spans(curve, tolerance));
        return new Reduction(
                curve.sibling(trial.cubic.knots, trial.cubic.coefficients), Coefficients.max(trial.errors));
    }

    /** Raises the degree of each Bezier piece. Only rounding is lost, and the certificate allows for that. */
    private static Reduction raised(NurbsCurve curve) {
        KnotVector basis = curve.basis;
        int[] spans = basis.spans();
        Certificate certificate = new Certificate(curve);
        List<Cubics> parts = new ArrayList<>();
        double bound = 0;
        for (int span : spans) {
            double[][] coefficients = Arrays.stream(curve.homogeneous)
                    .map(given -> raised(basis.bezier(given, span)))
                    .toArray(double[][]::new);
            Cubics part = new Cubics(KnotVector.bezier(3, basis.t[span], basis.t[span + 1]), coefficients);
            parts.add(part);
            bound = Math.max(bound, certificate.bounds(part)[0]);
        }
        Cubics joined = Cubics.join(parts, j -> basis.multiplicity(spans[j]) >= curve.degree());
        return new Reduction(curve.sibling(joined.knots, joined.coefficients), bound);
    }

    /** Gives the cubic Bezier coefficients of a line or a parabola. */
    private static double[] raised(double[] b) {
        int last = b.length - 1;
        double share = last / 3.0;
        return new double[] {
            b[0], KnotVector.mix(b[0], b[1], share), KnotVector.mix(b[last], b[last - 1], share), b[last]
        };
    }

    /** Cuts the curve where it is less than C2, and reduces each stretch by itself. */
    private static Reduction adaptive(NurbsCurve curve, Reducer reducer) {
        int[] spans = curve.basis.spans();
        double[] breakpoints = curve.breakpoints();
        List<Cubics> parts = new ArrayList<>();
        List<Boolean> corners = new ArrayList<>();
        double bound = 0;
        int room = Reducer.MAX_SPANS;
        int from = 0;
        for (int to = 1; to <= spans.length; to++) {
            if (to == spans.length || curve.basis.multiplicity(spans[to]) >= curve.degree() - 1) {
                Reducer.Trial trial = reducer.adaptive(Arrays.copyOfRange(breakpoints, from, to + 1), room);
                parts.add(trial.cubic);
                corners.add(curve.basis.multiplicity(spans[from]) >= curve.degree());
                bound = Math.max(bound, Coefficients.max(trial.errors));
                room -= trial.errors.length;
                from = to;
            }
        }
        Cubics joined = Cubics.join(parts, corners::get);
        return new Reduction(curve.sibling(joined.knots, joined.coefficients), bound);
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
