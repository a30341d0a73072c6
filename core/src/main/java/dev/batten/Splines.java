package dev.batten;

import com.google.common.base.Suppliers;
import dev.batten.family.Family;
import dev.batten.internal.family.Traits;
import dev.batten.internal.text.Arguments;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Bins;
import dev.batten.spline.HermitePoint;
import dev.batten.spline.Measurements;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.hermite.GivenPowers;
import dev.batten.strategy.internal.hermite.GivenSlopes;
import dev.batten.strategy.internal.hermite.TwoPoints;
import java.util.function.Supplier;

/**
 * The front door. Use {@code interpolate} for an exact table, {@code monotone} for one that is bumped or optimised, and
 * {@code fair} for one that is rounded or noisy.
 *
 * <pre>{@code
 * Spline curve = Splines.interpolate(x, y);
 * double one = curve.value(2.5);
 * curve.values(queries, out);
 * }</pre>
 */
public final class Splines {
    /** The method used where none is named. */
    public static final String DEFAULT_STRATEGY = "hermite";

    /** The family used where none is named. Its splines are plain piecewise cubics. */
    public static final String DEFAULT_FAMILY = "extra-knots";

    private static final Supplier<Fitter> DEFAULT_FITTER =
            Suppliers.memoize(() -> fitter(DEFAULT_STRATEGY, DEFAULT_FAMILY, FitOptions.DEFAULTS));

    private static final Supplier<Fitter> MONOTONE_FITTER =
            Suppliers.memoize(() -> fitter("monotone", DEFAULT_FAMILY, FitOptions.DEFAULTS));

    private Splines() {}

    /**
     * Passes a C2 curve through the points that is monotone wherever they are. It is convex or concave where they are
     * too, except beside a {@linkplain dev.batten.shape.ShapeReport#clashes clash}, where no smooth curve can be.
     *
     * @param x two or more finite abscissae, strictly rising
     * @param y a finite value for each
     * @return the curve
     * @throws dev.batten.spline.SampleException if the points are not as described
     */
    public static Spline interpolate(double[] x, double[] y) {
        return DEFAULT_FITTER.get().fit(Samples.of(x, y)).spline();
    }

    /**
     * Does the same as {@link #interpolate(double[], double[])}, with options such as end conditions.
     *
     * @param x two or more finite abscissae, strictly rising
     * @param y a finite value for each
     * @param options the settings
     * @return the curve
     * @throws IllegalArgumentException if the points are not as described, or the options contradict them
     */
    public static Spline interpolate(double[] x, double[] y, FitOptions options) {
        return fitter(DEFAULT_STRATEGY, DEFAULT_FAMILY, options)
                .fit(Samples.of(x, y))
                .spline();
    }

    /**
     * Passes a C2 curve through the points that is monotone wherever they are, and never jumps when they move. Use it
     * for tables that are bumped, calibrated or optimised. It does not keep convexity.
     *
     * @param x two or more finite abscissae, strictly rising
     * @param y a finite value for each
     * @return the curve
     * @throws dev.batten.spline.SampleException if the points are not as described
     */
    public static Spline monotone(double[] x, double[] y) {
        return MONOTONE_FITTER.get().fit(Samples.of(x, y)).spline();
    }

    /**
     * Does the same as {@link #monotone(double[], double[])}, with options such as end conditions.
     *
     * @param x two or more finite abscissae, strictly rising
     * @param y a finite value for each
     * @param options the settings
     * @return the curve
     * @throws IllegalArgumentException if the points are not as described, or the options contradict them
     */
    public static Spline monotone(double[] x, double[] y, FitOptions options) {
        return fitter("monotone", DEFAULT_FAMILY, options).fit(Samples.of(x, y)).spline();
    }

    /**
     * Smooths noisy or rounded points, so that S' and S'' can be used: the C2 curve has only the peaks and bends that
     * stand out from the noise, which it estimates. A {@link #fitter} for "fair" also tells that noise, and which wild
     * points were left out.
     *
     * @param x finite abscissae in any order, with at least two different ones; a repeat is a repeated measurement
     * @param y a finite value for each
     * @return the curve
     * @throws dev.batten.spline.SampleException if the points are not as described
     */
    public static Spline fair(double[] x, double[] y) {
        return fair(x, y, FitOptions.DEFAULTS);
    }

    /**
     * Does the same as {@link #fair(double[], double[])}, with options such as a tolerance or a known shape.
     *
     * @param x finite abscissae in any order, with at least two different ones
     * @param y a finite value for each
     * @param options the settings
     * @return the curve
     * @throws IllegalArgumentException if the points are not as described, or the options contradict them
     */
    public static Spline fair(double[] x, double[] y, FitOptions options) {
        return fitter("fair", DEFAULT_FAMILY, options)
                .fitMeasurements(Measurements.of(x, y))
                .spline();
    }

    /**
     * Makes the piecewise cubic that has the given values and slopes at its knots, in the family "cubic". It is C1, and
     * keeps no shape that the slopes do not. At any scale the values at the knots are exact, and the slopes there are
     * right to rounding. A method that only chooses slopes can return this and declare {@link
     * dev.batten.strategy.Promise#C1}.
     *
     * @param x two or more finite knots, strictly rising
     * @param y a finite value for each
     * @param slopes a finite S' for each
     * @return the curve
     * @throws IllegalArgumentException if the arrays are not as described, or the curve overflows between two knots
     */
    public static Spline fromSlopes(double[] x, double[] y, double[] slopes) {
        return GivenSlopes.join(cubic(), Samples.of(x, y), Arguments.nonNull(slopes, "slopes"));
    }

    /**
     * Makes the spline of polynomial pieces, in the family "cubic". It takes what {@link Spline#coefficients} gives,
     * and the arrays {@code x} and {@code c} of SciPy's {@code PPoly}. The pieces must meet, to 1e-9 of the largest
     * term.
     *
     * @param breakpoints the start of each piece and the end of the last, strictly rising; they become the knots
     * @param coefficients one to four rows, highest power first: entry j of a row multiplies that power of
     *     (x - breakpoint j) on piece j
     * @return the curve
     * @throws IllegalArgumentException if the arrays are not as described, or the curve jumps or overflows
     */
    public static Spline fromCoefficients(double[] breakpoints, double[][] coefficients) {
        return GivenPowers.join(cubic(), breakpoints, Arguments.noneNull(coefficients, "coefficients"));
    }

    private static Family cubic() {
        return Catalog.installed().families().named("cubic");
    }

    /**
     * Does the same as {@link #interpolate(double[], double[])}, and meets the slopes that are known.
     *
     * @param x two or more finite abscissae, strictly rising
     * @param y a finite value for each
     * @param slopes S' at each, or NaN where it is to be chosen as usual
     * @return the curve
     * @throws dev.batten.spline.SampleException if the points are not as described, or a slope forbids a monotone curve
     * @see Fitter#fitWithSlopes
     */
    public static Spline interpolateWithSlopes(double[] x, double[] y, double[] slopes) {
        return DEFAULT_FITTER.get().fitWithSlopes(Samples.of(x, y), slopes).spline();
    }

    /**
     * Draws a C2 curve whose integral over each bin is exact. If no bin is negative, neither is the curve, and it is 0
     * throughout a bin of 0. It rises, falls and bends with the bins, except where that would take a jump or a sharp
     * corner. Gaps are bridged, and the knots are the bins' edges.
     *
     * @param bins the means or totals
     * @return the curve
     */
    public static Spline fromBins(Bins bins) {
        return DEFAULT_FITTER.get().fitBins(bins).spline();
    }

    /**
     * Does the same as {@link #fromBins(Bins)}. With periodic ends, the last bin is followed by the first.
     *
     * @param bins the means or totals
     * @param options automatic or periodic ends
     * @return the curve
     * @throws IllegalArgumentException if there is any other setting
     */
    public static Spline fromBins(Bins bins, FitOptions options) {
        Arguments.nonNull(bins, "bins");
        return fitter(DEFAULT_STRATEGY, DEFAULT_FAMILY, options).fitBins(bins).spline();
    }

    /**
     * Solves the two-point Hermite problem with the default family.
     *
     * @param left the data at the lesser x
     * @param right the data at the greater x
     * @return the piece
     * @throws IllegalArgumentException if no monotone curve has these data
     * @see #between(HermitePoint, HermitePoint, Family)
     */
    public static Spline between(HermitePoint left, HermitePoint right) {
        return between(left, right, DEFAULT_FITTER.get().family());
    }

    /**
     * Solves the two-point Hermite problem: a monotone C2 piece with the given values, slopes and second derivatives,
     * and no inflection that they do not force.
     *
     * @param left the data at the lesser x
     * @param right the data at the greater x
     * @param family a C2, shape-preserving, tensionable family
     * @return the piece
     * @throws IllegalArgumentException if no monotone curve has these data, or the family lacks a trait
     */
    public static Spline between(HermitePoint left, HermitePoint right, Family family) {
        Arguments.nonNull(left, "left");
        Arguments.nonNull(right, "right");
        Arguments.nonNull(family, "family");
        Traits.require(
                family,
                Traits.SHAPING,
                "the Hermite problem cannot keep its promise with",
                Catalog.installed().families().all());
        Chords chords =
                new Chords(Samples.of(new double[] {left.x(), right.x()}, new double[] {left.value(), right.value()}));
        return TwoPoints.solve(
                family,
                chords,
                chords.scaledSlope(left.slope()),
                chords.scaledSlope(right.slope()),
                chords.scaledCurvature(0, left.secondDerivative()),
                chords.scaledCurvature(0, right.secondDerivative()));
    }

    /**
     * Chooses a method and a family from the {@linkplain Catalog#installed installed} ones.
     *
     * @param strategy the method's name
     * @param family the family's name
     * @param options the settings
     * @return a fitter, for any number of fits
     * @throws IllegalArgumentException if a name is unknown or the three do not go together
     */
    public static Fitter fitter(String strategy, String family, FitOptions options) {
        return Catalog.installed().fitter(strategy, family, options);
    }
}
