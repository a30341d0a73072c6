package dev.batten.family;

import dev.batten.internal.numeric.Bisection;
import java.util.function.DoubleUnaryOperator;

/** The default inverse of a quantity that falls as the tension rises. */
final class TensionSearch {
    /** Beyond this, the square of a tension overflows. */
    private static final double GREATEST = 1e150;

    private TensionSearch() {}

    static double least(Family family, String quantity, DoubleUnaryOperator falling, double target) {
        if (falling.applyAsDouble(0) <= target) {
            return 0;
        }
        double low = 0;
        double high = 1;
        while (!(falling.applyAsDouble(high) <= target)) {
            if (high > GREATEST) {
                throw new IllegalArgumentException(
                        "family '%s' does not reach a %s of %s at any tension up to %s; choose a tensionable family"
                                .formatted(family.name(), quantity, target, GREATEST));
            }
            low = high;
            high *= 16;
        }
        return Bisection.first(low, high, p -> falling.applyAsDouble(p) <= target);
    }
}
