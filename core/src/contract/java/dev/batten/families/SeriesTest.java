package dev.batten.families;

import static dev.batten.families.Reference.assertNear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.basis.Basis;
import dev.batten.basis.BasisFunction;
import dev.batten.basis.Series;
import dev.batten.family.Trait;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SeriesTest {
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

    static int singularSite(String name, double tension, double... sites) {
        Basis basis = Basis.clamped(Reference.family(name), 0, 1, 2, 3).withTension(tension);
        SampleException e = assertThrows(SampleException.class, () -> basis.interpolate(Samples.of(sites, sites)));
        int site = e.indices().get(0);
        assertTrue(e.getMessage().startsWith("site %s, x = %s,".formatted(site, sites[site])), e.getMessage());
        return site;
    }

    static void assertRefused(String words, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
