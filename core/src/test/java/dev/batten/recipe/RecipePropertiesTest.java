package dev.batten.recipe;

import static dev.batten.recipe.Recipe.PLAIN;
import static dev.batten.recipe.RecipeTest.fitter;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Sensitivities;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded tables on every combination of axes, with a jump and a gap, against closed forms and finite differences. */
class RecipePropertiesTest {
    private static final int SEEDS = 12;
    private static final List<Recipe> AXES = List.of(
            PLAIN,
            PLAIN.withLogX(),
            PLAIN.withLogY(),
            PLAIN.withLogX().withLogY(),
            PLAIN.withWrap(360),
            PLAIN.withLogX().withWrap(2 * Math.PI));

    /** Points 0 to 5, a jump to points 6 to 11, and a gap before points 12 to 17. */
    private record Data(Recipe recipe, long seed) {
        double[] x() {
            Random random = new Random(seed);
            double[] x = new double[18];
            x[0] = 0.1 + random.nextDouble();
            for (int i = 1; i < x.length; i++) {
                x[i] = x[i - 1] + (i == 6 ? 0 : i == 12 ? 20 : 0.3 + random.nextDouble());
            }
            return x;
        }

        double[] y() {
            double turn = recipe.wrap().map(Span::to).orElse(0.0);
            return new Random(~seed)
                    .doubles(18)
                    .map(r -> turn > 0 ? r * turn : Math.exp(8 * r - 4))
                    .toArray();
        }

        TraceFit fit(Fitter fitter) {
            return fit(fitter, y());
        }

        TraceFit fit(Fitter fitter, double[] y) {
            return recipe.withJumps().withMaxGap(5).fit(fitter, x(), y);
        }

        double difference(double from, double to) {
            return recipe.wrap()
                    .map(turn -> Math.IEEEremainder(to - from, turn.to()))
                    .orElse(to - from);
        }
    }

    private static List<Data> tables() {
        return AXES.stream()
                .flatMap(recipe -> IntStream.range(0, SEEDS).mapToObj(seed -> new Data(recipe, 7919L * seed)))
                .toList();
    }

    @Test
    void powerLawsAndExponentialsAreReproducedInAnyUnits() {
        Random random = new Random(1);
        for (int seed = 0; seed < 100; seed++) {
            double p = 8 * random.nextDouble() - 4;
            double unit = Math.pow(10, random.nextInt(120) - 60);
            double size = Math.pow(10, random.nextInt(120) - 60);
            double[] t = {1, 3, 40, 1e3, 1e6};
            Trace power = PLAIN.withLogX()
                    .withLogY()
                    .interpolate(
                            Arrays.stream(t).map(at -> at * unit).toArray(),
                            Arrays.stream(t).map(at -> size * Math.pow(at, p)).toArray())
                    .withExtrapolation(Extrapolation.LINEAR);
            double a = Math.pow(10, 8 * random.nextDouble() - 1);
            double b = Math.pow(10, 8 * random.nextDouble() - 1);
            assertEquals(1, power.value(a * unit) / (size * Math.pow(a, p)), 1e-11);
            assertEquals(p, power.derivative(a * unit) * unit / (size * Math.pow(a, p - 1)), 1e-10);
            double area = size * unit * (Math.pow(b, p + 1) - Math.pow(a, p + 1)) / (p + 1);
            assertEquals(1, power.integral(a * unit, b * unit) / area, 1e-11, "seed " + seed);

            double[] s = {0, 1, 2.5, 30};
            Trace growth = PLAIN.withLogY()
                    .interpolate(s, Arrays.stream(s).map(at -> Math.exp(p * at)).toArray())
                    .withExtrapolation(Extrapolation.LINEAR);
            double c = 40 * random.nextDouble() - 5;
            assertEquals(1, growth.integral(28, c) * p / (Math.exp(p * c) - Math.exp(p * 28)), 1e-12);

            Trace log = PLAIN.withLogX()
                    .interpolate(t, Arrays.stream(t).map(Math::log).toArray())
                    .withExtrapolation(Extrapolation.LINEAR);
            assertEquals(a * (Math.log(a) - 1), log.integral(0, a), 1e-12 * (1 + a));
        }
    }

    @Test
    void everyInterpolantGivesItsPointsBackToTheLastBit() {
        for (Data data : tables()) {
            for (String method : List.of("hermite", "monotone", "tension")) {
                TraceFit fit = data.fit(fitter(method, FitOptions.DEFAULTS));
                double[] x = data.x();
                double[] y = data.y();
                assertArrayEquals(new double[18], fit.residuals(), 0, data + method);
                for (int i = 0; i < x.length; i++) {
                    assertEquals(y[i == 5 ? 6 : i], fit.trace().value(x[i]), data + method);
                    double at = x[i];
                    assertTrue(
                            fit.trace().solve(y[i]).stream().anyMatch(span -> span.from() <= at && at <= span.to()),
                            data + method + i);
                }
            }
        }
    }

    @Test
    void derivativesAndInversesAgreeWithTheValues() {
        for (Data data : tables()) {
            Trace trace = data.fit(fitter("monotone", FitOptions.DEFAULTS)).trace();
            double[] x = data.x();
            for (int i : new int[] {0, 4, 6, 9, 12, 16}) {
                double at = x[i] + 0.45 * (x[i + 1] - x[i]);
                double h = 1e-6;
                double slope = data.difference(trace.value(at - h), trace.value(at + h)) / (2 * h);
                double bend = (trace.derivative(at + h) - trace.derivative(at - h)) / (2 * h);
                assertEquals(slope, trace.derivative(at), 1e-6 * (1 + Math.abs(slope)), data.toString());
                assertEquals(bend, trace.secondDerivative(at), 1e-6 * (1 + Math.abs(bend)), data.toString());
                List<Span> roots = trace.solve(trace.value(at));
                assertTrue(roots.stream().anyMatch(root -> Math.abs(root.from() - at) < 1e-10), data.toString());
                for (Span root : roots) {
                    assertEquals(0, data.difference(trace.value(at), trace.value(root.from())), 1e-9);
                }
            }
        }
    }

    @Test
    void integralsAgreeWithAFineMidpointSum() {
        for (Data data : tables()) {
            if (data.seed() > 3 * 7919) {
                continue;
            }
            Trace trace = data.fit(fitter("hermite", FitOptions.DEFAULTS))
                    .trace()
                    .withExtrapolation(Beyond.LINEAR, Beyond.HOLD);
            double[] x = data.x();
            double sum = 0;
            int steps = 4000;
            for (int i = 0; i < 12; i++) {
                double from = i == 0 ? 0.9 * x[0] : x[i - 1];
                double h = (x[i] - from) / steps;
                for (int k = 0; k < steps; k++) {
                    sum += h * trace.value(from + (k + 0.5) * h);
                }
            }
            // Each seam of an angle costs the sum up to half a step's worth of a turn.
            double slack = data.recipe().wrap().isPresent() ? 3e-4 : 1e-6;
            assertEquals(sum, trace.integral(0.9 * x[0], x[11]), slack * sum, data.toString());
        }
    }

    @Test
    void quadratureResolvesTheLayersOfHighTension() {
        double[] x = {0, 1, 2.5, 3, 5};
        double[] y = {10, 50, 20, 90, 95};
        for (Family family : Catalog.installed().families().all()) {
            for (double tension : family.name().equals("cubic") ? new double[0] : new double[] {3, 1e4}) {
                Fitter fitter = Splines.fitter("tension", family.name(), FitOptions.DEFAULTS.withTension(tension));
                // Within one turn an angle is the spline itself, whose integral is known in closed form.
                double exact = fitter.fit(Samples.of(x, y)).spline().integral(0.3, 4.9);
                assertEquals(
                        exact,
                        PLAIN.withWrap(-900, 900).fit(fitter, x, y).trace().integral(0.3, 4.9),
                        1e-12);
            }
        }
    }

    @Test
    void tolerancesHoldInTheUnitOfY() {
        for (Data data : tables()) {
            for (String method : List.of("one-point", "three-point", "taut", "fair")) {
                boolean percent = data.seed() % 2 == 0;
                FitOptions options =
                        percent ? FitOptions.DEFAULTS.withPercentTolerance(20) : FitOptions.DEFAULTS.withTolerance(0.7);
                double[] misses = data.fit(fitter(method, options)).residuals();
                double[] y = data.y();
                for (int i = 0; i < y.length; i++) {
                    assertTrue(Math.abs(misses[i]) <= (percent ? 0.2 * y[i] : 0.7), data + method + i);
                }
                assertTrue(Arrays.stream(misses).anyMatch(miss -> miss != 0), data + method);
            }
        }
    }

    @Test
    void boundsHoldToTheLastBitOnALogAxis() {
        for (int upper = 90; upper < 120; upper++) {
            double[] x = {0, 1, 2, 3, 4, 5};
            double[] y = {1, 30, upper + 1, upper + 1.5, upper + 1, 20};
            FitOptions options = FitOptions.DEFAULTS.withTolerance(2).withBounds(0, upper);
            Span range =
                    PLAIN.withLogY().fit(fitter("taut", options), x, y).trace().range();
            assertTrue(range.to() <= upper && range.to() > upper - 1, upper + ": " + range);
        }
    }

    @Test
    void endSlopesAreMetInTheUsersUnits() {
        double[] x = {2, 3, 5, 8, 30, 33, 35, 38};
        double[] y = Arrays.stream(x).map(at -> at * at + 1).toArray();
        FitOptions slopes = FitOptions.DEFAULTS.withEnds(End.slope(4), End.slope(76));
        for (Recipe recipe : AXES.subList(0, 4)) {
            for (Fitter fitter : List.of(
                    fitter("hermite", slopes),
                    fitter("tension", slopes.withTension(1)),
                    fitter("three-point", slopes.withTolerance(0.2)))) {
                Trace trace = recipe.withMaxGap(9).fit(fitter, x, y).trace();
                assertEquals(4, trace.derivative(2), 1e-10, recipe + " " + fitter);
                assertEquals(76, trace.derivative(38), 1e-9, recipe + " " + fitter);
            }
        }
    }

    @Test
    void sensitivitiesAgreeWithMovingAPoint() {
        Fitter fitter = fitter("monotone", FitOptions.DEFAULTS.withSensitivities());
        for (Data data : tables()) {
            Sensitivities rows = data.fit(fitter).sensitivities();
            double[] x = data.x();
            double at = (x[7] + x[8]) / 2;
            assertEquals(0, rows.at(x[11] + 3).size());
            for (int node = 5; node < 10; node++) {
                double[] up = data.y();
                double[] down = data.y();
                double h = 1e-6 * up[node];
                up[node] += h;
                down[node] -= h;
                double rate = data.difference(
                                data.fit(fitter, down).trace().value(at),
                                data.fit(fitter, up).trace().value(at))
                        / (2 * h);
                assertEquals(rate, rows.at(at).of(node), 1e-5 * (1 + Math.abs(rate)), data.toString());
            }
        }
    }
}
