package dev.batten.spline;

import dev.batten.internal.text.Arguments;

/**
 * A point with the first two derivatives that a curve must have there.
 *
 * @param x the place
 * @param value S
 * @param slope S'
 * @param secondDerivative S''
 */
public record HermitePoint(double x, double value, double slope, double secondDerivative) {
    /**
     * Checks the numbers.
     *
     * @param x the place
     * @param value S
     * @param slope S'
     * @param secondDerivative S''
     * @throws IllegalArgumentException if one is not finite
     */
    public HermitePoint {
        Arguments.notNaN(x, "x");
        Arguments.notNaN(value, "value");
        Arguments.notNaN(slope, "slope");
        Arguments.notNaN(secondDerivative, "secondDerivative");
        for (double number : new double[] {x, value, slope, secondDerivative}) {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("x, S, S' and S'' are %s, %s, %s and %s; give finite numbers"
                        .formatted(x, value, slope, secondDerivative));
            }
        }
    }
}
