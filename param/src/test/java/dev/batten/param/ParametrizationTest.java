package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.spline.SampleException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ParametrizationTest {
    private static final Parametrizations ALL = Parametrizations.installed();
    private static final Parametrization ROBUST = ALL.named("shape-preserving");
    private static final Parametrization ORIGINAL = ALL.named("kvasov-original");

    private static void assertKnots(JsonNode expected, Parametrization rule, boolean closed, JsonNode rows) {
        assertArrayEquals(
                Shapes.numbers(expected), rule.knots(Shapes.points(closed, Shapes.rows(rows))), 1e-9, rule.name());
    }

    @Test
    void matchesTheReference() {
        Map<String, String> names =
                Map.of("foleyNielson", "foley-nielson", "paper", "kvasov-original", "robust", "shape-preserving");
        assertEquals(5, Shapes.REFERENCE.get("examples").size());
        for (JsonNode example : Shapes.REFERENCE.get("examples")) {
            example.get("methods")
                    .forEachEntry((key, method) -> assertKnots(
                            method.get("t"), ALL.named(names.getOrDefault(key, key)), false, example.get("points")));
        }
        for (String name : List.of("space", "planar")) {
            JsonNode extra = Shapes.REFERENCE.get("extra").get(name);
            assertKnots(extra.get("paper"), ORIGINAL, false, extra.get("points"));
            assertKnots(extra.get("robust"), ROBUST, false, extra.get("points"));
        }
        JsonNode loop = Shapes.REFERENCE.at("/extra/closed");
        assertKnots(loop.get("robust"), ROBUST, true, loop.get("points"));
        JsonNode drift = Shapes.REFERENCE.at("/counterExamples/drift");
        assertKnots(drift.get("paper13"), ORIGINAL, false, drift.get("points13"));
        assertKnots(drift.get("robust13"), ROBUST, false, drift.get("points13"));
    }

    @Test
    void anyExponent() {
        Points points = Points.open(new double[] {0, 1, 1}, new double[] {0, 0, 8});
        assertArrayEquals(
                new double[] {0, 0.2, 1}, Parametrizations.power(2.0 / 3).knots(points), 1e-15);
        assertEquals("power-0.75", Parametrizations.power(0.75).name());
        assertThrows(IllegalArgumentException.class, () -> Parametrizations.power(Double.NaN));
    }

    @Test
    void theOriginalRuleSaysWhereItDriftsAndTheRobustOneStaysNearCentripetal() {
        Points saw = Shapes.points(
                false,
                IntStream.range(0, 5000)
                        .mapToObj(i -> new double[] {i, new int[] {0, 0, 1, 3}[i % 4]})
                        .toArray(double[][]::new));
        assertEquals(
                List.of(0, 1),
                assertThrows(SampleException.class, () -> ORIGINAL.knots(saw)).indices());
        for (Points points : List.of(saw, Shapes.points(true, Shapes.walk(Shapes.random(1), 5000, 3)))) {
            double[] steps = ROBUST.steps(points);
            double[] plain = ALL.named("centripetal").steps(points);
            var ratios = IntStream.range(0, steps.length)
                    .mapToDouble(i -> steps[i] / plain[i])
                    .summaryStatistics();
            assertTrue(ratios.getMax() / ratios.getMin() <= 64 * (1 + 1e-12));
        }
    }

    @Test
    void everyRuleConformsAndRefusesNoPathOfTheKit() {
        for (Parametrization rule :
                ALL.with(Parametrizations.power(0.75)).registry().all()) {
            PathTrials trials = new PathTrials(rule);
            assertEquals(List.of(), trials.run(), rule.name());
            assertEquals(List.of(), trials.refusals(), rule.name());
        }
    }

    @Test
    void theDirectionChangesNothing() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = Shapes.random(seed);
            double[][] rows = Shapes.walk(random, 2 + random.nextInt(10), 2);

            for (Parametrization rule : ALL.registry().all()) {
                double[] knots = rule.knots(Shapes.points(false, rows));

                double[] back = rule.knots(Shapes.points(false, Shapes.reversed(rows)));
                for (int i = 0; i < knots.length; i++) {
                    assertEquals(knots[i], 1 - back[knots.length - 1 - i], 1e-9, rule.name() + " " + seed);
                }
            }
        }
    }

    @Test
    void foleyNielsonIsAffineInvariantEvenIntoSpace() {
        Parametrization rule = ALL.named("foley-nielson");
        for (int seed = 0; seed < 50; seed++) {
            double[][] rows = Shapes.walk(Shapes.random(seed), 8, 2);
            double[][] sheared = Shapes.map(rows, p -> new double[] {p[0] + 3 * p[1], 0.1 * p[1], 5 - p[0]});
            boolean closed = seed % 2 == 0;
            assertArrayEquals(
                    rule.knots(Shapes.points(closed, rows)), rule.knots(Shapes.points(closed, sheared)), 1e-9);
        }
    }

    @Test
    void looksUpByNameAndTakesMore() {
        assertEquals(
                7,
                ALL.with(getClass().getClassLoader())
                        .with(ModuleLayer.boot())
                        .registry()
                        .all()
                        .size());
        assertEquals(
                Parametrizations.power(2), ALL.with(Parametrizations.power(2)).named("power-2"));
        String message = assertThrows(IllegalArgumentException.class, () -> ALL.named("cord"))
                .getMessage();
        assertTrue(message.contains("did you mean 'chord'"), message);
    }
}
