package dev.batten.families;

import static dev.batten.families.Reference.assertNear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.basis.Basis;
import dev.batten.basis.BasisFunction;
import dev.batten.basis.HermitePiece;
import dev.batten.basis.Series;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeriesTest {
    private static final Family CUBIC = Reference.family("cubic");

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void everyFormIsTheSameCurve(String name) {
        for (long seed = 0; seed < 20; seed++) {
            RandomBasis sample = RandomBasis.of(name, seed, 3, 30);
            Basis basis = sample.basis();
            double[] c = sample.coefficients();
            Series series = basis.series(c);
            Spline spline = series.toSpline();
            for (double x : sample.places(20)) {
                if (x == basis.domain().to()) {
                    continue;
                }
                double value = sum(basis, 3, c, f -> f.value(x));
                double slope = sum(basis, 3, c, f -> f.derivative(x));
                double second = sum(basis, 3, c, f -> f.secondDerivative(x));
                String where = "seed " + seed + " at " + x;
                assertNear(value, series.value(x), 1e-13, where);
                assertNear(value, spline.value(x), 1e-12, where);
                assertNear(slope, series.derivative(x), 1e-11, where);
                assertNear(slope, spline.derivative(x), 1e-11, where);
                assertNear(slope, sum(basis, 2, series.derivativeCoefficients(), f -> f.value(x)), 1e-11, where);
                assertNear(second, series.secondDerivative(x), 1e-10, where);
                assertNear(second, spline.secondDerivative(x), 1e-10, where);
                assertNear(second, sum(basis, 1, series.secondDerivativeCoefficients(), f -> f.value(x)), 1e-10, where);
            }
        }
    }

    private static double sum(Basis basis, int order, double[] c, ToDoubleFunction<BasisFunction> term) {
        List<BasisFunction> functions = basis.functions(order);
        assertEquals(functions.size(), c.length);
        return IntStream.range(0, c.length)
                .mapToDouble(k -> c[k] * term.applyAsDouble(functions.get(k)))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void conversionsRoundTrip(String name) {
        boolean positive = Reference.family(name).traits().contains(Trait.SHAPE_PRESERVING);
        for (long seed = 0; seed < 200; seed++) {
            RandomBasis sample = RandomBasis.of(name, seed, 3, positive && seed % 2 == 0 ? 1e12 : 20);
            Basis basis = !positive
                    ? sample.basis()
                    : Basis.clamped(sample.basis().family(), sample.basis().knots())
                            .withTensions(sample.p(), sample.q())
                            .withAlphas(sample.alpha());
            double[] c = sample.random().doubles(basis.size(), -1, 1).toArray();
            Series series = basis.series(c);
            assertArrayEquals(c, basis.fromHermiteForm(series.hermiteForm()).coefficients(), 1e-11, "seed " + seed);
            assertArrayEquals(c, basis.fromSpline(series.toSpline()).coefficients(), 1e-11, "seed " + seed);
        }
    }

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
    void aSplineOfAnotherSpaceIsRefused() {
        Basis basis = Basis.clamped(Reference.family("exponential"), 0, 1);
        Spline spline = basis.withTension(5).series(0, 1, 0, 2).toSpline();
        assertRefused("no sum of these", () -> basis.withTension(5.001).fromSpline(spline));
        assertRefused("does not cover", () -> Basis.clamped(CUBIC, 0, 2).fromSpline(spline));
    }

    @Test
    void aFourfoldKnotJumpsUnlessItsCoefficientsAgree() {
        Basis basis = Basis.clamped(Reference.family("rational-linear"), 0, 1, 1, 1, 1, 2)
                .withTension(3);
        Series step = basis.series(0, 1, 2, 3, 7, 6, 5, 4);
        assertEquals(3, step.value(Math.nextDown(1.0)), 1e-14);
        assertEquals(7, step.value(1));
        assertArrayEquals(
                step.coefficients(), basis.fromHermiteForm(step.hermiteForm()).coefficients(), 1e-14);
        assertRefused("jumps from 3.0 to 7.0 at the fourfold knot x = 1.0", step::toSpline);
        assertEquals(3, basis.series(0, 1, 2, 3, 3, 6, 5, 4).toSpline().value(1));
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void localApproximationsReproduceLines(String name) {
        for (long seed = 0; seed < 20; seed++) {
            RandomBasis sample = RandomBasis.of(name, seed, 4, 30);
            Series one = sample.basis().approximateOnePoint(x -> 2 - 3 * x);
            Series three = sample.basis().approximateThreePoint(x -> 2 - 3 * x, x -> -3);
            for (double x : sample.places(20)) {
                assertNear(2 - 3 * x, one.value(x), 1e-12, "seed " + seed);
                assertNear(2 - 3 * x, three.value(x), 1e-12, "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#positive")
    void onePointKeepsShape(String name) {
        for (long seed = 0; seed < 20; seed++) {
            RandomBasis sample = RandomBasis.of(name, seed, 1, 1e3);
            Series series = sample.basis().approximateOnePoint(Math::exp);
            for (double x : sample.places(50)) {
                assertTrue(
                        series.value(x) > 0 && series.derivative(x) > 0 && series.secondDerivative(x) >= 0,
                        "seed " + seed);
            }
        }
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

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void interpolationRecoversASeries(String name) {
        for (long seed = 0; seed < 20; seed++) {
            RandomBasis sample = RandomBasis.of(name, seed, 3, 3);
            Basis basis = Basis.clamped(sample.basis().family(), sample.basis().knots())
                    .withTensions(sample.p(), sample.q());
            double[] y = basis.averagedKnots();
            double[] sites = y.clone();
            for (int j = 1; j + 1 < y.length; j++) {
                sites[j] += sample.random().nextDouble(0.2) * (y[j + 1] - y[j]);
            }
            double[] c = sample.random().doubles(y.length, -1, 1).toArray();
            double[] values = Arrays.stream(sites).map(basis.series(c)).toArray();
            assertArrayEquals(c, basis.interpolate(Samples.of(sites, values)).coefficients(), 1e-10, "seed " + seed);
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
        // Positive there, but far below rounding
        assertTrue(List.of(2, 3, 4).contains(singularSite("exponential", 200, 0, 0.005, 1.2, 1.4, 1.6, 3)));
        // Four sites on one parabola
        assertTrue(singularSite("alternating-parabolic-extra-knots", 0, 0, 0.125, 0.25, 0.375, 2.5, 3) <= 3);
    }

    private static int singularSite(String name, double tension, double... sites) {
        Basis basis = Basis.clamped(Reference.family(name), 0, 1, 2, 3).withTension(tension);
        SampleException e = assertThrows(SampleException.class, () -> basis.interpolate(Samples.of(sites, sites)));
        int site = e.indices().get(0);
        assertTrue(e.getMessage().startsWith("site %s, x = %s,".formatted(site, sites[site])), e.getMessage());
        return site;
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
        assertRefused(
                "merge at x = 0.0",
                () -> Basis.clamped(Reference.family("alternating-exponential"), 0, 1)
                        .withTension(1e3));
    }

    private static void assertRefused(String words, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
