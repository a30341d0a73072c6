package dev.batten.families;

import static dev.batten.families.Reference.assertNear;
import static dev.batten.families.SeriesTest.assertRefused;
import static dev.batten.families.SeriesTest.singularSite;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.basis.Basis;
import dev.batten.basis.HermitePiece;
import dev.batten.basis.Series;
import dev.batten.family.Family;
import dev.batten.spline.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;

/** Series of core's own GB-splines, and the refusals that all series share. */
class PolynomialSeriesTest {
    private static final Family CUBIC = Reference.family("cubic");

    @Test
    void hermiteDataNeedDoubleKnots() {
        List<HermitePiece> pieces = List.of(new HermitePiece(0, 3, 0, 1, 2, 0), new HermitePiece(3, 6, 2, 0, 1, -2));
        Series series = Basis.clamped(CUBIC, 0, 3, 3, 6).fromHermiteForm(pieces);
        // The inner Bezier points of the two cubics
        assertArrayEquals(new double[] {0, 1, 2, 2, 3, 1}, series.coefficients(), 1e-14);
        assertEquals(2, series.controlPolygon().get(2).x(), 1e-15);
        assertEquals(2, series.controlPolygon().get(2).y(), 1e-14);
        assertRefused("near x = 3.0", () -> Basis.clamped(CUBIC, 0, 3, 6).fromHermiteForm(pieces));
        assertRefused(
                "piece 0 is on [0.0, 3.0]", () -> Basis.clamped(CUBIC, 0, 2, 6).fromHermiteForm(pieces));
    }

    @Test
    void threePointReproducesCubics() {
        DoubleUnaryOperator cubic = x -> 1 + x * (2 + x * (x - 3));
        for (long seed = 0; seed < 40; seed++) {
            boolean simple = seed % 2 == 0;
            RandomBasis sample = RandomBasis.of("cubic", seed, simple ? 1 : 4, 0);
            Series series = simple
                    ? sample.basis().approximateThreePoint(cubic)
                    : sample.basis().approximateThreePoint(cubic, x -> 2 + x * (3 * x - 6));
            for (double x : sample.places(20)) {
                assertNear(cubic.applyAsDouble(x), series.value(x), 1e-13, "seed " + seed);
            }
        }
    }

    @Test
    void cubicInterpolationAgreesWithCommonsMath() {
        double[] knots = {0, 1, 2.5, 3, 5};
        var peer = new SplineInterpolator().interpolate(knots, new double[] {1, -1, 2, 0, 4});
        double[] sites = {0, 0.2, 1.3, 2, 3.3, 4, 5};
        Series series = Basis.clamped(CUBIC, knots)
                .interpolate(
                        Samples.of(sites, Arrays.stream(sites).map(peer::value).toArray()));
        for (double x = 0; x <= 5; x += 0.125) {
            assertEquals(peer.value(x), series.value(x), 1e-13);
        }
    }

    @Test
    void aSingularSystemNamesItsSite() {
        assertEquals(4, singularSite("cubic", 0, 0, 0.1, 0.2, 0.3, 0.4, 3));
        assertEquals(5, singularSite("cubic", 0, 0, 0.5, 1, 2, 2.5, 3.5));
        // Within its knots, but short of where the GB-spline starts to rise
        assertEquals(4, singularSite("extra-knots", 9, 0, 0.05, 0.5, 1, 1.5, 3));
        // Four sites on one parabola
        assertTrue(singularSite("alternating-parabolic-extra-knots", 0, 0, 0.125, 0.25, 0.375, 2.5, 3) <= 3);
    }

    @Test
    void badInputIsNamed() {
        Basis basis = Basis.clamped(CUBIC, 0, 1, 2);
        assertRefused("at least 5", () -> Basis.of(CUBIC, 0, 1, 2));
        assertRefused("knot 2 is 1.0, after 2.0", () -> Basis.clamped(CUBIC, 0, 2, 1));
        assertRefused("knot 1 is NaN", () -> Basis.clamped(CUBIC, 0, Double.NaN));
        assertRefused("positive, finite width", () -> Basis.clamped(CUBIC, 1, 1));
        assertRefused("knots 1 to 5 are all 1.0", () -> Basis.of(CUBIC, 0, 1, 1, 1, 1, 1, 2));
        assertRefused("left tension 0 is -1.0", () -> basis.withTension(-1));
        assertRefused(
                "right tensions is 3; this basis needs 2", () -> basis.withTensions(new double[2], new double[3]));
        assertRefused("alpha 1 is 1.0", () -> basis.withAlphas(new double[] {0.5, 1}));
        assertRefused("order is 4", () -> basis.functions(4));
        assertRefused("no derivative 1", () -> basis.functions(1).get(0).derivative(0));
        assertRefused("coefficients is 2", () -> basis.series(1, 2));
        assertRefused("x = 3.0 is outside", () -> basis.series(new double[5]).value(3));
        assertRefused("clamp the basis", () -> Basis.of(CUBIC, 0, 1, 2, 3, 4).series(1));
        assertRefused("-Infinity at x = 0.0", () -> basis.approximateOnePoint(Math::log));
        assertRefused("derivative too", () -> basis.approximateThreePoint(Math::exp));
        assertRefused("overflows", () -> basis.series(-1e308, 1e308, 0, 0, 0).derivative(0));
    }
}
