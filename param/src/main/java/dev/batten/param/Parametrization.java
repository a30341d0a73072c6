package dev.batten.param;

import dev.batten.plugin.Plugin;

/**
 * A rule that gives each point of a path its parameter value. Implementations are stateless and thread-safe, and are
 * found through {@link java.util.ServiceLoader}; {@link Parametrizations} looks them up.
 */
public interface Parametrization extends Plugin {
    /**
     * Chooses the steps of the parameter from each point to the next. Only their ratios matter, and those depend on
     * neither the unit nor the origin.
     *
     * @param points the path; of the built-in rules, only {@code auto} looks at its corners
     * @return {@link Points#intervals} positive, finite steps
     */
    double[] steps(Points points);

    /**
     * Sums the {@link #steps} and scales them. There is no need to override it.
     *
     * @param points the path
     * @return one value for each point and one more for the return of a loop, rising strictly from 0 to 1
     * @throws dev.batten.spline.SampleException if a step is unusable, or too small beside the others to count
     */
    default double[] knots(Points points) {
        return ParameterValues.fromSteps(name(), points, steps(points));
    }

    /**
     * Checks whether these knots alone keep the path monotone. If so, each strictly monotone coordinate has a
     * strictly monotone C2 cubic spline, with no tension and the end slopes of the parabolas through three points.
     *
     * @param points the path
     * @return true if that is proved; false, unless overridden, which proves nothing
     */
    default boolean provesMonotone(Points points) {
        return false;
    }
}
