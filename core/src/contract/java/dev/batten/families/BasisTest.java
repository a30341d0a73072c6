package dev.batten.families;

import static dev.batten.families.Reference.assertNear;
import static dev.batten.families.Reference.doubles;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.basis.Basis;
import dev.batten.basis.BasisFunction;
import dev.batten.basis.Series;
import dev.batten.family.Trait;
import dev.batten.internal.piece.Bend;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class BasisTest {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(24);

    static Stream<String> smooth() {
        return Reference.having(Trait.C2);
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void splinesMatchTheReference(String name) {
        List<JsonNode> entries = Reference.entries(Reference.VALUES.get("bsplines"), name);
        assertFalse(entries.isEmpty());
        for (JsonNode entry : entries) {
            JsonNode mesh = Reference.VALUES.get("meshes").get(entry.get("mesh").asString());
            Basis basis = Basis.of(Reference.family(name), doubles(mesh.get("knots")))
                    .withTensions(nonEmpty(mesh, "p"), nonEmpty(mesh, "q"))
                    .withAlphas(nonEmpty(mesh, "alpha"));
            assertArrayEquals(doubles(entry.get("y")), basis.averagedKnots(), 1e-14);
            double[] x = doubles(mesh.get("x"));
            for (int k = 0; k < x.length; k++) {
                JsonNode row = entry.get("rows").get(k);
                for (int order = 1; order <= 3; order++) {
                    List<BasisFunction> functions = basis.functions(order);
                    for (int j = 0; j < functions.size(); j++) {
                        double expected = row.get(order)
                                .path(j - row.get(0).asInt() + order)
                                .asDouble(0);
                        assertNear(expected, functions.get(j).value(x[k]), 1e-14, functions.get(j) + " at " + x[k]);
                    }
                }
            }
        }
    }

    private static double[] nonEmpty(JsonNode mesh, String field) {
        double[] knots = doubles(mesh.get("knots"));
        return IntStream.range(0, knots.length - 1)
                .filter(i -> knots[i + 1] > knots[i])
                .mapToDouble(i -> mesh.get(field).get(i).asDouble())
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("smooth")
    void zeroTensionGivesOrdinaryBSplines(String name) {
        for (long seed = 0; seed < 10; seed++) {
            double[] knots = RandomBasis.of("cubic", seed, 4, 0).basis().knots();
            Basis basis = Basis.of(Reference.family(name), knots);
            double[] places = DoubleStream.concat(
                            Arrays.stream(knots), DoubleStream.iterate(-5, x -> x < 15, x -> x + 0.3))
                    .filter(x -> x != knots[knots.length - 1])
                    .toArray();
            for (int order = 1; order <= 3; order++) {
                List<BasisFunction> functions = basis.functions(order);
                for (int j = 0; j < functions.size(); j++) {
                    for (double x : places) {
                        assertEquals(
                                coxDeBoor(knots, order, j, x), functions.get(j).value(x), 1e-14);
                    }
                }
            }
        }
    }

    private static double coxDeBoor(double[] x, int degree, int j, double at) {
        if (at < x[j] || at >= x[j + degree + 1]) {
            return 0;
        }
        if (degree == 0) {
            return 1;
        }
        double left = coxDeBoor(x, degree - 1, j, at);
        double right = coxDeBoor(x, degree - 1, j + 1, at);
        return (left == 0 ? 0 : left * (at - x[j]) / (x[j + degree] - x[j]))
                + (right == 0 ? 0 : right * (x[j + degree + 1] - at) / (x[j + degree + 1] - x[j + 1]));
    }

    /** Kvasov's (4.2), in integral and in differential form, with the integrals by quadrature. */
    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void theRecurrenceHolds(String name) {
        RandomBasis sample = RandomBasis.of(name, 3, 1, 8);
        double[] cuts = cuts(sample);
        for (int order = 2; order <= 3; order++) {
            List<BasisFunction> lower = sample.basis().functions(order - 1);
            List<BasisFunction> functions = sample.basis().functions(order);
            for (int j = 0; j < functions.size(); j++) {
                BasisFunction left = lower.get(j);
                BasisFunction right = lower.get(j + 1);
                BasisFunction spline = functions.get(j);
                double leftArea = integral(left, cuts, Double.MAX_VALUE);
                double rightArea = integral(right, cuts, Double.MAX_VALUE);
                for (double x : sample.random()
                        .doubles(6, spline.support().from(), spline.support().to())
                        .toArray()) {
                    assertNear(
                            integral(left, cuts, x) / leftArea - integral(right, cuts, x) / rightArea,
                            spline.value(x),
                            1e-11,
                            "value");
                    assertNear(
                            left.value(x) / leftArea - right.value(x) / rightArea,
                            spline.derivative(x),
                            1e-11,
                            "slope");
                    if (order == 3) {
                        assertNear(
                                left.derivative(x) / leftArea - right.derivative(x) / rightArea,
                                spline.secondDerivative(x),
                                1e-11,
                                "second derivative");
                    }
                }
            }
        }
    }

    private static double[] cuts(RandomBasis sample) {
        double[] x = sample.basis().knots();
        DoubleStream.Builder cuts = DoubleStream.builder().add(x[0]);
        for (int i = 0; i + 1 < x.length; i++) {
            double h = x[i + 1] - x[i];
            cuts.add(x[i] + h / 2).add(x[i + 1]);
            for (double t : sample.basis().family().breaks(sample.p()[i], sample.q()[i], sample.alpha()[i])) {
                cuts.add(x[i] + t * h);
            }
            for (double s : sample.basis().family().breaks(sample.q()[i], sample.p()[i], 1 - sample.alpha()[i])) {
                cuts.add(x[i + 1] - s * h);
            }
        }
        return cuts.build().sorted().toArray();
    }

    private static double integral(DoubleUnaryOperator f, double[] cuts, double to) {
        double sum = 0;
        for (int k = 1; k < cuts.length && cuts[k - 1] < to; k++) {
            double from = cuts[k - 1];
            double half = (Math.min(cuts[k], to) - from) / 2;
            sum += half * GAUSS.integrate(u -> f.applyAsDouble(from + half * (1 + u)));
        }
        return sum;
    }

    /**
     * Kvasov's (3.1): a GB-spline is a second divided difference, over the averaged knots, of three generalized
     * truncated powers. Each of them rises from 0 through psi, then phi, into the line x - y.
     */
    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void theTruncatedFormHolds(String name) {
        RandomBasis sample = RandomBasis.of(name, 4, 1, 30);
        List<BasisFunction> functions = sample.basis().functions(3);
        for (int k = 0; k < functions.size(); k++) {
            Ramp a = new Ramp(sample, k + 1);
            Ramp b = new Ramp(sample, k + 2);
            Ramp c = new Ramp(sample, k + 3);
            for (double x = -5; x < 15; x += 0.13) {
                double expected = (a.at(x) - b.at(x)) / (b.y() - a.y()) - (b.at(x) - c.at(x)) / (c.y() - b.y());
                assertNear(expected, functions.get(k).value(x), 1e-12, "spline " + k + " at " + x);
            }
        }
    }

    private record Ramp(RandomBasis sample, int j) {
        private double term(int i, boolean mirrored, int derivative, double at) {
            double[] x = sample.basis().knots();
            double h = x[i + 1] - x[i];
            double t = (at - x[i]) / h;
            Bend bend = new Bend(sample.p()[i], sample.q()[i], sample.alpha()[i]);
            return Math.pow(h, 2 - derivative)
                    * (mirrored
                            ? sample.basis().family().phi(derivative, 1 - t, t, bend.q(), bend.p(), 1 - bend.alpha())
                            : sample.basis().family().phi(derivative, t, 1 - t, bend.p(), bend.q(), bend.alpha()));
        }

        private double mass() {
            double knot = sample.basis().knots()[j];
            return -term(j - 1, true, 1, knot) - term(j, false, 1, knot);
        }

        double y() {
            double knot = sample.basis().knots()[j];
            return knot + (term(j, false, 0, knot) - term(j - 1, true, 0, knot)) / mass();
        }

        double at(double at) {
            double[] x = sample.basis().knots();
            if (at < x[j]) {
                return at < x[j - 1] ? 0 : term(j - 1, true, 0, at) / mass();
            }
            return at - y() + (at < x[j + 1] ? term(j, false, 0, at) / mass() : 0);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void splinesSumToOneAndReproduceLines(String name) {
        boolean positive = Reference.family(name).traits().contains(Trait.SHAPE_PRESERVING);
        for (long seed = 0; seed < 40; seed++) {
            RandomBasis sample = RandomBasis.of(name, seed, 4, positive && seed % 2 == 0 ? 1e12 : 50);
            Basis basis = sample.basis();
            Series line = basis.series(basis.averagedKnots());
            for (double x : sample.places(30)) {
                assertNear(x, line.value(x), positive ? 1e-14 : 1e-12, "seed " + seed);
                for (int order = 1; order <= 3 && x < basis.domain().to(); order++) {
                    double[] values = basis.functions(order).stream()
                            .mapToDouble(f -> f.value(x))
                            .toArray();
                    assertTrue(!positive || Arrays.stream(values).allMatch(v -> v >= 0), "seed " + seed);
                    assertTrue(
                            order == 1 || Math.abs(Arrays.stream(values).sum() - 1) < (positive ? 2e-15 : 1e-13),
                            "seed " + seed);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#positive")
    void seriesDiminishVariation(String name) {
        for (long seed = 0; seed < 100; seed++) {
            RandomBasis sample = RandomBasis.of(name, seed, 4, seed % 2 == 0 ? 1e6 : 20);
            double[] c = sample.coefficients();
            Series series = sample.basis().series(c);
            // Only the coefficients that act on a stretch count, which is sharper than the claim for the whole.
            double[] knots = sample.basis().knots();
            double[] places = sample.places(200);
            for (int i = 3; i < c.length; i++) {
                double end = knots[i + 1];
                double[] values =
                        Arrays.stream(places).filter(x -> x < end).map(series).toArray();
                assertTrue(signChanges(values) <= signChanges(Arrays.copyOf(c, i + 1)), "seed " + seed);
            }
        }
    }

    private static long signChanges(double[] values) {
        return IntStream.range(1, values.length)
                .filter(k -> values[k] * values[k - 1] < 0)
                .count();
    }

    static Stream<String> parabolic() {
        return Reference.all().filter(name -> name.contains("parabolic"));
    }

    /** The hyperbolic module has no such family. */
    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("parabolic")
    void aJumpIsTakenFromTheRight(String name) {
        for (double tension : new double[] {0, 1}) {
            for (BasisFunction spline : Basis.of(Reference.family(name), 0, 1, 2, 3, 4)
                    .withTension(tension)
                    .functions(1)) {
                for (double x = 0; x < 4; x += 0.25) {
                    assertEquals(spline.value(x + 1e-12), spline.value(x), 1e-10, spline + " at " + x);
                }
            }
        }
    }
}
