package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.diagnostic.RefusalException;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Sensitivities;
import dev.batten.strategy.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sensitivities against the curves of bumped tables. */
class SensitivitiesTest {
    private static final FitOptions ASKING = FitOptions.DEFAULTS.withSensitivities();

    private static double bumped(Fitter fitter, Samples samples, int node, double bump, double at) {
        double[] y = samples.y();
        y[node] += bump;
        if (fitter.options().leftEnd().equals(End.PERIODIC)) {
            y[y.length - 1] = y[0];
        }
        return fitter.fit(Samples.of(samples.x(), y)).spline().value(at);
    }

    private static Samples closed(Samples samples) {
        double[] y = samples.y();
        y[y.length - 1] = y[0];
        return Samples.of(samples.x(), y);
    }

    private static double sum(Sensitivities.Row row) {
        return IntStream.range(0, row.size()).mapToDouble(row::weight).sum();
    }

    @ParameterizedTest
    @CsvSource({"monotone, extra-knots", "tension, cubic", "tension, extra-knots", "tension, parabolic-extra-knots"})
    void theyAreTheSlopesOfTheBumpedCurves(String method, String familyName) {
        Strategy strategy = Catalog.installed().strategies().named(method);
        int compared = 0;
        for (Tables kind : List.of(Tables.MONOTONE, Tables.CONVEX, Tables.OSCILLATING, Tables.SMOOTH)) {
            for (int seed = 0; seed < (method.equals("monotone") ? 300 : 20); seed++) {
                Random random = new Random(seed * 31L + kind.ordinal());
                Samples open = kind.make(seed).samples();
                // Closing a table of three points would leave nothing but ties.
                boolean periodic = seed % 5 == 0 && open.size() > 3;
                Samples samples = periodic ? closed(open) : open;
                FitOptions ends = new Requests(strategy, samples, random)
                        .varied(Catalog.installed().families().named(familyName), periodic);
                FitOptions options = ASKING.withEnds(ends.leftEnd(), ends.rightEnd());
                Fitter fitter = Splines.fitter(
                        method, familyName, method.equals("tension") ? options.withTension(seed % 4) : options);
                try {
                    compared += compare(fitter, samples, random, kind + " " + seed);
                } catch (SampleException e) {
                    assertEquals(Optional.of("ends"), e.diagnostic().option());
                }
            }
        }
        assertTrue(compared > 1000, compared + " comparisons");
    }

    private static int compare(Fitter fitter, Samples samples, Random random, String name) {
        Sensitivities sensitivities = fitter.fit(samples).sensitivities();
        int n = samples.size() - 1;
        int compared = 0;
        for (int i : new int[] {0, random.nextInt(n), n - 1}) {
            double at = samples.x(i) + random.nextDouble() * (samples.x(i + 1) - samples.x(i));
            Sensitivities.Row row = sensitivities.at(at);
            assertEquals(1, sum(row), 1e-9, name);
            for (int node = 0; node <= n; node++) {
                double here = bumped(fitter, samples, node, 0, at);
                double up = (bumped(fitter, samples, node, 1e-6, at) - here) / 1e-6;
                double down = (here - bumped(fitter, samples, node, -1e-6, at)) / 1e-6;
                // Where the two sides differ the table is at a tie, or within a bump of one.
                if (Math.abs(up - down) < 1e-4) {
                    assertEquals(
                            up / 2 + down / 2,
                            row.of(node),
                            1e-4 * (1 + Math.abs(up)),
                            name + " " + fitter + ", node " + node + " at " + at);
                    compared++;
                }
            }
        }
        return compared;
    }

    @Test
    void atTiesTheySumToOneAndDoNotDependOnUnitsOrDirection() {
        Fitter fitter = Splines.fitter("monotone", "cubic", ASKING);
        for (int seed = 0; seed < 300; seed++) {
            Tables.Table table = Tables.DECIMAL.make(seed);
            Samples whole = table.ideal();
            int n = whole.size() - 1;
            Samples turned = Samples.of(
                    IntStream.rangeClosed(0, n)
                            .mapToDouble(i -> -1e300 * whole.x(n - i) / 64)
                            .toArray(),
                    IntStream.rangeClosed(0, n)
                            .mapToDouble(i -> 1e-300 * whole.y(n - i))
                            .toArray());
            for (double at = 0.25; at < whole.x(n); at += 1.25) {
                Sensitivities.Row row = fitter.fit(whole).sensitivities().at(at);
                Sensitivities.Row decimal =
                        fitter.fit(table.samples()).sensitivities().at((at + 3) / 10);
                Sensitivities.Row mirrored = fitter.fit(turned).sensitivities().at(-1e300 * at / 64);
                assertEquals(1, sum(row), 1e-12);
                for (int node = 0; node <= n; node++) {
                    assertEquals(row.of(node), decimal.of(node), 1e-9, seed + " at " + at);
                    assertEquals(row.of(node), mirrored.of(n - node), 1e-9, seed + " at " + at);
                }
            }
        }
    }

    @Test
    void aSingleTieGivesTheMeanOfTheTwoSides() {
        Fitter fitter = Splines.fitter("monotone", "cubic", ASKING);
        // The slope at x = 3 is just at its limit of 2.5 times the gentler chord.
        Samples samples = Samples.of(new double[] {0, 1, 2, 3, 4, 5, 6}, new double[] {-4.1, -1.7, 0, 1, 6, 19.3, 41});
        double[] y = samples.y();
        y[5] = 8 * 6 - 12 * 2.5 + y[1];
        Samples tied = Samples.of(samples.x(), y);
        double here = bumped(fitter, tied, 5, 0, 2.7);
        double up = (bumped(fitter, tied, 5, 1e-6, 2.7) - here) / 1e-6;
        double down = (here - bumped(fitter, tied, 5, -1e-6, 2.7)) / 1e-6;
        assertTrue(Math.abs(up - down) > 1e-3);
        assertEquals(up / 2 + down / 2, fitter.fit(tied).sensitivities().at(2.7).of(5), 1e-6);
    }

    @Test
    void oneFlatStepGivesTheMeanOfTheTwoSidesThoughItTiesManySteps() {
        Fitter fitter = Splines.fitter("monotone", "cubic", ASKING);
        Samples samples = Samples.of(new double[] {0, 1, 2.5, 3, 5, 6, 8}, new double[] {0, 1.3, 4, 4, 6.1, 9, 9.7});
        for (double at = 0.1; at < 8; at += 0.35) {
            Sensitivities.Row row = fitter.fit(samples).sensitivities().at(at);
            for (int node = 0; node < 7; node++) {
                double central =
                        (bumped(fitter, samples, node, 1e-6, at) - bumped(fitter, samples, node, -1e-6, at)) / 2e-6;
                assertEquals(central, row.of(node), 1e-5, node + " at " + at);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void aLongTableInTensionGivesShortRowsThatRebuildTheCurve(boolean periodic) {
        Random random = new Random(8);
        Samples samples = closed(Samples.of(
                random.doubles(1000).sorted().toArray(), random.doubles(1000).toArray()));
        Fit fit = Splines.fitter(
                        "tension",
                        "extra-knots",
                        ASKING.withTension(0.5).withEnds(periodic ? End.PERIODIC : End.AUTOMATIC))
                .fit(samples);
        for (int i = 0; i < 999; i += i < 3 || i > 990 ? 1 : 37) {
            double at = 0.3 * samples.x(i) + 0.7 * samples.x(i + 1);
            Sensitivities.Row row = fit.sensitivities().at(at);
            assertTrue(row.size() < 100, row::toString);
            assertEquals(
                    fit.spline().value(at),
                    IntStream.range(0, row.size())
                            .mapToDouble(k -> row.weight(k) * samples.y(row.node(k)))
                            .sum(),
                    1e-10);
        }
    }

    @Test
    void aFlatIntervalDependsOnItsOwnTwoValuesAlone() {
        Fitter fitter = Splines.fitter("monotone", "cubic", ASKING);
        Samples level = Samples.of(new double[] {0, 1, 2, 3, 5, 10}, new double[] {5, 5, 5, 5, 5, 5});
        Sensitivities.Row row = fitter.fit(level).sensitivities().at(2.5);
        assertEquals(1, sum(row), 1e-15);
        for (int node : new int[] {0, 1, 4, 5}) {
            assertEquals(5, bumped(fitter, level, node, 1e-3, 2.5));
            assertEquals(5, bumped(fitter, level, node, -1e-3, 2.5));
            assertEquals(0, row.of(node));
        }
    }

    @ParameterizedTest
    @CsvSource({"monotone", "tension"})
    void extremeWidthsLeaveThemRightOrAtLeastFinite(String method) {
        FitOptions options = ASKING.withEnds(End.NATURAL);
        Fitter fitter = Splines.fitter(method, "cubic", method.equals("tension") ? options.withTension(0) : options);
        double[] y = {0, 1, 5};
        double tiny = Double.MIN_VALUE;
        Sensitivities.Row plain = fitter.fit(Samples.of(new double[] {0, 8, 24}, y))
                .sensitivities()
                .at(11);
        Sensitivities.Row subnormal = fitter.fit(Samples.of(new double[] {0, 8 * tiny, 24 * tiny}, y))
                .sensitivities()
                .at(11 * tiny);
        Sensitivities.Row apart = fitter.fit(Samples.of(new double[] {0, 1e-200, 1e200}, new double[] {0, 0, 1}))
                .sensitivities()
                .at(3e199);
        for (int node = 0; node < 3; node++) {
            assertEquals(plain.of(node), subnormal.of(node), 1e-14);
            assertTrue(Double.isFinite(apart.of(node)), apart::toString);
        }
    }

    @Test
    void widthsBeyondAnyRatioGiveNoNaN() {
        Samples samples = Samples.of(
                new double[] {-2.8e266, -2.8e-22, -6.8e-114, 1.9e-193, 1.4e-140, 1.7e195},
                new double[] {1, 0, 2, 0, 0, 1});
        Sensitivities.Row row = Splines.fitter("monotone", "cubic", ASKING.withEnds(End.PERIODIC))
                .fit(samples)
                .sensitivities()
                .at(1e194);
        assertTrue(Double.isFinite(sum(row)), row::toString);
    }

    @Test
    void aKnotDependsOnItsOwnValueAlone() {
        Sensitivities sensitivities = Splines.fitter("monotone", "cubic", ASKING)
                .fit(SerializationTest.STEP)
                .sensitivities();
        assertEquals("{2=1.0}", sensitivities.at(2).toString());
        assertEquals("{4=1.0}", sensitivities.at(4).toString());
        assertEquals(
                "outside-data",
                assertThrows(RefusalException.class, () -> sensitivities.at(4.5))
                        .diagnostic()
                        .code());
    }

    @Test
    void otherMethodsRefuseAndNameTheTwoThatHaveThem() {
        assertTrue(assertThrows(RefusalException.class, () -> Splines.fitter("hermite", "extra-knots", ASKING))
                .getMessage()
                .endsWith("use one of: monotone, tension"));
        assertEquals(
                "tension-needed",
                assertThrows(RefusalException.class, () -> Splines.fitter("tension", "extra-knots", ASKING))
                        .diagnostic()
                        .code());
        assertThrows(
                IllegalStateException.class,
                () -> Splines.fitter("monotone", "cubic", FitOptions.DEFAULTS)
                        .fit(SerializationTest.STEP)
                        .sensitivities());
    }
}
