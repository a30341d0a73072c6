package dev.batten.strategy.internal.fairing;

import dev.batten.spline.Samples;

/**
 * The values that a curve may take at some points.
 *
 * @param centres the points, each within its gate
 * @param low the least value at each
 * @param high the greatest
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on, and never compared.
public record Gates(Samples centres, double[] low, double[] high) {
    /** Pulls the polygon with the fewest wiggles through the gates. */
    public TautString string() {
        return new TautString(centres, low, high);
    }
}
