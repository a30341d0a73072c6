package dev.batten.bench;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.nurbs.RationalInterpolator;
import dev.batten.nurbs.WeightRepair;
import dev.batten.param.Points;
import dev.batten.spline.Samples;
import dev.batten.strategy.FitOptions;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** How time and memory grow with the size of the problem. */
final class Growth {
    private Growth() {}

    static void print() {
        Markdown.table(
                "Ten times the size",
                "Work",
                "Size",
                "ms",
                "MB allocated",
                "Time / that at a tenth",
                "Memory / that at a tenth");
        for (String strategy : List.of("hermite", "tension", "one-point", "three-point", "taut")) {
            boolean exact = strategy.equals("hermite") || strategy.equals("tension");
            Fitter fitter = Splines.fitter(
                    strategy,
                    Splines.DEFAULT_FAMILY,
                    exact ? FitOptions.DEFAULTS : FitOptions.DEFAULTS.withTolerance(0.3));
            row("`" + strategy + "`, rough data", 1_000_000, size -> {
                double[][] table = Data.ROUGH.table(size, 1);
                return () -> fitter.fit(Samples.of(table[0], table[1]));
            });
        }
        for (String strategy : List.of("hermite", "tension")) {
            row("`" + strategy + "` of Batten 1.0.0", 1_000_000, size -> {
                double[][] table = Data.ROUGH.table(size, 1);
                return () -> Release.fit(strategy, table[0], table[1]);
            });
        }
        for (WeightRepair repair : List.of(WeightRepair.NONE, WeightRepair.LEAST_CHANGE)) {
            row(
                    repair == WeightRepair.NONE ? "Rational interpolation" : "The same with least-change repair",
                    100_000,
                    size -> {
                        Points points = Points.open(Data.ROUGH.table(size, 1));
                        double[] weights =
                                new SplittableRandom(1).doubles(size, 1, 100).toArray();
                        return () -> RationalInterpolator.defaults()
                                .withRepair(repair)
                                .interpolate(points, weights);
                    });
        }
    }

    private static void row(String name, int size, IntFunction<Supplier<?>> problem) {
        Supplier<?> small = problem.apply(size / 10);
        Supplier<?> large = problem.apply(size);
        double before = Meter.millis(small);
        double time = Meter.millis(large);
        double bytes = Meter.allocated(large);
        Markdown.row(name, size, time, bytes / 1e6, time / before, bytes / Meter.allocated(small));
    }
}
