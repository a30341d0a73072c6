package dev.batten.basis.hyperbolic;

import dev.batten.family.Trait;
import dev.batten.internal.family.DeclaredFamily;
import dev.batten.internal.numeric.Scale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * The classical spline under tension, phi = (sinh(p s) - p s) / (p^2 sinh p). Small p s takes a series, which does
 * not cancel; large p s takes decaying exponentials, which do not overflow.
 */
public final class Hyperbolic extends DeclaredFamily {
    private static final double SERIES_LIMIT = 4;

    /** Beyond this z, even z^2 exp(-z) is lost in rounding beside 1. */
    private static final double ASYMPTOTIC = 48;

    private static final int MOST_STEPS = 16;
    private static final double[] RECIPROCAL_FACTORIALS = reciprocalFactorials(37);

    public Hyperbolic() {
        super(
                "hyperbolic",
                "the classical spline under tension, made of sinh and cosh",
                Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE));
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        double magnitude = integrated(2 - derivative, t, s, p);
        return derivative == 1 ? -magnitude : magnitude;
    }

    @Override
    public void values(double[] t, double[] s, int count, double p, double q, double alpha, double[] out) {
        double overSinh = overSinh(p);
        for (int j = 0; j < count; j++) {
            double z = p * s[j];
            out[j] = z <= SERIES_LIMIT ? unscaled(2, s[j], z) * overSinh : integrated(2, t[j], s[j], p);
        }
    }

    @Override
    public double tail(double t, double s, double p, double q, double alpha) {
        return integrated(3, t, s, p);
    }

    @Override
    public double tensionForMass(double mass, double alpha) {
        return mass >= 0.5 ? 0 : invert(1 / mass, p -> 1 / mass(p, p, alpha));
    }

    @Override
    public double tensionForMoment(double moment, double alpha) {
        return moment >= 1.0 / 6 ? 0 : invert(1 / Math.sqrt(moment), p -> 1 / Math.sqrt(moment(p, p, alpha)));
    }

    @Override
    public double tensionForCentre(double centre, double alpha) {
        return centre >= 1.0 / 3 ? 0 : invert(1 / centre, p -> mass(p, p, alpha) / moment(p, p, alpha));
    }

    /**
     * Inverts a quantity that tends to p. Its square is nearly linear in p^2, with a slope between 1/2 and 3/2, so
     * secant steps in p^2 reach rounding within a few rounds.
     */
    private static double invert(double target, DoubleUnaryOperator rising) {
        if (target > ASYMPTOTIC) {
            return target;
        }
        double square = target * target;
        double step = 0;
        double lastMiss = 0;
        for (int round = 0; round < MOST_STEPS; round++) {
            double reached = rising.applyAsDouble(Math.sqrt(square));
            double miss = (reached - target) * (reached + target);
            double slope = step == 0 ? 1 : Scale.clamp((miss - lastMiss) / step, 0.5, 1.5);
            step = -Math.min(square, miss / slope);
            square += step;
            lastMiss = miss;
            if (Math.abs(step) <= 64 * Scale.EPS * target * target) {
                return Math.sqrt(square);
            }
        }
        throw new ArithmeticException("the hyperbolic tension for %s did not converge".formatted(target));
    }

    /** Integrates phi'' = sinh(p s) / sinh p over s, from 0 to 3 times. */
    private static double integrated(int times, double t, double s, double p) {
        double z = p * s;
        if (z <= SERIES_LIMIT) {
            return unscaled(times, s, z) * overSinh(p);
        }
        double layer = Math.exp(-p * t);
        if (z > ASYMPTOTIC) {
            return layer / power(p, times);
        }
        double y = Math.exp(-z);
        double rest = switch (times) {
            case 0 -> 1 - y * y;
            case 1 -> (1 - y) * (1 - y);
            case 2 -> 1 - y * (y + 2 * z);
            default -> 1 - y * (2 - y + z * z);
        };
        double whole = layer * y;
        return layer * rest / (power(p, times) * (1 - whole * whole));
    }

    /** Gives the same for small z = p s, but for the factor p / sinh p. */
    private static double unscaled(int times, double s, double z) {
        return power(s, times + 1) * series(times + 1, z);
    }

    /** Gives p / sinh p. */
    private static double overSinh(double p) {
        if (p <= SERIES_LIMIT) {
            return 1 / series(1, p);
        }
        double y = Math.exp(-p);
        return 2 * y * p / (1 - y * y);
    }

    /** Sums z^(2 i) / (2 i + first)! from the smallest term that counts. */
    private static double series(int first, double z) {
        int last = z <= 0.25 ? 6 : z <= 1 ? 9 : z <= 2 ? 12 : 16;
        double square = z * z;
        double sum = 0;
        for (int k = 2 * last + first; k >= first; k -= 2) {
            sum = sum * square + RECIPROCAL_FACTORIALS[k];
        }
        return sum;
    }

    private static double power(double base, int exponent) {
        double product = 1;
        for (int k = 0; k < exponent; k++) {
            product *= base;
        }
        return product;
    }

    private static double[] reciprocalFactorials(int count) {
        double[] table = new double[count];
        double factorial = 1;
        for (int k = 0; k < count; k++) {
            table[k] = 1 / factorial;
            factorial *= k + 1;
        }
        return table;
    }
}
