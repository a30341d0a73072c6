package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a spline answers, whatever its family. */
class EvaluationTest {
    private static final String FAMILIES = "dev.batten.contract.HermiteContractTest#families";
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    private static Spline fit(String family, Samples samples) {
        return Splines.fitter("hermite", family, FitOptions.DEFAULTS)
                .fit(samples)
                .spline();
    }

    @ParameterizedTest
    @MethodSource(FAMILIES)
    void batchAndSingleCallsGiveTheSameBits(String family) {
        for (Tables kind : Tables.values()) {
            for (int seed = 0; seed < 12; seed++) {
                Spline spline =
                        fit(family, kind.make(seed).samples()).withExtrapolation(Extrapolation.values()[1 + seed % 4]);
                assertBatchesMatch(spline, spline, places(spline, seed));
            }
        }
    }

    /** Gives random places in and just beyond a spline, and those within rounding of its breakpoints. */
    static double[] places(Spline spline, int seed) {
        Span domain = spline.domain();
        double width = domain.to() - domain.from();
        return DoubleStream.concat(
                        new Random(seed).doubles(2000, -0.05, 1.05).map(t -> domain.from() + t * width),
                        Arrays.stream(spline.breakpoints())
                                .flatMap(x -> IntStream.rangeClosed(-6, 6).mapToDouble(k -> x + k * Math.ulp(x))))
                .toArray();
    }

    /** Demands that batches in any order, and single calls, give the bits of single calls on a reference. */
    static void assertBatchesMatch(Spline spline, Spline reference, double[] mixed) {
        double[] sorted = Arrays.stream(mixed).sorted().toArray();
        double[] falling =
                Arrays.stream(mixed).map(x -> -x).sorted().map(x -> -x).toArray();
        for (double[] x : List.of(mixed, sorted, falling)) {
            double[] out = x.clone();
            spline.values(out, out);
            assertArrayEquals(Arrays.stream(x).map(reference::value).toArray(), out, spline::toString);
            assertArrayEquals(Arrays.stream(x).map(spline::value).toArray(), out, spline::toString);
            spline.derivatives(x, out);
            assertArrayEquals(Arrays.stream(x).map(reference::derivative).toArray(), out);
            spline.secondDerivatives(x, out);
            assertArrayEquals(Arrays.stream(x).map(reference::secondDerivative).toArray(), out);
        }
    }

    @ParameterizedTest
    @MethodSource(FAMILIES)
    void aLongFitAndALargeBatchGiveTheSameBitsOnAnyNumberOfThreads(String family) {
        Random random = new Random(5);
        double[] x = random.doubles(40_000).sorted().toArray();
        // Smooth, noisy, stepped and tiny stretches, which cross the borders between the threads' parts.
        double[] y = Arrays.stream(x)
                .map(v -> v < 0.3
                        ? Math.sin(20 * v)
                        : v < 0.6 ? random.nextDouble() : v < 0.9 ? random.nextInt(3) : 1e-200 * v * v)
                .toArray();
        y[y.length - 1] = y[0];
        Samples samples = Samples.of(x, y);
        for (End ends : List.of(End.AUTOMATIC, End.PERIODIC)) {
            FitOptions options = FitOptions.DEFAULTS.withEnds(ends);
            Spline alone =
                    Splines.fitter("hermite", family, options).fit(samples).spline();
            Spline shared = Splines.fitter("hermite", family, options.withExecutor(ForkJoinPool.commonPool()))
                    .fit(samples)
                    .spline();
            double[] at = random.doubles(60_000, x[0], x[x.length - 1]).toArray();
            double[] out = new double[at.length];
            shared.values(at, out, ForkJoinPool.commonPool());
            assertArrayEquals(Arrays.stream(at).map(alone).toArray(), out);
            assertArrayEquals(alone.leftTensions(), shared.leftTensions());
            Contract contract = new Contract(shared, samples, family);
            contract.interpolates();
            contract.smooth(2);
            ShapeReport report = ends.equals(End.PERIODIC)
                    ? ShapeReport.ofPeriodic(shared, samples)
                    : ShapeReport.of(shared, samples);
            assertTrue(report.isMonotone() && report.isConvex(), report::toString);
        }
    }

    @ParameterizedTest
    @MethodSource(FAMILIES)
    void derivativesAndIntegralAgreeWithQuadrature(String family) {
        for (int seed = 0; seed < 30; seed++) {
            Spline spline = fit(family, Tables.MONOTONE.make(seed).samples());
            double[] ends = new Random(seed)
                    .doubles(2, 0, spline.domain().to())
                    .sorted()
                    .toArray();
            double a = ends[0];
            double b = ends[1];
            close(quadrature(spline, spline, a, b), spline.integral(a, b));
            close(quadrature(spline, spline::derivative, a, b), spline.value(b) - spline.value(a));
            close(quadrature(spline, spline::secondDerivative, a, b), spline.derivative(b) - spline.derivative(a));
        }
    }

    private static void close(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * (1 + Math.abs(expected)));
    }

    /** Gauss-Legendre on panels that halve towards every breakpoint, where the layers are. */
    private static double quadrature(Spline spline, DoubleUnaryOperator f, double from, double to) {
        double[] cuts = Arrays.stream(spline.breakpoints())
                .flatMap(x -> IntStream.range(-3, 24)
                        .mapToDouble(k -> Math.scalb(1.0, -k))
                        .flatMap(d -> DoubleStream.of(x - d, x, x + d)))
                .map(x -> Math.min(Math.max(x, from), to))
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToDouble(j -> GAUSS.legendre(16, cuts[j - 1], cuts[j]).integrate(f::applyAsDouble))
                .sum();
    }

    @ParameterizedTest
    @MethodSource(FAMILIES)
    void thereIsOneRootForEachTimeTheDataCrossALevel(String family) {
        for (int seed = 0; seed < 200; seed++) {
            Samples samples = Tables.OSCILLATING.make(seed).samples();
            Spline spline = fit(family, samples);
            double level = (samples.y(0) + 2 * samples.y(1)) / 3;
            int[] crossed = IntStream.range(1, samples.size())
                    .filter(i -> (samples.y(i) > level) != (samples.y(i - 1) > level))
                    .toArray();
            List<Span> roots = spline.solve(level);
            assertEquals(crossed.length, roots.size(), "seed " + seed);
            for (int j = 0; j < crossed.length; j++) {
                Span root = roots.get(j);
                assertTrue(
                        root.isPoint() && root.from() > samples.x(crossed[j] - 1) && root.to() < samples.x(crossed[j]));
                assertEquals(level, spline.value(root.from()), 1e-13);
            }
        }
    }
}
