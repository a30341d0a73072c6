package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.diagnostic.Diagnostic;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The automatic parametrization, and the note on straight runs that come from rounding. */
class AutomaticTest {
    private static final Parametrization AUTO = Parametrizations.installed().named("auto");

    /** Goes round an ellipse with half-axes 1 and b, in steps that differ by up to three times. */
    private static double[][] ellipse(Random random, double b) {
        double[] angles = random.doubles(16 + random.nextInt(20), 1, 3).toArray();
        Arrays.parallelPrefix(angles, Double::sum);
        return Arrays.stream(angles)
                .map(angle -> 2 * Math.PI * angle / angles[angles.length - 1])
                .mapToObj(angle -> new double[] {Math.cos(angle), b * Math.sin(angle)})
                .toArray(double[][]::new);
    }

    private static double miss(CurveFitter fitter, double[][] rows, double b) {
        Curve curve = fitter.fit(Shapes.points(true, rows)).curve();
        return IntStream.range(0, 500)
                .mapToObj(k -> curve.point(k / 500.0))
                .mapToDouble(p -> Math.abs(Math.hypot(p[0], p[1] / b) - 1))
                .max()
                .orElseThrow();
    }

    @Test
    void unevenEllipsesComeOutFarCloserThanWithCentripetalSteps() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = Shapes.random(seed);
            double b = 0.1 + 0.9 * random.nextDouble();
            double[][] rows = ellipse(random, b);
            double auto = miss(CurveFitter.defaults().withParametrization(AUTO), rows, b);
            assertTrue(auto < 0.005 && auto < miss(CurveFitter.defaults(), rows, b) / 2, seed + ": " + auto);
        }
    }

    @Test
    void turningThePointsEvenIntoSpaceChangesNothing() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = Shapes.random(seed);
            double[][] rows =
                    seed % 3 == 0 ? Shapes.walk(random, 9, 2) : ellipse(random, Math.pow(10, -3 * random.nextDouble()));
            double[][] turned =
                    Shapes.map(rows, p -> new double[] {2 * p[0] - 2 * p[1] + 5, 2 * p[0] + p[1], p[0] + 2 * p[1]});
            boolean closed = seed % 2 == 0;
            assertArrayEquals(
                    AUTO.knots(Shapes.points(closed, rows)),
                    AUTO.knots(Shapes.points(closed, turned)),
                    1e-9,
                    "seed " + seed);
        }
    }

    @Test
    void withNothingToJudgeByTheStepsAreCentripetal() {
        Parametrization centripetal = Parametrizations.installed().named("centripetal");
        double[] x = {0, 1, 4, 5, 9, 11};
        double[] y = {0, 1, 1, 3, 2, 7};
        for (Points points : List.of(
                Points.open(Arrays.copyOf(x, 4), Arrays.copyOf(y, 4)),
                Points.closed(Arrays.copyOf(x, 4), Arrays.copyOf(y, 4)),
                Points.open(x, y).withCorners(2),
                Points.open(x, Arrays.stream(x).map(v -> 0.3 * v).toArray()))) {
            assertArrayEquals(centripetal.knots(points), AUTO.knots(points), 1e-15);
        }
    }

    @Test
    void theNoteOnRoundingGivesTheLastDigit() {
        for (int decimals = -2; decimals <= 6; decimals++) {
            String exponent = "e" + -decimals;
            double[][] rows = IntStream.rangeClosed(-20, 20)
                    .mapToObj(i -> new double[] {
                        Double.parseDouble(100 * i + exponent),
                        Double.parseDouble(Math.round(700 - i * i / 6.0) + exponent)
                    })
                    .toArray(double[][]::new);
            CurveFit fit = CurveFitter.defaults().fit(Shapes.points(false, rows));
            assertEquals(
                    List.of("rounded-runs"),
                    fit.diagnostics().stream().map(Diagnostic::code).toList());
            assertEquals(
                    Double.parseDouble(1 + exponent),
                    Double.parseDouble(fit.notes().get(0).replaceFirst(".* ", "")));
        }
    }
}
