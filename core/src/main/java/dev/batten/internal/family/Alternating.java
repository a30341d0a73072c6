package dev.batten.internal.family;

import dev.batten.family.Trait;
import dev.batten.internal.numeric.Jump;
import java.util.Set;

/**
 * A family given in Hermite form, by a function F with F(0) = F(1) = F'(1) = 0 and F'(0) = 1. With G(s) the F of the
 * other end, A = -F''(0), B = F''(1), C = -G''(0) and E = G''(1),
 *
 * <pre>  phi = (B (s - G(s)) - C F(t)) / (A C - B E).</pre>
 *
 * Kvasov, "Local bases for generalized cubic splines", (10.6). Such a phi depends on both tensions, and its second
 * derivative changes sign.
 */
public abstract class Alternating extends DeclaredFamily {
    private final boolean jumps;

    protected Alternating(String name, String description, Set<Trait> traits) {
        super(name, description, traits);
        jumps = !traits.contains(Trait.C2);
    }

    /** Gives F or a derivative. */
    protected abstract double hermite(int derivative, double t, double s, double p, double alpha);

    @Override
    public final double phi(int derivative, double t, double s, double p) {
        return phi(derivative, t, s, p, p, DEFAULT_ALPHA);
    }

    @Override
    public final double phi(int derivative, double t, double s, double p, double q, double alpha) {
        double beta = 1 - alpha;
        double a = -hermite(2, 0, 1, p, alpha);
        double b = hermite(2, 1, 0, p, alpha);
        double c = -hermite(2, 0, 1, q, beta);
        double e = hermite(2, 1, 0, q, beta);
        // On a jump that F and G share, both must take the same side.
        double step = jumps && derivative == 2 && (t < alpha) == (s < beta) ? Jump.step(t, alpha) : 0;
        double near = hermite(derivative, t + step, s - step, p, alpha);
        double far = hermite(derivative, s - step, t + step, q, beta);
        double rest = derivative == 0 ? s - far : derivative == 1 ? far - 1 : -far;
        return (b * rest - c * near) / (a * c - b * e);
    }
}
