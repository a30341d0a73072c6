package dev.batten.nurbs.internal.reduction;

import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A curve brought to degree 3, and the three ways there.
 *
 * @param curve the cubic
 * @param bound the certified distance from the original
 */
public record Reduced(RationalSpline curve, double bound) {
    /** Raises the degree of each Bezier piece. Only rounding is lost, and the certificate allows for that. */
    public static Reduced raised(RationalSpline curve) {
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
        return new Reduced(curve.sibling(joined.knots, joined.coefficients), bound);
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
    public static Reduced adaptive(RationalSpline curve, double tolerance) {
        Reducer reducer = new Reducer(curve, tolerance);
        int[] spans = curve.basis.spans();
        double[] breakpoints = curve.basis.breakpoints();
        List<Cubics> parts = new ArrayList<>();
        List<Boolean> corners = new ArrayList<>();
        double bound = 0;
        int room = Cubics.MAX_SPANS;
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
        return new Reduced(curve.sibling(joined.knots, joined.coefficients), bound);
    }

    /** Reduces the whole curve on as many equal spans as Wu's bound asks for. */
    public static Reduced uniform(RationalSpline curve, double tolerance) {
        Reducer.Trial trial = new Reducer(curve, tolerance).uniform(UniformBound.spans(curve, tolerance));
        return new Reduced(curve.sibling(trial.cubic.knots, trial.cubic.coefficients), Coefficients.max(trial.errors));
    }
}
