package dev.batten.provider.family;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.family.Ramp;
import java.util.Set;

/**
 * Cubics with an extra knot at t = 1/(1 + p): phi = max(s - p t, 0)^3 / (6 (1 + p)^2). Kvasov, "Local bases for
 * generalized cubic splines", section 9.
 */
public final class ExtraKnots implements Family, Ramp {
    private static final Set<Trait> TRAITS =
            Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE, Trait.POLYNOMIAL);

    @Override
    public String name() {
        return "extra-knots";
    }

    @Override
    public String description() {
        return "plain cubics, with knots that tension moves towards the ends";
    }

    @Override
    public Set<Trait> traits() {
        return TRAITS;
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        double v = Math.max(s - p * t, 0);
        return switch (derivative) {
            case 0 -> v * v * v / (6 * (1 + p) * (1 + p));
            case 1 -> -v * v / (2 * (1 + p));
            default -> v;
        };
    }

    @Override
    public double[] breaks(double p, double q, double alpha) {
        return 1 + p > 1 ? new double[] {1 / (1 + p)} : new double[0];
    }

    @Override
    public double tail(double t, double s, double p, double q, double alpha) {
        return phi(0, t, s, p) * phi(2, t, s, p) / (4 * (1 + p));
    }

    @Override
    public double mass(double p, double q, double alpha) {
        return 1 / (2 * (1 + p));
    }

    @Override
    public double moment(double p, double q, double alpha) {
        return 1 / (6 * (1 + p) * (1 + p));
    }

    @Override
    public double tensionForMass(double mass, double alpha) {
        return Math.max(0, 0.5 / mass - 1);
    }

    @Override
    public double tensionForMoment(double moment, double alpha) {
        return Math.max(0, 1 / Math.sqrt(6 * moment) - 1);
    }

    @Override
    public double tensionForCentre(double centre, double alpha) {
        return Math.max(0, 1 / (3 * centre) - 1);
    }

    @Override
    public String toString() {
        return name();
    }
}
