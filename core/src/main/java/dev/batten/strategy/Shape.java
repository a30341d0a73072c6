package dev.batten.strategy;

/** What a user may know of a whole curve, for {@link FitOptions#withShape}. None is strict: a constant has all four. */
public enum Shape {
    /** S' is nowhere negative. */
    RISING,
    /** S' is nowhere positive. */
    FALLING,
    /** S'' is nowhere negative. */
    CONVEX,
    /** S'' is nowhere positive. */
    CONCAVE
}
