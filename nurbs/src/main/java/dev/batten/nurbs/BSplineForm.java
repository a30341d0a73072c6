package dev.batten.nurbs;

import dev.batten.internal.text.Arguments;
import dev.batten.param.internal.bspline.CubicForm;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.spline.Spline;
import java.util.List;

/**
 * Splines written as cubic B-splines on one clamped knot vector. Immutable and thread-safe.
 *
 * <p>If all of them are polynomial the form is exact up to rounding. Otherwise it passes through their values at their
 * knots and stays within a tolerance between. Either way a joint is a simple knot where all are C2, a double knot where
 * one is only C1, and a triple knot at a corner.
 */
public final class BSplineForm {
    private final Cubics cubics;
    private final double[] deviations;
    private final boolean exact;

    private BSplineForm(CubicForm form) {
        cubics = form.cubics();
        deviations = form.deviations();
        exact = form.exact();
    }

    /**
     * Converts splines.
     *
     * @param splines one or more, on the same domain
     * @param tolerance how far each may be from its B-spline; unused if all are polynomial
     * @return their common form
     * @throws IllegalArgumentException if the domains differ or the tolerance cannot be met
     */
    public static BSplineForm of(List<Spline> splines, double tolerance) {
        Arguments.noneNull(splines, "splines");
        return of(splines, tolerance, 1);
    }

    /** Converts splines, each to within a share of the tolerance. */
    static BSplineForm of(List<Spline> splines, double tolerance, double share) {
        return new BSplineForm(CubicForm.of(splines, tolerance, share, 0));
    }

    /** {@return a copy of the full knot vector, for degree 3} */
    public double[] knots() {
        return cubics.knots.t.clone();
    }

    /**
     * Gives one spline's coefficients.
     *
     * @param index the spline, counted from 0
     * @return a copy of them, four fewer than the knots
     */
    public double[] coefficients(int index) {
        return cubics.coefficients[index].clone();
    }

    /** {@return whether every spline was polynomial, so that only rounding was lost} */
    public boolean isExact() {
        return exact;
    }

    /**
     * Tells how far one spline is from its B-spline: by rounding if the form is exact, and else within the tolerance,
     * as found by dense sampling.
     *
     * @param index the spline, counted from 0
     * @return the distance, with an allowance for what was not measured
     */
    public double deviation(int index) {
        return deviations[index];
    }

    @Override
    public String toString() {
        return "%s B-spline form of %s splines with %s coefficients each"
                .formatted(exact ? "exact" : "approximate", deviations.length, cubics.knots.count);
    }
}
