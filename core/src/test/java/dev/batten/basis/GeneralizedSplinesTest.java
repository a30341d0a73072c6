package dev.batten.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.Catalog;
import dev.batten.family.Family;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneralizedSplinesTest {
    private static final Family FAMILY = Catalog.installed().families().named("extra-knots");
    private static final Samples CUBES = Samples.of(new double[] {-1, 0, 2}, new double[] {-1, 0, 8});
    private static final double[] SECOND = {-6, 0, 12};
    private static final double[] SLACK = {0, 0};

    @Test
    void zeroTensionReproducesACubic() {
        Spline spline = GeneralizedSplines.fromSecondDerivatives(FAMILY, CUBES, SECOND, SLACK, SLACK);
        for (double x = -1; x <= 2; x += 0.125) {
            assertEquals(x * x * x, spline.value(x), 1e-14);
        }
    }

    @Test
    void eachEndHasItsOwnTension() {
        Spline spline = GeneralizedSplines.fromSecondDerivatives(
                FAMILY, CUBES, SECOND, new double[] {7, 5}, new double[] {9, 1});
        for (double t = 0; t <= 1; t += 0.125) {
            double left = FAMILY.phi(0, t, 1 - t, 7) - (1 - t) * FAMILY.phi(0, 0, 1, 7);
            double right = FAMILY.phi(0, 1 - t, t, 1) - t * FAMILY.phi(0, 0, 1, 1);
            assertEquals(t - 1 - 6 * left, spline.value(t - 1), 1e-14);
            assertEquals(8 * t + 4 * 12 * right, spline.value(2 * t), 1e-14);
        }
    }

    @Test
    void refusesWhatIsNotAsDescribed() {
        for (double[][] bad : List.of(
                new double[][] {{0, Double.NaN, 0}, SLACK, SLACK},
                new double[][] {SLACK, SLACK, SLACK},
                new double[][] {SECOND, {0, -1}, SLACK},
                new double[][] {SECOND, SLACK, {0}})) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> GeneralizedSplines.fromSecondDerivatives(FAMILY, CUBES, bad[0], bad[1], bad[2]));
        }
    }
}
