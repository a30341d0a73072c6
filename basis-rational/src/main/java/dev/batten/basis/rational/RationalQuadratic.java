package dev.batten.basis.rational;

import dev.batten.internal.family.DampedCubic;

/** phi = P s^3 / (1 + p t s). Kvasov, "Local bases for generalized cubic splines". */
public final class RationalQuadratic extends DampedCubic {
    public RationalQuadratic() {
        super("rational-quadratic", "cubics over (1 + p t s)", Denominator.QUADRATIC);
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        double w = Denominator.QUADRATIC.value(t, s, p);
        double u = s * w;
        double unscaled = switch (derivative) {
            case 0 -> u * s * s;
            case 1 -> -u * u * (3 + p * s * (1 + t));
            default -> 2 * u * (3 * w * w + p * u * (3 * w + (1 + p) * u));
        };
        return unscaled / divisor(p);
    }

    @Override
    public void values(double[] t, double[] s, int count, double p, double q, double alpha, double[] out) {
        double divisor = divisor(p);
        for (int j = 0; j < count; j++) {
            out[j] = s[j] * Denominator.QUADRATIC.value(t[j], s[j], p) * s[j] * s[j] / divisor;
        }
    }

    @Override
    public double tail(double t, double s, double p, double q, double alpha) {
        double w = Fractions.pole(p);
        double sum = Fractions.integral(3, 1 + w * t, 1 + w) + Fractions.integral(3, 1 + w * s, 1);
        return s * s * s * s * Fractions.weight(w) * sum / divisor(p);
    }
}
