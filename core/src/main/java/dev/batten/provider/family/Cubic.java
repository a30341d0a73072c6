package dev.batten.provider.family;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import java.util.Set;

/** The ordinary cubic spline, phi = s^3/6, which ignores tension. */
public final class Cubic implements Family {
    private static final Set<Trait> TRAITS = Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.POLYNOMIAL);

    @Override
    public String name() {
        return "cubic";
    }

    @Override
    public String description() {
        return "the ordinary cubic spline, with no tension";
    }

    @Override
    public Set<Trait> traits() {
        return TRAITS;
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        return switch (derivative) {
            case 0 -> s * s * s / 6;
            case 1 -> -s * s / 2;
            default -> s;
        };
    }

    @Override
    public double tail(double t, double s, double p, double q, double alpha) {
        return s * s * s * s / 24;
    }

    @Override
    public String toString() {
        return name();
    }
}
