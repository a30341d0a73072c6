package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenEndTest {
    @ParameterizedTest
    @ValueSource(strings = {"uniform", "centripetal"})
    void aShortEndEdgeBesideALongOneDoesNotRunBackwards(String rule) {
        CurveFitter fitter = CurveFitter.defaults()
                .withParametrization(Parametrizations.installed().named(rule));
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] angles =
                    random.doubles(3 + trial % 4).map(r -> 1e-4 + r * r * r * r).toArray();
            Arrays.parallelPrefix(angles, Double::sum);
            double flatness = Math.pow(10, -3 * random.nextDouble());
            double[] x = Arrays.stream(angles).map(Math::cos).toArray();
            double[] y = Arrays.stream(angles).map(a -> flatness * Math.sin(a)).toArray();
            CurveFit fit = fitter.fit(Points.open(x, y));
            assertEquals(List.of(), fit.faults(), "trial " + trial);
            double[] start = fit.curve().tangent(0);
            assertTrue(start[0] * (x[1] - x[0]) + start[1] * (y[1] - y[0]) > 0, "trial " + trial);
            for (int i = 0; i <= 100; i++) {
                assertTrue(fit.curve().curvature(i / 100.0) >= -1e-9, "trial " + trial);
            }
        }
    }
}
