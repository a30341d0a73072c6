package dev.batten.nurbs.internal.bspline;

import dev.batten.internal.numeric.Scale;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.OptionalDouble;

/** Finds where a weight function vanishes, by halving its Bezier pieces until their coefficients share one sign. */
public final class Poles {
    private static final int DEPTH = 40;

    private Poles() {}

    /** Gives the first parameter at which the weight function is negative, or zero to within rounding. */
    public static OptionalDouble first(KnotVector knots, double[] weights) {
        if (Coefficients.min(weights) > 0) {
            return OptionalDouble.empty();
        }
        KnotVector unit = KnotVector.bezier(knots.degree, 0, 1);
        for (int span : knots.spans()) {
            double[] piece = knots.bezier(weights, span);
            double noise = Coefficients.min(piece) < 0 ? 4 * knots.degree * Scale.EPS * Coefficients.maxAbs(piece) : 0;
            OptionalDouble pole = search(unit, piece, knots.t[span], knots.t[span + 1], noise, DEPTH);
            if (pole.isPresent()) {
                return pole;
            }
        }
        return OptionalDouble.empty();
    }

    private static OptionalDouble search(
            KnotVector unit, double[] piece, double from, double to, double noise, int depth) {
        int degree = unit.degree;
        if (piece[0] <= noise || depth == 0) {
            return OptionalDouble.of(from);
        }
        if (Coefficients.min(piece) >= noise && piece[degree] > noise) {
            return OptionalDouble.empty();
        }
        double middle = KnotVector.mix(from, to, 0.5);
        OptionalDouble left = search(unit, unit.bezier(piece, degree, 0, 0.5), from, middle, noise, depth - 1);
        return left.isPresent() ? left : search(unit, unit.bezier(piece, degree, 0.5, 1), middle, to, noise, depth - 1);
    }
}
