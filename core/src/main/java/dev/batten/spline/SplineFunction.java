package dev.batten.spline;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Words;
import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;

/**
 * A function that follows from a spline. Streams that exist must stay readable, so neither the names nor the
 * components may change.
 */
record SplineFunction(Spline spline, Kind kind) implements DoubleUnaryOperator, Serializable {
    enum Kind {
        DERIVATIVE,
        SECOND_DERIVATIVE,
        ANTIDERIVATIVE,
        INVERSE
    }

    SplineFunction {
        Arguments.nonNull(spline, "spline");
        if (Arguments.nonNull(kind, "kind") == Kind.INVERSE) {
            Inverse.requireMonotone(spline);
        }
    }

    @Override
    public double applyAsDouble(double operand) {
        return switch (kind) {
            case DERIVATIVE -> spline.derivative(operand);
            case SECOND_DERIVATIVE -> spline.secondDerivative(operand);
            case ANTIDERIVATIVE -> spline.integral(spline.domain().from(), operand);
            case INVERSE -> Inverse.at(spline, operand);
        };
    }

    @Override
    public String toString() {
        return Words.of(kind).replace('-', ' ') + " of the " + spline;
    }
}
