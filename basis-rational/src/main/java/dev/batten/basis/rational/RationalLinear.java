package dev.batten.basis.rational;

import dev.batten.internal.family.DampedCubic;

/** phi = P s^3 / (1 + p t). Kvasov, "Local bases for generalized cubic splines". */
public final class RationalLinear extends DampedCubic {
    public RationalLinear() {
        super("rational-linear", "cubics over (1 + p t)", Denominator.LINEAR);
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        double u = s * Denominator.LINEAR.value(t, s, p);
        double z = p * u;
        double unscaled = switch (derivative) {
            case 0 -> u * s * s;
            case 1 -> -u * s * (3 + z);
            default -> 2 * u * (3 + z * (3 + z));
        };
        return unscaled / divisor(p);
    }

    @Override
    public void values(double[] t, double[] s, int count, double p, double q, double alpha, double[] out) {
        double divisor = divisor(p);
        for (int j = 0; j < count; j++) {
            out[j] = s[j] * Denominator.LINEAR.value(t[j], s[j], p) * s[j] * s[j] / divisor;
        }
    }

    @Override
    public double tail(double t, double s, double p, double q, double alpha) {
        return s * s * s * s * Fractions.integral(3, 1 + p * t, 1 + p) / divisor(p);
    }
}
