package dev.batten.basis.exponential;

import dev.batten.internal.family.Damping;

/** The damping w = exp(-p t), and the integrals of powers under it. */
final class Decay implements Damping {
    static final Decay INSTANCE = new Decay();

    /** Up to this z the recurrence cancels, and the series takes its place. */
    private static final double SERIES_LIMIT = 4;

    private Decay() {}

    @Override
    public double value(double t, double s, double p) {
        return Math.exp(-p * t);
    }

    @Override
    public double first(double w, double t, double s, double p) {
        return -p * w;
    }

    @Override
    public double second(double w, double t, double s, double p) {
        return p * (p * w);
    }

    /** Integrates u^power exp(-z (1 - u)) over [0, 1]. */
    static double integral(int power, double z) {
        double sum = 0;
        if (z <= SERIES_LIMIT) {
            for (int i = 18 + (int) (4 * z); i >= 0; i--) {
                sum = sum * z / (i + 1) + 1.0 / (power + i + 1);
            }
            return Math.exp(-z) * sum;
        }
        sum = -Math.expm1(-z) / z;
        for (int j = 1; j <= power; j++) {
            sum = (1 - j * sum) / z;
        }
        return sum;
    }
}
