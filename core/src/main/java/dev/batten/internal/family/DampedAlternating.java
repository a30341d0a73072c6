package dev.batten.internal.family;

import dev.batten.family.Trait;
import java.util.Set;

/** An {@link Alternating} family with F = g(t) w(t), a Hermite shape times a damping. */
public abstract class DampedAlternating extends Alternating {
    private final HermiteShape shape;
    private final Damping damping;

    protected DampedAlternating(String name, String description, HermiteShape shape, Damping damping) {
        super(name, description, Set.of(Trait.COUPLED, shape == HermiteShape.CUBIC ? Trait.C2 : Trait.USES_ALPHA));
        this.shape = shape;
        this.damping = damping;
    }

    @Override
    protected final double hermite(int derivative, double t, double s, double p, double alpha) {
        double w = damping.value(t, s, p);
        double g = shape.at(0, t, s, alpha);
        if (derivative == 0) {
            return g * w;
        }
        double w1 = damping.first(w, t, s, p);
        double g1 = shape.at(1, t, s, alpha);
        return derivative == 1
                ? g1 * w + g * w1
                : shape.at(2, t, s, alpha) * w + 2 * g1 * w1 + g * damping.second(w, t, s, p);
    }

    @Override
    public final double[] breaks(double p, double q, double alpha) {
        return shape == HermiteShape.CUBIC ? new double[0] : new double[] {alpha};
    }
}
