package dev.batten.strategy;

/** The settings of {@link FitOptions} that a method may or may not support. */
public enum Option {
    /** {@link FitOptions#withLocalSlopes}. */
    LOCAL_SLOPES,
    /** {@link FitOptions#withCorners}. */
    CORNERS,
    /** {@link FitOptions#withTension} and {@link FitOptions#withTensions(double[], double[])}. */
    TENSION,
    /** {@link FitOptions#withAutomaticTension}. */
    AUTOMATIC_TENSION,
    /** {@link FitOptions#withAlpha} and {@link FitOptions#withAlphas}. */
    ALPHA,
    /** {@link FitOptions#withTolerance}, {@link FitOptions#withPercentTolerance}, {@link FitOptions#withTolerances}. */
    TOLERANCE,
    /** {@link FitOptions#withBounds}. */
    BOUNDS,
    /** {@link FitOptions#withMonotone}. */
    MONOTONE,
    /** {@link FitOptions#withUnguarded}. */
    UNGUARDED,
    /** {@link FitOptions#withSensitivities}. */
    SENSITIVITIES,
    /** {@link FitOptions#withShape}. */
    SHAPE
}
