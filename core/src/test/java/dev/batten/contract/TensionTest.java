package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TensionTest {
    private static final FitOptions DEFAULTS = FitOptions.DEFAULTS;

    static Samples even(double... y) {
        return Samples.of(IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }

    static void refuses(String words, Executable request) {
        String message = assertThrows(IllegalArgumentException.class, request).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static Fit fit(FitOptions options, Samples samples) {
        return Splines.fitter("tension", "extra-knots", options).fit(samples);
    }

    @Test
    void theCubicFamilyGivesTheNotAKnotSplineAndPromisesNoShape() {
        Fitter fitter = Splines.fitter("tension", "cubic", DEFAULTS);
        assertEquals(Set.of(Promise.INTERPOLATES, Promise.C2, Promise.CONTINUOUS_IN_DATA), fitter.promises());
        // By symmetry the not-a-knot spline is one cubic on [0, 2] with slope 0 at 2: -x (x - 1) (3x - 8) / 4.
        Fit fit = fitter.fit(even(0, 0, 1, 0, 0));
        assertEquals(-0.40625, fit.spline().value(0.5), 1e-15);
        assertEquals(List.of(), fit.notes());
        assertEquals(
                List.of("family 'cubic' has no tension, so it was ignored"),
                Splines.fitter("tension", "cubic", DEFAULTS.withTension(3))
                        .fit(even(0, 1, 0))
                        .notes());
    }

    @Test
    void aRoundPeakGetsNoTensionAndAPlateauBeforeACliffGrowsNoBump() {
        Spline parabola =
                fit(DEFAULTS, even(-6.76, -2.56, -0.36, -0.16, -1.96, -5.76)).spline();
        assertEquals(0, parabola.value(2.6), 1e-14);
        assertArrayEquals(new double[5], parabola.leftTensions());
        Spline cliff = fit(DEFAULTS, even(99.98, 99.99, 100, 0, -1)).spline();
        assertTrue(cliff.extrema().stream().allMatch(peak -> peak.value() < 100.02), cliff.extrema()::toString);
    }

    @Test
    void tensionStaysNearTheFaultThatNeedsIt() {
        double[] y = IntStream.range(0, 40)
                .mapToDouble(i -> i * i + (i < 20 ? 0 : 500))
                .toArray();
        Spline spline = fit(DEFAULTS, even(y)).spline();
        for (int i = 0; i < 39; i++) {
            double tension = spline.leftTensions()[i] + spline.rightTensions()[i];
            assertTrue(Math.abs(i - 19) <= 6 || tension == 0, "interval " + i);
        }
        assertEquals(List.of(), spline.extrema());
        assertEquals(2, spline.inflections().size());
    }

    @Test
    void aFlatRunIsKeptToTheDeviationThatIsReported() {
        Samples step = even(0, 0, 0, 0, 50, 50, 50);
        for (double limit : new double[] {50e-4, 1e-9}) {
            Fit fit = fit(limit == 50e-4 ? DEFAULTS : DEFAULTS.withTolerance(limit), step);
            double reported = Double.parseDouble(fit.notes().get(0).replaceAll(".*up to (\\S+) .*", "$1"));
            double worst = IntStream.range(0, 3000)
                    .mapToDouble(j -> Math.abs(fit.spline().value(j / 1000.0)))
                    .max()
                    .orElseThrow();
            assertTrue(worst > 0 && worst <= reported && reported <= limit, fit.notes() + " against " + worst);
        }
    }

    @Test
    void theChoiceOfTensionsIgnoresUnitsAndOrigin() {
        Samples step = even(0, 0, 0, 1, 5, 6, 6, 2);
        Samples moved = Samples.of(
                Arrays.stream(step.x()).map(x -> 1.7e12 + 1000 * x).toArray(),
                Arrays.stream(step.y()).map(y -> (y + 8) * 1e-290).toArray());
        assertArrayEquals(
                fit(DEFAULTS, step).spline().leftTensions(),
                fit(DEFAULTS, moved).spline().leftTensions(),
                1e-8);
    }

    @Test
    void badRequestsAreRefusedWithARemedy() {
        refuses("not tensionable", () -> Splines.fitter("tension", "cubic", DEFAULTS.withAutomaticTension()));
        refuses("not shape-preserving", () -> Splines.fitter("tension", "alternating-extra-knots", DEFAULTS));
        refuses("has no inner knot", () -> Splines.fitter("tension", "extra-knots", DEFAULTS.withAlpha(0.3)));
        refuses("a tension or a tolerance", () -> fit(DEFAULTS.withTension(1).withTolerance(1), even(0, 1)));
        refuses("the tension is -1.0", () -> DEFAULTS.withTension(-1));
        refuses("alpha 1 is 1.0", () -> DEFAULTS.withAlphas(new double[] {0.5, 1}));
        refuses("3 tensions for 2 intervals", () -> fit(DEFAULTS.withTensions(new double[3]), even(0, 1, 3)));
    }
}
