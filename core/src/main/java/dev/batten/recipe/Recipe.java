package dev.batten.recipe;

import static dev.batten.spline.internal.SplineAccess.sharedX;
import static dev.batten.spline.internal.SplineAccess.sharedY;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.internal.axis.AngleRuler;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.slopes.KnownSlopes;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a table is read before it is fitted: on which axes, and where it falls into branches. Immutable, thread-safe and
 * serializable; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Trace decay = Recipe.PLAIN.withLogX().withLogY().interpolate(x, y);
 * Trace heading = Recipe.PLAIN.withWrap(360).withMaxGap(60).fit(fitter, time, degrees).trace();
 * }</pre>
 *
 * <p>Each branch is fitted by itself, and what the fitter promises holds on the recipe's axes: a monotone curve is
 * monotone on any axes, but a convex one is convex as they show it.
 */
public final class Recipe implements Serializable {
    /** Linear axes and one branch. */
    public static final Recipe PLAIN = new Recipe(false, false, 0, 0, false, Double.POSITIVE_INFINITY, false);

    private static final long serialVersionUID = 1;

    /** Whether x is on a log axis. */
    private final boolean logX;

    /** Whether y is on a log axis. */
    private final boolean logY;

    /** Where a turn starts. */
    private final double low;

    /** Where it ends; 0 like its start, unless y is an angle. */
    private final double high;

    /** Whether the range of angles is settled, or follows the data. */
    private final boolean ranged;

    /** The longest interval within a branch. */
    private final double maxGap;

    /** Whether a repeated x is a step. */
    private final boolean jumps;

    private Recipe(boolean logX, boolean logY, double low, double high, boolean ranged, double maxGap, boolean jumps) {
        if (logY && high > low) {
            throw Message.of("invalid-setting", "y cannot be both an angle and on a log axis")
                    .remedy("choose one")
                    .option("wrap")
                    .refusal();
        }
        if (!(maxGap > 0)) {
            throw Message.of("invalid-setting", "the longest gap is %s", maxGap)
                    .remedy("give a number above 0")
                    .option("max-gap")
                    .refusal();
        }
        this.logX = logX;
        this.logY = logY;
        this.low = low;
        this.high = high;
        this.ranged = ranged;
        this.maxGap = maxGap;
        this.jumps = jumps;
    }

    /**
     * Fits against the logarithm of x, which must be above 0.
     *
     * @return the changed recipe
     */
    public Recipe withLogX() {
        return new Recipe(true, logY, low, high, ranged, maxGap, jumps);
    }

    /**
     * Fits the logarithm of y, which must be above 0.
     *
     * @return the changed recipe
     * @throws IllegalArgumentException if y is an angle
     */
    public Recipe withLogY() {
        return new Recipe(logX, true, low, high, ranged, maxGap, jumps);
    }

    /**
     * Takes y as an angle, which goes the shorter way round from each point to the next. Values lie in the range that
     * the data suggest: -180 to 180 if they reach further below 0 than above 180, and otherwise 0 to 360.
     *
     * @param period a whole turn, such as 360
     * @return the changed recipe
     * @throws IllegalArgumentException if the period is not finite and above 0, or y is on a log axis
     */
    public Recipe withWrap(double period) {
        return wrapping(0, period, false);
    }

    /**
     * Takes y as an angle, and gives values in a chosen range, whichever the data use.
     *
     * @param from the least value, such as -180
     * @param to a whole turn above it; itself never a value
     * @return the changed recipe
     * @throws IllegalArgumentException if the range is empty or not finite, or y is on a log axis
     */
    public Recipe withWrap(double from, double to) {
        return wrapping(from, to, true);
    }

    /**
     * Starts a new branch after each interval that is longer, by more than rounding. Within such a gap all is NaN.
     *
     * @param length in the unit of x, also on a log axis; infinite for no gaps
     * @return the changed recipe
     * @throws IllegalArgumentException unless the length is above 0
     */
    public Recipe withMaxGap(double length) {
        return new Recipe(logX, logY, low, high, ranged, length, jumps);
    }

    /**
     * Takes two points with the same x as a step: the first ends a branch, and the second starts the next and gives the
     * value there. If their y are equal too, they make a corner.
     *
     * @return the changed recipe
     */
    public Recipe withJumps() {
        return new Recipe(logX, logY, low, high, ranged, maxGap, true);
    }

    /**
     * Interpolates with the default method and family.
     *
     * @param x the abscissae, rising; strictly, but for any jumps
     * @param y the values
     * @return the trace
     * @throws IllegalArgumentException if the points do not suit the recipe
     */
    public Trace interpolate(double[] x, double[] y) {
        return fit(Splines.fitter(Splines.DEFAULT_STRATEGY, Splines.DEFAULT_FAMILY, FitOptions.DEFAULTS), x, y)
                .trace();
    }

    /**
     * Fits each branch with any fitter. Its options are for the whole table, in the table's own units.
     *
     * <ul>
     *   <li>Tolerances and bounds hold for y itself. On a log axis the curve may go up by the whole tolerance, and down
     *       by the same factor. An angle takes no bounds.
     *   <li>A given derivative holds at that end of the table, and a natural or pinned end in every branch. A log axis
     *       takes a slope but no second derivative. Periodic ends need a single branch.
     *   <li>Tensions and alphas count the intervals between different x, gaps included.
     * </ul>
     *
     * @param fitter the method, family and options
     * @param x the abscissae, rising; strictly, but for any jumps. Without jumps, a method that {@linkplain
     *     dev.batten.strategy.Strategy#takesRepeats takes repeats} takes them in any order.
     * @param y the values
     * @return the trace, with any remarks, which count the points as they were given
     * @throws IllegalArgumentException if the points or the options do not suit the recipe, or each other
     */
    public TraceFit fit(Fitter fitter, double[] x, double[] y) {
        Arguments.nonNull(fitter, "fitter");
        Arguments.nonNull(x, "x");
        Arguments.nonNull(y, "y");
        return TraceFitting.fit(this, fitter, x.clone(), y.clone(), null);
    }

    /**
     * Does the same as {@link #fit(Fitter, double[], double[])}, and meets known slopes as {@link
     * Fitter#fitWithSlopes} does. Each branch is a table of its own, and a point that stands alone has no slope.
     *
     * @param fitter the method, family and options
     * @param x the abscissae, rising; strictly, but for any jumps
     * @param y the values
     * @param slopes dy/dx at each point in the table's own units, or NaN where it is not known
     * @return the trace, with any remarks
     * @throws IllegalArgumentException if the points, slopes or options do not suit the recipe, or each other
     */
    public TraceFit fitWithSlopes(Fitter fitter, double[] x, double[] y, double[] slopes) {
        Arguments.nonNull(fitter, "fitter");
        Arguments.nonNull(x, "x");
        Arguments.nonNull(y, "y");
        Arguments.nonNull(slopes, "slopes");
        KnownSlopes.requireCount(x.length, slopes);
        return TraceFitting.fit(this, fitter, x.clone(), y.clone(), slopes.clone());
    }

    /**
     * Does the same as {@link #fit(Fitter, double[], double[])}, and copies nothing for the plain recipe.
     *
     * @param fitter the method, family and options
     * @param samples the data
     * @return the trace, with any remarks
     * @throws IllegalArgumentException if the points or the options do not suit the recipe, or each other
     */
    public TraceFit fit(Fitter fitter, Samples samples) {
        Arguments.nonNull(fitter, "fitter");
        return equals(PLAIN)
                ? TraceFit.plain(fitter, samples)
                : TraceFitting.fit(this, fitter, sharedX(samples), sharedY(samples), null);
    }

    /**
     * Tells the axis of x.
     *
     * @return whether it is logarithmic
     */
    public boolean isLogX() {
        return logX;
    }

    /**
     * Tells the axis of y.
     *
     * @return whether it is logarithmic
     */
    public boolean isLogY() {
        return logY;
    }

    /**
     * Gives the range of angles. Where the data choose it, it starts at 0 here, and {@link Trace#recipe} has their
     * choice.
     *
     * @return one turn, if y is an angle
     */
    public Optional<Span> wrap() {
        return high > low ? Optional.of(new Span(low, high)) : Optional.empty();
    }

    /**
     * Gives the longest interval that is no gap.
     *
     * @return its length, infinite unless given
     */
    public double maxGap() {
        return maxGap;
    }

    /**
     * Tells what a repeated x means.
     *
     * @return whether it is a step
     */
    public boolean hasJumps() {
        return jumps;
    }

    /** Tells whether a spline is fitted to x and y as they are. */
    boolean isLinear() {
        return !logX && !logY && high == low;
    }

    /** Settles the range of angles. */
    Recipe rangedFor(double[] y) {
        if (ranged || high == low) {
            return this;
        }
        DoubleSummaryStatistics all = Arrays.stream(y).summaryStatistics();
        return AngleRuler.looksSigned(high, all.getMin(), all.getMax())
                ? withWrap(-high / 2, high / 2)
                : withWrap(0, high);
    }

    Ruler across(double[] x) {
        return logX ? new LogRuler(x) : Ruler.Even.RULER;
    }

    Ruler up(double[] y) {
        return logY ? new LogRuler(y) : high > low ? new AngleRuler(low, high, y) : Ruler.Even.RULER;
    }

    private Recipe wrapping(double from, double to, boolean settled) {
        if (!(to - from >= Double.MIN_NORMAL && Double.isFinite(to - from))) {
            throw Message.of("invalid-setting", "a turn runs from %s to %s", from, to)
                    .remedy("give it a finite length above 0, such as 360")
                    .option("wrap")
                    .refusal();
        }
        return new Recipe(logX, logY, from + 0.0, to + 0.0, settled, maxGap, jumps);
    }

    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Recipe that
                && logX == that.logX
                && logY == that.logY
                && low == that.low
                && high == that.high
                && ranged == that.ranged
                && maxGap == that.maxGap
                && jumps == that.jumps;
    }

    @Override
    public int hashCode() {
        return Objects.hash(logX, logY, low, high, ranged, maxGap, jumps);
    }

    @Override
    public String toString() {
        List<String> parts = Stream.of(
                        logX ? "log x" : "",
                        logY ? "log y" : "",
                        high == low ? "" : ranged ? "wrap " + low + " to " + high : "wrap " + high,
                        Double.isFinite(maxGap) ? "max gap " + maxGap : "",
                        jumps ? "jumps" : "")
                .filter(part -> !part.isEmpty())
                .toList();
        return parts.isEmpty() ? "plain" : String.join(", ", parts);
    }

    /**
     * Checks what was read.
     *
     * @return an equal value
     * @throws InvalidObjectException if the stream is damaged
     */
    private Object readResolve() throws InvalidObjectException {
        return Serials.restore("recipe", () -> {
            Recipe axes = new Recipe(logX, logY, 0, 0, false, maxGap, jumps);
            return low == 0 && high == 0 ? axes : axes.wrapping(ranged ? low : 0, high, ranged);
        });
    }
}
