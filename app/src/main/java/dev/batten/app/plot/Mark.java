package dev.batten.app.plot;

/**
 * One thing in a panel, in the data's coordinates or, on a log axis, in decades. Its label is its line in the legend,
 * or empty.
 */
@SuppressWarnings("ArrayRecordComponent")
record Mark(Kind kind, String label, Style style, double[] x, double[] y) {
    enum Kind {
        LINE,
        MARKERS,
        /** Pairs of points, each joined by a capped line. */
        BARS,
        POLYGON
    }
}
