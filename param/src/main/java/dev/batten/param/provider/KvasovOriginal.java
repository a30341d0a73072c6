package dev.batten.param.provider;

import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.param.internal.Polygon;
import java.util.Arrays;

/**
 * The rule of Kvasov, "Shape-Preserving Parametrization for Spline Interpolation". It fixes only the ratios of
 * neighbouring steps, so on long paths they drift until some vanish. A loop is taken as a path back to its start.
 */
public final class KvasovOriginal implements Parametrization {
    @Override
    public String name() {
        return "kvasov-original";
    }

    @Override
    public String description() {
        return "the rule of Kvasov's report, for comparison; its steps drift on long paths";
    }

    @Override
    public double[] steps(Points points) {
        Polygon polygon = Polygons.of(points);
        double[] logs = new double[polygon.edges()];
        for (int i = 1; i < logs.length; i++) {
            logs[i] = logs[i - 1] + Triple.logRatio(polygon.edge(i - 1), polygon.edge(i), 1);
        }
        double largest = Arrays.stream(logs).max().orElseThrow();
        return Arrays.stream(logs).map(log -> StrictMath.exp(log - largest)).toArray();
    }

    @Override
    public String toString() {
        return name();
    }
}
