package dev.batten.param.internal.bspline;

import dev.batten.internal.text.Message;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;

/**
 * Splines rewritten as cubic B-splines on one clamped knot vector.
 *
 * @param cubics the B-splines
 * @param deviations how far each is from its spline
 * @param exact whether all were polynomial, so that only rounding was lost
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
public record CubicForm(Cubics cubics, double[] deviations, boolean exact) {
    /** Refuses coefficients that overflowed. */
    public CubicForm {
        Require.that(
                Double.isFinite(Coefficients.maxAbs(cubics.coefficients)),
                Message.of("overflow", "the coefficients overflow").remedy("scale the data"));
    }

    /**
     * Converts splines on one domain, each to within a share of the tolerance.
     *
     * @param blur joints that are no further apart than this become one
     */
    public static CubicForm of(List<Spline> splines, double tolerance, double share, double blur) {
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
        double[] mesh = Patchwork.mesh(splines, blur);
        List<Patchwork> all = splines.stream()
                .map(spline -> new Patchwork(spline, mesh, blur))
                .toList();
        int[] multiplicities = new int[mesh.length];
        Arrays.setAll(
                multiplicities,
                j -> j == 0 || j == mesh.length - 1
                        ? 4
                        : all.stream().mapToInt(one -> one.multiplicity(j)).reduce(1, Math::max));
        if (splines.stream().allMatch(Spline::isPolynomial)) {
            Transcription result = new Transcription(mesh, all, multiplicities);
            return new CubicForm(result.cubics(), result.deviations, true);
        }
        Require.attainable(tolerance, all.stream().mapToDouble(Patchwork::size).reduce(0, Math::max));
        CubicRefinement result =
                new CubicRefinement(mesh, Patchwork.knots(splines, blur), all, multiplicities, share * tolerance);
        return new CubicForm(result.cubics, result.deviations, false);
    }
}
