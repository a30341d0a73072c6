package dev.batten.basis.rational;

/** Partial fractions, and the integrals of powers over them. */
final class Fractions {
    /** Within this |z| the recurrence cancels, and the series takes its place. */
    private static final double SERIES_LIMIT = 0.7;

    private static final double LOG_ROUNDING = Math.log(0x1p-56);

    private Fractions() {}

    /** Gives the w of 1/(1 + p t s) = k (1/(1 + w t) + 1/(1 + w s)). */
    static double pole(double p) {
        return (p + Math.sqrt(p) * Math.sqrt(p + 4)) / 2;
    }

    /** Gives the k that goes with {@link #pole}. */
    static double weight(double w) {
        return (1 + w) / (2 + w);
    }

    /** Integrates u^power / W over [0, 1], where W is linear, and positive at both ends. */
    static double integral(int power, double atOne, double atZero) {
        double z = (atZero - atOne) / atZero;
        double sum = 0;
        if (Math.abs(z) <= SERIES_LIMIT) {
            for (int i = (int) (LOG_ROUNDING / Math.log(Math.abs(z))); i >= 0; i--) {
                sum = sum * z + 1.0 / (power + i + 1);
            }
        } else {
            sum = Math.log(atZero / atOne) / z;
            for (int j = 1; j <= power; j++) {
                sum = (sum - 1.0 / j) / z;
            }
        }
        return sum / atZero;
    }
}
