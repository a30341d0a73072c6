package dev.batten.basis;

import dev.batten.internal.text.Arguments;

/**
 * One interval of a series in Hermite form. With the family and the interval's tensions, these numbers fix the piece.
 *
 * @param from the left knot
 * @param to the right knot
 * @param startValue S at the left knot, from the right
 * @param startSlope S' at the left knot, from the right
 * @param endValue S at the right knot, from the left
 * @param endSlope S' at the right knot, from the left
 */
public record HermitePiece(
        double from, double to, double startValue, double startSlope, double endValue, double endSlope) {
    /**
     * Checks the numbers.
     *
     * @param from the left knot
     * @param to the right knot
     * @param startValue S at the left knot
     * @param startSlope S' at the left knot
     * @param endValue S at the right knot
     * @param endSlope S' at the right knot
     * @throws IllegalArgumentException if a value or a slope is not finite
     */
    public HermitePiece {
        Arguments.notNaN(startValue, "startValue");
        Arguments.notNaN(startSlope, "startSlope");
        Arguments.notNaN(endValue, "endValue");
        Arguments.notNaN(endSlope, "endSlope");
        if (!(Double.isFinite(startValue)
                && Double.isFinite(startSlope)
                && Double.isFinite(endValue)
                && Double.isFinite(endSlope))) {
            throw new IllegalArgumentException(
                    "the piece on [%s, %s] has values %s, %s and slopes %s, %s; give finite numbers"
                            .formatted(from, to, startValue, endValue, startSlope, endSlope));
        }
    }
}
