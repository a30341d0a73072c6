package dev.batten.nurbs;

import static dev.batten.nurbs.Fixtures.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.basis.Basis;
import dev.batten.family.Family;
import dev.batten.param.Curve;
import dev.batten.param.CurveFitter;
import dev.batten.param.Points;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConversionTest {
    private static Spline random(Random random, String family, double origin, double ratio) {
        int size = 3 + random.nextInt(10);
        double[] x = random.doubles(size).map(r -> Math.pow(ratio, r)).toArray();
        double[] y = random.doubles(size)
                .map(r -> Math.pow(ratio, r) * (random.nextInt(6) - 1))
                .toArray();
        Arrays.parallelPrefix(x, Double::sum);
        Arrays.parallelPrefix(y, Double::sum);
        Arrays.setAll(x, i -> x[i] + origin);
        return Splines.fitter("hermite", family, FitOptions.DEFAULTS)
                .fit(Samples.of(x, y))
                .spline();
    }

    private static double distance(Spline spline, NurbsCurve curve) {
        return Fixtures.distance(x -> new double[] {x, spline.value(x)}, curve);
    }

    private static Family family(String name) {
        return Catalog.installed().families().named(name);
    }

    @Test
    void aCubicSeriesComesBackWithItsKnotsAndCoefficients() {
        double[] knots = {0, 0, 0, 0, 1, 2, 2, 3.5, 3.5, 3.5, 4, 6, 6, 6, 6};
        double[] coefficients = {0, 2, 1, 5, 3, 4, -1, 2, 7, 1, 3};
        BSplineForm form = BSplineForm.of(
                List.of(Basis.of(family("cubic"), knots).series(coefficients).toSpline()), 1);
        assertTrue(form.isExact());
        assertArrayEquals(knots, form.knots());
        assertArrayEquals(coefficients, form.coefficients(0), 1e-13);
    }

    @Test
    void aC2SplineIsExactOnSimpleKnots() {
        Random random = new Random(6);
        for (int trial = 0; trial < 400; trial++) {
            double origin = trial % 5 == 0 ? 1.7e9 : 0;
            Spline spline = random(random, "extra-knots", origin, Math.pow(30, 1 + trial % 4));
            Conversion conversion = Conversion.of(spline, 1);
            NurbsCurve curve = conversion.curve();
            double[] x = Fixtures.subdivide(spline.breakpoints(), 4);
            double steepest = Arrays.stream(x)
                    .map(at -> Math.abs(spline.derivative(at)))
                    .max()
                    .orElseThrow();
            double rounding = 32 * Math.ulp(spline.domain().to()) * (1 + steepest)
                    + 1e-13 * Coefficients.maxAbs(Arrays.stream(x).map(spline).toArray());
            assertTrue(conversion.isExact());
            assertTrue(distance(spline, curve) <= rounding, "trial " + trial);
            if (curve.breakpoints().length == spline.breakpoints().length) {
                assertEquals(curve.spans() + 3, curve.weights().length, "trial " + trial);
            }
        }
    }

    @Test
    void piecesThinnerThanRoundingBecomeCorners() {
        for (double tension : new double[] {1e3, 1e8, 1e13, 1e15, 1e17, 1e30}) {
            Spline spline = Basis.clamped(family("extra-knots"), 1, 2, 3, 5)
                    .withTension(tension)
                    .series(0, 0, 3, 1, 4, 4)
                    .toSpline();
            NurbsCurve curve = Conversion.of(spline, 1).curve();
            assertTrue(distance(spline, curve) < 1e-13, "tension " + tension);
            assertEquals(tension < 1e14 ? 1 : 3, Fixtures.multiplicity(curve.knots(), 2), "tension " + tension);
        }
    }

    @Test
    void aC1FamilyGetsDoubleKnots() {
        Spline spline = Basis.clamped(family("parabolic-extra-knots"), 0, 1, 3)
                .withTension(2)
                .series(0, 1, 5, 2, 4)
                .toSpline();
        NurbsCurve curve = Conversion.of(spline, 1).curve();
        assertTrue(distance(spline, curve) < 1e-13);
        double[] breaks = curve.breakpoints();
        for (int j = 1; j + 1 < breaks.length; j++) {
            double jump = spline.secondDerivative(breaks[j] + 1e-9) - spline.secondDerivative(breaks[j] - 1e-9);
            assertEquals(Math.abs(jump) > 1e-4 ? 2 : 1, Fixtures.multiplicity(curve.knots(), breaks[j]));
        }
        assertTrue(curve.weights().length > curve.spans() + 3);
    }

    @Test
    void otherFamiliesStayWithinTheReportedDeviation() {
        Random random = new Random(7);
        int approximated = 0;
        for (Family family : Catalog.installed().families().all()) {
            // An alternating basis has no bound under high tension.
            double[] tensions =
                    family.name().startsWith("alternating") ? new double[] {0.1, 0.5, 3} : new double[] {0.5, 30, 1e4};
            for (double tension : family.name().equals("cubic") ? new double[0] : tensions) {
                Spline spline = Basis.clamped(family, 0, 1, 1.1, 4)
                        .withTension(tension)
                        .series(random.doubles(6).toArray())
                        .toSpline();
                for (double tolerance : new double[] {1e-3, 1e-7}) {
                    Conversion conversion = Conversion.of(spline, tolerance);
                    double distance = distance(spline, conversion.curve());
                    assertEquals(spline.isPolynomial(), conversion.isExact());
                    assertTrue(
                            distance <= conversion.deviation() + 1e-14 && conversion.deviation() <= tolerance,
                            family.name() + " at " + tension + ": " + distance + " for " + conversion);
                    assertEquals(spline.value(1.1), conversion.curve().point(1.1)[1], 1e-12);
                    approximated += conversion.isExact() ? 0 : 1;
                }
            }
        }
        assertEquals(72, approximated);
    }

    @Test
    void parametricCurvesKeepTheirCornersAndNoOthers() {
        Random random = new Random(11);
        for (int trial = 0; trial < 120; trial++) {
            double[][] axes = Stream.generate(() -> random.doubles(7).toArray())
                    .limit(2 + trial % 2)
                    .toArray(double[][]::new);
            Points points = (trial % 3 == 0 ? Points.closed(axes) : Points.open(axes)).withCorners(3);
            boolean polynomial = trial % 5 != 0;
            Curve curve = polynomial
                    ? Curve.through(points)
                    : CurveFitter.tensioned(family("exponential"), 5)
                            .fit(points)
                            .curve();
            Conversion conversion = Conversion.of(curve, 1e-6);
            NurbsCurve result = conversion.curve();
            assertEquals(polynomial, conversion.isExact());
            assertTrue(Fixtures.distance(curve::point, result) <= conversion.deviation(), "trial " + trial);
            assertTrue(conversion.deviation() <= (polynomial ? 1e-11 : 1e-6), "trial " + trial);
            assertEquals(3, Fixtures.multiplicity(result.knots(), curve.knots()[3]), "trial " + trial);
            assertEquals(result.spans() + 5, result.weights().length, "trial " + trial);
            assertArrayEquals(points.point(points.isClosed() ? 0 : 6), result.point(1));
        }
    }

    @Test
    void splinesWithDifferentKnotsShareOneKnotVector() {
        Spline first = Splines.interpolate(new double[] {0, 1, 2, 5}, new double[] {0, 0.01, 3, 3.1});
        Spline second = Splines.interpolate(new double[] {0, Math.nextUp(1.0), 4, 5}, new double[] {9, 1, 0.5, 7});
        Spline bent = Basis.clamped(family("exponential"), 0, 3, 5)
                .withTension(8)
                .series(0, 1, 4, 2, 2)
                .toSpline();
        for (List<Spline> splines : List.of(List.of(first, second), List.of(first, second, bent))) {
            BSplineForm form = BSplineForm.of(splines, 1e-6);
            assertEquals(splines.size() == 2, form.isExact());
            for (int k = 0; k < splines.size(); k++) {
                Spline spline = splines.get(k);
                NurbsCurve curve = NurbsCurve.of(3, form.knots(), Coefficients.transpose(new double[][] {
                    form.coefficients(k), form.coefficients(k)
                }));
                assertEquals(curve.spans() + 3, curve.weights().length);
                assertTrue(Fixtures.distance(x -> new double[] {spline.value(x)}, curve)
                        <= (form.isExact() ? 1e-13 : 1e-6));
            }
        }
        refused("too small", () -> BSplineForm.of(List.of(bent), 1e-15));
        Spline elsewhere = Splines.interpolate(new double[] {0, 1}, new double[] {0, 1});
        refused("spline 1 is on [0.0, 1.0]", () -> BSplineForm.of(List.of(first, elsewhere), 1));
    }
}
