package dev.batten.spline;

/**
 * A closed range of x, which may be a single point.
 *
 * @param from its least x
 * @param to its greatest x
 */
public record Span(double from, double to) {
    /**
     * Tells a point from a stretch.
     *
     * @return whether both ends are the same
     */
    public boolean isPoint() {
        return from == to;
    }
}
