package dev.batten.families;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.basis.Basis;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Series of hyperbolic GB-splines. */
class HyperbolicSeriesTest {
    @Test
    void unitsDoNotMatter() {
        double[] knots = {0, 1, 1, 2.5, 4};
        Basis plain = Basis.clamped(Reference.family("hyperbolic"), knots).withTension(9);
        for (double unit : new double[] {0x1p-900, 0x1p900}) {
            Basis scaled = Basis.clamped(
                            plain.family(),
                            Arrays.stream(knots).map(x -> x * unit).toArray())
                    .withTension(9);
            double[] c = {1, 3, -2, 0, 5, 4, 7};
            for (double x = 0; x <= 4; x += 0.125) {
                assertEquals(plain.series(c).value(x), scaled.series(c).value(x * unit));
                assertEquals(
                        plain.series(c).value(x), scaled.series(c).toSpline().value(x * unit), 1e-14);
            }
        }
    }
}
