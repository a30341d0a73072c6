package dev.batten.bench;

import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How near the derivatives of noisy and rounded tables come to the truth, and how fast, beside SciPy's. */
final class Smoothing {
    private static final String SCRIPT = "bench/peers/scipy_smoothing.py";
    private static final double NOISE = 0.01;

    private Smoothing() {}

    static void print() {
        accuracy("first");
        accuracy("second");
        speed();
    }

    /** A method's errors so far, as sums of the logarithms of their ratios to SciPy's. */
    private static final class Score {
        final double[] logs = new double[3];
        int tables;
        int wiggly;

        /** Takes S, S' and S'' on one grid. */
        void add(double[][] own, double[][] scipy, double[][] truth) {
            tables++;
            Arrays.setAll(logs, k -> logs[k] + Math.log(error(own[k], truth[k]) / error(scipy[k], truth[k])));
            wiggly += changes(own[1]) > changes(truth[1]) || changes(own[2]) > changes(truth[2]) ? 1 : 0;
        }

        private static double error(double[] own, double[] truth) {
            return Math.sqrt(IntStream.range(0, own.length)
                    .mapToDouble(i -> Math.pow(own[i] - truth[i], 2))
                    .sum());
        }

        /** Counts changes of sign. The truth comes from differences, so the smallest values have none. */
        private static long changes(double[] values) {
            double least = 1e-7 * Arrays.stream(values).map(Math::abs).max().orElseThrow();
            double[] clear =
                    Arrays.stream(values).filter(v -> Math.abs(v) > least).toArray();
            return IntStream.range(1, clear.length)
                    .filter(i -> (clear[i - 1] > 0) != (clear[i] > 0))
                    .count();
        }
    }

    private static void accuracy(String set) {
        Markdown.table(
                "RMS error over SciPy's, " + set + " set of functions",
                "Method",
                "S",
                "S'",
                "S''",
                "Tables with a false wiggle");
        Map<String, Score> scores = new LinkedHashMap<>();
        double[][] truth = {};
        for (String line : Programs.run("python3", SCRIPT, "tables", set)
                .orElse("")
                .lines()
                .toList()) {
            double[][] rows = Arrays.stream(line.split(";", -1))
                    .skip(1)
                    .map(row -> Arrays.stream(row.split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            if (line.startsWith("truth")) {
                truth = rows;
                continue;
            }
            Samples samples = Samples.of(rows[1], rows[2]);
            double[][] scipy = Arrays.copyOfRange(rows, 3, 6);
            FitOptions band = FitOptions.DEFAULTS.withTolerance(rows[0][0]);
            int count = scipy[0].length;
            for (Map.Entry<String, double[][]> method : List.of(
                    Map.entry("SciPy's `make_smoothing_spline`", scipy),
                    Map.entry("`hermite`", onGrid("hermite", FitOptions.DEFAULTS, samples, count)),
                    Map.entry("`taut`", onGrid("taut", band, samples, count)),
                    Map.entry("`fair`, with that tolerance", onGrid("fair", band, samples, count)),
                    Map.entry("`fair`, with none", onGrid("fair", FitOptions.DEFAULTS, samples, count)))) {
                scores.computeIfAbsent(method.getKey(), name -> new Score()).add(method.getValue(), scipy, truth);
            }
        }
        scores.forEach((name, score) -> Markdown.row(
                name,
                Arrays.stream(score.logs).mapToObj(log -> Math.exp(log / score.tables)),
                score.wiggly + " of " + score.tables));
    }

    private static double[][] onGrid(String strategy, FitOptions options, Samples samples, int count) {
        Spline spline = Splines.fitter(strategy, Splines.DEFAULT_FAMILY, options)
                .fit(samples)
                .spline();
        double[] grid = even(count, spline.domain().from(), spline.domain().to());
        double[][] values = new double[3][count];
        spline.values(grid, values[0]);
        spline.derivatives(grid, values[1]);
        spline.secondDerivatives(grid, values[2]);
        return values;
    }

    private static double[] even(int count, double from, double to) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.min(to, from + (to - from) * i / (count - 1)))
                .toArray();
    }

    private static void speed() {
        Markdown.table(
                "Fitting a noisy damped wave",
                "Points",
                "`fair`, ms",
                "MB allocated",
                "With a tolerance, ms",
                "MB allocated",
                "SciPy, ms");
        for (int count : new int[] {100, 100_000, 1_000_000}) {
            double[] x = even(count, 0, 5);
            Random random = new Random(1);
            double[] y = Arrays.stream(x)
                    .map(t -> Math.exp(-t) * Math.cos(4 * t) + NOISE * random.nextGaussian())
                    .toArray();
            FitOptions band = FitOptions.DEFAULTS.withTolerance(NOISE * (Math.sqrt(2 * Math.log(count)) + 0.5));
            Stream<Double> own = Stream.of(FitOptions.DEFAULTS, band)
                    .<Supplier<?>>map(options -> () -> Splines.fair(x, y, options))
                    .flatMap(work -> Stream.of(Meter.millis(work), Meter.allocated(work) / 1e6));
            Optional<String> seconds = count > 100_000
                    ? Optional.empty()
                    : Programs.run("python3", SCRIPT, "time", Programs.write("x.bin", x), Programs.write("y.bin", y));
            Markdown.row(count, own, 1000 * seconds.map(Double::valueOf).orElse(Double.NaN));
        }
    }
}
