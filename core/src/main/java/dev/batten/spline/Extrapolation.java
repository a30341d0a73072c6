package dev.batten.spline;

/** What a spline answers outside its knots. */
public enum Extrapolation {
    /** Throws an {@link IllegalArgumentException}. The default. */
    ERROR,
    /** Holds the nearer end's value. */
    HOLD,
    /** Follows the tangent at the nearer end. */
    LINEAR,
    /** Repeats the curve, with the knots' range as the period. */
    PERIODIC,
    /** Answers NaN. */
    NAN
}
