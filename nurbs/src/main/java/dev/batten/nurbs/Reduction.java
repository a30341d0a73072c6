package dev.batten.nurbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A curve reduced to degree 3 or less with positive weights, and a certified bound on its distance from the original.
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
     * Reduces a curve. One of degree 3 or less with positive weights comes back as it is.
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
        if (curve.degree() <= 3 && curve.hasPositiveWeights()) {
            return new Reduction(curve, 0);
        }
        curve.requireNoPole();
        Require.attainable(tolerance, Vectors.maxAbs(curve.axes));
        Reducer reducer = new Reducer(curve, tolerance);
        if (method == Method.ADAPTIVE) {
            return adaptive(curve, reducer);
        }
        Require.that(
                method == Method.WU_2 || curve.spans() == 1,
                "Wu's Algorithm I takes a Bezier curve, but this one has %s spans; use Algorithm II",
                curve.spans());
        Reducer.Trial trial = reducer.uniform(UniformBound.spans(curve, tolerance));
        return new Reduction(curve.sibling(trial.cubic.knots, trial.cubic.coefficients), Vectors.max(trial.errors));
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
                bound = Math.max(bound, Vectors.max(trial.errors));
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
