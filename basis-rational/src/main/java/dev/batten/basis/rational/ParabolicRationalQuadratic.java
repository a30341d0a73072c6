package dev.batten.basis.rational;

import dev.batten.internal.family.DampedParabola;

/** phi = P max(alpha - t, 0)^2 / (1 + p t s). Kvasov, "Local bases for generalized cubic splines". */
public final class ParabolicRationalQuadratic extends DampedParabola {
    public ParabolicRationalQuadratic() {
        super("parabolic-rational-quadratic", "parabolas over (1 + p t s)", Denominator.QUADRATIC);
    }

    @Override
    protected double unscaled(int derivative, double t, double s, double p, double alpha) {
        double n = alpha - t;
        if (derivative < 2) {
            double w = Denominator.QUADRATIC.value(t, s, p);
            return derivative == 0 ? n * n * w : -n * w * w * (2 + p * (alpha * s + (1 - alpha) * t));
        }
        // The product rule would cancel; the partial fractions have one sign.
        double pole = Fractions.pole(p);
        double left = (1 + pole * alpha) / (1 + pole * t);
        double right = (1 + pole * (1 - alpha)) / (1 + pole * s);
        return 2 * Fractions.weight(pole) * (left * left / (1 + pole * t) + right * right / (1 + pole * s));
    }

    @Override
    protected double unscaledTail(double t, double s, double p, double alpha) {
        double n = alpha - t;
        double w = Fractions.pole(p);
        double sum =
                Fractions.integral(2, 1 + w * t, 1 + w * alpha) + Fractions.integral(2, 1 + w * s, 1 + w * (1 - alpha));
        return n * n * n * Fractions.weight(w) * sum;
    }
}
