package dev.batten.recipe;

import com.google.common.base.Suppliers;
import dev.batten.internal.axis.AngleRuler;
import dev.batten.internal.axis.ChainRule;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.numeric.Reach;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Extremum;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A branch read through its axes, so in the user's units. Beyond its ends it follows its tangents. Immutable. */
final class BranchCurve {
    /** The most turns of an angle that one question may have to follow. */
    private static final int MOST_TURNS = 1_000_000;

    final double from;
    final double to;
    final Ruler across;
    final Ruler up;

    /** Null for a lone point. */
    private final @Nullable Spline spline;

    private final double lone;
    private final boolean linear;

    /** The places of the knots beside the ends. */
    private final double second;

    private final double lastButOne;
    private final Supplier<Quadrature> areas;
    private final Supplier<Span> fittedRange;

    BranchCurve(Recipe recipe, Branch branch) {
        from = branch.domain().from();
        to = branch.domain().to();
        linear = recipe.isLinear();
        if (recipe.isLogY()) {
            TraceFitting.requirePositive("y", branch.y);
        }
        across = recipe.across(branch.x);
        up = recipe.up(branch.y);
        if (branch.spline == null) {
            spline = null;
            lone = up.given(up.fitted(branch.y[0]));
            second = from;
            lastButOne = to;
        } else {
            spline = branch.spline.withExtrapolation(Extrapolation.LINEAR);
            lone = Double.NaN;
            double[] knots = spline.knots();
            second = across.given(knots[1]);
            lastButOne = across.given(knots[knots.length - 2]);
        }
        double start = across.fitted(from);
        if (!Double.isFinite(start)
                || (spline != null
                        && (spline.domain().from() != start
                                || spline.domain().to() != across.fitted(to)
                                || (!linear && branch.x.length == 0)))) {
            throw Message.of("invalid-branch", "the %s does not suit the recipe (%s)", branch, recipe)
                    .remedy("give its points, and a spline in the fitted coordinates from the first to the last")
                    .refusal();
        }
        areas = Suppliers.memoize(() -> new Quadrature(Objects.requireNonNull(spline), across, up));
        fittedRange = Suppliers.memoize(this::findRange);
    }

    static void requireFewTurns(double turns) {
        if (!(turns <= MOST_TURNS)) {
            throw Message.of("too-many-turns", "the angle makes more than %s turns, which is the limit", MOST_TURNS)
                    .remedy("ask about a shorter range")
                    .option("wrap")
                    .refusal();
        }
    }

    /** Tells whether a place before the branch is so by rounding alone, in a trace that ends at a far place. */
    boolean startsNear(double x, double far) {
        return Reach.isNear(x, from, second, across instanceof LogRuler ? from : far);
    }

    boolean endsNear(double x, double far) {
        return Reach.isNear(x, to, lastButOne, across instanceof LogRuler ? to : far);
    }

    /** Gives the value or a derivative. */
    double at(int order, double x) {
        if (spline == null) {
            return order == 0 ? lone : x == from ? Double.NaN : 0;
        }
        double u = across.fitted(x);
        double y = up.given(spline.value(u));
        if (order == 0) {
            return y;
        }
        double slope = spline.derivative(u);
        double stretch = across.stretch(x);
        return order == 1
                ? ChainRule.first(across, x, up, y, slope)
                : ChainRule.second(stretch, stretch, across.bend(), up, y, slope, slope, spline.secondDerivative(u));
    }

    /** Integrates upwards, either within the branch or wholly beyond one of its ends. */
    double integral(double low, double high) {
        if (low >= high) {
            return 0;
        }
        if (spline == null) {
            return TraceOutside.underLevel(lone, low, high);
        }
        if (linear) {
            return spline.integral(low, high);
        }
        return low >= from && high <= to
                ? areas.get().within(low, high)
                : areas.get().underTangent(low, high);
    }

    /** Gives the least and the greatest value, or the whole turn if an angle passes its seam. */
    Span range(Recipe recipe) {
        if (spline == null) {
            return new Span(lone, lone);
        }
        Span fitted = fittedRange.get();
        return up instanceof AngleRuler angle && angle.turns(fitted.from()) != angle.turns(fitted.to())
                ? recipe.wrap().orElseThrow()
                : new Span(up.given(fitted.from()), up.given(fitted.to()));
    }

    /** Finds where the branch has a value, from left to right. */
    List<Span> solve(double y) {
        if (spline == null) {
            return up.given(up.fitted(y)) == lone && (y == lone || up instanceof AngleRuler)
                    ? List.of(new Span(from, to))
                    : List.of();
        }
        Span fitted = fittedRange.get();
        List<Span> found = new ArrayList<>();
        if (up instanceof AngleRuler angle) {
            double first = angle.turns(y, fitted.from());
            double turns = angle.turns(y, fitted.to()) - first;
            requireFewTurns(turns);
            for (int k = 0; k <= turns; k++) {
                found.addAll(spline.solve(angle.turned(y, first + k)));
            }
            found.sort(Comparator.comparingDouble(Span::from));
        } else if (y >= up.given(fitted.from()) && y <= up.given(fitted.to())) {
            // The logarithm of the greatest value may round to above the greatest logarithm.
            found.addAll(spline.solve(Scale.clamp(up.fitted(y), fitted.from(), fitted.to())));
        }
        found.replaceAll(span -> new Span(across.given(span.from()), across.given(span.to())));
        return found;
    }

    private Span findRange() {
        Spline curve = Objects.requireNonNull(spline);
        double first = curve.value(curve.domain().from());
        double last = curve.value(curve.domain().to());
        double low = Math.min(first, last);
        double high = Math.max(first, last);
        for (Extremum extremum : curve.extrema()) {
            low = Math.min(low, extremum.value());
            high = Math.max(high, extremum.value());
        }
        return new Span(low, high);
    }
}
