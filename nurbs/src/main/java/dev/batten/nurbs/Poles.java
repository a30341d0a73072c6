package dev.batten.nurbs;

import dev.batten.internal.numeric.Scale;
import java.util.OptionalDouble;

/** Finds where a weight function vanishes, by halving its Bezier pieces until their coefficients share one sign. */
final class Poles {
    private static final int DEPTH = 40;

    private Poles() {}

    /** Gives the first parameter at which the weight function is negative, or zero to within rounding. */
    static OptionalDouble first(Knots knots, double[] weights) {
        if (Vectors.min(weights) > 0) {
            return OptionalDouble.empty();
        }
        Knots unit = Knots.bezier(knots.degree, 0, 1);
        for (int span : knots.spans()) {
            double[] piece = knots.bezier(weights, span);
            double noise = Vectors.min(piece) < 0 ? 4 * knots.degree * Scale.EPS * Vectors.maxAbs(piece) : 0;
            OptionalDouble pole = search(unit, piece, knots.t[span], knots.t[span + 1], noise, DEPTH);
            if (pole.isPresent()) {
                return pole;
            }
        }
        return OptionalDouble.empty();
    }

    private static OptionalDouble search(Knots unit, double[] piece, double from, double to, double noise, int depth) {
        int degree = unit.degree;
        if (piece[0] <= noise || depth == 0) {
            return OptionalDouble.of(from);
        }
        if (Vectors.min(piece) >= noise && piece[degree] > noise) {
            return OptionalDouble.empty();
        }
        double middle = Knots.mix(from, to, 0.5);
        OptionalDouble left = search(unit, unit.bezier(piece, degree, 0, 0.5), from, middle, noise, depth - 1);
        return left.isPresent() ? left : search(unit, unit.bezier(piece, degree, 0.5, 1), middle, to, noise, depth - 1);
    }
}
