package dev.batten.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeReportTest {
    private static final double[] X = {0, 1, 2, 3};

    @Test
    void itFindsAnOvershootAndItsSize() {
        Spline humped = Splines.interpolate(new double[] {0, 1, 1.5, 2, 3}, new double[] {0, 1, 2.25, 2, 4});
        ShapeReport report = ShapeReport.of(humped, Samples.of(X, new double[] {0, 1, 2, 4}));
        assertFalse(report.isMonotone());
        assertFalse(report.isConvex());
        assertEquals(0.25, report.largestOvershoot());
        assertEquals(0, report.largestDeviation());
        assertEquals(2, report.extraExtrema());
    }

    @Test
    void itFindsAWiggleInACurveThatIsStillMonotone() {
        Spline wiggly = Splines.interpolate(new double[] {0, 1, 1.5, 2, 3}, new double[] {0, 1, 3.5, 4, 9});
        ShapeReport report = ShapeReport.of(wiggly, Samples.of(X, new double[] {0, 1, 4, 9}));
        assertTrue(report.isMonotone());
        assertFalse(report.isConvex());
        assertEquals(2, report.extraInflections());
    }

    @Test
    void itMeasuresTheDeviation() {
        ShapeReport report = ShapeReport.of(Splines.interpolate(X, X), Samples.of(X, new double[] {0, 0.75, 2, 3.5}));
        assertEquals(0.5, report.largestDeviation());
    }

    @Test
    void itNamesTheClashAndExemptsOnlyTheRunBesideIt() {
        double[] x = {0, 1, 2, 3, 4, 5};
        double[] y = {0, 1, 2, 3, 3, 3};
        ShapeReport report = ShapeReport.of(Splines.interpolate(x, y), Samples.of(x, y));
        assertEquals(List.of(3), report.clashes());
        assertTrue(report.isConvex());
        Spline bent = Splines.interpolate(new double[] {0, 0.5, 1, 2, 3, 4, 5}, new double[] {0, 0.4, 1, 2, 3, 3, 3});
        assertFalse(ShapeReport.of(bent, Samples.of(x, y)).isConvex());
    }

    @Test
    void samplesBeyondTheSplineAreRefused() {
        Samples wider = Samples.of(new double[] {0, 4}, new double[2]);
        assertThrows(IllegalArgumentException.class, () -> ShapeReport.of(Splines.interpolate(X, X), wider));
    }
}
