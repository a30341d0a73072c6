package dev.batten.strategy;

import dev.batten.family.Family;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.text.Words;
import dev.batten.spline.Measurements;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The settings of a fit. Immutable: each {@code with} method returns a changed copy. */
public final class FitOptions {
    /** Automatic ends, and nothing else set. */
    public static final FitOptions DEFAULTS = new FitOptions(new Values());

    /** Written only before it is wrapped; the final field then publishes it safely. */
    private static final class Values {
        End left = End.AUTOMATIC;
        End right = End.AUTOMATIC;
        Setting leftTensions = Setting.NO_TENSION;
        Setting rightTensions = Setting.NO_TENSION;
        Setting alphas = Setting.uniform("alpha", Family.DEFAULT_ALPHA);
        Setting tolerances = Setting.uniform("tolerance", 0);
        boolean percent;
        Set<Shape> shape = Set.of();

        @Nullable
        Executor executor;

        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        EnumSet<Option> given = EnumSet.noneOf(Option.class);

        Values copy() {
            Values copy = new Values();
            copy.left = left;
            copy.right = right;
            copy.leftTensions = leftTensions;
            copy.rightTensions = rightTensions;
            copy.alphas = alphas;
            copy.tolerances = tolerances;
            copy.percent = percent;
            copy.shape = shape;
            copy.executor = executor;
            copy.lower = lower;
            copy.upper = upper;
            copy.given = given.clone();
            return copy;
        }
    }

    private final Values values;

    private FitOptions(Values values) {
        this.values = values;
    }

    /**
     * Sets the same condition at both ends.
     *
     * @param both the condition
     * @return the changed options
     */
    public FitOptions withEnds(End both) {
        Arguments.nonNull(both, "both");
        return withEnds(both, both);
    }

    /**
     * Sets the condition at each end.
     *
     * @param left the condition at the least x
     * @param right the condition at the greatest x
     * @return the changed options
     * @throws IllegalArgumentException if only one is periodic
     */
    public FitOptions withEnds(End left, End right) {
        Arguments.nonNull(left, "left");
        Arguments.nonNull(right, "right");
        if (left.equals(End.PERIODIC) != right.equals(End.PERIODIC)) {
            throw Message.of("one-periodic-end", "the ends are %s and %s", left, right)
                    .remedy("make both periodic or neither")
                    .option("ends")
                    .refusal();
        }
        Values changed = values.copy();
        changed.left = left;
        changed.right = right;
        return new FitOptions(changed);
    }

    /**
     * Takes each slope from the nearest points alone, so that moving a point changes only a few intervals. The cost
     * is one order of accuracy.
     *
     * @return the changed options
     */
    public FitOptions withLocalSlopes() {
        return new FitOptions(giving(Option.LOCAL_SLOPES));
    }

    /**
     * Keeps every straight run straight, and makes a corner where one ends at a peak, a plateau or another run.
     *
     * @return the changed options
     */
    public FitOptions withCorners() {
        return new FitOptions(giving(Option.CORNERS));
    }

    /**
     * Sets one tension for both sides of every interval.
     *
     * @param tension finite and not negative
     * @return the changed options
     */
    public FitOptions withTension(double tension) {
        Setting all = Setting.uniform("tension", tension);
        return tensioned(all, all);
    }

    /**
     * Sets one tension for each interval.
     *
     * @param tensions finite and not negative; copied
     * @return the changed options
     */
    public FitOptions withTensions(double[] tensions) {
        Setting each = Setting.each("tension", Arguments.nonNull(tensions, "tensions"));
        return tensioned(each, each);
    }

    /**
     * Sets a tension for each side of each interval.
     *
     * @param left the tensions at the left ends, finite and not negative; copied
     * @param right those at the right ends
     * @return the changed options
     */
    public FitOptions withTensions(double[] left, double[] right) {
        Arguments.noNaN(left, "left", fault -> new SampleException(fault.option("tension")));
        Arguments.noNaN(right, "right", fault -> new SampleException(fault.option("tension")));
        return tensioned(Setting.each("tension", left), Setting.each("tension", right));
    }

    /**
     * Asks for tension only where shape needs it, in place of any that was given. A method that can do this does it
     * by default; asking also refuses a family that has no tension.
     *
     * @return the changed options
     */
    public FitOptions withAutomaticTension() {
        Values changed = giving(Option.AUTOMATIC_TENSION);
        changed.given.remove(Option.TENSION);
        changed.leftTensions = Setting.NO_TENSION;
        changed.rightTensions = Setting.NO_TENSION;
        return new FitOptions(changed);
    }

    /**
     * Places the inner knot of every interval, for a family that has one.
     *
     * @param alpha its share of the interval, strictly between 0 and 1
     * @return the changed options
     */
    public FitOptions withAlpha(double alpha) {
        return placing(Setting.uniform("alpha", alpha));
    }

    /**
     * Places the inner knot of each interval, for a family that has one.
     *
     * @param alphas their shares of the intervals, strictly between 0 and 1; copied
     * @return the changed options
     */
    public FitOptions withAlphas(double[] alphas) {
        Arguments.nonNull(alphas, "alphas");
        return placing(Setting.each("alpha", alphas));
    }

    /**
     * Sets how far the spline may be from every sample. For a method that interpolates, it is how far the spline may
     * be from a flat or straight run.
     *
     * @param tolerance in the unit of y, finite and not negative
     * @return the changed options
     */
    public FitOptions withTolerance(double tolerance) {
        return tolerating(Setting.uniform("tolerance", tolerance), false);
    }

    /**
     * Sets the tolerance as a percentage of each sample's |y|, which pins the samples where y is 0.
     *
     * @param percent finite and not negative; 10 is a tenth
     * @return the changed options
     */
    public FitOptions withPercentTolerance(double percent) {
        return tolerating(Setting.uniform("tolerance", percent), true);
    }

    /**
     * Sets a tolerance for each sample. Zero pins the spline to that sample.
     *
     * @param tolerances in the unit of y, finite and not negative; copied
     * @return the changed options
     */
    public FitOptions withTolerances(double[] tolerances) {
        Arguments.nonNull(tolerances, "tolerances");
        return tolerating(Setting.each("tolerance", tolerances), false);
    }

    /**
     * Keeps every value of the spline within bounds. A sample may lie beyond them by up to its tolerance.
     *
     * @param lower the least value, or negative infinity
     * @param upper the greatest value, or positive infinity
     * @return the changed options
     * @throws IllegalArgumentException unless lower is less than upper
     */
    public FitOptions withBounds(double lower, double upper) {
        Limits.requireBounds(lower, upper);
        Values changed = giving(Option.BOUNDS);
        changed.lower = lower;
        changed.upper = upper;
        return new FitOptions(changed);
    }

    /**
     * Demands a spline that only rises or only falls, whichever the tolerance allows.
     *
     * @return the changed options
     */
    public FitOptions withMonotone() {
        return new FitOptions(giving(Option.MONOTONE));
    }

    /**
     * Demands a shape that the whole curve is known to have, in place of any that was given.
     *
     * @param shape a direction or a bend
     * @param more perhaps one of the other kind
     * @return the changed options
     * @throws IllegalArgumentException if two are opposites
     */
    public FitOptions withShape(Shape shape, Shape... more) {
        Arguments.nonNull(shape, "shape");
        Arguments.noneNull(more, "more");
        Set<Shape> all = EnumSet.of(shape, more);
        if (all.containsAll(Set.of(Shape.RISING, Shape.FALLING))
                || all.containsAll(Set.of(Shape.CONVEX, Shape.CONCAVE))) {
            throw Message.of(
                            "invalid-setting",
                            "the shape is %s",
                            Term.list(all.stream().map(Words::of).toList()))
                    .remedy("give at most one of rising and falling, and one of convex and concave")
                    .option("shape")
                    .refusal();
        }
        Values changed = giving(Option.SHAPE);
        changed.shape = Collections.unmodifiableSet(all);
        return new FitOptions(changed);
    }

    /**
     * Uses a scheme as its paper has it. It keeps the tolerance, but may add extrema and inflections.
     *
     * @return the changed options
     */
    public FitOptions withUnguarded() {
        return new FitOptions(giving(Option.UNGUARDED));
    }

    /**
     * Asks for the {@link Fit#sensitivities} too.
     *
     * @return the changed options
     */
    public FitOptions withSensitivities() {
        return new FitOptions(giving(Option.SENSITIVITIES));
    }

    /**
     * Lets a long fit share its work with an executor's threads. The result has the same bits, so every method
     * accepts this, whether or not it makes use of it. Without it a fit stays on the calling thread.
     *
     * @param executor such as {@code ForkJoinPool.commonPool()}
     * @return the changed options
     */
    public FitOptions withExecutor(Executor executor) {
        Arguments.nonNull(executor, "executor");
        Values changed = values.copy();
        changed.executor = executor;
        return new FitOptions(changed);
    }

    /**
     * Gives the executor that a fit may use.
     *
     * @return the executor, if one was given
     */
    public Optional<Executor> executor() {
        return Optional.ofNullable(values.executor);
    }

    /**
     * Gives the condition at the least x.
     *
     * @return the condition
     */
    public End leftEnd() {
        return values.left;
    }

    /**
     * Gives the condition at the greatest x.
     *
     * @return the condition
     */
    public End rightEnd() {
        return values.right;
    }

    /**
     * Gives the tension at the left end of each interval.
     *
     * @param samples the data
     * @return the tensions, 0 unless given
     * @throws IllegalArgumentException if they were given for another number of intervals
     */
    public double[] leftTensions(Samples samples) {
        Arguments.nonNull(samples, "samples");
        return values.leftTensions.forIntervals(samples);
    }

    /**
     * Gives the tension at the right end of each interval.
     *
     * @param samples the data
     * @return the tensions, 0 unless given
     * @throws IllegalArgumentException if they were given for another number of intervals
     */
    public double[] rightTensions(Samples samples) {
        Arguments.nonNull(samples, "samples");
        return values.rightTensions.forIntervals(samples);
    }

    /**
     * Gives the place of each interval's inner knot.
     *
     * @param samples the data
     * @return the shares, 1/2 unless given
     * @throws IllegalArgumentException if they were given for another number of intervals
     */
    public double[] alphas(Samples samples) {
        Arguments.nonNull(samples, "samples");
        return values.alphas.forIntervals(samples);
    }

    /**
     * Gives the tolerance of each sample.
     *
     * @param samples the data
     * @return the tolerances in the unit of y, 0 unless given
     * @throws IllegalArgumentException if they were given for another number of samples
     */
    public double[] tolerances(Samples samples) {
        Arguments.nonNull(samples, "samples");
        return tolerances(samples.size(), samples::y);
    }

    /**
     * Gives the tolerance of each measurement.
     *
     * @param measurements the data
     * @return the tolerances in the unit of y, 0 unless given
     * @throws IllegalArgumentException if they were given for another number of points
     */
    public double[] tolerancesOf(Measurements measurements) {
        Arguments.nonNull(measurements, "measurements");
        double[] y = measurements.y();
        return tolerances(y.length, i -> y[i]);
    }

    private double[] tolerances(int count, IntToDoubleFunction y) {
        double[] tolerances = values.tolerances.forPoints(count);
        if (values.percent) {
            Arrays.setAll(
                    tolerances, i -> Math.min(tolerances[i] / 100 * Math.abs(y.applyAsDouble(i)), Double.MAX_VALUE));
        }
        return tolerances;
    }

    /**
     * Gives what is known of the curve.
     *
     * @return none, one or two shapes
     */
    public Set<Shape> shape() {
        return values.shape;
    }

    /**
     * Gives the least value allowed.
     *
     * @return the bound, negative infinity unless given
     */
    public double lowerBound() {
        return values.lower;
    }

    /**
     * Gives the greatest value allowed.
     *
     * @return the bound, positive infinity unless given
     */
    public double upperBound() {
        return values.upper;
    }

    /**
     * Tells whether a setting was given.
     *
     * @param option the setting
     * @return whether its {@code with} method was called
     */
    public boolean has(Option option) {
        return values.given.contains(option);
    }

    @Override
    public String toString() {
        return values.given.stream()
                .map(option -> ", " + describe(option))
                .collect(Collectors.joining(
                        "",
                        "ends %s and %s".formatted(values.left, values.right),
                        values.executor == null ? "" : ", with an executor"));
    }

    private String describe(Option option) {
        return switch (option) {
            case TENSION ->
                values.leftTensions == values.rightTensions
                        ? "tension " + values.leftTensions
                        : "left tension %s, right tension %s".formatted(values.leftTensions, values.rightTensions);
            case ALPHA -> "alpha " + values.alphas;
            case TOLERANCE -> "tolerance " + values.tolerances + (values.percent ? "%" : "");
            case BOUNDS -> "bounds [%s, %s]".formatted(values.lower, values.upper);
            case SHAPE -> "shape [" + Words.of(values.shape) + "]";
            default -> Words.of(option);
        };
    }

    private FitOptions tensioned(Setting left, Setting right) {
        Values changed = giving(Option.TENSION);
        changed.given.remove(Option.AUTOMATIC_TENSION);
        changed.leftTensions = left;
        changed.rightTensions = right;
        return new FitOptions(changed);
    }

    private FitOptions placing(Setting alphas) {
        Values changed = giving(Option.ALPHA);
        changed.alphas = alphas;
        return new FitOptions(changed);
    }

    private FitOptions tolerating(Setting tolerances, boolean percent) {
        Values changed = giving(Option.TOLERANCE);
        changed.tolerances = tolerances;
        changed.percent = percent;
        return new FitOptions(changed);
    }

    private Values giving(Option option) {
        Values changed = values.copy();
        changed.given.add(option);
        return changed;
    }
}
