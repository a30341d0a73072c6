package dev.batten.param.provider;

import static dev.batten.internal.numeric.Scale.clamp;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.param.internal.Polygon;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Kvasov's rule made robust. Each step is the centripetal one times exp(y_i). Each three points set a window for
 * y_{i+1} - y_i, and y keeps as near 0 as the windows allow and never beyond ln 8, so nothing drifts.
 */
public final class ShapePreserving implements Parametrization {
    private static final double MOST_CHANGE = StrictMath.log(4);
    private static final double MOST_OFFSET = StrictMath.log(8);

    /** The share of a hard window given up on each side, since the slope reaches 0 at its edge. */
    private static final double MARGIN = 0.1;

    /** The bounds on y_{i+1} - y_i. Within a hard window every coordinate's parabola is monotone. */
    private record Window(double low, double high, boolean hard) {
        static Window of(Vec before, Vec after) {
            double centripetal = StrictMath.log(after.norm() / before.norm()) / 2;
            double low = Double.NEGATIVE_INFINITY;
            double high = Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3; axis++) {
                if (Scale.sign(before.get(axis)) != Scale.sign(after.get(axis))) {
                    high = Double.NEGATIVE_INFINITY;
                } else if (before.get(axis) != 0) {
                    // Kvasov, "Shape-Preserving Parametrization for Spline Interpolation", (5), for ln(h_{i+1}/h_i).
                    double k = after.get(axis) / before.get(axis);
                    low = Math.max(low, StrictMath.log(k / (1 + Math.sqrt(1 + k))));
                    high = Math.min(high, StrictMath.log(k + Math.sqrt(k * k + k)));
                }
            }
            if (low < high) {
                double margin = MARGIN * (high - low);
                return new Window(low + margin - centripetal, high - margin - centripetal, true);
            }
            double only = clamp(Triple.logRatio(before, after, 0.5) - centripetal, -MOST_CHANGE, MOST_CHANGE);
            return new Window(only, only, false);
        }

        /** Allows for rounding by using a little of the margin. */
        boolean proves(double change) {
            double slack = MARGIN * MARGIN * (high - low);
            return hard && change >= low - slack && change <= high + slack;
        }
    }

    @Override
    public String name() {
        return "shape-preserving";
    }

    @Override
    public String description() {
        return "Kvasov's rule, kept from drifting; for graphs with sharp changes of slope";
    }

    @Override
    public double[] steps(Points points) {
        Vec[] edges = edges(points);
        double[] y = offsets(windows(edges, points.isClosed()), edges.length);
        return IntStream.range(0, y.length)
                .mapToDouble(i -> Math.sqrt(edges[i].norm()) * StrictMath.exp(y[i]))
                .toArray();
    }

    @Override
    public boolean provesMonotone(Points points) {
        Vec[] edges = edges(points);
        Window[] windows = windows(edges, points.isClosed());
        double[] y = offsets(windows, edges.length);
        return !points.isClosed()
                && IntStream.range(0, windows.length).allMatch(i -> windows[i].proves(y[i + 1] - y[i]));
    }

    /** Gives the edges with negligible increments set to 0, so that noise on a flat run switches no case. */
    private static Vec[] edges(Points points) {
        Polygon polygon = Polygons.of(points);
        Vec box = Vec.of(points.dimension(), axis -> {
            var range = Arrays.stream(points.coordinates(axis)).summaryStatistics();
            return Scale.gap(range.getMin(), range.getMax(), -polygon.exponent());
        });
        double noise = Polygon.NEGLIGIBLE * box.norm();
        return IntStream.range(0, polygon.edges())
                .mapToObj(polygon::edge)
                .map(edge -> {
                    Vec clean = Vec.of(3, axis -> Math.abs(edge.get(axis)) <= noise ? 0 : edge.get(axis));
                    return clean.norm() == 0 ? edge : clean;
                })
                .toArray(Vec[]::new);
    }

    private static Window[] windows(Vec[] edges, boolean closed) {
        return IntStream.range(0, closed ? edges.length : edges.length - 1)
                .mapToObj(i -> Window.of(edges[i], edges[(i + 1) % edges.length]))
                .toArray(Window[]::new);
    }

    /** Gives y, the mean of a forward and a backward pass. Each goes twice round a loop. */
    private static double[] offsets(Window[] windows, int n) {
        double[] forward = new double[n];
        double[] backward = new double[n];
        int updates = windows.length == n ? 2 * n - 1 : n - 1;
        for (int k = 0; k < updates; k++) {
            int i = k % n;
            forward[(i + 1) % n] = nearestZero(forward[i] + windows[i].low, forward[i] + windows[i].high);
            int j = Math.floorMod(n - 2 - k, n);
            double next = backward[(j + 1) % n];
            backward[j] = nearestZero(next - windows[j].high, next - windows[j].low);
        }
        return IntStream.range(0, n)
                .mapToDouble(i -> (forward[i] + backward[i]) / 2)
                .toArray();
    }

    private static double nearestZero(double low, double high) {
        return clamp(clamp(0, low, high), -MOST_OFFSET, MOST_OFFSET);
    }

    @Override
    public String toString() {
        return name();
    }
}
