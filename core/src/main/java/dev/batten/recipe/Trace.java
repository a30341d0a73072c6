package dev.batten.recipe;

import com.google.common.base.Suppliers;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A function made of one or more {@link Branch}es on the axes of a {@link Recipe}, with a rule beyond each end. Every
 * question and answer is in the table's own units. Immutable, thread-safe and serializable.
 *
 * <p>Within a gap all is NaN, whatever the rules. At a jump the value and the derivatives are those from the right. A
 * place that is off a branch by rounding alone counts as its end. The derivatives of an angle are smooth across its
 * seam.
 */
public final class Trace implements DoubleUnaryOperator, Serializable {
    private static final long serialVersionUID = 1;

    /** The axes. */
    private final Recipe recipe;

    /** The branches, from left to right. */
    private final Branch[] branches;

    /** The rule before the first x. */
    private final Beyond left;

    /** The rule after the last x. */
    private final Beyond right;

    /** The spline that answers everything, if there is one. */
    private final transient @Nullable Spline plain;

    private final transient Supplier<TraceInside> inside;

    private Trace(Recipe recipe, Branch[] branches, Beyond left, Beyond right, Supplier<TraceInside> inside) {
        this.recipe = recipe;
        this.branches = branches;
        this.left = Objects.requireNonNull(left, "left");
        this.right = Objects.requireNonNull(right, "right");
        this.inside = inside;
        if (recipe.isLogX() && (left.is(Extrapolation.PERIODIC) || right.is(Extrapolation.PERIODIC))) {
            throw Message.of("invalid-setting", "a curve cannot repeat along a log axis of x")
                    .remedy("choose another extrapolation")
                    .option("extrapolation")
                    .refusal();
        }
        Spline only = branches.length == 1 && recipe.isLinear() ? branches[0].spline : null;
        Extrapolation rule = left.equals(right) ? left.rule().orElse(null) : null;
        plain = only == null || rule == null
                ? null
                : only.extrapolation() == rule ? only : only.withExtrapolation(rule);
    }

    /**
     * Takes a spline as it is, with its extrapolation.
     *
     * @param spline the spline
     * @return a trace with the same bits
     */
    public static Trace of(Spline spline) {
        Arguments.nonNull(spline, "spline");
        Branch[] only = {Branch.of(spline)};
        Beyond rule = Beyond.of(spline.extrapolation());
        return new Trace(
                Recipe.PLAIN, only, rule, rule, Suppliers.memoize(() -> new TraceInside(Recipe.PLAIN, List.of(only))));
    }

    /**
     * Joins branches. Where one starts at the end of another there is a jump, and otherwise a gap.
     *
     * @param recipe the axes of their splines
     * @param branches from left to right
     * @return the trace, which throws beyond its ends
     * @throws IllegalArgumentException if the branches overlap, or do not suit the axes
     */
    public static Trace of(Recipe recipe, List<Branch> branches) {
        Arguments.nonNull(recipe, "recipe");
        Arguments.noneNull(branches, "branches");
        Branch[] all = branches.toArray(new Branch[0]);
        Recipe ranged = recipe.wrap().isEmpty()
                ? recipe
                : recipe.rangedFor(Arrays.stream(all)
                        .flatMapToDouble(branch -> Arrays.stream(branch.y))
                        .toArray());
        TraceInside checked = new TraceInside(ranged, List.of(all));
        return new Trace(ranged, all, Beyond.ERROR, Beyond.ERROR, () -> checked);
    }

    /**
     * Chooses what is answered beyond both ends.
     *
     * @param rule as the {@link Beyond} of its name
     * @return the same curve with that rule
     */
    public Trace withExtrapolation(Extrapolation rule) {
        return withExtrapolation(Beyond.of(rule), Beyond.of(rule));
    }

    /**
     * Chooses what is answered beyond each end.
     *
     * @param left the rule or fill value before the first x
     * @param right that after the last x
     * @return the same curve with those rules
     * @throws IllegalArgumentException if one is periodic and x is on a log axis
     */
    public Trace withExtrapolation(Beyond left, Beyond right) {
        Arguments.nonNull(left, "left");
        Arguments.nonNull(right, "right");
        return new Trace(recipe, branches, left, right, inside);
    }

    /**
     * Cuts gaps into a finished curve, wherever two knots are further apart than a length. What remains is unchanged,
     * so it still leans towards the points across a gap; {@link Recipe#withMaxGap} fits each side by itself. The knots
     * of an interpolant are its points, but those of an approximation need not be.
     *
     * @param length in the unit of x
     * @return the curve without those intervals
     * @throws IllegalArgumentException unless the length is above 0
     */
    public Trace withMaxGap(double length) {
        Recipe cut = recipe.withMaxGap(Math.min(length, recipe.maxGap()));
        List<Branch> parts = new ArrayList<>();
        for (Branch branch : branches) {
            parts.addAll(branch.without(length, recipe));
        }
        return of(cut, parts).withExtrapolation(left, right);
    }

    /**
     * Evaluates the trace.
     *
     * @param x the place
     * @return S(x)
     */
    public double value(double x) {
        return plain == null ? at(0, x) : plain.value(x);
    }

    /** The same as {@link #value}. */
    @Override
    public double applyAsDouble(double x) {
        return value(x);
    }

    /**
     * Evaluates the slope.
     *
     * @param x the place
     * @return S'(x), or NaN at a lone point
     */
    public double derivative(double x) {
        return plain == null ? at(1, x) : plain.derivative(x);
    }

    /**
     * Evaluates the second derivative.
     *
     * @param x the place
     * @return S''(x), or NaN at a lone point
     */
    public double secondDerivative(double x) {
        return plain == null ? at(2, x) : plain.secondDerivative(x);
    }

    /**
     * Evaluates the trace at many places, in any order, with the bits of {@link #value}.
     *
     * @param x the places
     * @param out receives S; as long as x, and may be x itself
     */
    public void values(double[] x, double[] out) {
        if (plain != null) {
            plain.values(x, out);
            return;
        }
        Arguments.requireRoom(x, out);
        for (int i = 0; i < x.length; i++) {
            out[i] = at(0, x[i]);
        }
    }

    /**
     * Integrates the values as they are given, so those of an angle within its range. The first call takes O(n), and
     * later ones O(log n).
     *
     * @param from the lower limit
     * @param to the upper limit; if it is below the lower one, the sign changes
     * @return the integral, or NaN if it would take in any of a gap
     * @throws IllegalArgumentException if parts of both signs overflow, unless the trace {@linkplain #asSpline is a
     *     spline}, which answers for itself
     */
    public double integral(double from, double to) {
        if (plain != null) {
            return plain.integral(from, to);
        }
        if (Double.isNaN(from) || Double.isNaN(to)) {
            return at(0, Double.NaN);
        }
        TraceInside within = inside.get();
        double low = within.snap(Math.min(from, to));
        double high = within.snap(Math.max(from, to));
        double start = within.first.from;
        double end = within.last.to;
        double sum = TraceInside.sum(
                low < start ? outside(true).integral(low, Math.min(high, start)) : 0,
                within.integral(Scale.clamp(low, start, end), Scale.clamp(high, start, end)),
                high > end ? outside(false).integral(Math.max(low, end), high) : 0);
        return from > to ? 0 - sum : sum;
    }

    /**
     * Solves S(x) = y on the branches. Both values of a jump are found at its x, but none between them. An angle is
     * found on every turn.
     *
     * @param y the value
     * @return every solution once, from left to right; a flat stretch is one span
     */
    public List<Span> solve(double y) {
        return plain == null ? inside.get().solve(y) : plain.solve(y);
    }

    /**
     * Gives the range of x, gaps included.
     *
     * @return the span from the first x to the last
     */
    public Span domain() {
        return new Span(
                branches[0].domain().from(),
                branches[branches.length - 1].domain().to());
    }

    /**
     * Gives the range of the values on the branches.
     *
     * @return the span from the least to the greatest; the whole turn, if an angle passes its seam
     */
    public Span range() {
        return inside.get().range();
    }

    /**
     * Gives the unbroken parts.
     *
     * @return one or more, from left to right
     */
    public List<Branch> branches() {
        return List.of(branches);
    }

    /**
     * Gives the recipe.
     *
     * @return the recipe, with the range of any angle settled
     */
    public Recipe recipe() {
        return recipe;
    }

    /**
     * Tells what is answered before the first x.
     *
     * @return the rule or fill value
     */
    public Beyond left() {
        return left;
    }

    /**
     * Tells what is answered after the last x.
     *
     * @return the rule or fill value
     */
    public Beyond right() {
        return right;
    }

    /**
     * Gives the trace as a spline, if it is no more than one: a single branch on linear axes, with one rule for both
     * sides.
     *
     * @return the spline, with that rule
     */
    public Optional<Spline> asSpline() {
        return Optional.ofNullable(plain);
    }

    @Override
    public String toString() {
        return "trace of %s branch%s on [%s, %s] (%s; extrapolation %s, %s)"
                .formatted(
                        branches.length,
                        branches.length == 1 ? "" : "es",
                        domain().from(),
                        domain().to(),
                        recipe,
                        left,
                        right);
    }

    TraceInside inside() {
        return inside.get();
    }

    private double at(int order, double place) {
        TraceInside within = inside.get();
        if (Double.isNaN(place) && !(left.is(Extrapolation.ERROR) && right.is(Extrapolation.ERROR))) {
            return place;
        }
        double x = within.snap(place);
        return within.covers(x)
                ? within.at(order, x)
                : outside(x < within.first.from).at(order, x);
    }

    private TraceOutside outside(boolean before) {
        return new TraceOutside(inside.get(), before ? left : right, before);
    }

    /**
     * Checks what was read.
     *
     * @return a trace with the same bits
     * @throws InvalidObjectException if the stream is damaged
     */
    private Object readResolve() throws InvalidObjectException {
        return Serials.restore("trace", () -> of(recipe, List.of(branches)).withExtrapolation(left, right));
    }
}
