package dev.batten.internal.family;

import dev.batten.family.Trait;
import java.util.Set;

/**
 * A family phi = a g(t) w(t), where g is a power with g(0) = 1 and w is a {@link Damping}. From phi''(0) = 1,
 *
 * <pre>  1/a = g''(0) - 2 g'(0) p + w''(0),    mass = a (p - g'(0)).</pre>
 *
 * So 1/a is a quadratic in p, and every inverse has a closed form.
 */
public abstract class DampedPower extends DeclaredFamily {
    // w''(0) = linear p + square p^2
    private final double linear;
    private final double square;

    DampedPower(String name, String description, Set<Trait> traits, Damping damping) {
        super(name, description, traits);
        double atOne = damping.second(1, 0, 1, 1);
        square = damping.second(1, 0, 1, 2) / 2 - atOne;
        linear = atOne - square;
    }

    /** Gives -g'(0). */
    abstract double fall(double alpha);

    /** Gives g''(0). */
    abstract double bend(double alpha);

    /** Gives 1/a. */
    final double reciprocalMoment(double p, double alpha) {
        return bend(alpha) + p * (2 * fall(alpha) + linear + square * p);
    }

    @Override
    public final double moment(double p, double q, double alpha) {
        return 1 / reciprocalMoment(p, alpha);
    }

    @Override
    public final double mass(double p, double q, double alpha) {
        return (fall(alpha) + p) / reciprocalMoment(p, alpha);
    }

    @Override
    public final double tensionForMoment(double moment, double alpha) {
        return moment >= moment(0, 0, alpha) ? 0 : root(2 * fall(alpha) + linear, 1 / moment - bend(alpha));
    }

    @Override
    public final double tensionForMass(double mass, double alpha) {
        return mass >= mass(0, 0, alpha)
                ? 0
                : root(2 * fall(alpha) + linear - 1 / mass, fall(alpha) / mass - bend(alpha));
    }

    @Override
    public final double tensionForCentre(double centre, double alpha) {
        return Math.max(0, 1 / centre - fall(alpha));
    }

    /** Solves square p^2 + b p = c for p >= 0, without cancellation or overflow. */
    private double root(double b, double c) {
        if (c <= 0 || Double.isInfinite(c)) {
            return Math.max(0, c);
        }
        double size = Math.max(Math.abs(b), Math.sqrt(c));
        double u = b / size / 2;
        double radical = size * Math.sqrt(u * u + square * (c / size / size));
        return b > 0 ? c / (radical + b / 2) : (radical - b / 2) / square;
    }
}
