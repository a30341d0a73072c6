package dev.batten.internal.axis;

/** Turns the derivatives of a fitted value v by fitted inputs into those of the given value y by given inputs. */
public final class ChainRule {
    private ChainRule() {}

    /** Gives dy/dx from the fitted slope, at the given x and y. */
    public static double first(Ruler across, double x, Ruler up, double y, double slope) {
        return slope == 0 || up.stretch(y) == 0 ? 0 : slope * (up.stretch(y) / across.stretch(x));
    }

    /**
     * Gives the second derivative of y by two inputs, which may be the same.
     *
     * @param one the {@link Ruler#stretch} of one input, by which v has the slope a
     * @param other that of the other input, by which v has the slope b
     * @param bend the input's {@link Ruler#bend} if they are the same, and otherwise 0
     * @param second the second derivative of v by the two
     */
    public static double second(
            double one, double other, double bend, Ruler up, double y, double a, double b, double second) {
        double sum = second + (up.bend() == 0 ? 0 : a * b) - (bend == 0 ? 0 : a);
        if (Double.isNaN(sum) && Double.isInfinite(second)) {
            // Two terms have overflowed against each other.
            sum = second;
        }
        return sum == 0 || up.stretch(y) == 0 ? 0 : sum * (up.stretch(y) / one) / other;
    }
}
