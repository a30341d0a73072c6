package dev.batten.nurbs;

import static dev.batten.nurbs.Fixtures.cases;
import static dev.batten.nurbs.Fixtures.numbers;
import static dev.batten.nurbs.Fixtures.refused;
import static dev.batten.nurbs.Fixtures.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.nurbs.internal.weights.Positivity;
import dev.batten.nurbs.internal.weights.Row;
import dev.batten.nurbs.internal.weights.Weighting;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RationalInterpolatorTest {
    private static final RationalInterpolator STANDARD = RationalInterpolator.defaults();
    private static final RationalInterpolator RAW = STANDARD.withRepair(WeightRepair.NONE);

    private static Points path(double[][] rows, boolean closed) {
        return closed ? Points.closed(Coefficients.transpose(rows)) : Points.open(Coefficients.transpose(rows));
    }

    private static Points arc(int size, boolean closed) {
        return path(
                IntStream.range(0, size)
                        .mapToObj(i -> new double[] {Math.cos(6.0 * i / size), Math.sin(6.0 * i / size)})
                        .toArray(double[][]::new),
                closed);
    }

    private static double[] uneven(Random random, int count, double ratio) {
        double[] u = random.doubles(count).map(x -> Math.pow(ratio, x)).toArray();
        Arrays.parallelPrefix(u, Double::sum);
        return u;
    }

    private static void assertThrough(Points points, NurbsCurve curve, double tolerance) {
        double[] u = curve.breakpoints();
        for (int i = 0; i < u.length; i++) {
            assertArrayEquals(points.point(i % points.size()), curve.point(u[i]), tolerance);
        }
    }

    @Test
    void allRowsOfWusTablesMatch() {
        assertEquals(22, cases("tables").size());
        for (JsonNode row : cases("tables")) {
            double[] w = numbers(row.get("w"));
            Points points = row.has("points") ? path(rows(row.get("points")), false) : arc(w.length, false);
            NurbsCurve curve = RAW.withParameters(numbers(row.get("u")))
                    .interpolate(points, w)
                    .curve();
            double[][] axes = Coefficients.transpose(curve.controlPoints());
            Map<String, double[]> made = Map.of("v", curve.weights(), "x", axes[0], "y", axes[1]);
            for (String source : List.of("printed", "recomputed")) {
                double tolerance = source.equals("printed") ? row.get("tol").asDouble() : 1e-9;
                assertTrue(row.get(source).size() > 0);
                row.get(source)
                        .forEachEntry((name, values) ->
                                assertArrayEquals(numbers(values), made.get(name), tolerance, row.get("id") + name));
            }
        }
    }

    @Test
    void allThreeEndsMatchTheReference() {
        for (JsonNode row : cases("interpolation")) {
            RationalInterpolator method = RAW.withParameters(numbers(row.get("u")));
            if (row.has("tangents")) {
                method = method.withTangents(rows(row.get("tangents"))[0], rows(row.get("tangents"))[1]);
            }
            Points points =
                    path(rows(row.get("points")), row.get("ends").asString().equals("closed"));
            NurbsCurve curve = method.interpolate(points, numbers(row.get("w"))).curve();
            double[] at = numbers(row.get("at"));
            for (int j = 0; j < at.length; j++) {
                assertArrayEquals(rows(row.get("value"))[j], curve.point(at[j]), 1e-10);
                assertEquals(numbers(row.get("curvature"))[j], curve.curvature(at[j]), 1e-10);
            }
        }
    }

    @Test
    void repairsMatchTheReference() {
        for (JsonNode row : cases("repair")) {
            double[] w = numbers(row.get("w"));
            boolean closed = row.get("closed").asBoolean();
            CubicSystem system = new CubicSystem(numbers(row.get("u")), closed);
            Weighting given = new Weighting(system, w);
            RationalInterpolator method = STANDARD.withParameters(system.sites);
            Points points = arc(w.length, closed);
            double[] repaired = switch (row.get("method").asString()) {
                case "shift" ->
                    method.withRepair(WeightRepair.SHIFT).interpolate(points, w).assignedWeights();
                case "L2" -> method.interpolate(points, w).assignedWeights();
                case "sweep" -> given.swept(row.get("h").asDouble()).orElseThrow().assigned;
                case "method3-printed" ->
                    given.leastSquares(Positivity.rows(system, true)).orElseThrow().assigned;
                default ->
                    method.withRepair(WeightRepair.LEAST_SQUARES)
                            .withFloor(0.01)
                            .interpolate(points, w)
                            .assignedWeights();
            };
            double[] v = system.solve(repaired);
            double tolerance = row.get("tol").asDouble();
            assertArrayEquals(numbers(row.get("wHat")), repaired, tolerance, row.toString());
            assertArrayEquals(numbers(row.get("v")), closed ? Arrays.copyOfRange(v, 1, w.length + 1) : v, tolerance);
        }
    }

    @Test
    void theReportSaysWhatChanged() {
        double[] w = {1, 7, 1, 7, 1};
        RationalFit fit = STANDARD.withParameters(0, 1, 2, 3, 4)
                .withRepair(WeightRepair.SWEEP)
                .interpolate(arc(5, false), w);
        assertEquals(1, fit.changes().size());
        assertEquals(2, fit.changes().get(0).point());
        assertEquals(3.7, fit.changes().get(0).to(), 1e-12);
        assertFalse(fit.passesExactTest());
        assertTrue(fit.notes().get(0).endsWith("repaired by sweep"));
        assertEquals(List.of(), fit.warnings());
        RationalFit raw = RAW.withParameters(0, 1, 2, 3, 4).interpolate(arc(5, false), w);
        assertEquals(List.of(), raw.changes());
        assertEquals(1, raw.warnings().size());
        RationalFit pole = RAW.withParameters(0, 1, 1.01, 5).interpolate(arc(4, false), new double[] {1, 8, 1, 3});
        assertTrue(pole.warnings().get(1).contains("pole"));
        assertEquals(
                List.of(),
                STANDARD.interpolate(arc(5, false), new double[] {-1, -1.1, -1, -1, -1})
                        .changes());
    }

    @Test
    void aControlWeightOfZeroLeavesTheCurveFinite() {
        Points points = arc(3, false);
        NurbsCurve curve = RAW.withParameters(0, 1, 2)
                .interpolate(points, new double[] {1, 1, 7})
                .curve();
        assertEquals(0, curve.weights()[1], 1e-15);
        assertThrough(points, curve, 1e-14);
    }

    @Test
    void thePrintedConditionPassesNegativeWeights() {
        for (String id : List.of("4.2.5-nonuniform", "4.2.5-uniform")) {
            JsonNode example = Fixtures.named("counterExamples", id);
            double[] w = numbers(example.get("w"));
            CubicSystem system = new CubicSystem(numbers(example.get("u")), false);
            for (boolean printed : new boolean[] {true, false}) {
                Row[] forms = Positivity.rows(system, printed);
                double[] h = IntStream.range(0, w.length)
                        .mapToDouble(i -> forms[i].dot(w) * Positivity.width(system, i))
                        .toArray();
                assertArrayEquals(numbers(example.get(printed ? "hPrinted" : "hCorrected")), h, 1e-10);
            }
            RationalFit fit = RAW.withParameters(system.sites).interpolate(arc(w.length, false), w);
            assertArrayEquals(numbers(example.get("v")), fit.curve().weights(), 1e-10);
            assertFalse(fit.passesExactTest() || fit.passesSufficientTest());
        }
    }

    @Test
    void theSweepAloneCanEndNegative() {
        JsonNode example = Fixtures.named("counterExamples", "theorem-5.1-sweep-without-final-shift");
        Weighting swept = new Weighting(new CubicSystem(numbers(example.get("u")), false), numbers(example.get("w")))
                .swept(example.get("h").asDouble())
                .orElseThrow();
        assertArrayEquals(numbers(example.get("wHat")), swept.assigned, 1e-10);
        assertArrayEquals(numbers(example.get("v")), swept.rational, 1e-10);
    }

    @Test
    void theInterpolantDoesNotMinimiseEnergy() {
        // The weight function k = 1 + u^3 and g = u + u^4: g / k = u has no energy, but its Hermite interpolant has.
        CubicSystem system = new CubicSystem(new double[] {0, 1}, false);
        double[] k = system.solve(new double[] {1, 2}, 1, 2 - 3 / 3.0);
        double[] g = system.solve(new double[] {0, 2}, 1 / 3.0, 2 - 5 / 3.0);
        NurbsCurve curve = NurbsCurve.bezier(
                IntStream.range(0, 4)
                        .mapToObj(i -> new double[] {g[i] / k[i], 0})
                        .toArray(double[][]::new),
                k);
        double energy = IntStream.range(0, 4000)
                .mapToDouble(j -> Math.pow(curve.derivative(2, (j + 0.5) / 4000)[0], 2) / 4000)
                .sum();
        assertEquals(
                Fixtures.named("counterExamples", "theorems-2.1-2.2")
                        .get("energyOfInterpolant")
                        .asDouble(),
                energy,
                1e-6);
    }

    @Test
    void wusWeightsLeaveTwoInflections() {
        JsonNode example = Fixtures.named("counterExamples", "inflections-remain");
        Points points = path(rows(example.get("points")), false);
        RationalInterpolator method = RAW.withParameters(numbers(example.get("u")));
        for (JsonNode row : example.get("cases")) {
            NurbsCurve curve = method.interpolate(points, numbers(row.get("w"))).curve();
            assertEquals(row.get("curvatureAtHalf").asDouble(), curve.curvature(0.5), 1e-12);
            assertEquals(row.get("inflections").asInt(), inflections(curve));
        }
        RationalFit tried = method.withInflectionRemoval(true).interpolate(points);
        assertTrue(tried.warnings().get(0).startsWith("unwanted inflections remain: 2"));
        assertEquals(List.of(), tried.changes());
    }

    private static long inflections(NurbsCurve curve) {
        double[] k = Arrays.stream(Fixtures.subdivide(curve.breakpoints(), 101))
                .map(curve::curvature)
                .toArray();
        return IntStream.range(1, k.length).filter(j -> k[j] * k[j - 1] < 0).count();
    }

    @Test
    void inflectionRemovalMostlySucceedsAndSaysWhenItDoesNot() {
        Random random = new Random(3);
        int tried = 0;
        int removed = 0;
        for (int trial = 0; tried < 100; trial++) {
            boolean closed = trial % 4 == 0;
            double[] angles = uneven(random, trial % 25 == 1 ? 41 : 7 + random.nextInt(7), 6);
            double turn = (closed ? 2 : 1.3) * Math.PI / (angles[angles.length - 1] - angles[0]);
            Points points = path(
                    Arrays.stream(angles, 0, angles.length - 1)
                            .mapToObj(a -> new double[] {2 * Math.cos(a * turn), Math.sin(a * turn)})
                            .toArray(double[][]::new),
                    closed);
            RationalInterpolator method = STANDARD.withParametrization(Parametrizations.power(trial % 3 / 2.0));
            if (inflections(method.interpolate(points).curve()) > 0) {
                RationalFit fit = method.withInflectionRemoval(true).interpolate(points);
                assertEquals(fit.warnings().isEmpty(), inflections(fit.curve()) == 0, "trial " + trial);
                assertTrue(fit.curve().hasPositiveWeights());
                assertThrough(points, fit.curve(), 1e-12);
                tried++;
                removed += fit.warnings().isEmpty() ? 1 : 0;
            }
        }
        assertTrue(removed >= 90, "removed " + removed);
    }

    @Test
    void aWeightScalesTheCurvatureAtItsPoint() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            int size = 3 + random.nextInt(8);
            Points points = path(
                    Stream.generate(() -> random.doubles(2).toArray())
                            .limit(size)
                            .toArray(double[][]::new),
                    trial % 2 == 0);
            double[] u = uneven(random, points.intervals() + 1, 20);
            double[] w = random.doubles(size, 1, 5).toArray();
            int j = random.nextInt(size);
            double factor = random.nextDouble(0.2, 5);
            double before = RAW.withParameters(u).interpolate(points, w).curve().curvature(u[j]);
            w[j] *= factor;
            double after = RAW.withParameters(u).interpolate(points, w).curve().curvature(u[j]);
            assertEquals(factor, after / before, 1e-7, "trial " + trial);
        }
    }

    @Test
    void everyRepairReachesTheFloorOnAnyKnots() {
        Random random = new Random(5);
        int sufficient = 0;
        for (int trial = 0; trial < 600; trial++) {
            Points points = arc(3 + random.nextInt(20), trial % 3 == 0);
            double[] w =
                    random.doubles(points.size(), 1, trial % 5 == 0 ? 2 : 100).toArray();
            RationalInterpolator method =
                    STANDARD.withParameters(uneven(random, points.intervals() + 1, Math.pow(100, trial % 4)));
            double least = 0;
            for (WeightRepair repair : List.of(
                    WeightRepair.LEAST_CHANGE, WeightRepair.SHIFT, WeightRepair.SWEEP, WeightRepair.LEAST_SQUARES)) {
                RationalFit fit = method.withRepair(repair).interpolate(points, w);
                String label = repair + " in trial " + trial;
                assertTrue(Coefficients.min(fit.curve().weights()) >= 0.2 * Coefficients.min(w), label);
                assertTrue(fit.passesExactTest() || !fit.passesSufficientTest(), label);
                assertTrue(fit.notes().stream().noneMatch(note -> note.contains("stopped early")), label);
                assertThrough(points, fit.curve(), 1e-8);
                double[] used = fit.assignedWeights();
                double change = IntStream.range(0, w.length)
                        .mapToDouble(i -> used[i] - w[i])
                        .reduce(0, Math::hypot);
                least = repair == WeightRepair.LEAST_CHANGE ? change : least;
                assertTrue(least <= change + 1e-5, label);
                sufficient += fit.passesSufficientTest() ? 1 : 0;
            }
        }
        assertTrue(sufficient > 50);
    }

    @Test
    void aLoopIsC2AtItsSeamAndTangentsAreMet() {
        double[] w = {1, 9, 1, 4, 2};
        NurbsCurve loop = STANDARD.interpolate(arc(5, true), w).curve();
        for (int order = 0; order <= 2; order++) {
            assertArrayEquals(loop.derivative(order, 0), loop.derivative(order, 1), 1e-9);
        }
        double[] start = {1, 2};
        double[] end = {-3, 0};
        NurbsCurve open =
                STANDARD.withTangents(start, end).interpolate(arc(5, false), w).curve();
        assertArrayEquals(start, open.derivative(1, 0), 1e-11);
        assertArrayEquals(end, open.derivative(1, 1), 1e-11);
        assertThrough(
                arc(2, false),
                STANDARD.interpolate(arc(2, false), new double[] {1, 50}).curve(),
                1e-15);
    }

    @Test
    void weightsFollowThePointsAsGiven() {
        Points points = Points.open(new double[] {0, 1, 1, 2}, new double[] {0, 1, 1, 0}, new double[] {0, 1, 1, 3});
        assertArrayEquals(
                new double[] {1, 2, 1.5},
                STANDARD.interpolate(points, new double[] {1, 2, 9, 1.5}).assignedWeights());
        refused("3 weights", () -> STANDARD.interpolate(points, new double[] {1, 2, 1}));
        refused("point 3 has the weight 0.0", () -> STANDARD.interpolate(points, new double[] {1, 2, 1, 0}));
        refused("point 1 has the weight NaN", () -> STANDARD.interpolate(points, new double[] {1, Double.NaN, 1, 1}));
        refused("no corners", () -> STANDARD.interpolate(points.withCorners(1)));
        refused("need 3", () -> STANDARD.withParameters(0, 1).interpolate(points));
    }
}
