package dev.batten.nurbs;

import static dev.batten.nurbs.Fixtures.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.param.internal.bspline.Coefficients;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NurbsCurveTest {
    private static final double[][] CORNER = {{2, 0}, {2, 2}, {0, 2}};

    @Test
    void aQuarterCircleHasItsRadiusAndSignedCurvature() {
        double[] weights = {1, Math.sqrt(0.5), 1};
        NurbsCurve left = NurbsCurve.bezier(CORNER, weights);
        NurbsCurve right = NurbsCurve.bezier(new double[][] {{0, 2}, {2, 2}, {2, 0}}, weights);
        NurbsCurve space = NurbsCurve.bezier(new double[][] {{0, 7, 2}, {2, 7, 2}, {2, 7, 0}}, weights);
        for (double u = 0; u <= 1; u += 0.125) {
            assertEquals(2, Math.hypot(left.point(u)[0], left.point(u)[1]), 1e-15);
            assertEquals(0.5, left.curvature(u), 1e-14);
            assertEquals(-0.5, right.curvature(u), 1e-14);
            assertEquals(0.5, space.curvature(u), 1e-14);
        }
    }

    @Test
    void extremeScalesChangeNothing() {
        for (double scale : new double[] {1e-200, 1e200}) {
            double[][] points =
                    Arrays.stream(CORNER).map(p -> Coefficients.times(p, scale)).toArray(double[][]::new);
            double[] knots = {0, 0, 0, 1 / scale, 1 / scale, 1 / scale};
            NurbsCurve arc = NurbsCurve.of(2, knots, points, new double[] {scale, scale * Math.sqrt(0.5), scale});
            assertEquals(Math.sqrt(2), arc.point(0.5 / scale)[0] / scale, 1e-15);
            assertEquals(0.5, arc.curvature(0.3 / scale) * scale, 1e-14);
        }
    }

    @Test
    void derivativesOfAnyOrderMatchAClosedForm() {
        // x = 2 u / (1 + u)
        NurbsCurve line = NurbsCurve.bezier(new double[][] {{0, 0}, {1, 0}}, new double[] {1, 2});
        double expected = -2 / 1.3;
        for (int order = 1; order <= 6; order++) {
            expected *= -order / 1.3;
            assertEquals(expected, line.derivative(order, 0.3)[0], 1e-13 * Math.abs(expected));
        }
    }

    @Test
    void randomCurvesMatchTheDefinitionInEveryForm() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            NurbsCurve curve = Fixtures.random(random, 1 + trial % 9);
            double[] u = random.doubles(
                            12, curve.domain().from(), curve.domain().to())
                    .toArray();
            double[][] batch = new double[curve.dimension()][u.length];
            curve.points(u, batch);
            NurbsCurve finer = curve.withKnot(u[0]);
            NurbsCurve clamped = curve.clamped();
            assertEquals(curve.weights().length + 1, finer.weights().length);
            assertEquals(
                    curve.degree() + 1,
                    Fixtures.multiplicity(clamped.knots(), curve.domain().to()));
            for (int j = 0; j < u.length; j++) {
                double at = u[j];
                double[] expected = Fixtures.byDefinition(curve, at);
                NurbsCurve piece = curve.bezierPieces().stream()
                        .filter(one -> at < one.domain().to())
                        .findFirst()
                        .orElseThrow();
                assertArrayEquals(curve.point(at), Coefficients.transpose(batch)[j]);
                for (NurbsCurve form : List.of(curve, finer, clamped, piece)) {
                    assertArrayEquals(expected, form.point(at), 1e-11, "trial " + trial);
                }
                double slope = (Fixtures.byDefinition(curve, at + 1e-7)[0] - Fixtures.byDefinition(curve, at - 1e-7)[0])
                        / 2e-7;
                assertEquals(slope, curve.derivative(1, at)[0], 1e-5 * (1 + Math.abs(slope)));
            }
        }
    }

    @Test
    void negativeWeightsMeanTheirOpposites() {
        assertEquals(
                NurbsCurve.bezier(CORNER, new double[] {1, 3, 2}),
                NurbsCurve.bezier(CORNER, new double[] {-1, -3, -2}));
    }

    @Test
    void mixedWeightsAreRefusedOnlyWithAPole() {
        NurbsCurve rest = NurbsCurve.bezier(CORNER, new double[] {1, -Math.sqrt(0.5), 1});
        assertArrayEquals(new double[] {-Math.sqrt(2), -Math.sqrt(2)}, rest.point(0.5), 1e-14);
        refused(
                "pole on the curve near the parameter 0.49999",
                () -> NurbsCurve.bezier(CORNER, new double[] {1, -1, 1}));
        refused(
                "pole on the curve near the parameter 0.2113",
                () -> NurbsCurve.bezier(CORNER, new double[] {1, -2, 1}));
        refused("pole", () -> NurbsCurve.bezier(CORNER, new double[] {1, 1, 0}));
        refused("pole", () -> NurbsCurve.bezier(CORNER, new double[3]));
    }

    @Test
    void badInputIsRefusedByName() {
        refused("need 6 knots, not 5", () -> NurbsCurve.of(2, new double[5], CORNER));
        refused("knots[4] = 0.5 follows 1.0", () -> NurbsCurve.of(2, new double[] {0, 0, 0, 1, 0.5, 1}, CORNER));
        refused("knots[3] is NaN", () -> NurbsCurve.of(2, new double[] {0, 0, 0, Double.NaN, 1, 1}, CORNER));
        refused("domain is empty", () -> NurbsCurve.of(2, new double[] {0, 1, 2, 2, 3, 4}, CORNER));
        refused("repeated", () -> NurbsCurve.of(1, new double[] {0, 0, 1, 1, 2, 2}, new double[4][2]));
        refused("at least 4 control points", () -> NurbsCurve.of(3, new double[7], CORNER));
        refused("2 weights", () -> NurbsCurve.bezier(CORNER, new double[] {1, 1}));
        refused("points[1] has 3", () -> NurbsCurve.bezier(new double[][] {{0, 0}, {1, 1, 1}}, new double[] {1, 1}));
        refused(
                "outside the domain",
                () -> NurbsCurve.bezier(CORNER, new double[] {1, 1, 1}).point(1.5));
    }

    @Test
    void aSurfaceIsATensorProduct() {
        double[] line = {0, 0, 1, 1};
        double[][][] grid = {{{0, 0, 0}, {0, 1, 0}}, {{1, 0, 0}, {1, 1, 1}}};
        NurbsSurface saddle = NurbsSurface.of(1, line, 1, line, grid);
        assertArrayEquals(new double[] {0.3, 0.5, 0.15}, saddle.point(0.3, 0.5), 1e-15);
        assertEquals(
                2 * 0.3 / 1.3,
                saddle.withWeights(new double[][] {{1, 1}, {2, 2}}).point(0.3, 1)[0],
                1e-15);
        refused("knotsV are not clamped", () -> NurbsSurface.of(1, line, 1, new double[] {0, 1, 2, 3}, grid));
        refused("weight [1][0]", () -> saddle.withWeights(new double[][] {{1, 1}, {0, 2}}));
    }
}
