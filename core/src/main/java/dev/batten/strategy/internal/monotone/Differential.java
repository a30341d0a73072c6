package dev.batten.strategy.internal.monotone;

import dev.batten.internal.numeric.Scale;

/**
 * A number with its derivatives by eight consecutive chord slopes, and a bound on the rounding that it has from the
 * data. Numbers that differ by less are tied, and a choice among tied ones takes the mean of their derivatives.
 * Immutable.
 */
final class Differential {
    /** The derivative by a chord slope is at its number modulo this, which is all the chords that a knot feels. */
    static final int CHORDS = 2 * Period.REACH;

    static final Differential ZERO = constant(0);

    private final double value;
    private final double noise;
    private final double[] derivatives;

    private Differential(double value, double noise, double[] derivatives) {
        this.value = value;
        this.noise = noise;
        this.derivatives = derivatives;
    }

    static Differential constant(double value) {
        return new Differential(value, 0, new double[CHORDS]);
    }

    static Differential chord(int interval, double slope, double noise) {
        double[] derivatives = new double[CHORDS];
        derivatives[interval % CHORDS] = 1;
        return new Differential(slope, noise, derivatives);
    }

    double value() {
        return value;
    }

    double by(int interval) {
        return derivatives[Math.floorMod(interval, CHORDS)];
    }

    Differential times(double factor) {
        return ZERO.plus(factor, this);
    }

    Differential minus(Differential other) {
        return plus(-1, other);
    }

    /** Adds a multiple of another. */
    Differential plus(double factor, Differential other) {
        return linear(value + factor * other.value, 1, factor, other);
    }

    Differential times(Differential other) {
        return linear(value * other.value, other.value, value, other);
    }

    Differential over(Differential other) {
        double quotient = value / other.value;
        return linear(quotient, 1 / other.value, -quotient / other.value, other);
    }

    private Differential linear(double result, double byThis, double byOther, Differential other) {
        double[] sum = new double[CHORDS];
        for (int k = 0; k < CHORDS; k++) {
            sum[k] = byThis * derivatives[k] + byOther * other.derivatives[k];
        }
        return new Differential(result, Math.abs(byThis) * noise + Math.abs(byOther) * other.noise, sum);
    }

    static Differential min(Differential a, Differential b) {
        return among(a.value <= b.value ? a : b, a, b);
    }

    static Differential max(Differential a, Differential b) {
        return among(a.value >= b.value ? a : b, a, b);
    }

    static Differential median(Differential a, Differential b, Differential c) {
        double middle = Scale.median(a.value, b.value, c.value);
        return among(middle == a.value ? a : middle == b.value ? b : c, a, b, c);
    }

    private static Differential among(Differential chosen, Differential... all) {
        Differential sum = chosen;
        int count = 1;
        for (Differential other : all) {
            if (other != chosen
                    && Double.isFinite(other.value)
                    && Math.abs(other.value - chosen.value) <= other.noise + chosen.noise) {
                sum = sum.plus(1, other);
                count++;
            }
        }
        return count == 1
                ? chosen
                : new Differential(chosen.value, sum.noise / count, sum.times(1.0 / count).derivatives);
    }
}
