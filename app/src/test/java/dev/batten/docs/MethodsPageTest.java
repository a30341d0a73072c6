package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Keeps docs/methods.md true. */
class MethodsPageTest {
    @Test
    void theExampleRuns() {
        double[] x = {0, 1, 2, 3, 4, 5};
        double[] y = {0, 1.05, 0.98, 2, 3.1, 3.05};
        Samples samples = Samples.of(x, y);
        FitOptions defaults = FitOptions.DEFAULTS;

        Spline exact = Splines.interpolate(x, y);

        FitOptions stiff = defaults.withTension(5).withEnds(End.slope(1), End.NATURAL);
        Spline tense =
                Splines.fitter("tension", "hyperbolic", stiff).fit(samples).spline();

        FitOptions near = defaults.withPercentTolerance(2).withBounds(0, 3.1);
        Spline rounded =
                Splines.fitter("three-point", "extra-knots", near).fit(samples).spline();

        FitOptions rising = defaults.withTolerance(0.1).withMonotone();
        Fit smoothed = Splines.fitter("taut", "extra-knots", rising).fit(samples);

        assertEquals(0.98, exact.value(2));
        assertEquals(1, tense.derivative(0), 1e-14);
        assertEquals(0.98, rounded.value(2), 0.0196);
        assertEquals(List.of(), smoothed.spline().extrema());
    }

    @Test
    void thePageShowsThatExample() throws IOException {
        String example = read("docs/methods.md").split("```", -1)[1].substring("java".length());
        String source = read("app/src/test/java/dev/batten/docs/MethodsPageTest.java");
        assertTrue(source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")));
    }

    @Test
    void thePageGivesTheMeasuredErrorsAndOrders() throws IOException {
        FitOptions defaults = FitOptions.DEFAULTS;
        List<String> rows = List.of(
                row("hermite", "", n -> defaults),
                row("hermite", ", local slopes", n -> defaults.withLocalSlopes()),
                row("monotone", "", n -> defaults),
                row("tension", ", automatic", n -> defaults),
                row("tension", ", tension 1", n -> defaults.withTension(1)),
                row("one-point", "", n -> defaults.withTolerance(0.01)),
                row("three-point", "", n -> defaults.withTolerance(0.01)),
                row(
                        "three-point",
                        ", exact end slopes",
                        n -> defaults.withTolerance(0.01).withEnds(End.slope(1), End.slope(Math.E))),
                row("taut", ", tolerance h^2", n -> defaults.withTolerance(1.0 / n / n)));
        String table = String.join("\n", rows);
        assertTrue(read("docs/methods.md").contains(table), table);
    }

    private static String row(String strategy, String variant, IntFunction<FitOptions> options) {
        double[] coarse = errors(strategy, options.apply(80), 80);
        double[] fine = errors(strategy, options.apply(160), 160);
        return String.format(
                Locale.ROOT,
                "| `%s`%s | %.1e | %.1f | %.1f |",
                strategy,
                variant,
                fine[0],
                Math.log(coarse[0] / fine[0]) / Math.log(2),
                Math.log(coarse[1] / fine[1]) / Math.log(2));
    }

    /** Gives the largest error on all of [0, 1], and on its middle half. */
    private static double[] errors(String strategy, FitOptions options, int n) {
        double[] x =
                IntStream.rangeClosed(0, n).mapToDouble(i -> (double) i / n).toArray();
        Spline spline = Splines.fitter(strategy, "extra-knots", options)
                .fit(Samples.of(x, Arrays.stream(x).map(Math::exp).toArray()))
                .spline();
        double[] errors = IntStream.rangeClosed(0, 10_000)
                .mapToDouble(j -> Math.abs(spline.value(j / 1e4) - Math.exp(j / 1e4)))
                .toArray();
        return new double[] {
            Arrays.stream(errors).max().orElseThrow(),
            Arrays.stream(errors, 2500, 7500).max().orElseThrow()
        };
    }

    private static String read(String path) throws IOException {
        return Files.readString(Path.of(System.getProperty("batten.root"), path));
    }
}
