package dev.batten.spline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SplineTest {
    /** Exactly x^3 + x on [-2, 3]. */
    private static final Spline CUBIC =
            Splines.interpolate(new double[] {-2, -1, -0.5, 0.5, 1, 3}, new double[] {-10, -2, -0.625, 0.625, 2, 30});

    private static Spline through(double... y) {
        return Splines.interpolate(IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }

    @Test
    void aCubicHasItsClosedForms() {
        for (double x = -2; x <= 3; x += 0.125) {
            assertEquals(x * x * x + x, CUBIC.value(x), 1e-13);
            assertEquals(3 * x * x + 1, CUBIC.derivative(x), 1e-13);
            assertEquals(6 * x, CUBIC.secondDerivative(x), 1e-12);
            assertEquals(6 * x / Math.pow(1 + Math.pow(3 * x * x + 1, 2), 1.5), CUBIC.curvature(x), 1e-13);
            assertEquals(x * x * x * x / 4 + x * x / 2 - 0.75, CUBIC.integral(1, x), 1e-13);
        }
        assertEquals(2, CUBIC.solve(10).get(0).from(), 1e-15);
        assertEquals(1, CUBIC.inflections().size());
        assertEquals(0, CUBIC.inflections().get(0).from(), 1e-14);
        assertEquals(List.of(), CUBIC.extrema());
        assertArrayEquals(new double[5], CUBIC.leftTensions());
    }

    @Test
    void aSmallIntegralKeepsItsDigits() {
        assertEquals(10, CUBIC.integral(2, 2 + 0x1p-40) * 0x1p40, 1e-10);
        double[] x = IntStream.rangeClosed(0, 10000).mapToDouble(i -> i / 100.0).toArray();
        Spline decay =
                Splines.interpolate(x, Arrays.stream(x).map(v -> Math.exp(-v)).toArray());
        assertEquals(1, decay.integral(90, 100) / (Math.exp(-90) - Math.exp(-100)), 1e-9);
    }

    @Test
    void theEdgeOfTheRangeOfDoubleIsNoObstacle() {
        double most = Double.MAX_VALUE;
        Spline line = Splines.interpolate(new double[] {-most, most}, new double[] {-most, most});
        assertEquals(most / 2, line.value(most / 2), most * 1e-15);
        assertEquals(1, line.derivative(0), 1e-15);
        assertEquals(most / 4, line.solve(most / 4).get(0).from(), most * 1e-15);
    }

    @Test
    void aRootOnAKnotComesOnceAndAFlatStretchIsOneSpan() {
        Spline spline = through(0, 1, 3, 3, 3, 1, 0.5, 1, 4);
        assertEquals(List.of(new Span(1, 1), new Span(5, 5), new Span(7, 7)), spline.solve(1));
        assertEquals(new Span(6, 6), spline.solve(0.5).get(1));
        assertEquals(List.of(new Span(0, 0)), spline.solve(0));
        assertEquals(List.of(), spline.solve(4.5));
        assertEquals(2, spline.solve(3).size());
        assertEquals(new Span(2, 4), spline.solve(3).get(0));
        assertEquals(
                List.of(new Extremum(new Span(2, 4), 3, true), new Extremum(new Span(6, 6), 0.5, false)),
                spline.extrema());
    }

    @Test
    void aStraightStretchBetweenOppositeBendsIsOneInflection() {
        Spline spline = through(0, 1, 3, 6, 9, 12, 14, 15);
        assertEquals(1, spline.inflections().size());
        // The data are straight from 2 to 5, and the default family may straighten a little earlier.
        Span span = spline.inflections().get(0);
        assertTrue(span.from() <= 2 && span.to() >= 5, span::toString);
        assertTrue(spline.secondDerivative(span.from() - 1e-9) > 0);
        assertEquals(0, spline.secondDerivative(span.from() + 1e-9), 0.0);
        assertEquals(0, spline.secondDerivative(span.to() - 1e-9), 0.0);
        assertTrue(spline.secondDerivative(span.to() + 1e-9) < 0);
    }

    @Test
    void outsideTheDataItThrowsUnlessToldOtherwise() {
        String message = assertThrows(IllegalArgumentException.class, () -> CUBIC.value(3.5))
                .getMessage();
        assertTrue(message.contains("3.5") && message.contains("-2.0 to 3.0") && message.contains("extrapolation"));
        assertThrows(IllegalArgumentException.class, () -> CUBIC.value(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> CUBIC.integral(0, 4));
        assertThrows(IllegalArgumentException.class, () -> CUBIC.values(new double[] {0, 9}, new double[2]));
        assertThrows(IllegalArgumentException.class, () -> CUBIC.values(new double[2], new double[1]));
        assertEquals(Double.NaN, CUBIC.withExtrapolation(Extrapolation.NAN).value(4));
    }

    @Test
    void extrapolationsHaveTheirClosedForms() {
        double whole = 81.0 / 4 + 4.5 - 6;
        Spline hold = CUBIC.withExtrapolation(Extrapolation.HOLD);
        assertEquals(-10, hold.value(Double.NEGATIVE_INFINITY));
        assertEquals(0, hold.derivative(4));
        assertEquals(-10 + whole + 60, hold.integral(-3, 5), 1e-12);
        Spline linear = CUBIC.withExtrapolation(Extrapolation.LINEAR);
        assertEquals(30 + 28, linear.value(4), 1e-12);
        assertEquals(13, linear.derivative(-7), 1e-12);
        assertEquals(0, linear.secondDerivative(4));
        assertEquals(-(30 + 28 * 1.5), linear.integral(5, 4), 1e-12);
        Spline periodic = CUBIC.withExtrapolation(Extrapolation.PERIODIC);
        assertEquals(10, periodic.value(502), 1e-12);
        assertEquals(4, periodic.derivative(-9), 1e-12);
        assertEquals(4 * whole + 0.75, periodic.integral(-10, 11), 1e-12);
    }
}
