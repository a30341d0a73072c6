package dev.batten.provider.family;

import dev.batten.family.Trait;
import dev.batten.internal.family.Alternating;
import java.util.Set;

/** The Hermite form F = (s^2 (1 + 2 t) - max(s - p t, 0)^3) / (3 (1 + p)). */
public final class AlternatingExtraKnots extends Alternating {
    public AlternatingExtraKnots() {
        super(
                "alternating-extra-knots",
                "Hermite form of cubics with extra knots",
                Set.of(Trait.C2, Trait.POLYNOMIAL, Trait.COUPLED));
    }

    @Override
    protected double hermite(int derivative, double t, double s, double p, double alpha) {
        double k = 1 + p;
        double v = Math.max(s - p * t, 0);
        return switch (derivative) {
            // Left of the knot 1 - v = k t, which takes the cancellation out of the difference.
            case 0 -> v > 0 ? t * (1 + v + v * v - t * (1 + 2 * s) / k) / 3 : s * s * (1 + 2 * t) / (3 * k);
            case 1 -> v * v - 2 * t * s / k;
            default -> 2 * ((t - s) / k - k * v);
        };
    }

    @Override
    public double[] breaks(double p, double q, double alpha) {
        return Breaks.inside(1 / (1 + p), q / (1 + q));
    }
}
