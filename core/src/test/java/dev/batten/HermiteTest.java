package dev.batten;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.spline.HermitePoint;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class HermiteTest {
    static double[] grid(double from, double to, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> from + (to - from) * i / (points - 1))
                .toArray();
    }

    private static double[] at(double[] x, DoubleUnaryOperator f) {
        return Arrays.stream(x).map(f).toArray();
    }

    /** The textbook moment equations with not-a-knot rows, solved densely by Commons Math. */
    private static DoubleUnaryOperator notAKnot(double[] x, double[] y) {
        int n = x.length - 1;
        double[][] a = new double[n + 1][n + 1];
        double[] b = new double[n + 1];
        for (int i = 1; i < n; i++) {
            double h0 = x[i] - x[i - 1];
            double h1 = x[i + 1] - x[i];
            System.arraycopy(new double[] {h0, 2 * (h0 + h1), h1}, 0, a[i], i - 1, 3);
            b[i] = 6 * ((y[i + 1] - y[i]) / h1 - (y[i] - y[i - 1]) / h0);
            if (i == 1 || i == n - 1) {
                System.arraycopy(new double[] {h1, -h0 - h1, h0}, 0, a[i == 1 ? 0 : n], i - 1, 3);
            }
        }
        double[] m = new LUDecomposition(MatrixUtils.createRealMatrix(a))
                .getSolver()
                .solve(new ArrayRealVector(b))
                .toArray();
        return at -> {
            int i = (int)
                    Math.min(n - 1, Arrays.stream(x).filter(knot -> knot <= at).count() - 1);
            double h = x[i + 1] - x[i];
            double t = (at - x[i]) / h;
            double s = 1 - t;
            return s * y[i] + t * y[i + 1] + h * h * (m[i] * (s * s * s - s) + m[i + 1] * (t * t * t - t)) / 6;
        };
    }

    private static double error(DoubleUnaryOperator curve, DoubleUnaryOperator truth, double from, double to) {
        return Arrays.stream(grid(from, to, 1601))
                .map(x -> Math.abs(curve.applyAsDouble(x) - truth.applyAsDouble(x)))
                .max()
                .orElseThrow();
    }

    private static void isTheCubicSpline(DoubleUnaryOperator f, double from, double to) {
        double[] x = grid(from, to, 161);
        Spline spline = Splines.interpolate(x, at(x, f));
        DoubleUnaryOperator cubic = notAKnot(x, at(x, f));
        double expected = error(cubic, f, from, to);
        assertEquals(expected, error(spline, f, from, to), 1e-4 * expected);
        assertEquals(0, error(spline, cubic, from, to), 1e-13);
        assertArrayEquals(x, spline.breakpoints());
    }

    @Test
    void onSmoothDataItIsTheNotAKnotSpline() {
        isTheCubicSpline(Math::exp, 0, 3);
        isTheCubicSpline(Math::log, 1, 10);
        isTheCubicSpline(Math::atan, -5, 5);
        isTheCubicSpline(Math::atan, -4.01, 5);
    }

    @Test
    void anExtremumOnAKnotDoesNotDisturbTheSpline() {
        isTheCubicSpline(Math::cosh, -2, 2);
    }

    @Test
    void unevenKnotsOnSmoothDataNeedNoExtraPieces() {
        Random random = new Random(3);
        double[] x = random.doubles(3000, 0, 2).sorted().toArray();
        assertArrayEquals(x, Splines.interpolate(x, at(x, Math::exp)).breakpoints());
    }

    @Test
    void naturalEndsGiveTheNaturalSplineWhereThatKeepsTheShape() {
        double[] x = grid(0, Math.PI, 21);
        double[] y = at(x, Math::sin);
        Spline spline = Splines.interpolate(x, y, FitOptions.DEFAULTS.withEnds(End.NATURAL));
        assertEquals(0, error(spline, new SplineInterpolator().interpolate(x, y)::value, 0, Math.PI), 1e-14);
    }

    @Test
    void givenEndsReproduceACubic() {
        double[] x = {1, 1.5, 3, 3.25, 5};
        FitOptions ends = FitOptions.DEFAULTS.withEnds(End.slope(3), End.secondDerivative(30));
        DoubleUnaryOperator cube = v -> v * v * v;
        assertEquals(0, error(Splines.interpolate(x, at(x, cube), ends), cube, 1, 5), 1e-12);
        double[] two = {1, 5};
        assertEquals(0, error(Splines.interpolate(two, at(two, cube), ends), cube, 1, 5), 1e-12);
        Spline piece = Splines.between(new HermitePoint(-1, -1, 3, -6), new HermitePoint(3, 27, 27, 18));
        assertEquals(0, error(piece, cube, -1, 3), 1e-13);
    }

    @Test
    void twoPointsGiveALineAndThreeAParabola() {
        assertEquals(
                2.5,
                Splines.interpolate(new double[] {0, 4}, new double[] {2, 4}).value(1));
        assertEquals(
                9,
                Splines.interpolate(new double[] {1, 2, 5}, new double[] {1, 4, 25})
                        .value(3),
                1e-14);
    }

    @Test
    void roundedDecimalsOnALineAreALine() {
        Spline spline =
                Splines.interpolate(new double[] {0.1, 0.2, 0.3, 0.4, 0.5}, new double[] {0.7, 0.8, 0.9, 1.0, 1.1});
        assertEquals(0, error(spline::secondDerivative, x -> 0, 0.1, 0.5));
    }

    @Test
    void unitsAndOriginDoNotMatter() {
        double[] x = {0, 2, 3, 5, 6, 8, 9, 11, 12, 14, 15};
        double[] y = {10, 10, 10, 10, 10, 10, 10.5, 15, 56, 60, 85};
        Spline plain = Splines.interpolate(x, y);
        for (double[] unit : new double[][] {{1e3, 1.7e12, 1}, {1e-300, 0, 1e300}, {1e300, 0, 1e-300}, {7, -3, -0.3}}) {
            Spline moved = Splines.interpolate(at(x, v -> v * unit[0] + unit[1]), at(y, v -> v * unit[2]));
            for (double v : grid(0, 15, 121)) {
                assertEquals(
                        plain.value(v), moved.value(v * unit[0] + unit[1]) / unit[2], 1e-11, Arrays.toString(unit));
            }
        }
    }

    /** Limited slopes land exactly on the edges between kinds of piece, where rounding must not decide. */
    @Test
    void roundingInAChangeOfUnitsDoesNotChooseAnotherCurve() {
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            double[] x =
                    seed % 3 == 0 ? grid(0, 8, 9) : random.doubles(9).sorted().toArray();
            double[] y = seed % 3 == 0
                    ? random.ints(9, 0, 6).asDoubleStream().toArray()
                    : random.doubles(9).toArray();
            if (seed % 4 < 2) {
                Arrays.sort(y);
            }
            FitOptions options = seed % 2 == 0 ? FitOptions.DEFAULTS : FitOptions.DEFAULTS.withLocalSlopes();
            Spline plain = Splines.interpolate(x, y, options);
            Spline moved = Splines.interpolate(at(x, v -> 0.37 * v + 1.1), at(y, v -> 1.7 * v + 0.3), options);
            for (int j = 0; j < 40; j++) {
                double v = x[j / 5] + (x[j / 5 + 1] - x[j / 5]) * (0.1 + 0.2 * (j % 5));
                assertEquals(1.7 * plain.value(v) + 0.3, moved.value(0.37 * v + 1.1), 1e-8, "seed " + seed);
            }
        }
    }

    @Test
    void aLongTableSolvedInBlocksIsStillTheCubicSpline() {
        double[] x = grid(0, Math.PI / 2, 10_001);
        Arrays.setAll(x, i -> x[i] + 0.2 * Math.sin(2 * x[i]));
        double[] y = at(x, v -> Math.exp(3 * v));
        Spline spline = Splines.interpolate(x, y);
        assertArrayEquals(x, spline.breakpoints());
        for (double knot : x) {
            assertEquals(3, spline.derivative(knot) / Math.exp(3 * knot), 1e-9);
        }
    }

    @Test
    void aSlightBendInTimestampedDataIsKept() {
        double[] x = at(grid(0, 5, 6), v -> 1.7e12 + v);
        Spline spline = Splines.interpolate(x, at(grid(0, 5, 6), v -> v + 1e-9 * v * v));
        assertEquals(2e-9, spline.secondDerivative(x[2]), 1e-13);
    }

    @Test
    void withLocalSlopesMovingAPointChangesOnlyTheFourIntervalsOnEachSide() {
        FitOptions local = FitOptions.DEFAULTS.withLocalSlopes();
        double[] x = grid(0, 20, 21);
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            double[] y = seed % 2 == 0
                    ? random.doubles(21).sorted().toArray()
                    : random.ints(21, 0, 3).asDoubleStream().toArray();
            Spline before = Splines.interpolate(x, y, local);
            y[10] += 1;
            Spline after = Splines.interpolate(x, y, local);
            assertEquals(0, error(before, after, 0, 6), "seed " + seed);
            assertEquals(0, error(before, after, 14, 20), "seed " + seed);
            assertNotEquals(before.value(10), after.value(10));
        }
    }

    @Test
    void aRampIntoAPlateauClashesOrBecomesACorner() {
        Samples samples = Samples.of(grid(0, 5, 6), new double[] {0, 1, 2, 3, 3, 3});
        Fit smooth =
                Splines.fitter("hermite", "extra-knots", FitOptions.DEFAULTS).fit(samples);
        assertEquals(List.of(3), smooth.clashes());
        assertEquals(1.5, smooth.spline().value(1.5));
        assertEquals(0, smooth.spline().derivative(Math.nextDown(3.0)), 1e-12);
        Fit sharp = Splines.fitter("hermite", "extra-knots", FitOptions.DEFAULTS.withCorners())
                .fit(samples);
        assertEquals(List.of(3), sharp.clashes());
        assertEquals(0, error(sharp.spline(), x -> Math.min(x, 3), 0, 5), 1e-15);
    }

    @Test
    void aPeakBetweenSlopedIntervalsIsOnePoint() {
        for (int seed = 0; seed < 500; seed++) {
            double[] y = new Random(seed).doubles(12).map(r -> r * r * r).toArray();
            List<Span> peaks = IntStream.range(1, 11)
                    .filter(i -> (y[i] > y[i - 1]) == (y[i] > y[i + 1]))
                    .mapToObj(i -> new Span(i, i))
                    .toList();
            assertEquals(
                    peaks,
                    Splines.interpolate(grid(0, 11, 12), y).extrema().stream()
                            .map(e -> e.where())
                            .toList());
        }
    }

    @Test
    void endsThatContradictTheDataAreRefusedByName() {
        double[] x = grid(0, 3, 4);
        double[] y = {0, 1, 4, 9};
        refused("the left end condition S' = -1.0 contradicts", x, y, End.slope(-1), End.AUTOMATIC);
        refused("give a slope above 5.0", x, y, End.AUTOMATIC, End.slope(4));
        refused("the right end condition S'' = -2.0", x, y, End.NATURAL, End.secondDerivative(-2));
        refused("are straight there; give S' = 1.0", x, x, End.slope(2), End.AUTOMATIC);
        refused("they are 0.0 and 9.0", x, y, End.PERIODIC, End.PERIODIC);
        SampleException e = assertThrows(
                SampleException.class,
                () -> Splines.between(new HermitePoint(0, 0, 1, 0), new HermitePoint(1, 1, 0, 2)));
        assertEquals(List.of(1), e.indices());
    }

    private static void refused(String words, double[] x, double[] y, End left, End right) {
        String message = assertThrows(
                        SampleException.class,
                        () -> Splines.interpolate(x, y, FitOptions.DEFAULTS.withEnds(left, right)))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
