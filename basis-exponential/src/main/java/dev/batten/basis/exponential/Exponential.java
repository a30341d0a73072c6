package dev.batten.basis.exponential;

import dev.batten.internal.family.DampedCubic;

/** phi = P s^3 exp(-p t). Kvasov, "Local bases for generalized cubic splines". */
public final class Exponential extends DampedCubic {
    public Exponential() {
        super("exponential", "cubics times exp(-p t)", Decay.INSTANCE);
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        double z = p * s;
        double polynomial = switch (derivative) {
            case 0 -> s * s * s;
            case 1 -> -s * s * (3 + z);
            default -> s * (6 + z * (6 + z));
        };
        return polynomial / divisor(p) * Decay.INSTANCE.value(t, s, p);
    }

    @Override
    public void values(double[] t, double[] s, int count, double p, double q, double alpha, double[] out) {
        double divisor = divisor(p);
        // Apart from the exponentials, so that the JIT can vectorise it.
        for (int j = 0; j < count; j++) {
            out[j] = s[j] * s[j] * s[j] / divisor;
        }
        for (int j = 0; j < count; j++) {
            out[j] *= Decay.INSTANCE.value(t[j], s[j], p);
        }
    }

    @Override
    public double tail(double t, double s, double p, double q, double alpha) {
        return phi(0, t, s, p) * s * Decay.integral(3, p * s);
    }
}
