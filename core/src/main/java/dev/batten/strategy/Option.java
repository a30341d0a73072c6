package dev.batten.strategy;

/** The settings of {@link FitOptions} that a strategy may or may not support. */
public enum Option {
    /** {@link FitOptions#withLocalSlopes}. */
    LOCAL_SLOPES,
    /** {@link FitOptions#withCorners}. */
    CORNERS
}
