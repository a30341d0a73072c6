package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds {@code hermite} and {@code tension} to the curves of release 1.0.0, within 1e-12 of each interval's range. It
 * needs that release's JARs in the folder {@code batten.release}, so {@code .ci/check-release} runs it.
 */
class ReleaseCurvesCheck {
    private static final int EACH = 9;
    private static final List<String> REQUESTS = List.of(
            "hermite",
            "hermite natural",
            "hermite periodic",
            "hermite local",
            "hermite corners",
            "tension",
            "tension natural",
            "tension periodic");

    private static URLClassLoader loader;
    private static BiFunction<String, double[][], double[]> release;

    /** Loaded once more against the release, so it takes and gives the JDK's types alone. */
    public static final class Sampler implements BiFunction<String, double[][], double[]> {
        @Override
        public double[] apply(String request, double[][] xyPlaces) {
            String[] words = (request + " plain").split(" ", -1);
            FitOptions options = switch (words[1]) {
                case "natural" -> FitOptions.DEFAULTS.withEnds(End.NATURAL);
                case "periodic" -> FitOptions.DEFAULTS.withEnds(End.PERIODIC);
                case "local" -> FitOptions.DEFAULTS.withLocalSlopes();
                case "corners" -> FitOptions.DEFAULTS.withCorners();
                default -> FitOptions.DEFAULTS;
            };
            double[] values = new double[xyPlaces[2].length];
            Splines.fitter(words[0], "extra-knots", options)
                    .fit(Samples.of(xyPlaces[0], xyPlaces[1]))
                    .spline()
                    .values(xyPlaces[2], values);
            return values;
        }
    }

    @BeforeAll
    @SuppressWarnings("unchecked")
    static void loadTheRelease() throws IOException, ReflectiveOperationException {
        List<URL> path = new ArrayList<>(
                List.of(Path.of("target", "test-classes").toUri().toURL()));
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("batten.release")))) {
            for (Path jar :
                    jars.filter(file -> !file.toString().contains("logback")).toList()) {
                path.add(jar.toUri().toURL());
            }
        }
        loader = new URLClassLoader(path.toArray(URL[]::new), null);
        assertTrue(loader.loadClass(Splines.class.getName())
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath()
                .endsWith("batten-core-1.0.0.jar"));
        release = (BiFunction<String, double[][], double[]>)
                loader.loadClass(Sampler.class.getName()).getConstructor().newInstance();
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @ParameterizedTest
    @EnumSource
    void onThePropertyTestsTables(Tables kind) {
        for (int seed = 0; seed < 1000; seed++) {
            compare(kind + " " + seed, kind.make(seed).samples());
        }
    }

    @ParameterizedTest
    @EnumSource
    void onLongTables(LongTables kind) {
        compare(kind.name(), kind.make(40_000, 1));
    }

    private static void compare(String name, Samples samples) {
        for (String request : REQUESTS) {
            double[] y = samples.y();
            y[y.length - 1] = y[request.endsWith("periodic") ? 0 : y.length - 1];
            double[][] input = {samples.x(), y, LongTables.places(samples.x(), EACH)};
            Thread thread = Thread.currentThread();
            ClassLoader own = thread.getContextClassLoader();
            thread.setContextClassLoader(loader);
            double[] then;
            try {
                then = release.apply(request, input);
            } finally {
                thread.setContextClassLoader(own);
            }
            double[] now = new Sampler().apply(request, input);
            for (int i = 0; i + 1 < y.length; i++) {
                double low = Math.min(
                        y[i + 1],
                        Arrays.stream(then, EACH * i, EACH * (i + 1)).min().orElseThrow());
                double high = Math.max(
                        y[i + 1],
                        Arrays.stream(then, EACH * i, EACH * (i + 1)).max().orElseThrow());
                // A value cannot be closer than its own last digit.
                double limit = 1e-12 * high - 1e-12 * low + 2 * Math.ulp(Math.max(high, -low));
                for (int j = EACH * i; j < EACH * (i + 1); j++) {
                    double place = input[2][j];
                    assertEquals(then[j], now[j], limit, () -> request + " on " + name + " at " + place);
                }
            }
        }
    }
}
