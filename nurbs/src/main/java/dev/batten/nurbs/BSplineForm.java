package dev.batten.nurbs;

import dev.batten.internal.text.Message;
import dev.batten.nurbs.internal.bspline.Coefficients;
import dev.batten.nurbs.internal.bspline.Cubics;
import dev.batten.nurbs.internal.bspline.Require;
import dev.batten.nurbs.internal.conversion.CubicRefinement;
import dev.batten.nurbs.internal.conversion.Patchwork;
import dev.batten.nurbs.internal.conversion.Transcription;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.Arrays;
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

    private BSplineForm(Cubics cubics, double[] deviations, boolean exact) {
        Require.that(
                Double.isFinite(Coefficients.maxAbs(cubics.coefficients)),
                Message.of("overflow", "the coefficients overflow").remedy("scale the data"));
        this.cubics = cubics;
        this.deviations = deviations;
        this.exact = exact;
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
        return of(splines, tolerance, 1);
    }

    /** Converts splines, each to within a share of the tolerance. */
    static BSplineForm of(List<Spline> splines, double tolerance, double share) {
        Require.tolerance(tolerance);
        Require.that(!splines.isEmpty(), Message.of("too-few-points", "there are no splines to convert"));
        Span domain = splines.get(0).domain();
        Require.that(
                Double.isFinite(domain.to() - domain.from()),
                Message.of("overflow", "the width of the domain overflows").remedy("scale x down"));
        for (int k = 1; k < splines.size(); k++) {
            Span other = splines.get(k).domain();
            Require.that(
                    other.from() == domain.from() && other.to() == domain.to(),
                    Message.of(
                                    "unlike-parts",
                                    "spline %s is on [%s, %s], but the first is on [%s, %s]",
                                    k,
                                    other.from(),
                                    other.to(),
                                    domain.from(),
                                    domain.to())
                            .remedy("give splines on one domain"));
        }
        double[] mesh = Patchwork.mesh(splines);
        List<Patchwork> all =
                splines.stream().map(spline -> new Patchwork(spline, mesh)).toList();
        int[] multiplicities = new int[mesh.length];
        Arrays.setAll(
                multiplicities,
                j -> j == 0 || j == mesh.length - 1
                        ? 4
                        : all.stream().mapToInt(one -> one.multiplicity(j)).reduce(1, Math::max));
        if (splines.stream().allMatch(Spline::isPolynomial)) {
            Transcription result = new Transcription(mesh, all, multiplicities);
            return new BSplineForm(result.cubics(), result.deviations, true);
        }
        Require.attainable(tolerance, all.stream().mapToDouble(Patchwork::size).reduce(0, Math::max));
        CubicRefinement result =
                new CubicRefinement(mesh, Patchwork.knots(splines), all, multiplicities, share * tolerance);
        return new BSplineForm(result.cubics, result.deviations, false);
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
