package dev.batten.nurbs;

import static dev.batten.nurbs.Fixtures.cases;
import static dev.batten.nurbs.Fixtures.numbers;
import static dev.batten.nurbs.Fixtures.refused;
import static dev.batten.nurbs.Fixtures.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.nurbs.cad.Dxf;
import dev.batten.nurbs.internal.reduction.Reducer;
import dev.batten.nurbs.internal.reduction.UniformBound;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.param.internal.bspline.KnotVector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReductionTest {
    private static Reduction checked(NurbsCurve curve, double tolerance, Reduction.Method method) {
        Reduction result = Reduction.of(curve, tolerance, method);
        double sampled = Fixtures.distance(curve::point, result.curve());
        assertTrue(sampled <= result.bound() && result.bound() <= tolerance, sampled + " against " + result);
        assertTrue(result.curve().hasPositiveWeights());
        assertEquals(curve.domain(), result.curve().domain());
        assertEquals(3, result.curve().degree());
        return result;
    }

    private static Reduction checked(NurbsCurve curve, double tolerance) {
        return checked(curve, tolerance, Reduction.Method.ADAPTIVE);
    }

    private static NurbsCurve reference(String id) {
        return Fixtures.curve(Fixtures.named("degreeReduction", id));
    }

    @Test
    void adaptiveKnotsAreAsFewAsInTheReference() {
        for (JsonNode node : cases("degreeReduction")) {
            for (JsonNode row : node.get("results")) {
                int spans = checked(Fixtures.curve(node), row.get("tol").asDouble())
                        .curve()
                        .spans();
                int target = row.get("redistributed").asInt();
                assertTrue(spans <= Math.max(1.15 * target, target + 1), node.get("id") + ": " + spans + " for " + row);
            }
        }
    }

    @Test
    void wusAlgorithmsGiveTheReferenceCounts() {
        for (JsonNode node : cases("degreeReduction")) {
            NurbsCurve curve = Fixtures.curve(node);
            Reduction.Method method = curve.spans() == 1 ? Reduction.Method.WU_1 : Reduction.Method.WU_2;
            for (JsonNode row : node.get("results")) {
                double tolerance = row.get("tol").asDouble();
                if (row.get("paper").isNull()) {
                    refused("corner at the parameter 15.0", () -> Reduction.of(curve, tolerance, method));
                } else if (row.get("paper").asInt() < 5000) {
                    assertEquals(
                            row.get("paper").asInt(),
                            checked(curve, tolerance, method).curve().spans(),
                            row.toString());
                } else {
                    assertEquals(row.get("paper").asInt(), UniformBound.spans(curve.spline, tolerance));
                }
            }
        }
        refused("use Algorithm II", () -> Reduction.of(reference("spline4"), 0.1, Reduction.Method.WU_1));
    }

    @Test
    void theSampledErrorNeverExceedsTheCertificate() {
        Random random = new Random(2);
        for (int trial = 0; trial < 120; trial++) {
            NurbsCurve curve = Fixtures.random(random, 4 + trial % 6);
            double[] knots = checked(curve, Math.pow(10, -random.nextDouble(0, 4)))
                    .curve()
                    .knots();
            for (double knot : knots) {
                if (knot > curve.domain().from() && knot < curve.domain().to()) {
                    int smoothness = curve.degree() - Fixtures.multiplicity(curve.knots(), knot);
                    assertEquals(3 - Math.min(2, smoothness), Fixtures.multiplicity(knots, knot), "trial " + trial);
                }
            }
        }
    }

    @Test
    void anElevatedCubicComesBack() {
        double[][] points = {{0, 0}, {1, 2}, {3, -1}, {4, 1}};
        double[] weights = {1, 3, 0.5, 2};
        NurbsCurve back = checked(elevated(elevated(NurbsCurve.bezier(points, weights))), 1e-10)
                .curve();
        assertArrayEquals(weights, back.weights(), 1e-14);
        for (int i = 0; i < 4; i++) {
            assertArrayEquals(points[i], back.controlPoints()[i], 1e-13);
        }
    }

    @Test
    void anElevatedCubicSplineComesBackOnItsOwnKnots() {
        // The graph of max(0, x - 1)^3 at degree 4.
        double[] knots = {0, 0, 0, 0, 0, 1, 1, 3, 3, 3, 3, 3};
        double[][] points = {{0, 0}, {0.25, 0}, {0.5, 0}, {1.25, 0}, {2, 0}, {2.5, 2}, {3, 8}};
        NurbsCurve back = checked(NurbsCurve.of(4, knots, points), 1e-9).curve();
        assertArrayEquals(new double[] {0, 0, 0, 0, 1, 3, 3, 3, 3}, back.knots());
    }

    private static NurbsCurve elevated(NurbsCurve bezier) {
        int n = bezier.degree() + 1;
        double[] weights = new double[n + 1];
        double[][] points = new double[n + 1][2];
        for (int i = 0; i <= n; i++) {
            double a = i == 0 ? 0 : bezier.weights()[i - 1] * i / n;
            double b = i == n ? 0 : bezier.weights()[i] * (n - i) / n;
            weights[i] = a + b;
            for (int axis = 0; axis < 2; axis++) {
                points[i][axis] = (a * bezier.controlPoints()[Math.max(i - 1, 0)][axis]
                                + b * bezier.controlPoints()[Math.min(i, n - 1)][axis])
                        / (a + b);
            }
        }
        return NurbsCurve.bezier(points, weights);
    }

    @Test
    void linesAndConicsAreRaisedExactlyAndKeepTheirSmoothness() {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            int degree = 1 + trial % 2;
            double[] knots =
                    degree == 1 ? new double[] {-1, 0, 1, 3, 4, 7, 9} : new double[] {-2, -1, 0, 1, 3, 3, 7, 8, 9};
            double[][] points = new double[knots.length - degree - 1][];
            Arrays.setAll(points, i -> random.doubles(3, -1, 1).toArray());
            double[] weights = random.doubles(points.length, 0.1, 10).toArray();
            Reduction result = checked(NurbsCurve.of(degree, knots, points, weights), 1e-11);
            assertTrue(result.bound() < 1e-13, result.toString());
            assertArrayEquals(
                    degree == 1
                            ? new double[] {0, 0, 0, 0, 1, 1, 1, 3, 3, 3, 4, 4, 4, 7, 7, 7, 7}
                            : new double[] {0, 0, 0, 0, 1, 1, 3, 3, 3, 7, 7, 7, 7},
                    result.curve().knots());
        }
    }

    @Test
    void aCubicStaysUnlessAWeightIsNegative() {
        double[][] points = {{1, 0}, {1, 1}, {0, 1}};
        NurbsCurve arc = NurbsCurve.bezier(points, new double[] {1, 0.7, 1});
        NurbsCurve cubic = checked(arc, 1e-9).curve();
        assertSame(cubic, Reduction.of(cubic, 1e-30).curve());
        assertEquals(
                3,
                checked(NurbsCurve.bezier(points, new double[] {1, -0.7, 1}), 1e-9)
                        .curve()
                        .degree());
    }

    @Test
    void unitsAndOriginDoNotChangeTheCount() {
        NurbsCurve heart = reference("heart8");
        for (double scale : new double[] {1e-150, 1, 1e150}) {
            double[][] moved = Arrays.stream(heart.controlPoints())
                    .map(p -> new double[] {(p[0] + 1000) * scale, (p[1] + 1000) * scale})
                    .toArray(double[][]::new);
            assertEquals(
                    14,
                    checked(NurbsCurve.bezier(moved, heart.weights()), 1e-3 * scale)
                            .curve()
                            .spans());
        }
    }

    @Test
    void hopelessTolerancesAreRefused() {
        refused("too small for double precision", () -> Reduction.of(reference("heart8"), 1e-13));
        refused("positive and finite", () -> Reduction.of(reference("heart8"), Double.NaN));
        refused("use the adaptive method", () -> Reduction.of(reference("c1knot4"), 1e-9, Reduction.Method.WU_2));
        NurbsCurve coarse = NurbsCurve.of(
                8, KnotVector.bezier(8, 1e15, 1e15 + 1).t, reference("heart8").controlPoints());
        refused("cannot be met", () -> Reduction.of(coarse, 1e-9));
        checked(reference("heart8"), 3.1e-12);
    }

    @Test
    void theFourthOrderBoundNeedsAC3Curve() {
        JsonNode example = Fixtures.named("counterExamples", "h4-bound-needs-C3");
        NurbsCurve curve = reference("c1knot4");
        Cubics cubic = new Reducer(curve.spline, 1)
                .uniform(example.get("uniformSegments").asInt())
                .cubic;
        double error =
                Fixtures.distance(curve::point, new NurbsCurve(curve.spline.sibling(cubic.knots, cubic.coefficients)));
        double perCoordinate = example.get("sampledMaxNormError").asDouble();
        assertTrue(error > 0.99 * perCoordinate && error < 1.5 * perCoordinate, "error " + error);
        assertTrue(error > 10 * example.get("h4Bound").asDouble());
    }

    @Test
    void endSlopesHoldOnUnclampedKnots() {
        JsonNode example = Fixtures.named("counterExamples", "end-formula-needs-clamped-knots");
        NurbsCurve cubic = checked(reference("unclamped5"), 1e-3).curve();
        double[] v = cubic.weights();
        assertEquals(example.get("weight").asDouble(), cubic.weight(2), 1e-14);
        assertEquals(example.get("weightSlope").asDouble(), 3 * (v[1] - v[0]) / (cubic.knots()[4] - 2), 1e-12);
    }

    @Test
    void publishedCurvesReduce() throws IOException {
        JsonNode node = new JsonMapper().readTree(Fixtures.published("degree5-bspline-curve.json"));
        List<NurbsCurve> curves = new ArrayList<>();
        curves.add(NurbsCurve.of(5, numbers(node.get("knot_vector")), rows(node.get("control_points"))));
        try (InputStream in = Files.newInputStream(Fixtures.published("six-splines.dxf"))) {
            Dxf.Contents contents = Dxf.read(in);
            contents.drawing().curves().forEach(named -> curves.add(named.shape()));
            assertEquals(1, contents.skipped().size());
            assertTrue(contents.skipped().get(0).startsWith("4 LINE, first at line "));
        }
        assertEquals(
                List.of(1, 1, 2, 2, 3, 3, 5),
                curves.stream().map(NurbsCurve::degree).sorted().toList());
        for (NurbsCurve curve : curves) {
            checked(curve, 1e-3);
            checked(curve, 1e-6);
        }
    }
}
