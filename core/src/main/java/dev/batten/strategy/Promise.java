package dev.batten.strategy;

/** What a {@link Strategy} guarantees with its default options, on any data and with any family that it accepts. */
public enum Promise {
    /** The spline passes through every sample. */
    INTERPOLATES,
    /** The second derivative is continuous, if the family is C2. */
    C2,
    /** Between each two samples the spline rises, falls or stays flat as they do. */
    MONOTONE,
    /** The spline bends as the samples do, except beside a knot where no smooth curve could. */
    CONVEX
}
