package dev.batten.recipe;

import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.Arrays;
import java.util.stream.Stream;

/** Turns the options of a whole table, in its own units, into those of each branch in the fitted coordinates. */
final class BranchOptions {
    private final Recipe recipe;
    private final FitOptions whole;

    /** For each point, in order of x; or none. */
    private final double[] tolerances;

    /** For each interval between different x; or none. */
    private double[] left = {};

    private double[] right = {};
    private double[] alphas = {};

    /** Takes the points in order of x, with their tolerances. */
    BranchOptions(Recipe recipe, FitOptions whole, double[] x, double[] tolerances, int branches) {
        this.recipe = recipe;
        this.whole = whole;
        this.tolerances = tolerances;
        if (whole.leftEnd().equals(End.PERIODIC) && branches > 1) {
            throw unsuited("periodic ends need one unbroken curve, but gaps or jumps part it into %s", branches)
                    .remedy("choose other ends")
                    .option("ends")
                    .refusal();
        }
        if ((recipe.isLogX() || recipe.isLogY())
                && Stream.of(whole.leftEnd(), whole.rightEnd())
                        .anyMatch(end -> end.kind() == End.Kind.SECOND_DERIVATIVE)) {
            throw unsuited("on a log axis S'' at an end also depends on the slope there, so it cannot be given alone")
                    .remedy("give the slope, or a natural end, which is straight on those axes")
                    .option("ends")
                    .refusal();
        }
        if (whole.has(Option.BOUNDS) && recipe.wrap().isPresent()) {
            throw unsuited("an angle goes round, so it has no bounds")
                    .remedy("leave them out")
                    .option("bounds")
                    .refusal();
        }
        if (recipe.isLogY() && whole.upperBound() <= 0) {
            throw LogRuler.notPositive("the upper bound", whole.upperBound()).refusal();
        }
        if (whole.has(Option.TENSION) || whole.has(Option.ALPHA)) {
            double[] places = Arrays.stream(x).map(at -> at + 0.0).distinct().toArray();
            Samples intervals = Samples.of(places, places);
            left = whole.leftTensions(intervals);
            right = whole.rightTensions(intervals);
            alphas = whole.alphas(intervals);
        }
    }

    static Message unsuited(String format, Object... values) {
        return Message.of("unsuited-option", format, values);
    }

    /** Tells whether an end has a given derivative, which holds only at an end of the whole table. */
    static boolean isValued(End end) {
        return end.kind() == End.Kind.SLOPE || end.kind() == End.Kind.SECOND_DERIVATIVE;
    }

    /**
     * Gives a branch all its options but the ends.
     *
     * @param y its values, and v the same as they are fitted
     * @param point the first of its points, and interval the first of its intervals
     */
    FitOptions of(double[] y, double[] v, Ruler up, int point, int interval, int intervals) {
        FitOptions options = whole;
        if (whole.has(Option.TENSION)) {
            options = options.withTensions(
                    Arrays.copyOfRange(left, interval, interval + intervals),
                    Arrays.copyOfRange(right, interval, interval + intervals));
        }
        if (whole.has(Option.ALPHA)) {
            options = options.withAlphas(Arrays.copyOfRange(alphas, interval, interval + intervals));
        }
        if (whole.has(Option.TOLERANCE)) {
            double[] own = new double[y.length];
            Arrays.setAll(own, i -> tolerance(tolerances[point + i], y[i], v[i]));
            options = options.withTolerances(own);
        }
        if (whole.has(Option.BOUNDS) && recipe.isLogY()) {
            options = options.withBounds(bound(up, whole.lowerBound(), 1), bound(up, whole.upperBound(), -1));
        }
        return options;
    }

    /** Gives an end of the whole table in the fitted coordinates, where the curve passes through x and y. */
    static End fitted(End end, Ruler across, double x, Ruler up, double y) {
        return end.kind() == End.Kind.SLOPE ? End.slope(fitted(end.value(), across, x, up, y)) : end;
    }

    /** Gives a slope at a point on the fitted axes. */
    static double fitted(double slope, Ruler across, double x, Ruler up, double y) {
        return slope == 0 ? slope : slope * (across.stretch(x) / up.stretch(y));
    }

    /**
     * Of the two distances that a tolerance allows on a log axis, the upper is the shorter. It keeps clear of rounding.
     */
    private double tolerance(double given, double y, double v) {
        if (recipe.isLogY()) {
            double ratio = Math.log1p(Math.min(given / y, Double.MAX_VALUE));
            return Math.max(0, ratio - 4 * Scale.EPS * (1 + Math.abs(v) + ratio));
        }
        return recipe.wrap()
                .map(turn -> Math.max(0, given - 4 * Scale.EPS * (Math.abs(v) + Math.abs(y) + turn.to() - turn.from())))
                .orElse(given);
    }

    /** Gives the logarithm of a bound, moved inwards by as little as keeps its exponential within. */
    private static double bound(Ruler up, double given, int inwards) {
        if (given <= 0 || Double.isInfinite(given)) {
            return -inwards * Double.POSITIVE_INFINITY;
        }
        double log = up.fitted(given);
        if (inwards > 0) {
            return up.given(log) >= given ? log : Bisection.first(log, log + 1, v -> up.given(v) >= given);
        }
        return up.given(log) <= given ? log : Math.nextDown(Bisection.first(log - 1, log, v -> up.given(v) > given));
    }
}
