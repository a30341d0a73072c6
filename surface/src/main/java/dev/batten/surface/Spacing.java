package dev.batten.surface;

/** How a loft chooses u for the points of a section, or w for the sections. */
public enum Spacing {
    /**
     * For u, chord length. For w, the station if the sections lie in parallel planes, and otherwise chord length.
     * Sections out of order are refused.
     */
    AUTOMATIC,

    /** For u, each section's own chord length, scaled to [0, 1]. For w, the mean distance between matching points. */
    CHORD_LENGTH,

    /**
     * Shape-preserving knots, averaged: Algorithms 1 (u) and 2 (w) of Kvasov, "Shape-Preserving Parametrization for
     * Spline Interpolation". Algorithm 1 matches points by their index, so use it only where they were placed alike.
     */
    AVERAGED
}
