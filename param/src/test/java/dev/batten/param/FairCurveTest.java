package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fair curves, judged from dense samples alone. */
class FairCurveTest {
    private static double[][] table(int count, IntFunction<double[]> point) {
        double[][] rows = IntStream.range(0, count).mapToObj(point).toArray(double[][]::new);
        return IntStream.range(0, rows[0].length)
                .mapToObj(axis ->
                        Arrays.stream(rows).mapToDouble(row -> row[axis]).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] rounded(double unit, double[][] points) {
        return Arrays.stream(points)
                .map(axis ->
                        Arrays.stream(axis).map(v -> unit * Math.rint(v / unit)).toArray())
                .toArray(double[][]::new);
    }

    /** Fits, and checks the distances, the held points and the continuity of two derivatives. */
    private static CurveFit judged(Points points, double tolerance) {
        CurveFit fit = CurveFitter.fair(tolerance).fit(points);
        Curve curve = fit.curve();
        Vec[] line = Arrays.stream(curve.sampleWithin(tolerance / 200))
                .mapToObj(t -> Vec.of(curve.point(t)))
                .toArray(Vec[]::new);
        for (int i = 0; i < points.size(); i++) {
            Vec point = Vec.of(points.point(i));
            double distance = IntStream.range(1, line.length)
                    .mapToDouble(k -> {
                        Vec side = line[k].minus(line[k - 1]);
                        Vec off = point.minus(line[k - 1]);
                        return off.distance(side.times(Scale.clamp(off.dot(side) / side.dot(side), 0, 1)));
                    })
                    .min()
                    .orElseThrow();
            assertTrue(
                    distance <= fit.largestDistance().orElseThrow() + tolerance / 100, "point " + i + ": " + distance);
        }
        assertTrue(fit.largestDistance().orElseThrow() <= tolerance);
        double[] knots = curve.knots();
        for (int k = 0; k < points.corners().length; k++) {
            assertArrayEquals(points.point(points.corners()[k]), curve.point(knots[curve.corners()[k]]));
        }
        if (!points.isClosed()) {
            assertArrayEquals(points.point(0), curve.point(0));
            assertArrayEquals(points.point(points.size() - 1), curve.point(1));
        }
        for (int j = 1; j < knots.length - (points.isClosed() ? 0 : 1) && !gaveUp(fit); j++) {
            double before = Math.nextDown(knots[j]);
            double after = knots[j % (knots.length - 1)];
            assertArrayEquals(curve.point(before), curve.point(after), 1e-9 * curve.length());
            if (Arrays.binarySearch(curve.corners(), j % (knots.length - 1)) < 0) {
                assertArrayEquals(curve.tangent(before), curve.tangent(after), 1e-7);
                assertEquals(
                        curve.curvature(before), curve.curvature(after), 1e-6 * (1 + Math.abs(curve.curvature(after))));
            }
        }
        return fit;
    }

    private static boolean gaveUp(CurveFit fit) {
        return fit.diagnostics().stream().anyMatch(note -> note.code().equals("fair-gave-up"));
    }

    private static double[] curvatures(Curve curve) {
        return Arrays.stream(curve.sampleByLength(1000)).map(curve::curvature).toArray();
    }

    private static long inflections(Curve curve) {
        double[] bends = curvatures(curve);
        return IntStream.range(1, bends.length)
                .filter(k -> bends[k - 1] * bends[k] < 0)
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 300, 3000})
    void aRoundedEllipseHasItsTrueCurvature(int count) {
        double[][] points = rounded(1e-3, table(count, i ->
                new double[] {Math.cos(2 * Math.PI * i / count), 0.5 * Math.sin(2 * Math.PI * i / count)}));
        Curve curve = judged(Points.closed(points), 1e-3).curve();
        for (double t : curve.sampleByLength(200)) {
            double[] p = curve.point(t);
            double truth = 0.5 / Math.pow(4 * p[1] * p[1] + p[0] * p[0] / 4, 1.5);
            assertEquals(1, curve.curvature(t) / truth, 0.08);
        }
    }

    @Test
    void aNoisyWaveAndAFigureOfEightKeepJustTheirOwnInflections() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            double[][] wave = table(120, i -> new double[] {
                0.5 + i / 10.0 + random.nextDouble(-0.01, 0.01),
                Math.sin(0.5 + i / 10.0) + random.nextDouble(-0.01, 0.01)
            });
            assertEquals(3, inflections(judged(Points.open(wave), 0.02).curve()));
            double start = 0.3 + seed / 4.0;
            double[][] eight = rounded(0.01, table(80, i ->
                    new double[] {2 * Math.sin(start + Math.PI * i / 40), Math.sin(2 * start + Math.PI * i / 20)}));
            assertEquals(2, inflections(judged(Points.closed(eight), 0.01).curve()));
        }
    }

    @Test
    void aRoundedHelixHasItsTrueCurvature() {
        Curve helix = judged(
                        Points.open(rounded(1e-3, table(150, i ->
                                new double[] {Math.cos(i / 10.0), Math.sin(i / 10.0), i / 20.0}))),
                        1e-3)
                .curve();
        assertArrayEquals(
                DoubleStream.generate(() -> 0.8).limit(900).toArray(),
                Arrays.copyOfRange(curvatures(helix), 50, 950),
                0.02);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7, 35})
    void cornersAreHeldAndAStraightSideIsStraightWhereverALoopStarts(int start) {
        double[][] arch = rounded(1e-3, table(40, k -> {
            int i = (k + start) % 40;
            return i <= 30
                    ? new double[] {Math.cos(Math.PI * i / 30), Math.sin(Math.PI * i / 30)}
                    : new double[] {(i - 35) / 5.0, 0.0006 * (i % 2)};
        }));
        Curve curve = judged(Points.closed(arch).withCornersAbove(60), 1.1e-3).curve();
        assertEquals(2, curve.corners().length);
        assertArrayEquals(new double[] {arch[0][0], arch[1][0]}, curve.point(0), 0.005);
        for (double t : curve.sampleByLength(100)) {
            double y = curve.point(t)[1];
            assertTrue(y == 0 || Math.abs(curve.curvature(t) - 1) < 0.07, curve.curvature(t) + " at " + t);
        }
    }

    @Test
    void anUnmarkedSquareIsRoundedAndStaysConvex() {
        double[][] square = table(80, i -> {
            double along = i % 20 / 10.0 - 1;
            return new double[][] {{along, -1}, {1, along}, {-along, 1}, {-1, -along}}[i / 20];
        });
        CurveFit fit = judged(Points.closed(square), 0.01);
        assertFalse(gaveUp(fit));
        assertEquals(0, inflections(fit.curve()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3e-150, 7e150})
    void rotatingMovingAndScalingDoOnlyThat(double scale) {
        double[][] plain = rounded(0.01, table(50, i -> new double[] {i / 10.0, Math.sin(i / 8.0)}));
        Function<double[], double[]> move =
                p -> new double[] {scale * (0.6 * p[0] - 0.8 * p[1] + 100), scale * (0.8 * p[0] + 0.6 * p[1])};
        double[][] moved = table(50, i -> move.apply(new double[] {plain[0][i], plain[1][i]}));
        Curve one = CurveFitter.fair(0.01).fit(Points.open(plain)).curve();
        Curve other = CurveFitter.fair(0.01 * scale).fit(Points.open(moved)).curve();
        for (double t = 0; t <= 1; t += 1.0 / 64) {
            assertArrayEquals(move.apply(one.point(t)), other.point(t), 1e-5 * scale);
        }
    }

    @Test
    void randomWalksKeepTheToleranceAndSeldomFallBack() {
        int fallbacks = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            double[][] walk = new double[seed % 4 == 3 ? 3 : 2][3 + random.nextInt(20)];
            double heading = 0;
            for (int i = 1; i < walk[0].length; i++) {
                heading += 0.6 * random.nextGaussian();
                double step = Math.exp(0.6 * random.nextGaussian());
                double[] move = {step * Math.cos(heading), step * Math.sin(heading), 0.4 * random.nextGaussian()};
                for (int axis = 0; axis < walk.length; axis++) {
                    walk[axis][i] = walk[axis][i - 1] + move[axis];
                }
            }
            Points points = seed % 3 == 0 ? Points.closed(walk).withCornersAbove(100) : Points.open(walk);
            fallbacks += gaveUp(judged(points, Math.pow(10, -1 - 2 * random.nextDouble()))) ? 1 : 0;
        }
        assertTrue(fallbacks <= 2, fallbacks + " of 60");
    }

    @Test
    void aHopelessToleranceGivesTheDefaultCurveWithANoteAndABadOneIsRefused() {
        Points points = Points.open(new double[] {0, 1, 2, 3}, new double[] {0, 1, 0, 2});
        CurveFit fit = CurveFitter.fair(1e-13).fit(points);
        assertTrue(gaveUp(fit));
        assertArrayEquals(points.point(2), fit.curve().point(fit.curve().knots()[2]));
        for (double tolerance : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThrows(IllegalArgumentException.class, () -> CurveFitter.fair(tolerance));
        }
    }

    @Test
    void threePointsGiveTheSameCurveWhenRotated() {
        for (int k = 1; k <= 12; k++) {
            double[] x = {0, 0.2 + 0.05 * k, 1};
            double[] y = {0, 0.03 * k, 0};
            double cos = Math.cos(k);
            double sin = Math.sin(k);
            double[] u = {0, cos * x[1] - sin * y[1], cos};
            double[] v = {0, sin * x[1] + cos * y[1], sin};
            CurveFitter fair = CurveFitter.fair(3e-4);
            assertEquals(
                    fair.fit(Points.open(x, y)).curve().length(),
                    fair.fit(Points.open(u, v)).curve().length(),
                    1e-9,
                    "case " + k);
        }
        Curve arch = CurveFitter.fair(1e-3)
                .fit(Points.open(new double[] {-1, 0, 1}, new double[] {1, 0, 1}))
                .curve();
        for (double t : arch.sampleByLength(9)) {
            assertEquals(Math.pow(arch.point(t)[0], 2), arch.point(t)[1], 1e-12);
        }
    }
}
