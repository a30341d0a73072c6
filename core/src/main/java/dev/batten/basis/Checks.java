package dev.batten.basis;

import dev.batten.internal.text.Arguments;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Validates what callers give to a basis. */
final class Checks {
    /** Beyond this, the square of a tension overflows. */
    private static final double GREATEST_TENSION = 1e150;

    private Checks() {}

    static void knots(double[] knots, int least) {
        if (knots.length < least) {
            throw refusal("there are %s knots; give at least %s".formatted(knots.length, least));
        }
        each("knot", knots, knots.length, Double::isFinite, "a finite number");
        for (int j = 1; j < knots.length; j++) {
            if (knots[j] < knots[j - 1]) {
                throw refusal("knot %s is %s, after %s; sort the knots".formatted(j, knots[j], knots[j - 1]));
            }
            if (j >= 4 && knots[j] == knots[j - 4]) {
                throw refusal(
                        "knots %s to %s are all %s; repeat a knot four times at most".formatted(j - 4, j, knots[j]));
            }
        }
        double width = knots[knots.length - 1] - knots[0];
        if (width == 0 || Double.isInfinite(width)) {
            throw refusal("the knots run from %s to %s; give a range of positive, finite width"
                    .formatted(knots[0], knots[knots.length - 1]));
        }
    }

    static void tensions(String side, double[] tensions, int intervals) {
        each(
                side + " tension",
                tensions,
                intervals,
                p -> p >= 0 && p <= GREATEST_TENSION,
                "a number from 0 to " + GREATEST_TENSION);
    }

    static void alphas(double[] alphas, int intervals) {
        each("alpha", alphas, intervals, alpha -> alpha < 1 && 1 - alpha < 1, "a number strictly between 0 and 1");
    }

    static void domain(KnotMesh mesh) {
        if (mesh.end <= mesh.start) {
            throw refusal(
                    "a series runs from the fourth knot, %s, to the fourth from last, %s; add knots, or clamp the basis"
                            .formatted(mesh.start, mesh.end));
        }
    }

    static DoubleUnaryOperator finite(String name, DoubleUnaryOperator function) {
        return x -> {
            double value = Arguments.nonNull(function, name).applyAsDouble(x);
            if (!Double.isFinite(value)) {
                throw refusal("the %s is %s at x = %s; it must be finite there".formatted(name, value, x));
            }
            return value;
        };
    }

    static void count(String name, int given, int needed) {
        if (given != needed) {
            throw refusal("the number of %ss is %s; this basis needs %s".formatted(name, given, needed));
        }
    }

    static void each(String name, double[] values, int needed, DoublePredicate valid, String remedy) {
        count(name, values.length, needed);
        for (int k = 0; k < values.length; k++) {
            if (!valid.test(values[k])) {
                throw refusal("%s %s is %s; give %s".formatted(name, k, values[k], remedy));
            }
        }
    }

    private static IllegalArgumentException refusal(String message) {
        return new IllegalArgumentException(message);
    }
}
