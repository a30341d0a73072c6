package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.diagnostic.RefusalException;
import dev.batten.spline.PowerForm;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PowerFormTest {
    private static final double[] X = {1, 3, 4};

    @Test
    void aCubicGoesOutAndComesIn() {
        double[][] cube = {{1, 1}, {3, 9}, {3, 27}, {1, 27}};
        PowerForm form = Splines.fromSlopes(X, new double[] {1, 27, 64}, new double[] {3, 27, 48})
                .coefficients();
        assertArrayEquals(X, form.breakpoints());
        assertArrayEquals(cube, form.coefficients());
        Spline spline = Splines.fromCoefficients(X, cube);
        for (double x : spline.domain().evenly(31)) {
            assertEquals(x * x * x, spline.value(x), 1e-13);
            assertEquals(6 * x, spline.secondDerivative(x), 1e-13);
        }
    }

    @Test
    void fewerRowsMeanALowerDegree() {
        Spline polygon = Splines.fromCoefficients(X, new double[][] {{1, -2}, {0, 2}});
        assertArrayEquals(new double[] {1, 2, 1, 0}, polygon.values(new double[] {2, 3, 3.5, 4}));
    }

    @ParameterizedTest
    @EnumSource(Tables.class)
    void whatGoesOutComesBackToRounding(Tables kind) {
        int tried = 0;
        for (int seed = 0; seed < 200; seed++) {
            Samples samples = kind.make(seed).samples();
            String strategy = List.of("hermite", "monotone", "tension").get(seed % 3);
            Spline spline = Splines.fitter(strategy, "extra-knots", FitOptions.DEFAULTS)
                    .fit(samples)
                    .spline();
            PowerForm form;
            try {
                form = spline.coefficients();
            } catch (RefusalException e) {
                assertTrue(kind == Tables.TINY || kind == Tables.HUGE, e.getMessage());
                assertEquals("overflow", e.diagnostic().code());
                continue;
            }
            tried++;
            Spline back = Splines.fromCoefficients(form.breakpoints(), form.coefficients());
            double size = Arrays.stream(samples.y()).map(Math::abs).max().orElseThrow();
            assertArrayEquals(spline.resample(200).y(), back.resample(200).y(), 1e-12 * size, kind + " " + seed);
        }
        assertTrue(tried > 50);
    }

    @Test
    void refusesWhatIsNoSpline() {
        assertEquals(
                "piece 0 ends at 2.0, but the next starts at 2.001; give pieces that meet, with all their digits"
                        + " and the highest power first",
                refusal(X, new double[][] {{1, 1}, {0, 2.001}}).getMessage());
        assertEquals(
                "unequal-lengths", refusal(X, new double[5][2]).diagnostic().code());
        assertEquals(
                "unequal-lengths", refusal(X, new double[2][4]).diagnostic().code());
        assertEquals(
                "x-not-rising",
                refusal(new double[] {1, 1}, new double[1][1]).diagnostic().code());
        assertEquals(
                "overflow",
                refusal(new double[] {0, 1e200}, new double[][] {{1}, {0}, {0}})
                        .diagnostic()
                        .code());
    }

    private static RefusalException refusal(double[] breakpoints, double[][] coefficients) {
        return assertThrows(RefusalException.class, () -> Splines.fromCoefficients(breakpoints, coefficients));
    }
}
