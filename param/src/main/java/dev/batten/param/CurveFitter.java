package dev.batten.param;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.internal.text.Arguments;
import dev.batten.spline.SampleException;
import java.util.function.BiFunction;

/** A way of passing curves through points: a parametrization and a method. Immutable and thread-safe. */
public final class CurveFitter {
    private final String description;
    private final Parametrization parametrization;
    private final BiFunction<Points, double[], CurveFit> method;

    private CurveFitter(
            String description, Parametrization parametrization, BiFunction<Points, double[], CurveFit> method) {
        this.parametrization = parametrization;
        this.method = method;
        this.description = description;
    }

    private static CurveFitter of(String description, BiFunction<Points, double[], CurveFit> method) {
        return new CurveFitter(description, Parametrizations.installed().named(Parametrizations.DEFAULT), method);
    }

    /**
     * Chooses the {@link #turning} method with the default family, whose curves are piecewise cubics.
     *
     * @return the fitter, with centripetal knots
     */
    public static CurveFitter defaults() {
        return turning(Catalog.installed().families().named(Splines.DEFAULT_FAMILY));
    }

    /**
     * Chooses the curve that turns as its polygon does. All coordinates share their tensions, which are raised only
     * where the curve would otherwise wiggle, loop or leave a straight run.
     *
     * @param family a C2, shape-preserving, tensionable family
     * @return the fitter, with centripetal knots
     * @throws IllegalArgumentException if the family lacks a trait
     */
    public static CurveFitter turning(Family family) {
        Arguments.nonNull(family, "family");
        return of("turning curves of " + family.name(), SharedTensions.turning(family));
    }

    /**
     * Chooses the smoothest curve near the points, for a curvature that rounding or noise does not spoil. In the plane
     * it has only the inflections that the points demand. It passes through open ends and corners, and has knots of its
     * own: the parametrization only places the corners. Where no such curve is found it is the default one, with a
     * note.
     *
     * @param tolerance the greatest distance of a point from the curve; finite and positive
     * @return the fitter, with chord lengths for its parametrization
     * @throws IllegalArgumentException if the tolerance is not as described
     */
    public static CurveFitter fair(double tolerance) {
        return new CurveFitter(
                "fair curves within " + tolerance,
                Parametrizations.installed().named("chord"),
                FairCurves.within(tolerance, Catalog.installed().families().named(Splines.DEFAULT_FAMILY)));
    }

    /**
     * Chooses the spline with given tensions, shared by all coordinates. At open ends and corners it takes the
     * derivative of the parabola through three points. It makes no promise of shape.
     *
     * @param family any family; a tensionable one unless the tensions are 0
     * @param tensions one for all intervals, or one for each of the {@link Points#intervals}; finite, from 0 up
     * @return the fitter, with centripetal knots
     * @throws IllegalArgumentException if the tensions are not as described
     */
    public static CurveFitter tensioned(Family family, double... tensions) {
        Arguments.nonNull(tensions, "tensions");
        return of(
                "curves of %s with %s"
                        .formatted(
                                family,
                                tensions.length == 1 ? "tension " + tensions[0] : tensions.length + " tensions"),
                SharedTensions.given(family, tensions.clone()));
    }

    /**
     * Chooses to fit each coordinate by itself. The method's promises then hold for each coordinate against the
     * parameter, and the curve depends on the axes. A loop with no corner gets periodic ends; all other ends get
     * those of the fitter's options.
     *
     * @param fitter any method, family and options
     * @return the fitter, with centripetal knots
     */
    public static CurveFitter perCoordinate(Fitter fitter) {
        Arguments.nonNull(fitter, "fitter");
        return of("each coordinate by " + fitter, (points, knots) -> new PerCoordinate(fitter, points, knots).fit());
    }

    /**
     * Chooses the parametrization.
     *
     * @param rule the parametrization
     * @return the changed fitter
     */
    public CurveFitter withParametrization(Parametrization rule) {
        Arguments.nonNull(rule, "rule");
        return new CurveFitter(description, rule, method);
    }

    /**
     * Gives the parametrization.
     *
     * @return the rule that chooses the knots
     */
    public Parametrization parametrization() {
        return parametrization;
    }

    /**
     * Fits a curve on [0, 1].
     *
     * @param points the points
     * @return the curve, with any remarks
     * @throws IllegalArgumentException if the choices contradict the points; a
     *     {@link dev.batten.spline.SampleException} counts the points as they were given
     */
    public CurveFit fit(Points points) {
        Arguments.nonNull(points, "points");
        return fit(points, parametrization.knots(points));
    }

    /**
     * Fits a curve on given parameter values, in place of the parametrization's.
     *
     * @param points the points
     * @param knots one more than the {@link Points#intervals}, finite and rising strictly
     * @return the curve, with any remarks
     * @throws IllegalArgumentException if the knots are not as described, or the choices contradict the points
     */
    public CurveFit fit(Points points, double[] knots) {
        Arguments.nonNull(points, "points");
        Arguments.nonNull(knots, "knots");
        return method.apply(points, ParameterValues.given(points, knots));
    }

    /**
     * Fits a curve on [0, 1] whose corners fall on given parameter values. Between them the parametrization's knots
     * are stretched to fit.
     *
     * @param points the points
     * @param values one for each of the {@link Points#corners}, rising between 0 and 1; 0 for a loop's first point
     * @return the curve, with any remarks
     * @throws IllegalArgumentException if the values are not as described, or the choices contradict the points
     */
    public CurveFit fitWithCornersAt(Points points, double... values) {
        Arguments.nonNull(points, "points");
        Arguments.noNaN(values, "values", SampleException::new);
        return fit(points, ParameterValues.pinned(points, parametrization.knots(points), values));
    }

    @Override
    public String toString() {
        return "%s, with the parametrization %s".formatted(description, parametrization.name());
    }
}
