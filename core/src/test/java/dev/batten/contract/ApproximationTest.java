package dev.batten.contract;

import static dev.batten.contract.TensionTest.even;
import static dev.batten.contract.TensionTest.refuses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.Splines;
import dev.batten.spline.SampleException;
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
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximationTest {
    private static final FitOptions DEFAULTS = FitOptions.DEFAULTS;

    private static Fit fit(String strategy, FitOptions options, Samples samples) {
        return Splines.fitter(strategy, "extra-knots", options).fit(samples);
    }

    private static Contract judged(String strategy, FitOptions options, Samples samples) {
        Contract contract = new Contract(fit(strategy, options, samples).spline(), samples, strategy);
        contract.within(options.tolerances(samples));
        contract.smooth(2);
        return contract;
    }

    private static List<Integer> blamed(String strategy, FitOptions options, Samples samples) {
        return assertThrows(SampleException.class, () -> fit(strategy, options, samples))
                .indices();
    }

    private static Samples noisy(long seed, DoubleUnaryOperator f) {
        Random random = new Random(seed * 7919);
        return even(IntStream.range(0, 200)
                .mapToDouble(i -> f.applyAsDouble(i / 199.0) + random.nextDouble(-0.1, 0.1))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-point", "three-point", "taut"})
    void zeroPinsAPointOrNamesIt(String strategy) {
        judged(strategy, DEFAULTS.withTolerance(0), even(0, 1, 4, 9, 7, 1)).interpolates();
        assertEquals(List.of(2), blamed(strategy, DEFAULTS.withTolerance(0), even(0, 0, 0, 1, 2)));
        refuses("needs a tolerance", () -> Splines.fitter(strategy, "extra-knots", DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-point", "three-point", "taut"})
    void aCornerBesideARunOrOnABoundCanBePinned(String strategy) {
        FitOptions percent = DEFAULTS.withPercentTolerance(10);
        Contract pulse = judged(strategy, percent, even(0, 0, 0, 1, 0, 0, 0));
        assertEquals(List.of(1, 2), List.of(pulse.extrema(), pulse.inflections()));
        pulse.bounded(0, 1.1);

        Contract dip = judged(strategy, percent.withBounds(0, 9), even(3, 0, 1, 4));
        assertEquals(List.of(1, 0), List.of(dip.extrema(), dip.inflections()));
        dip.bounded(0, 9);

        Contract ramp = judged(strategy, DEFAULTS.withTolerance(0), even(0, 1, 2, 5, 9, 10, 10, 10));
        assertEquals(List.of(0, 1), List.of(ramp.extrema(), ramp.inflections()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-point", "three-point", "taut"})
    void pinsAddNoWiggleToSmallIntegers(String strategy) {
        int fitted = 0;
        for (int seed = 0; seed < 300; seed++) {
            double[] y = new Random(seed * 7919L)
                    .ints(8, -2, 5)
                    .mapToDouble(v -> Math.max(0, v))
                    .toArray();
            FitOptions options = DEFAULTS.withPercentTolerance(seed % 2 * 10).withBounds(0, 4);
            Contract contract;
            try {
                contract = judged(strategy, options, even(y));
            } catch (SampleException e) {
                int k = e.indices().get(0);
                assertTrue(isSlopedRun(y, k - 1) || isSlopedRun(y, k + 1), seed + ": " + e);
                continue;
            }
            fitted++;
            contract.bounded(0, 4);
            assertTrue(contract.extrema() <= signChanges(differences(y)), "seed " + seed);
            assertTrue(contract.inflections() <= signChanges(differences(differences(y))), "seed " + seed);
        }
        assertTrue(fitted > 200, fitted + " were fitted");
    }

    private static boolean isSlopedRun(double[] y, int k) {
        return k > 0 && k + 1 < y.length && y[k] != y[k - 1] && y[k] - y[k - 1] == y[k + 1] - y[k];
    }

    private static double[] differences(double[] y) {
        return IntStream.range(1, y.length).mapToDouble(i -> y[i] - y[i - 1]).toArray();
    }

    private static long signChanges(double[] values) {
        double[] signed = Arrays.stream(values).filter(v -> v != 0).toArray();
        return IntStream.range(1, signed.length)
                .filter(i -> signed[i] * signed[i - 1] < 0)
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-point", "three-point", "taut"})
    void aPointMayLieBeyondABoundByItsTolerance(String strategy) {
        FitOptions options = DEFAULTS.withTolerance(0.1).withBounds(0, Double.POSITIVE_INFINITY);
        judged(strategy, options, even(1, -0.05, 0.02, -0.08, 3)).bounded(0, 4);
        assertEquals(List.of(3), blamed(strategy, options, even(1, -0.05, 0.02, -0.2, 3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-point", "three-point"})
    void pinnedEndsPassThroughTwoPointsWithoutTurningBack(String strategy) {
        Samples squares = even(0, 1, 4, 9, 16, 25, 36);
        FitOptions options = DEFAULTS.withTolerance(0.01).withEnds(End.PINNED);
        Spline spline = fit(strategy, options, squares).spline();
        for (int x : new int[] {0, 1, 5, 6}) {
            assertEquals(x * x, spline.value(x), 1e-14);
        }
        assertEquals(0, judged(strategy, options, squares).extrema());
    }

    @Test
    void anEndThatBendsAgainstTheDataIsNotedAndOneThatRunsAgainstThemIsRefused() {
        FitOptions options = DEFAULTS.withTolerance(0.1);
        Fit fit = fit("three-point", options.withEnds(End.slope(0)), even(0, 1, 4, 9));
        assertEquals(
                List.of("S' = 0.0 at the right end bends against the data, which adds an inflection"), fit.notes());
        assertEquals(List.of(0), blamed("three-point", options.withEnds(End.slope(-1), End.NATURAL), even(0, 1, 4)));
    }

    @Test
    void aMonotoneCurveIsFoundOrTheTwoPointsThatForbidItAreNamed() {
        Samples samples = even(0, 1.05, 0.98, 2, 3.1, 3.05);
        FitOptions monotone = DEFAULTS.withMonotone();
        assertEquals(0, judged("taut", monotone.withTolerance(0.1), samples).extrema());
        assertEquals(
                0, judged("taut", monotone.withTolerance(0.035001), samples).extrema());
        assertEquals(List.of(1, 2), blamed("taut", monotone.withTolerance(0.01), samples));
        assertEquals(List.of(2, 4), blamed("taut", monotone.withTolerance(0.1), even(9, 5, 3, 3.15, 3.3, 0)));
    }

    @Test
    void noiseAddsNoWiggleEvenAtTheEnds() {
        FitOptions options = DEFAULTS.withTolerance(0.102);
        for (int seed = 0; seed < 30; seed++) {
            for (DoubleUnaryOperator f : List.<DoubleUnaryOperator>of(t -> 0, t -> t, t -> t * t, Math::sqrt)) {
                Contract contract = judged("taut", options, noisy(seed, f));
                assertEquals(0, contract.extrema() + contract.inflections(), "seed " + seed);
            }
            Contract sine = judged("taut", options, noisy(seed, t -> Math.sin(2 * Math.PI * t)));
            assertEquals(List.of(2, 1), List.of(sine.extrema(), sine.inflections()), "seed " + seed);
        }
    }

    @Test
    void anOutlyingEndPointLeavesNoHook() {
        Spline spline = fit("taut", DEFAULTS.withTolerance(0.1), even(0, 1.04, 1.96, 3.04, 3.96, 5.04, 6, 7, 8.09))
                .spline();
        assertEquals(spline.derivative(6), spline.derivative(8), 0.02);
    }

    @Test
    void everyExtremumIsForcedByTheBand() {
        for (int seed = 0; seed < 200; seed++) {
            Samples samples = Tables.OSCILLATING.make(seed).samples();
            // The data must swing by twice the tolerance to force a rise or a fall.
            double swing = 2 * 0.99 * 0.4;
            double least = samples.y(0);
            double most = least;
            int direction = 0;
            int forced = 0;
            for (double y : samples.y()) {
                int now = direction <= 0 && y - least > swing ? 1 : direction >= 0 && most - y > swing ? -1 : direction;
                forced += now * direction < 0 ? 1 : 0;
                least = now == direction ? Math.min(least, y) : y;
                most = now == direction ? Math.max(most, y) : y;
                direction = now;
            }
            assertEquals(
                    forced, judged("taut", DEFAULTS.withTolerance(0.4), samples).extrema(), "seed " + seed);
        }
    }

    @Test
    void theGraphiteElectrodeFallsWithinFiveMillivolts() throws IOException {
        Path file = Path.of(System.getProperty("batten.root"), "../shared/data/functions/battery-graphite-ocp.csv");
        assumeTrue(Files.exists(file), "the published data are not here");
        List<String[]> rows = Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",", -1))
                .toList();
        Samples samples = Samples.of(
                rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray(),
                rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray());
        assertEquals(
                61,
                Arrays.stream(new Demands(samples).rise)
                        .filter(rise -> rise > 0)
                        .count());
        assertEquals(
                0,
                judged("taut", DEFAULTS.withTolerance(0.005).withMonotone(), samples)
                        .extrema());
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-point", "three-point", "taut", "tension"})
    void dataAcrossTheWholeRangeOfDoubleGiveNumbersOrARefusal(String strategy) {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            int orders = seed % 2 == 0 ? 1023 : 100;
            double[] pool = random.doubles(16, -2, 2)
                    .map(r -> Math.scalb(r, random.nextInt(-orders, orders + 1)))
                    .toArray();
            double[] x = Arrays.stream(pool, 0, 2 + seed % 6).sorted().toArray();
            Samples samples = Samples.of(x, Arrays.copyOfRange(pool, 8, 8 + x.length));
            FitOptions options = DEFAULTS.withTolerance(Math.abs(pool[15]));
            try {
                Contract contract = new Contract(fit(strategy, options, samples).spline(), samples, "wild " + seed);
                contract.within(options.tolerances(samples));
                contract.bounded(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            } catch (IllegalArgumentException e) {
                assertTrue(orders > 100 && e.getMessage().matches(".*(too unlike|overflows).*"), seed + ": " + e);
            }
        }
    }
}
