package dev.batten.contract;

import static dev.batten.strategy.FitOptions.DEFAULTS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.diagnostic.RefusalException;
import dev.batten.spline.Measurements;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the strategy fair does beyond its declared promises. The truth is always a closed form. */
class FairTest {
    private static Fit fit(double[] x, double[] y, FitOptions options) {
        return Splines.fitter("fair", "cubic", options).fitMeasurements(Measurements.of(x, y));
    }

    private static double[] even(int count, double from, double to) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    private static double[] noisy(double[] x, DoubleUnaryOperator f, double deviation, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return Arrays.stream(x)
                .map(t -> f.applyAsDouble(t) + deviation * random.nextGaussian())
                .toArray();
    }

    private static double error(DoubleUnaryOperator actual, DoubleUnaryOperator expected, double from, double to) {
        return Math.sqrt(Arrays.stream(even(500, from, to))
                .map(t -> Math.pow(actual.applyAsDouble(t) - expected.applyAsDouble(t), 2))
                .average()
                .orElseThrow());
    }

    private static List<String> codes(Fit fit) {
        return fit.diagnostics().stream().map(Diagnostic::code).toList();
    }

    /** A grid read as a series: each place has the same few levels, each level several times running. */
    @Test
    void repeatsThatDisagreeAreScatterAndNotWild() {
        double[] x = IntStream.range(0, 60).mapToDouble(i -> i / 12).toArray();
        double[] y = IntStream.range(0, 60).mapToDouble(i -> i / 3 % 4).toArray();
        Fit fit = fit(x, y, DEFAULTS);
        assertEquals(List.of(), fit.outliers());
        double standardError = Math.sqrt(1.25 / 12);
        assertEquals(0, error(fit.spline()::value, t -> 1.5, 0, 4), standardError / 10);
        assertEquals(Math.sqrt(1.25), fit.noise().orElseThrow(), 0.2);
    }

    @Test
    void fewPlacesWithRepeatsGiveACurveOverAllOfThemAndKeepMostPoints() {
        for (int seed = 0; seed < 360; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int places = 2 + seed % 9;
            int run = 1 + random.nextInt(4);
            int levels = 1 + random.nextInt(6);
            double jitter = random.nextBoolean() ? 0 : 1e-3;
            double trend = random.nextInt(3);
            boolean ragged = random.nextBoolean();
            double[] x = IntStream.range(0, places)
                    .flatMap(i -> IntStream.generate(() -> i).limit(ragged ? 1 + random.nextInt(8) : run * levels))
                    .asDoubleStream()
                    .toArray();
            double[] y = new double[x.length];
            Arrays.setAll(y, i -> trend * x[i] + Math.pow(i / run % levels, 2) + jitter * random.nextGaussian());
            String name = "seed " + seed;
            Fit fit = assertDoesNotThrow(() -> fit(x, y, DEFAULTS), name);
            assertTrue(2 * fit.outliers().size() < x.length, name);
            assertTrue(Arrays.stream(x).map(fit.spline()::value).allMatch(Double::isFinite), name);
        }
    }

    @Test
    void aNoisySineGivesItsNoiseItsWigglesAndBothDerivatives() {
        double[] x = even(400, 0.5, 9);
        for (int seed = 0; seed < 10; seed++) {
            Fit fit = fit(x, noisy(x, Math::sin, 0.01, seed), DEFAULTS);
            Spline spline = fit.spline();
            assertEquals(0.01, fit.noise().orElseThrow(), 0.0015);
            assertEquals(List.of(), fit.outliers());
            assertEquals(3, spline.extrema().size());
            assertEquals(2, spline.inflections().size());
            // Differences of neighbours would be off by 0.3 and 50.
            assertEquals(0, error(spline::derivative, Math::cos, 0.5, 9), 0.02);
            assertEquals(0, error(spline::secondDerivative, t -> -Math.sin(t), 0.5, 9), 0.08);
        }
    }

    @Test
    void aRoundedTableGivesTheDerivativesOfItsFunction() {
        double[] x = even(101, 1, 3);
        double[] y =
                Arrays.stream(x).map(t -> Math.rint(1000 * Math.log(t)) / 1000).toArray();
        Spline spline = Splines.fair(x, y, DEFAULTS.withTolerance(0.0005));
        new Contract(spline, Samples.of(x, y), "log")
                .within(DEFAULTS.withTolerance(0.0005).tolerances(Samples.of(x, y)));
        assertEquals(0, error(spline::derivative, t -> 1 / t, 1, 3), 0.002);
        assertEquals(0, error(spline::secondDerivative, t -> -1 / t / t, 1, 3), 0.02);
    }

    @Test
    void aStaircaseBecomesTheCurveThatWasRounded() {
        double[] x = even(400, 0, 3);
        Fit fit = fit(x, Arrays.stream(x).map(t -> Math.rint(Math.exp(t))).toArray(), DEFAULTS);
        assertEquals(List.of("rounded-values"), codes(fit));
        assertEquals(1 / Math.sqrt(12), fit.noise().orElseThrow(), 1e-12);
        assertEquals(List.of(), fit.spline().inflections());
        assertEquals(0, error(fit.spline()::derivative, Math::exp, 0, 3), 0.3);
    }

    @Test
    void threePointsCountAsExact() {
        Fit fit = fit(new double[] {0, 1, 2}, new double[] {0, 1, 0}, DEFAULTS);
        assertEquals(0.75, fit.spline().value(0.5), 1e-6);
        assertTrue(fit.noise().isEmpty());
    }

    @Test
    void twoPointsWithLevelEndsGiveASymmetricStep() {
        Spline step = Splines.fair(new double[] {0, 4}, new double[] {0, 1}, DEFAULTS.withEnds(End.slope(0)));
        assertEquals(0, error(step, t -> 1 - step.value(4 - t), 0, 4), 1e-3);
    }

    @Test
    void aSingleExactStepIsNoStaircase() {
        double[] x = even(30, 0, 29);
        double[] y = Arrays.stream(x).map(t -> t < 12 ? 0 : 1).toArray();
        assertArrayEquals(y, Arrays.stream(x).map(Splines.fair(x, y)).toArray(), 0.01);
    }

    @Test
    void noiseThatGrowsWithTheValuesAddsNoWiggleAndNoOutlier() {
        double[] x = even(200, 0, 5);
        for (int seed = 0; seed < 10; seed++) {
            Fit fit = fit(
                    x,
                    Arrays.stream(noisy(x, t -> t, 0.02, seed)).map(Math::exp).toArray(),
                    DEFAULTS);
            assertEquals(List.of(), fit.spline().inflections(), "seed " + seed);
            assertEquals(1, fit.spline().derivative(4) / Math.exp(4), 0.05);
        }
    }

    @Test
    void anExactTableIsFollowedAndALineIsThatLine() {
        double[] x = even(60, 0, 10);
        Spline peak = Splines.fair(
                x, Arrays.stream(x).map(t -> 1 / (1 + (t - 4) * (t - 4))).toArray());
        assertEquals(1, peak.value(4), 1e-4);
        assertEquals(-2, peak.secondDerivative(4), 0.03);
        Fit line = fit(x, Arrays.stream(x).map(t -> 0.3 * t + 1).toArray(), DEFAULTS);
        assertEquals(0, line.spline().secondDerivative(2));
        assertEquals(0, line.noise().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"12, 5, 1", "30, 0, 5", "30, 29, -5", "100, 1, -1", "100, 50, 0.3", "100, 70, -99999", "2000, 900, 1e30"
    })
    void oneWildPointIsNamedAndBendsNothing(int count, int point, double shift) {
        double[] x = even(count, 0, 2);
        double[] y = noisy(x, Math::atan, 0.01, count);
        Spline tame = Splines.fair(x, y);
        y[point] += shift;
        Fit fit = fit(x, y, DEFAULTS);
        assertEquals(List.of(point), fit.outliers());
        assertEquals(List.of(point), fit.diagnostics().get(0).indices());
        assertEquals(0, error(fit.spline(), tame, 0, 2), 0.01);
        assertEquals(y[point], Splines.fair(x, y, DEFAULTS.withTolerance(0.05)).value(x[point]), 0.05);
    }

    @Test
    void aKneeAStepAPeakAndASteepStartAreNoOutliers() {
        List<DoubleUnaryOperator> features = List.of(
                t -> Math.abs(t - 5), t -> t < 4 ? 0 : 1, t -> 1 / (1 + (t - 5) * (t - 5)), t -> Math.log(t + 0.1));
        for (int count : new int[] {21, 41, 201}) {
            double[] x = even(count, 0, 10);
            for (int k = 0; k < features.size(); k++) {
                assertEquals(
                        List.of(),
                        fit(x, noisy(x, features.get(k), 0.003, k), DEFAULTS).outliers(),
                        count + " " + k);
            }
        }
    }

    @Test
    void repeatsInAnyOrderAreRepeatedMeasurements() {
        double[] x = IntStream.range(0, 120).mapToDouble(i -> i * 5 % 6).toArray();
        double[] y = noisy(x, t -> t * t, 0.1, 1);
        y[17] += 3;
        Fit fit = fit(x, y, DEFAULTS);
        assertEquals(List.of(17), fit.outliers());
        assertEquals(0.1, fit.noise().orElseThrow(), 0.02);
        assertEquals(2, fit.spline().secondDerivative(2.5), 0.05);
        Fitter hermite = Splines.fitter("hermite", "extra-knots", DEFAULTS);
        assertThrows(SampleException.class, () -> hermite.fitMeasurements(Measurements.of(x, y)));
        assertThrows(SampleException.class, () -> Splines.fair(new double[] {1, 1}, new double[] {1, 2}));
    }

    @Test
    void twoPlacesWithRepeatsGiveTheLineOfTheirMeansAtAnyOrigin() {
        for (double origin : new double[] {0, 1e9}) {
            Spline spline = Splines.fair(new double[] {0, 0, 4}, new double[] {origin, origin + 0.29, origin + 0.58});
            assertEquals(0.145, spline.value(0) - origin, 1e-6);
            assertEquals(0.58, spline.value(4) - origin, 1e-6);
            assertEquals(0, spline.secondDerivative(2));
        }
    }

    /** Adding a constant changes neither ends nor signs, so least squares leaves residuals whose mean is 0. */
    @ParameterizedTest
    @ValueSource(ints = {4, 10, 20})
    void givenEndsKeepANoisyLineAtItsLevelInAnyUnit(int count) {
        double[] x = even(count, 0, count - 1);
        for (int seed = 0; seed < 20; seed++) {
            double[] y = noisy(x, t -> t, 0.2, seed);
            double[] v = Arrays.stream(y).map(t -> 1e5 + 3.7 * t).toArray();
            boolean natural = seed % 2 == 0;
            Fit fit = fit(x, y, DEFAULTS.withEnds(natural ? End.NATURAL : End.slope(1)));
            Spline moved = Splines.fair(x, v, DEFAULTS.withEnds(natural ? End.NATURAL : End.slope(3.7)));
            double mean = IntStream.range(0, count)
                    .filter(i -> !fit.outliers().contains(i))
                    .mapToDouble(i -> fit.spline().value(x[i]) - y[i])
                    .average()
                    .orElseThrow();
            assertEquals(0, mean, 1e-3, "seed " + seed);
            assertEquals(0, error(fit.spline(), t -> (moved.value(t) - 1e5) / 3.7, 0, count - 1), 1e-4, "seed " + seed);
        }
    }

    @Test
    void aSwingAcrossAGapIsNotedAndABoundEndsIt() {
        double[] x = {0, 1, 2, 3, 4, 1000, 1001, 1002, 1003, 1004};
        double[] y = {0, 0.31, 0.55, 0.79, 0.92, 0.99, 0.97, 0.85, 0.68, 0.42};
        for (FitOptions options : List.of(DEFAULTS, DEFAULTS.withTolerance(0.02))) {
            Fit free = fit(x, y, options);
            assertTrue(free.spline().value(500) > 2);
            assertEquals(List.of("wide-swing"), codes(free));
            assertEquals(List.of(), codes(fit(x, y, options.withBounds(-1, 1.2))));
        }
    }

    @Test
    void aBandHoldsForEveryRepeatOrNamesTheTwoThatDisagree() {
        double[] x = {2, 0, 1, 3, 1, 1};
        double[] y = {4, 0, 1, 9, 1.1, 1.38};
        Spline spline = Splines.fair(x, y, DEFAULTS.withTolerance(0.2));
        assertEquals(1.19, spline.value(1), 0.01);
        SampleException refusal =
                assertThrows(SampleException.class, () -> Splines.fair(x, y, DEFAULTS.withTolerance(0.1)));
        assertEquals(List.of(2, 5), refusal.indices());
    }

    @Test
    void aShapeThatTheBandForbidsIsRefusedWithThePointsAtFault() {
        double[] x = {0, 1, 2, 3, 4, 5};
        double[] y = {0, 0.1, 2, 1.5, 4, 9};
        FitOptions tight = DEFAULTS.withTolerance(0.1);
        assertEquals(
                List.of(2, 3),
                assertThrows(SampleException.class, () -> Splines.fair(x, y, tight.withShape(Shape.RISING)))
                        .indices());
        SampleException refusal =
                assertThrows(SampleException.class, () -> Splines.fair(x, y, tight.withShape(Shape.CONVEX)));
        assertEquals(List.of(2, 1, 3), refusal.indices());
        // The point is 1.2 above the line, and the advice is half of that.
        for (FitOptions options : List.of(DEFAULTS, DEFAULTS.withTolerance(0.61))) {
            Fit fit = fit(x, y, options.withShape(Shape.CONVEX, Shape.RISING));
            assertEquals(List.of(), codes(fit));
            Contract contract = new Contract(fit.spline(), Samples.of(x, y), options.toString());
            contract.has(Shape.CONVEX);
            contract.has(Shape.RISING);
        }
        assertThrows(RefusalException.class, () -> DEFAULTS.withShape(Shape.RISING, Shape.FALLING));
        assertThrows(
                RefusalException.class,
                () -> Splines.fair(x, y, DEFAULTS.withShape(Shape.RISING).withEnds(End.slope(-1))));
    }

    @Test
    void periodicEndsTakeTheFirstAndLastPointAsOnePlace() {
        double[] x = even(100, 0, 2 * Math.PI);
        double[] y = noisy(x, Math::sin, 0.02, 3);
        for (FitOptions options : List.of(DEFAULTS, DEFAULTS.withTolerance(0.07))) {
            Spline spline = Splines.fair(x, y, options.withEnds(End.PERIODIC));
            assertEquals(spline.value(0), spline.value(x[99]));
            assertEquals(spline.derivative(0), spline.derivative(x[99]), 1e-12);
            assertEquals(0, error(spline::secondDerivative, t -> -Math.sin(t), 0, x[99]), 0.08);
        }
    }

    @ParameterizedTest
    @CsvSource({"1000, 0, 0.37, 50", "3e-7, 1, 7e150, 0", "1e200, 0, 3e-200, 0"})
    void unitsAndOriginMakeNoDifference(double xUnit, double xOrigin, double yUnit, double yOrigin) {
        for (int count : new int[] {15, 150}) {
            double[] x = even(count, 0, 6);
            double[] y = noisy(x, t -> Math.tanh(t - 3), 0.02, count);
            double[] u = Arrays.stream(x).map(t -> xOrigin + xUnit * t).toArray();
            double[] v = Arrays.stream(y).map(t -> yOrigin + yUnit * t).toArray();
            for (double tolerance : new double[] {0, 0.06}) {
                Spline plain = Splines.fair(x, y, tolerance > 0 ? DEFAULTS.withTolerance(tolerance) : DEFAULTS);
                Spline moved = Splines.fair(u, v, tolerance > 0 ? DEFAULTS.withTolerance(tolerance * yUnit) : DEFAULTS);
                assertEquals(0, error(plain, t -> (moved.value(xOrigin + xUnit * t) - yOrigin) / yUnit, 0, 5.99), 2e-5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"free", "band", "pins", "percent", "bounds", "natural", "periodic"})
    void atMostOneRoughTableInFiftyFallsBackAndNoneHasMoreWigglesThanTaut(String kind) {
        int fallbacks = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int n = 3 + random.nextInt(seed % 5 == 0 ? 60 : 11);
            double[] x = new double[n];
            double[] y = new double[n];
            for (int i = 1; i < n; i++) {
                x[i] = x[i - 1] + Math.exp(random.nextGaussian());
                double step = seed % 3 == 1 ? Math.exp(1.5 * random.nextGaussian()) : random.nextInt(4) - 1;
                y[i] = seed % 3 == 0 ? random.nextGaussian() : y[i - 1] + step;
            }
            double low = Arrays.stream(y).min().orElseThrow();
            double high = Math.max(Arrays.stream(y).max().orElseThrow(), low + 1);
            double tolerance = (high - low) * Math.pow(10, -1 - 3 * random.nextDouble());
            y[n - 1] = kind.equals("periodic") ? y[0] : y[n - 1];
            FitOptions band = DEFAULTS.withTolerance(tolerance);
            Fit fit = fit(
                    x,
                    y,
                    switch (kind) {
                        case "free" -> DEFAULTS;
                        case "pins" ->
                            band.withTolerances(random.doubles(n)
                                    .map(r -> r < 0.15 ? 0 : r * tolerance)
                                    .toArray());
                        case "percent" -> band.withPercentTolerance(2);
                        case "bounds" -> band.withBounds(low, high);
                        case "natural" -> band.withEnds(End.NATURAL);
                        case "periodic" -> band.withEnds(End.PERIODIC);
                        default -> band;
                    });
            fallbacks += codes(fit).contains("fair-gave-up") ? 1 : 0;
            if (kind.equals("band")) {
                Spline taut = Splines.fitter("taut", "extra-knots", band)
                        .fit(Samples.of(x, y))
                        .spline();
                assertTrue(fit.spline().extrema().size() <= taut.extrema().size(), "seed " + seed);
                assertTrue(
                        fit.spline().inflections().size() <= taut.inflections().size(), "seed " + seed);
            }
        }
        assertTrue(fallbacks <= 4, fallbacks + " of 200");
    }

    @Test
    void whereNoFairCurveIsFoundTautAnswersWithANoteEvenForTheCubicFamily() {
        double[] x = IntStream.range(0, 6).mapToDouble(i -> 1 + i * 0x1p-52).toArray();
        double[] y = {0, 0, 1, 1, 2, 2};
        FitOptions options = DEFAULTS.withTolerance(0.01);
        Fit fit = fit(x, y, options);
        assertEquals(List.of("fair-gave-up"), codes(fit));
        assertTrue(fit.spline().isPolynomial());
        new Contract(fit.spline(), Samples.of(x, y), "steep").within(options.tolerances(Samples.of(x, y)));
    }

    @Test
    void finiteDataAtTheLimitsOfDoubleGiveFiniteCurves() {
        double[] values = {0, Double.MIN_VALUE, 1e-300, 1, 1 + 0x1p-52, 1e300, Double.MAX_VALUE};
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            IntToDoubleFunction draw = i -> values[random.nextInt(values.length)] * (random.nextBoolean() ? 1 : -1);
            int even = trial % 2 == 0 ? Integer.MAX_VALUE : 2;
            double[] x = IntStream.range(0, 3 + trial % 9)
                    .mapToDouble(i -> i < even ? i : draw.applyAsDouble(i))
                    .toArray();
            double[] y = IntStream.range(0, x.length).mapToDouble(draw).toArray();
            String table = Arrays.toString(x) + Arrays.toString(y);
            Spline spline = assertDoesNotThrow(() -> Splines.fair(x, y), table);
            assertTrue(Arrays.stream(x).map(spline).allMatch(Double::isFinite), table);
        }
    }
}
