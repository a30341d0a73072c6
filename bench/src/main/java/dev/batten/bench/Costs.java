package dev.batten.bench;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import dev.batten.surface.Surface;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** What memory, other families, awkward knots and more threads cost or gain. */
final class Costs {
    private static final int MILLION = 1_000_000;

    private Costs() {}

    static void memory() {
        Markdown.table("Memory kept, bytes a knot", "Data", Peers.labels());
        for (Data data : Data.values()) {
            double[][] table = data.table(MILLION, 1);
            Markdown.row(
                    Peers.name(data),
                    Peers.each(library -> Meter.kept(() -> library.fit(table[0], table[1])) / MILLION));
        }
    }

    static void families() throws RunnerException {
        Timings times = Timings.of("Families.values", options -> options);
        Markdown.table("Other families on 1000 rough knots, ns a query", "Family", "Sorted", "Random");
        for (String family :
                List.of("extra-knots", "rational-linear", "rational-quadratic", "exponential", "hyperbolic")) {
            Markdown.row(
                    "`" + family + "`",
                    times.get("family", family, "sorted", true),
                    times.get("family", family, "sorted", false));
        }
    }

    /** Nearly all of these knots fall in the first of equal buckets, and the queries follow the knots. */
    static void clusteredKnots() {
        Markdown.table(
                "Knots spread over 30 decades, ns a random query",
                "Knots",
                "Batten's value",
                "`Arrays.binarySearch` alone");
        for (int knots : new int[] {1000, MILLION}) {
            double[] x = IntStream.range(0, knots)
                    .mapToDouble(i -> Math.pow(10, 30.0 * i / (knots - 1)))
                    .toArray();
            Spline spline =
                    Splines.interpolate(x, Arrays.stream(x).map(Math::log).toArray());
            double[] at = Arrays.stream(Data.queries(new double[] {0, 30}, MILLION, false))
                    .map(e -> Math.pow(10, e))
                    .toArray();
            double[] out = new double[MILLION];
            Markdown.row(knots, Meter.millis(() -> values(spline, at, out)), Meter.millis(() -> {
                Arrays.setAll(out, j -> Arrays.binarySearch(x, at[j]));
                return out;
            }));
        }
    }

    static void threads() {
        Markdown.table("All cores against one, ms", "Work", "One", "All", "Gain");
        Fitter one = Splines.fitter(Splines.DEFAULT_STRATEGY, Splines.DEFAULT_FAMILY, FitOptions.DEFAULTS);
        Fitter all = Splines.fitter(
                Splines.DEFAULT_STRATEGY,
                Splines.DEFAULT_FAMILY,
                FitOptions.DEFAULTS.withExecutor(ForkJoinPool.commonPool()));
        for (Data data : Data.values()) {
            double[][] table = data.table(MILLION, 1);
            Samples samples = Samples.of(table[0], table[1]);
            gain("Fit of 1e6 " + Peers.name(data) + " knots", () -> one.fit(samples), () -> all.fit(samples));
            Spline spline = one.fit(samples).spline();
            double[] at = Data.queries(table[0], MILLION, false);
            double[] out = new double[MILLION];
            gain("1e6 random queries on them", () -> values(spline, at, out), () -> {
                spline.values(at, out, ForkJoinPool.commonPool());
                return out;
            });
        }
        Surface surface = Surface.through(Lofts.sections());
        gain(
                "A surface grid of 1000 by 1000",
                () -> surface.grid(1000, 1000),
                () -> surface.grid(1000, 1000, ForkJoinPool.commonPool()));
    }

    private static double[] values(Spline spline, double[] at, double[] out) {
        spline.values(at, out);
        return out;
    }

    private static void gain(String work, Supplier<?> one, Supplier<?> all) {
        double alone = Meter.millis(one);
        double shared = Meter.millis(all);
        alone = Math.min(alone, Meter.millis(one));
        shared = Math.min(shared, Meter.millis(all));
        Markdown.row(work, alone, shared, alone / shared);
    }
}
