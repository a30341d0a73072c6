package dev.batten.internal.piece;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;

/**
 * What a strategy has proved about its spline, so that rounding cannot undo it: values are clamped accordingly.
 *
 * @param monotone whether the spline is monotone on each interval between knots; then the bounds are not needed
 * @param lower the least value
 * @param upper the greatest value
 */
public record Limits(boolean monotone, double lower, double upper) {
    /** No promise. */
    public static final Limits NONE = new Limits(false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Each interval stays between its end values. */
    public static final Limits MONOTONE = new Limits(true, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Refuses a user's bounds unless the lower is below the upper. */
    public static void requireBounds(double lower, double upper) {
        Arguments.notNaN(lower, "lower");
        Arguments.notNaN(upper, "upper");
        if (!(lower < upper)) {
            throw Message.of("invalid-setting", "the bounds are %s and %s", lower, upper)
                    .remedy("give a lower bound below the upper one")
                    .option("bounds")
                    .refusal();
        }
    }
}
