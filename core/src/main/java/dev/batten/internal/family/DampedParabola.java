package dev.batten.internal.family;

import dev.batten.family.Trait;
import java.util.Set;

/** A C1 family phi = P n^2 w(t), where n = max(alpha - t, 0). */
public abstract class DampedParabola extends DampedPower {
    protected DampedParabola(String name, String description, Damping damping) {
        super(name, description, Set.of(Trait.SHAPE_PRESERVING, Trait.TENSIONABLE, Trait.USES_ALPHA), damping);
    }

    /** Gives phi / P or a derivative, left of alpha. */
    protected abstract double unscaled(int derivative, double t, double s, double p, double alpha);

    /** Gives the integral of phi / P from t to alpha, left of alpha. */
    protected abstract double unscaledTail(double t, double s, double p, double alpha);

    @Override
    public final double phi(int derivative, double t, double s, double p) {
        return phi(derivative, t, s, p, p, DEFAULT_ALPHA);
    }

    @Override
    public final double phi(int derivative, double t, double s, double p, double q, double alpha) {
        return t < alpha ? unscaled(derivative, t, s, p, alpha) / divisor(p, alpha) : 0;
    }

    @Override
    public final double tail(double t, double s, double p, double q, double alpha) {
        return t < alpha ? unscaledTail(t, s, p, alpha) / divisor(p, alpha) : 0;
    }

    @Override
    public final double[] breaks(double p, double q, double alpha) {
        return new double[] {alpha};
    }

    private double divisor(double p, double alpha) {
        return alpha * alpha * reciprocalMoment(p, alpha);
    }

    @Override
    final double fall(double alpha) {
        return 2 / alpha;
    }

    @Override
    final double bend(double alpha) {
        return 2 / (alpha * alpha);
    }
}
