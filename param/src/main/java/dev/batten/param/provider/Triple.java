package dev.batten.param.provider;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import java.util.ArrayList;
import java.util.List;

/**
 * The choice of alpha = h_i/(h_i + h_{i+1}) for three points in a row. Kvasov, "Shape-Preserving Parametrization for
 * Spline Interpolation", (5) to (9), with (7) corrected and constant coordinates left out.
 */
final class Triple {
    private static final double TINY = 100 * Scale.EPS;

    private Triple() {}

    /** What one coordinate asks for: its preferred alpha, and the range in which its parabola keeps its shape. */
    private record Wish(double alpha, double low, double high) {
        static Wish of(double a, double b) {
            if (Scale.sign(a) == Scale.sign(b)) {
                double s = a / (a + b);
                return new Wish(s, s / (1 + Math.sqrt(b / (a + b))), Math.sqrt(s));
            }
            double root = Math.sqrt(Math.abs(a));
            double only = a == 0 ? TINY : b == 0 ? 1 - TINY : root / (root + Math.sqrt(Math.abs(b)));
            return new Wish(only, only, only);
        }
    }

    /** Gives ln(h_{i+1}/h_i) for two edges. Where it can, it makes the steps as the lengths to the given power. */
    static double logRatio(Vec before, Vec after, double exponent) {
        double alpha = Scale.clamp(alpha(before, after, exponent), TINY, 1 - TINY);
        return StrictMath.log((1 - alpha) / alpha);
    }

    private static double alpha(Vec before, Vec after, double exponent) {
        List<Wish> wishes = new ArrayList<>();
        double low = 0;
        double high = 1;
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            if (before.get(axis) != 0 || after.get(axis) != 0) {
                Wish wish = Wish.of(before.get(axis), after.get(axis));
                wishes.add(wish);
                low = Math.max(low, wish.low);
                high = Math.min(high, wish.high);
                sum += wish.alpha;
            }
        }
        double byLength = 1 / (1 + StrictMath.pow(after.norm() / before.norm(), exponent));
        if (low < byLength && byLength < high) {
            return byLength;
        }
        for (Wish wish : wishes) {
            if (wish.low == low && wish.high == high) {
                return wish.alpha;
            }
        }
        double mean = sum / wishes.size();
        return low <= high ? Scale.clamp(mean, low, high) : mean;
    }
}
