package dev.batten.families;

import static dev.batten.families.SeriesTest.assertRefused;
import static dev.batten.families.SeriesTest.singularSite;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.basis.Basis;
import dev.batten.spline.Spline;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Series of exponential GB-splines. */
class ExponentialSeriesTest {
    @Test
    void aSplineOfAnotherSpaceIsRefused() {
        Basis basis = Basis.clamped(Reference.family("exponential"), 0, 1);
        Spline spline = basis.withTension(5).series(0, 1, 0, 2).toSpline();
        assertRefused("no sum of these", () -> basis.withTension(5.001).fromSpline(spline));
        assertRefused(
                "does not cover",
                () -> Basis.clamped(Reference.family("cubic"), 0, 2).fromSpline(spline));
    }

    @Test
    void aNearlySingularSystemNamesItsSite() {
        // Positive there, but far below rounding
        assertTrue(List.of(2, 3, 4).contains(singularSite("exponential", 200, 0, 0.005, 1.2, 1.4, 1.6, 3)));
    }

    @Test
    void mergedAveragedKnotsAreNamed() {
        assertRefused(
                "merge at x = 0.0",
                () -> Basis.clamped(Reference.family("alternating-exponential"), 0, 1)
                        .withTension(1e3));
    }
}
