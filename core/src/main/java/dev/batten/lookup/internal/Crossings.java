package dev.batten.lookup.internal;

import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Scale;
import dev.batten.spline.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Solves for one input. Along its axis the surface is a cubic on each third of an interval, which is cut where its
 * curvature and then its slope change sign. What remains is monotone, and is bisected.
 */
public final class Crossings {
    private final TensorSpline spline;
    private final double[] work;
    private final int axis;
    private final double value;
    private final List<Span> found = new ArrayList<>();

    private Crossings(TensorSpline spline, double[] work, int axis, double value) {
        this.spline = spline;
        this.work = work;
        this.axis = axis;
        this.value = value;
    }

    /** Lists, from left to right, where a value is reached along an axis through the point in a workspace. */
    public static List<Span> find(TensorSpline spline, double[] work, int axis, double value) {
        Crossings crossings = new Crossings(spline, work, axis, value);
        GridAxis nodes = spline.lattice().axes[axis];
        for (int i = 0; i + 1 < nodes.size(); i++) {
            work[axis] = nodes.within(i, 0.5);
            boolean adjacent = work[axis] == nodes.node(i) || work[axis] == nodes.node(i + 1);
            if (adjacent || spline.mayReach(work, value)) {
                for (int third = 0; third < 3; third++) {
                    double end = third == 2 ? nodes.node(i + 1) : nodes.within(i, (third + 1) / 3.0);
                    crossings.cut(2, nodes.within(i, third / 3.0), end);
                }
            }
        }
        return List.copyOf(crossings.found);
    }

    /** Takes a stretch on which the derivative of an order is monotone. */
    private void cut(int order, double from, double to) {
        int first = sign(order, from);
        int last = sign(order, to);
        boolean crosses = first * last < 0;
        double root = crosses ? Bisection.first(from, to, x -> sign(order, x) != first) : to;
        if (order > 0) {
            cut(order - 1, from, root);
            if (root < to) {
                cut(order - 1, root, to);
            }
        } else if (crosses) {
            add(root, root);
        } else if (first == 0 || last == 0) {
            add(first == 0 ? from : to, last == 0 ? to : from);
        }
    }

    /** Gives the sign of a derivative, or of the miss; 2 where the surface is not defined. */
    private int sign(int order, double x) {
        work[axis] = x;
        double result = order == 0
                ? spline.value(work) - value
                : spline.scaledDerivative(work, order * spline.lattice().slope(axis));
        return Double.isNaN(result) ? 2 : Scale.sign(result);
    }

    private void add(double from, double to) {
        boolean joins = !found.isEmpty() && found.get(found.size() - 1).to() >= from;
        found.add(new Span(joins ? found.remove(found.size() - 1).from() : from, to));
    }
}
