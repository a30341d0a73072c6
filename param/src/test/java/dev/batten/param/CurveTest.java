package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CurveTest {
    private static final CurveFitter CUBIC = CurveFitter.tensioned(family("cubic"), 0);
    private static final CurveFitter HERMITE = perCoordinate("hermite", "extra-knots", FitOptions.DEFAULTS);

    private static Family family(String name) {
        return Catalog.installed().families().named(name);
    }

    private static CurveFitter perCoordinate(String strategy, String family, FitOptions options) {
        return CurveFitter.perCoordinate(Splines.fitter(strategy, family, options));
    }

    private static Curve any(int seed) {
        List<CurveFitter> fitters =
                List.of(CurveFitter.defaults(), HERMITE, CurveFitter.tensioned(family("exponential"), 300));
        return fitters.get(seed % 3)
                .fit(Shapes.points(seed % 2 == 0, Shapes.walk(Shapes.random(seed), 7, 2)))
                .curve();
    }

    @Test
    void tautStretchesMeetAtTheirCorners() {
        CurveFitter taut = perCoordinate("taut", "extra-knots", FitOptions.DEFAULTS.withTolerance(0.1));
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed * 7919L);
            double[] x = new double[21];
            double[] y = new double[21];
            Arrays.setAll(x, i -> i + random.nextDouble(-0.09, 0.09));
            Arrays.setAll(y, i -> Math.abs(i - 10) + random.nextDouble(-0.09, 0.09));
            Points points = seed % 2 == 0
                    ? Points.open(x, y).withCorners(10)
                    : Points.closed(x, y).withCorners(0, 10, 20);
            Curve curve = taut.fit(points).curve();
            double[] knots = taut.parametrization().knots(points);
            for (int i = 0; i < x.length; i++) {
                assertArrayEquals(points.point(i), curve.point(knots[i]), i == 10 ? 0 : 0.1 + 1e-12, "seed " + seed);
            }
        }
    }

    @Test
    void theCubicSplineMatchesTheReference() {
        for (JsonNode example : Shapes.REFERENCE.get("examples")) {
            Curve curve = CUBIC.withParametrization(Parametrizations.installed().named("kvasov-original"))
                    .fit(Shapes.points(false, Shapes.rows(example.get("points"))))
                    .curve();
            double[] knots = curve.knots();
            double[][] middles = Shapes.rows(example.at("/methods/paper/midpoints"));
            for (int i = 0; i + 1 < knots.length; i++) {
                assertArrayEquals(middles[i], curve.point((knots[i] + knots[i + 1]) / 2), 1e-9);
            }
        }
    }

    @Test
    void theMonotonicityCheckIsNeverWrong() {
        Parametrization rule = Parametrizations.installed().named("shape-preserving");
        int proved = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = Shapes.random(seed);
            double[][] rows = new double[8][2 + seed % 2];
            for (int i = 1; i < rows.length; i++) {
                rows[i] = Arrays.stream(rows[i - 1])
                        .map(v -> v + Math.exp(0.7 * random.nextGaussian()))
                        .toArray();
            }
            Points points = Shapes.points(false, rows);
            if (rule.provesMonotone(points)) {
                proved++;
                for (Spline spline :
                        CUBIC.withParametrization(rule).fit(points).curve().coordinates()) {
                    assertEquals(List.of(), spline.extrema(), "seed " + seed);
                }
            }
        }
        assertTrue(proved > 50 && proved < 350, proved + " proved");
        assertFalse(
                rule.provesMonotone(Shapes.points(false, Shapes.rows(Shapes.REFERENCE.at("/examples/akima/points")))));
    }

    @Test
    void aParabolaHasItsClosedForms() {
        double[] t = {0, 0.5, 1.25, 2};
        Curve curve = CUBIC.fit(Points.open(t, Arrays.stream(t).map(x -> -x * x).toArray()), t)
                .curve();
        assertArrayEquals(new double[] {1, -2}, curve.derivative(1), 1e-14);
        assertArrayEquals(new double[] {1 / Math.sqrt(5), -2 / Math.sqrt(5)}, curve.tangent(1), 1e-14);
        assertEquals(-2 / Math.pow(5, 1.5), curve.curvature(1), 1e-14);
        for (double x : new double[] {0, 0.3, 1.25, 2}) {
            double root = Math.hypot(1, 2 * x);
            double length = x * root / 2 + Math.log(2 * x + root) / 4;
            assertEquals(length, curve.lengthTo(x), 1e-13);
            assertEquals(x, curve.parameterAt(Math.min(length, curve.length())), 1e-13);
        }
    }

    @Test
    void aHelixHasItsClosedFormsAtAnyScale() {
        for (double scale : new double[] {1e-280, 1, 1e280}) {
            Curve curve = Curve.through(Shapes.points(
                    false,
                    IntStream.rangeClosed(0, 200)
                            .mapToObj(i -> new double[] {
                                3 * scale * Math.cos(i / 20.0), 3 * scale * Math.sin(i / 20.0), scale * i / 5
                            })
                            .toArray(double[][]::new)));
            assertEquals(50, curve.length() / scale, 1e-5);
            assertEquals(3.0 / 25, curve.curvature(0.4321) * scale, 1e-4);
            assertEquals(0.8, curve.tangent(0.4321)[2], 1e-6);
        }
    }

    @Test
    void samplesAreEvenAlongAFinePolyline() {
        for (int seed = 0; seed < 12; seed++) {
            Curve curve = any(seed);
            double[] t = curve.sampleByLength(6);
            for (int k = 1; k < t.length; k++) {
                double from = t[k - 1];
                double to = t[k];
                double[][] fine = curve.points(IntStream.rangeClosed(0, 20000)
                        .mapToDouble(j -> Math.min(to, from + (to - from) * j / 20000))
                        .toArray());
                double length = IntStream.range(0, 20000)
                        .mapToDouble(j -> Math.hypot(fine[0][j + 1] - fine[0][j], fine[1][j + 1] - fine[1][j]))
                        .sum();
                assertEquals(curve.length() / 5, length, 1e-6 * length, "seed " + seed);
            }
        }
    }

    @Test
    void samplesKeepWithinTheirTolerance() {
        for (int seed = 0; seed < 36; seed++) {
            Curve curve = any(seed);
            double tolerance = Math.pow(10, -1 - seed / 9);
            double[] t = curve.sampleWithin(tolerance);
            double worst = 0;
            for (int k = 1; k < t.length; k++) {
                double[] a = curve.point(t[k - 1]);
                double[] b = curve.point(t[k]);
                for (int j = 1; j < 97; j++) {
                    double[] p = curve.point(t[k - 1] + (t[k] - t[k - 1]) * j / 97);
                    worst = Math.max(worst, Line2D.ptSegDist(a[0], a[1], b[0], b[1], p[0], p[1]));
                }
            }
            assertTrue(worst <= tolerance && (t.length < 20 || worst > tolerance / 4), "seed " + seed);
        }
    }

    @Test
    void partsAndBatchesGiveTheSameBits() {
        for (int seed = 0; seed < 12; seed++) {
            Curve curve = any(seed);
            double[] t = Shapes.random(seed)
                    .doubles(50)
                    .map(u -> curve.isClosed() ? 6 * u - 3 : u)
                    .toArray();
            double[][] batch = Curve.of(curve.coordinates(), curve.isClosed(), curve.corners())
                    .points(t);
            for (int k = 0; k < t.length; k++) {
                assertArrayEquals(curve.point(t[k]), new double[] {batch[0][k], batch[1][k]});
                assertArrayEquals(curve.point(t[k] - Math.floor(t[k])), curve.point(t[k]), 1e-11);
            }
        }
    }

    @Test
    void aLoopIsTheSameWithItsFirstPointRepeated() {
        double[][] rows = Shapes.walk(Shapes.random(3), 8, 3);
        double[][] repeated = Arrays.copyOf(rows, 9);
        repeated[8] = rows[0];
        for (CurveFitter fitter : List.of(CurveFitter.defaults(), CUBIC, HERMITE)) {
            Curve curve = fitter.fit(Shapes.points(true, rows)).curve();
            double[] t = curve.sampleByLength(40);
            assertArrayEquals(
                    curve.points(t),
                    fitter.fit(Shapes.points(true, repeated)).curve().points(t));
        }
    }

    @Test
    void betweenCornersACurveIsThatOfThePointsBetweenThem() {
        for (int seed = 0; seed < 40; seed++) {
            double[][] rows = Shapes.walk(Shapes.random(seed), 9, 2);
            CurveFitter fitter = List.of(
                            HERMITE,
                            CurveFitter.tensioned(family("hyperbolic"), 4),
                            perCoordinate("hermite", "exponential", FitOptions.DEFAULTS),
                            perCoordinate("tension", "rational-linear", FitOptions.DEFAULTS.withTension(3)))
                    .get(seed % 4);
            Curve whole =
                    fitter.fit(Shapes.points(true, rows).withCorners(2, 6)).curve();
            double[] knots = IntStream.rangeClosed(6, 11)
                    .mapToDouble(i -> whole.knots()[i % 9] + i / 9)
                    .toArray();
            double[][] between =
                    IntStream.rangeClosed(6, 11).mapToObj(i -> rows[i % 9]).toArray(double[][]::new);
            Curve part = fitter.fit(Shapes.points(false, between), knots).curve();
            for (double t : part.sampleByLength(40)) {
                assertArrayEquals(part.point(t), whole.point(t), 1e-9, "seed " + seed);
            }
        }
    }

    @Test
    void cornersFallOnGivenParameters() {
        Points points = Shapes.points(true, Shapes.walk(Shapes.random(5), 9, 2)).withCorners(0, 3, 7);
        Curve curve =
                CurveFitter.defaults().fitWithCornersAt(points, 0, 0.25, 0.5).curve();
        assertArrayEquals(points.point(3), curve.point(0.25));
        assertArrayEquals(points.point(7), curve.point(0.5));
        assertEquals(
                List.of(7),
                assertThrows(SampleException.class, () -> CUBIC.fitWithCornersAt(points, 0, 0.5, 0.25))
                        .indices());
    }

    @Test
    void hermiteKeepsEachCoordinateWithinItsEdgeAndHasATangentWhereItStops() {
        Points square = Points.closed(new double[] {0, 1, 1, 0}, new double[] {0, 0, 1, 1});
        Curve curve = HERMITE.fit(square).curve();
        assertEquals(4, curve.length(), 1e-12);
        assertArrayEquals(new double[] {0, 1}, curve.tangent(0.25), 0);
        assertEquals(0, curve.curvature(0.25));
    }

    @Test
    void hermiteKeepsEachArcInTheBoxOfItsEdge() {
        for (int seed = 0; seed < 60; seed++) {
            Points plain = Shapes.points(seed % 2 == 0, Shapes.walk(Shapes.random(seed), 8, 3));
            Curve curve =
                    HERMITE.fit(seed % 3 == 0 ? plain.withCorners(3) : plain).curve();
            double[] knots = curve.knots();
            for (int i = 0; i < plain.intervals(); i++) {
                double[] a = plain.point(i);
                double[] b = plain.point((i + 1) % 8);
                for (int k = 0; k < 60; k++) {
                    double value = curve.point(knots[i] + (knots[i + 1] - knots[i]) * k / 60)[k % 3];
                    assertEquals((a[k % 3] + b[k % 3]) / 2, value, Math.abs(a[k % 3] - b[k % 3]) / 2 + 1e-12);
                }
            }
        }
    }

    @Test
    void everyStrategyFollowsAnEllipseOpenClosedAndWithCorners() {
        double[][] rows = IntStream.range(0, 60)
                .mapToObj(i -> new double[] {2 * Math.cos(i * Math.PI / 30), Math.sin(i * Math.PI / 30)})
                .toArray(double[][]::new);
        Points loop = Shapes.points(true, rows);
        for (var strategy : Catalog.installed().strategies().all()) {
            FitOptions options = strategy.options().contains(Option.TOLERANCE)
                    ? FitOptions.DEFAULTS.withTolerance(0.001)
                    : FitOptions.DEFAULTS;
            CurveFitter fitter = perCoordinate(strategy.name(), "extra-knots", options);
            for (Points points : List.of(Shapes.points(false, rows), loop, loop.withCorners(7, 40))) {
                if (points == loop && !strategy.ends().contains(End.Kind.PERIODIC)) {
                    assertThrows(IllegalArgumentException.class, () -> fitter.fit(loop));
                    continue;
                }
                Curve curve = fitter.fit(points).curve();
                for (double t : curve.sampleByLength(100)) {
                    assertEquals(1, Math.hypot(curve.point(t)[0] / 2, curve.point(t)[1]), 0.01, strategy.name());
                }
            }
        }
    }

    @Test
    void aStrategyWithItsOwnKnotsGivesTheSameCoordinates() {
        FitOptions options = FitOptions.DEFAULTS.withTolerance(0.7);
        for (int seed = 0; seed < 40; seed++) {
            Points points = Shapes.points(false, Shapes.walk(Shapes.random(seed), 30, 2));
            Curve curve =
                    perCoordinate("taut", "extra-knots", options).fit(points).curve();
            Spline alone = Splines.fitter("taut", "extra-knots", options)
                    .fit(Samples.of(curve.knots(), points.coordinates(1)))
                    .spline();
            assertTrue(alone.knots().length < 30);
            Shapes.random(seed).doubles(200).forEach(t -> assertEquals(alone.value(t), curve.point(t)[1], 1e-10));
        }
        Points points = Shapes.points(false, Shapes.walk(Shapes.random(1), 30, 2));
        CurveFitter bent = perCoordinate("taut", "exponential", options);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> bent.fit(points))
                .getMessage()
                .contains("polynomial"));
    }

    @Test
    void refusalsNameTheCallersPoints() {
        Points points = Points.open(new double[] {0, 0, 1, 2}, new double[] {0, 0, 1, 0});
        assertEquals(
                List.of(2, 3),
                assertThrows(SampleException.class, () -> CUBIC.fit(points, new double[] {0, 1, 1}))
                        .indices());
        Curve curve = Curve.through(points);
        List<Runnable> wrong = List.of(
                () -> CUBIC.fit(points, new double[] {0, 1, 2, 3}),
                () -> CurveFitter.turning(family("cubic")),
                () -> CurveFitter.tensioned(family("cubic"), 1),
                () -> CurveFitter.tensioned(family("extra-knots"), -1),
                () -> CurveFitter.tensioned(family("extra-knots"), 1, 2, 3).fit(points),
                () -> Curve.through(Points.open(new double[] {-1.7e308, 1.7e308}, new double[2]))
                        .tangent(0.5),
                () -> curve.point(1.5),
                () -> curve.point(Double.NaN),
                () -> curve.sampleByLength(1),
                () -> curve.sampleWithin(1e-20),
                () -> curve.parameterAt(-1),
                () -> Curve.of(curve.coordinates(), true),
                () -> Curve.of(curve.coordinates(), false, 0),
                () -> Curve.of(curve.coordinates().subList(0, 1), false),
                () -> Curve.of(
                        List.of(curve.coordinates().get(0), any(1).coordinates().get(0)), false));
        wrong.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
    }
}
