package dev.batten.family;

import dev.batten.internal.numeric.Gauss;
import java.util.Arrays;

/**
 * The default integral of phi: 12-point Gauss-Legendre on panels that halve towards both ends and are cut at the
 * family's breaks. The left half of the interval is measured in t and the right half in s, so that both layers
 * are resolved.
 */
final class TailQuadrature {
    /** Halvings past the layer's width; they also tame a fractional power of s at t = 1. */
    private static final int EXTRA_LEVELS = 8;

    private TailQuadrature() {}

    static double integrate(Family family, double t, double s, double p, double q, double alpha) {
        int levels = Math.getExponent(1 + Math.max(p, q)) + EXTRA_LEVELS;
        double[] breaks = family.breaks(p, q, alpha);
        double[] cuts = new double[levels + breaks.length + 1];
        for (int j = 0; j < levels; j++) {
            cuts[j] = Math.scalb(0.5, -j);
        }
        for (int j = 0; j < breaks.length; j++) {
            cuts[levels + j] = Math.min(breaks[j], 1 - breaks[j]);
        }
        Arrays.sort(cuts);
        double sum = 0;
        for (int j = 1; j < cuts.length; j++) {
            sum += Gauss.integrate(cuts[j - 1], Math.min(cuts[j], s), z -> family.phi(0, 1 - z, z, p, q, alpha));
        }
        for (int j = cuts.length - 1; j > 0; j--) {
            sum += Gauss.integrate(Math.max(cuts[j - 1], t), cuts[j], z -> family.phi(0, z, 1 - z, p, q, alpha));
        }
        return sum;
    }
}
