package dev.batten.basis;

import dev.batten.internal.text.Arguments;
import dev.batten.spline.Span;
import java.util.function.DoubleUnaryOperator;

/**
 * One GB-spline. It is 0 outside its support. At a jump it takes the value from the right, except at the last knot of
 * the basis. Immutable and thread-safe.
 *
 * <p>A family defines phi up to its second derivative, so a GB-spline of order 3 has two derivatives here, one of
 * order 2 has one, and one of order 1 has none.
 */
public final class BasisFunction implements DoubleUnaryOperator {
    private final KnotMesh mesh;
    private final int order;
    private final int index;

    BasisFunction(KnotMesh mesh, int order, int index) {
        this.mesh = mesh;
        this.order = order;
        this.index = index;
    }

    /**
     * Gives the range of its knots. In some families it vanishes on the outer parts of this range too.
     *
     * @return the span from its first knot to its last
     */
    public Span support() {
        return new Span(mesh.knots[index], mesh.knots[index + order + 1]);
    }

    /**
     * Evaluates the GB-spline.
     *
     * @param x the place
     * @return B(x)
     */
    public double value(double x) {
        return at(0, x);
    }

    /** The same as {@link #value}. */
    @Override
    public double applyAsDouble(double x) {
        return value(x);
    }

    /**
     * Evaluates the slope.
     *
     * @param x the place
     * @return B'(x)
     * @throws IllegalArgumentException if the order is 1
     */
    public double derivative(double x) {
        return at(1, x);
    }

    /**
     * Evaluates the second derivative.
     *
     * @param x the place
     * @return B''(x)
     * @throws IllegalArgumentException if the order is not 3
     */
    public double secondDerivative(double x) {
        return at(2, x);
    }

    @Override
    public String toString() {
        return "%s GB-spline of order %s on [%s, %s]"
                .formatted(
                        mesh.family.name(), order, support().from(), support().to());
    }

    private double at(int derivative, double x) {
        if (derivative >= order) {
            throw new IllegalArgumentException(
                    "a GB-spline of order %s has no derivative %s; ask for at most %s, or a higher order"
                            .formatted(order, derivative, order - 1));
        }
        Arguments.notNaN(x, "x");
        if (x < mesh.knots[index] || x > mesh.knots[index + order + 1]) {
            return 0;
        }
        int i = mesh.interval(x, mesh.knots[mesh.knots.length - 1]);
        int place = index - i + order;
        return place < 0 || place > order ? 0 : mesh.splines(order, derivative, i, x)[place];
    }
}
