package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.Catalog;
import dev.batten.internal.numeric.Vec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises of the default curve, judged from the finished splines by dense sampling. */
class TurningTest {
    private static final int SEEDS = Integer.getInteger("seeds", 150);

    private static Vec vec(double[] p) {
        return Vec.of(p.length, axis -> p[axis]);
    }

    private static Vec edge(Points points, int i) {
        int n = points.size();
        return vec(points.point(Math.floorMod(i + 1, n))).minus(vec(points.point(Math.floorMod(i, n))));
    }

    private static Vec binormal(Points points, int i) {
        int k = points.isClosed() ? i : Math.max(1, Math.min(points.size() - 2, i));
        return edge(points, k - 1).cross(edge(points, k)).unit();
    }

    /** Places inside an interval, crowding towards both ends, where tension puts the bends. */
    private static double[] places(Curve curve, int i) {
        double from = curve.knots()[i];
        double to = curve.knots()[i + 1];
        return DoubleStream.concat(
                        IntStream.range(1, 60).mapToDouble(k -> k / 60.0),
                        IntStream.range(4, 50)
                                .mapToDouble(k -> Math.pow(0.6, k))
                                .flatMap(s -> DoubleStream.of(s, 1 - s)))
                .sorted()
                .map(s -> from + s * (to - from))
                .filter(t -> t < to)
                .toArray();
    }

    private static Curve fit(CurveFitter fitter, Points points, String label) {
        CurveFit fit = fitter.fit(points);
        assertEquals(List.of(), fit.faults(), label);
        for (int i = 0; i < points.size(); i++) {
            assertArrayEquals(points.point(i), fit.curve().point(fit.curve().knots()[i]), 0, label);
        }
        return fit.curve();
    }

    private static void assertTurns(Points points, Curve curve, String label) {
        for (int i = 0; i < points.intervals(); i++) {
            Vec first = binormal(points, i);
            Vec second = binormal(points, i + 1);
            boolean opposed = first.dot(second) < 0;
            Vec view = first.plus(second.times(opposed ? -1 : 1)).unit();
            double length = edge(points, i).norm();
            boolean inflected = false;
            for (double t : places(curve, i)) {
                Vec acceleration = Vec.of(
                        curve.dimension(), axis -> curve.coordinates().get(axis).secondDerivative(t));
                double h = curve.knots()[i + 1] - curve.knots()[i];
                double twist = vec(curve.tangent(t)).cross(acceleration).dot(view);
                double noise = 1e-9 * (acceleration.norm() + length / h / h);
                inflected |= twist < -noise;
                assertTrue(!inflected || (opposed && twist <= noise), label + ", interval " + i);
            }
        }
    }

    /** Sums the angles between tangents. A loop or a cusp adds to it. */
    private static double totalTurning(Curve curve) {
        double sum = 0;
        Vec last = vec(curve.tangent(0));
        for (int i = 0; i + 1 < curve.knots().length; i++) {
            for (double t : places(curve, i)) {
                Vec next = vec(curve.tangent(t));
                sum += last.angle(next);
                last = next;
            }
        }
        return sum + last.angle(vec(curve.tangent(0)));
    }

    private static double[][] convex(Random random) {
        double flat = Math.exp(-4 * random.nextDouble());
        return random.doubles(3 + random.nextInt(12))
                .map(u -> 2 * Math.PI * u * u)
                .sorted()
                .mapToObj(angle -> new double[] {Math.cos(angle), flat * Math.sin(angle)})
                .toArray(double[][]::new);
    }

    private static CurveFitter anyKnots(CurveFitter fitter, int seed) {
        List<Parametrization> all = Parametrizations.installed().registry().all();
        Parametrization rule = all.get(seed / 4 % all.size());
        return rule.name().equals("kvasov-original") ? fitter : fitter.withParametrization(rule);
    }

    @ParameterizedTest
    @ValueSource(strings = {"extra-knots", "rational-linear", "rational-quadratic", "exponential", "hyperbolic"})
    void turnsAsItsPolygonDoes(String family) {
        CurveFitter base = CurveFitter.turning(Catalog.installed().families().named(family));
        for (int seed = 0; seed < (family.equals("extra-knots") ? 2 * SEEDS : SEEDS / 3); seed++) {
            Random random = Shapes.random(seed);
            CurveFitter fitter = anyKnots(base, seed);
            Points walk = Shapes.points(seed % 2 == 0, Shapes.walk(random, 3 + random.nextInt(12), 2 + seed / 2 % 2));
            assertTurns(walk, fit(fitter, walk, "walk " + seed), "walk " + seed);
            Points loop = Shapes.points(true, convex(random));
            Curve curve = fit(fitter, loop, "loop " + seed);
            assertTurns(loop, curve, "loop " + seed);
            assertEquals(2 * Math.PI, totalTurning(curve), 1e-6, "loop " + seed);
        }
    }

    @Test
    void aConvexPolygonStaysConvexWithCorners() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = Shapes.random(seed);
            Points plain = Shapes.points(true, convex(random));
            Points points =
                    plain.withCorners(random.ints(1 + seed % 3, 0, plain.size()).toArray());
            Curve curve = fit(CurveFitter.defaults(), points, "seed " + seed);
            assertEquals(2 * Math.PI, totalTurning(curve), 1e-6, "seed " + seed);
        }
    }

    @Test
    void straightRunsStayStraight() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = Shapes.random(seed);
            double[][] rows = Shapes.walk(random, 10, 2 + seed % 2);
            List<Integer> flat = seed % 3 == 0 ? List.of(1, 2, 4, 5) : List.of(3, 4, 7, 8);
            for (int i : flat) {
                Vec step = vec(rows[i]).minus(vec(rows[i - 1])).times(0.2 + 2 * random.nextDouble());
                rows[i + 1] = vec(rows[i]).plus(step).toArray(rows[i].length);
            }
            Points points = Shapes.points(seed % 4 < 2, rows);
            Curve curve = fit(anyKnots(CurveFitter.defaults(), seed), points, "seed " + seed);
            for (int i : flat.stream().flatMap(k -> List.of(k - 1, k).stream()).toList()) {
                Vec edge = edge(points, i);
                for (double t : places(curve, i)) {
                    Vec offset = vec(curve.point(t)).minus(vec(rows[i]));
                    assertTrue(offset.cross(edge.unit()).norm() <= 1e-6 * edge.norm(), "seed " + seed);
                    assertEquals(0.5, offset.dot(edge) / edge.dot(edge), 0.5 + 1e-5, "seed " + seed);
                }
            }
        }
    }

    @Test
    void latticePathsFullOfTiesAreMetAndTurnWithTheirAxes() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = Shapes.random(seed);
            double[][] rows = new double[12][3];
            for (int i = 1; i < rows.length; i++) {
                rows[i] = rows[i - 1].clone();
                rows[i][random.nextInt(2 + seed % 2)] += random.nextInt(5) - 1;
            }
            assertMovesWithItsPoints(rows, seed % 4 < 2, random, seed);
        }
    }

    @Test
    void rotationTranslationAndScaleChangeNothingElse() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = Shapes.random(seed);
            assertMovesWithItsPoints(Shapes.walk(random, 9, 2 + seed % 2), seed % 4 < 2, random, seed);
        }
    }

    private static void assertMovesWithItsPoints(double[][] rows, boolean closed, Random random, int seed) {
        double scale = Math.pow(10, random.nextInt(501) - 250);
        Vec u = Vec.of(3, axis -> random.nextGaussian()).unit();
        Vec v = u.cross(Vec.of(3, axis -> random.nextGaussian())).unit();
        UnaryOperator<double[]> move = p -> Vec.of(
                        3,
                        axis -> scale
                                * (50 + vec(p).dot(List.of(u, v, u.cross(v)).get(axis))))
                .toArray(3);
        Curve curve = fit(CurveFitter.defaults(), Shapes.points(closed, rows), "seed " + seed);
        Curve moved = fit(CurveFitter.defaults(), Shapes.points(closed, Shapes.map(rows, move)), "seed " + seed);
        Curve back = Curve.through(Shapes.points(closed, Shapes.reversed(rows)));
        double origin = closed ? back.knots()[back.knots().length - 2] : 1;
        boolean repeated = closed && Arrays.equals(rows[0], rows[rows.length - 1]);
        for (int k = 0; k <= 50; k++) {
            double t = k / 50.0;
            assertArrayEquals(move.apply(curve.point(t)), moved.point(t), 1e-8 * scale, "seed " + seed);
            assertArrayEquals(curve.point(t), back.point((repeated ? 1 : origin) - t), 1e-8, "seed " + seed);
        }
    }

    @Test
    void isC2AlsoAcrossTheSeam() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Curve curve = Curve.through(Shapes.points(true, Shapes.walk(Shapes.random(seed), 8, 3)));
            double[] knots = curve.knots();
            for (var spline : curve.coordinates()) {
                for (int i = 1; i < knots.length; i++) {
                    double before = Math.nextDown(knots[i]);
                    double after = knots[i % 8];
                    double slope = spline.derivative(after);
                    double second = spline.secondDerivative(after);
                    assertEquals(slope, spline.derivative(before), 1e-8 * (1 + Math.abs(slope)));
                    assertEquals(second, spline.secondDerivative(before), 1e-6 * (1 + Math.abs(second)));
                }
            }
        }
    }

    @Test
    void smoothDataNeedNoTensionEvenWithAPointOnTheInflection() {
        double[] x = IntStream.rangeClosed(-10, 10).mapToDouble(i -> i * 0.25).toArray();
        Curve curve =
                Curve.through(Points.open(x, Arrays.stream(x).map(Math::sin).toArray()));
        assertArrayEquals(new double[20], curve.coordinates().get(1).leftTensions());
        for (double t : curve.sampleByLength(100)) {
            // The end intervals are parabolas, whose error is up to h^3/15 times the third derivative.
            double[] p = curve.point(t);
            assertEquals(Math.sin(p[0]), p[1], Math.abs(p[0]) > 1.75 ? Math.pow(0.25, 3) / 15 : 1e-4);
        }
    }

    @Test
    void saysWhereItCannotBeRound() {
        CurveFit back =
                CurveFitter.defaults().fit(Points.open(new double[] {0, 0, 2, 1, 1}, new double[] {0, 0, 0, 0, 1}));
        assertArrayEquals(new int[] {1}, back.curve().corners());
        assertTrue(
                back.notes().get(1).contains("straight back at point 2"),
                back.notes().toString());
        CurveFit ell =
                CurveFitter.defaults().fit(Points.open(new double[] {0, 1, 2, 2, 2}, new double[] {0, 0, 0, 1, 2}));
        assertTrue(
                ell.notes().get(0).contains("runs meet at point 2"), ell.notes().toString());
    }

    @Test
    void saysWhenItGivesUp() {
        Points points = Points.open(new double[] {0, 0, 1, 2, 2, 3}, new double[] {0, 0, 0, 0, 1, 3});
        CurveFit fit = CurveFitter.defaults().fit(points, new double[] {-2, -1, 0, 1e-60, 1});
        assertTrue(fit.faults().contains(2), fit.faults().toString());
        assertTrue(fit.notes().get(fit.notes().size() - 1).startsWith("gave up"));
        assertTrue(Double.isFinite(fit.curve().length()));
    }

    @Test
    void aerofoilsTurnAsTheirTablesDo() throws IOException {
        Path folder = Path.of(System.getProperty("batten.root"), "../shared", "data", "curves");
        assumeTrue(Files.isDirectory(folder), "the published aerofoils are not at hand");
        List<double[]> eppler = table(folder.resolve("eppler580-lednicer.dat"), 2);
        Collections.reverse(eppler.subList(0, 33));
        Points outline = Shapes.points(false, eppler.toArray(double[][]::new));
        Curve curve = fit(CurveFitter.defaults(), outline, "Eppler 580");
        assertTurns(outline, curve, "Eppler 580");
        assertArrayEquals(new double[60], curve.coordinates().get(0).leftTensions());
        Points eiffel = Shapes.points(
                        true, table(folder.resolve("eiffel10-selig.dat"), 1).toArray(double[][]::new))
                .withCornersAbove(60);
        assertArrayEquals(
                new int[] {0, 16, 17, 33},
                fit(CurveFitter.defaults(), eiffel, "Eiffel 10").corners());
    }

    private static List<double[]> table(Path file, int headings) throws IOException {
        return new ArrayList<>(Files.readAllLines(file).stream()
                .skip(headings)
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.trim().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList());
    }
}
