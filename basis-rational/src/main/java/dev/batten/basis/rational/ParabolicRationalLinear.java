package dev.batten.basis.rational;

import dev.batten.internal.family.DampedParabola;

/** phi = P max(alpha - t, 0)^2 / (1 + p t). Kvasov, "Local bases for generalized cubic splines". */
public final class ParabolicRationalLinear extends DampedParabola {
    public ParabolicRationalLinear() {
        super("parabolic-rational-linear", "parabolas over (1 + p t)", Denominator.LINEAR);
    }

    @Override
    protected double unscaled(int derivative, double t, double s, double p, double alpha) {
        double n = alpha - t;
        double w = Denominator.LINEAR.value(t, s, p);
        double z = p * n * w;
        return switch (derivative) {
            case 0 -> n * n * w;
            case 1 -> -n * w * (2 + z);
            default -> 2 * w * (1 + z) * (1 + z);
        };
    }

    @Override
    protected double unscaledTail(double t, double s, double p, double alpha) {
        double n = alpha - t;
        return n * n * n * Fractions.integral(2, 1 + p * t, 1 + p * alpha);
    }
}
