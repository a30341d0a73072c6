package dev.batten.basis.exponential;

import dev.batten.internal.family.DampedParabola;

/** phi = P max(alpha - t, 0)^2 exp(-p t). Kvasov, "Local bases for generalized cubic splines". */
public final class ParabolicExponential extends DampedParabola {
    public ParabolicExponential() {
        super("parabolic-exponential", "parabolas times exp(-p t)", Decay.INSTANCE);
    }

    @Override
    protected double unscaled(int derivative, double t, double s, double p, double alpha) {
        double n = alpha - t;
        double z = p * n;
        double polynomial = switch (derivative) {
            case 0 -> n * n;
            case 1 -> -n * (2 + z);
            default -> 2 + z * (4 + z);
        };
        return polynomial * Decay.INSTANCE.value(t, s, p);
    }

    @Override
    protected double unscaledTail(double t, double s, double p, double alpha) {
        double n = alpha - t;
        return unscaled(0, t, s, p, alpha) * n * Decay.integral(2, p * n);
    }
}
