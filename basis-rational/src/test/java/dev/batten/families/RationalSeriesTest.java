package dev.batten.families;

import static dev.batten.families.SeriesTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.basis.Basis;
import dev.batten.basis.BasisFunction;
import dev.batten.basis.Series;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rational GB-splines and their series. */
class RationalSeriesTest {
    @Test
    void alternatingSplinesChangeSign() {
        BasisFunction spline = Basis.of(Reference.family("alternating-rational-linear"), 0, 1, 2, 3, 4)
                .withTension(5)
                .functions(3)
                .get(0);
        assertEquals(
                -0.022,
                IntStream.range(0, 400)
                        .mapToDouble(k -> spline.value(k / 100.0))
                        .min()
                        .orElseThrow(),
                5e-4);
    }

    @Test
    void aFourfoldKnotJumpsUnlessItsCoefficientsAgree() {
        Basis basis = Basis.clamped(Reference.family("rational-linear"), 0, 1, 1, 1, 1, 2)
                .withTension(3);
        Series step = basis.series(0, 1, 2, 3, 7, 6, 5, 4);
        assertEquals(3, step.value(Math.nextDown(1.0)), 1e-14);
        assertEquals(7, step.value(1));
        assertArrayEquals(
                step.coefficients(), basis.fromHermiteForm(step.hermiteForm()).coefficients(), 1e-14);
        assertRefused("jumps from 3.0 to 7.0 at the fourfold knot x = 1.0", step::toSpline);
        assertEquals(3, basis.series(0, 1, 2, 3, 3, 6, 5, 4).toSpline().value(1));
    }
}
