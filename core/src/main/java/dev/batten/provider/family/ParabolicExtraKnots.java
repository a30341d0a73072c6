package dev.batten.provider.family;

import dev.batten.family.Trait;
import dev.batten.internal.family.DeclaredFamily;
import java.util.Set;

/** Parabolas with an extra knot at c = alpha/(1 + p): phi = max(c - t, 0)^2 / 2. */
public final class ParabolicExtraKnots extends DeclaredFamily {
    public ParabolicExtraKnots() {
        super(
                "parabolic-extra-knots",
                "plain parabolas, with knots that tension moves towards the ends",
                Set.of(Trait.SHAPE_PRESERVING, Trait.TENSIONABLE, Trait.POLYNOMIAL, Trait.USES_ALPHA));
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        return phi(derivative, t, s, p, p, DEFAULT_ALPHA);
    }

    @Override
    public double phi(int derivative, double t, double s, double p, double q, double alpha) {
        double v = Math.max(alpha / (1 + p) - t, 0);
        return switch (derivative) {
            case 0 -> v * v / 2;
            case 1 -> -v;
            default -> Math.signum(v);
        };
    }

    @Override
    public double[] breaks(double p, double q, double alpha) {
        return new double[] {alpha / (1 + p)};
    }

    @Override
    public double tail(double t, double s, double p, double q, double alpha) {
        return -phi(0, t, s, p, q, alpha) * phi(1, t, s, p, q, alpha) / 3;
    }

    @Override
    public double tensionForMass(double mass, double alpha) {
        return Math.max(0, alpha / mass - 1);
    }

    @Override
    public double tensionForMoment(double moment, double alpha) {
        return tensionForMass(Math.sqrt(2 * moment), alpha);
    }

    @Override
    public double tensionForCentre(double centre, double alpha) {
        return tensionForMass(2 * centre, alpha);
    }
}
