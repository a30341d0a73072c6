package dev.batten.internal.family;

import dev.batten.family.Trait;
import java.util.Set;

/** A C2 family phi = P s^3 w(t). */
public abstract class DampedCubic extends DampedPower {
    protected DampedCubic(String name, String description, Damping damping) {
        super(name, description, Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE), damping);
    }

    /** Gives 1/P. */
    protected final double divisor(double p) {
        return reciprocalMoment(p, DEFAULT_ALPHA);
    }

    @Override
    final double fall(double alpha) {
        return 3;
    }

    @Override
    final double bend(double alpha) {
        return 6;
    }
}
