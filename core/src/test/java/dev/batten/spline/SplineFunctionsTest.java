package dev.batten.spline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.Splines;
import dev.batten.diagnostic.RefusalException;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SplineFunctionsTest {
    /** S = x^2 on [1, 3]. */
    private static final Spline SQUARE =
            Splines.fromSlopes(new double[] {1, 2, 3}, new double[] {1, 4, 9}, new double[] {2, 4, 6});

    /** S = (3 - x)^2 on [0, 3], which ends level. */
    private static final Spline FALLING =
            Splines.fromSlopes(new double[] {0, 3}, new double[] {9, 0}, new double[] {-6, 0});

    @Test
    void theFunctionsOfASquare() {
        for (double x : SQUARE.domain().evenly(21)) {
            assertEquals(2 * x, SQUARE.derivativeFunction().applyAsDouble(x), 1e-14);
            assertEquals(2, SQUARE.secondDerivativeFunction().applyAsDouble(x), 1e-14);
            assertEquals((x * x * x - 1) / 3, SQUARE.antiderivative().applyAsDouble(x), 1e-14);
            assertEquals(Math.sqrt(3 * x), SQUARE.inverse().applyAsDouble(3 * x), 1e-14);
            assertEquals(3 - Math.sqrt(x), FALLING.inverse().applyAsDouble(x), 1e-14);
        }
        assertEquals(
                -1,
                SQUARE.withExtrapolation(Extrapolation.HOLD).antiderivative().applyAsDouble(0),
                1e-15);
        assertEquals("outside-data", code(() -> SQUARE.antiderivative().applyAsDouble(0)));
    }

    @Test
    void theInverseUndoesAMonotoneCurveAtAnyScale() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            double xUnit = Math.scalb(1.0, 400 * (seed % 5 - 2));
            double yUnit = Math.scalb(seed % 2 == 0 ? 1.0 : -1.0, 900 * (seed % 3 - 1));
            double[] x = random.doubles(9).sorted().map(t -> t * xUnit).toArray();
            double[] y = random.doubles(9).sorted().map(t -> t * yUnit).toArray();
            Spline spline = Splines.interpolate(x, y);
            DoubleUnaryOperator inverse = spline.inverse();
            for (int i = 1; i < 8; i++) {
                assertEquals(x[i], inverse.applyAsDouble(y[i]));
                double level = y[i] + random.nextDouble() * (y[i + 1] - y[i]);
                assertEquals(level, spline.value(inverse.applyAsDouble(level)), 1e-11 * Math.abs(yUnit));
            }
        }
    }

    @Test
    void aFlatStretchGivesItsLeastX() {
        double[] x = {0, 1, 2, 3};
        assertEquals(
                1,
                Splines.fromSlopes(x, new double[] {0, 5, 5, 7}, new double[4])
                        .inverse()
                        .applyAsDouble(5));
        assertEquals(
                1,
                Splines.fromSlopes(x, new double[] {7, 5, 5, 0}, new double[4])
                        .inverse()
                        .applyAsDouble(5));
        assertEquals(
                0, Splines.interpolate(x, new double[] {5, 5, 5, 5}).inverse().applyAsDouble(5));
    }

    @Test
    void aCurveThatTurnsHasNoInverse() {
        Spline peak = Splines.interpolate(new double[] {0, 1, 2}, new double[] {0, 1, 0});
        assertEquals("no-inverse", code(peak::inverse));
    }

    @Test
    void valuesOutOfRangeFollowTheExtrapolation() {
        assertEquals(1, inverse(SQUARE, Extrapolation.HOLD, -5));
        assertEquals(3, inverse(SQUARE, Extrapolation.HOLD, 10));
        assertEquals(0, inverse(FALLING, Extrapolation.HOLD, 10));
        assertEquals(-2, inverse(SQUARE, Extrapolation.LINEAR, -5), 1e-14);
        assertEquals(5, inverse(SQUARE, Extrapolation.LINEAR, 21), 1e-14);
        assertEquals(-1, inverse(FALLING, Extrapolation.LINEAR, 15), 1e-14);
        assertEquals(Double.NaN, inverse(SQUARE, Extrapolation.NAN, 10));
        assertEquals(Double.NaN, inverse(SQUARE, Extrapolation.HOLD, Double.NaN));
        assertEquals("outside-data", code(() -> inverse(FALLING, Extrapolation.LINEAR, -1)));
        assertEquals("outside-data", code(() -> inverse(SQUARE, Extrapolation.ERROR, 10)));
        assertEquals("outside-data", code(() -> inverse(SQUARE, Extrapolation.PERIODIC, 10)));
        assertEquals("invalid-argument", code(() -> inverse(SQUARE, Extrapolation.ERROR, Double.NaN)));
    }

    @Test
    void evenPlacesKeepShortDecimals() {
        double[] tenths = {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7};
        assertArrayEquals(tenths, new Span(0, 0.7).evenly(8));
        assertArrayEquals(tenths, new Span(0, 0.75).every(0.1));
        assertEquals(
                Samples.of(new double[] {1, 1.5, 2, 2.5, 3}, new double[] {1, 2.25, 4, 6.25, 9}), SQUARE.resample(5));
        Spline narrow = Splines.interpolate(new double[] {1, Math.nextUp(1.0)}, new double[2]);
        for (Executable bad : List.<Executable>of(
                () -> SQUARE.resample(1),
                () -> narrow.resample(3),
                () -> new Span(1, 0).evenly(2),
                () -> new Span(0, 1).every(0),
                () -> new Span(0, 1).every(1e-10))) {
            assertEquals("invalid-setting", code(bad));
        }
    }

    private static double inverse(Spline spline, Extrapolation rule, double y) {
        return spline.withExtrapolation(rule).inverse().applyAsDouble(y);
    }

    private static String code(Executable call) {
        return assertThrows(RefusalException.class, call).diagnostic().code();
    }
}
