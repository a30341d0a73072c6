package dev.batten.strategy;

/** What a method guarantees for the data that it accepts, with the exceptions that each promise states. */
public enum Promise {
    /** The spline passes through every sample. */
    INTERPOLATES,
    /** The second derivative is continuous, if the family is C2. */
    C2,
    /** Between each two samples the spline rises, falls or stays flat as they do. */
    MONOTONE,
    /** The spline bends as the samples do, except beside a knot where no smooth curve could. */
    CONVEX,
    /** At every sample the computed value is within the tolerance. */
    WITHIN_TOLERANCE,
    /** The spline has no more extrema than the samples, so monotone samples give a monotone spline. */
    NO_EXTRA_EXTREMA,
    /**
     * The spline has no more inflections than the samples, so convex samples give a convex spline. A given end slope
     * or curvature counts as one of their bends, and a sample beyond a bound counts as lying on it.
     */
    NO_EXTRA_INFLECTIONS,
    /**
     * Flat and straight runs are kept to within a stated deviation. Elsewhere the spline bends as the samples do, and
     * rises and falls with them, except that an extremum may lie beside its sample instead of on it.
     */
    SHAPE_WITHIN_DEVIATION,
    /** The spline is a Lipschitz function of the samples' values: a small change of one never makes it jump. */
    CONTINUOUS_IN_DATA,
    /** The slope is continuous. {@link #C2} implies it, so a strategy that declares that need not declare this. */
    C1
}
