package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.spline.SampleException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PointsTest {
    private static final double[] X = {0, 1, 1, 2, 2, 1e-16};
    private static final double[] Y = {0, 0, 0, 0, 2, 0};

    @Test
    void mergesRepeatsAndRemembersTheirSources() {
        Points points = Points.closed(X, Y);
        assertEquals(Points.closed(new double[] {0, 1, 2, 2}, new double[] {0, 0, 0, 2}), points);
        assertEquals(List.of("point 2 repeats point 1 and was merged with it"), points.notes());
        assertEquals(3, points.sourceIndex(2));
        assertArrayEquals(new int[] {0, 1, 3}, points.withCorners(5, 2, 4).corners());
        assertEquals(5, Points.open(X, Y).size());
    }

    @Test
    void findsCornersByAngleButNotAtOpenEnds() {
        assertArrayEquals(
                new int[] {0, 2, 3}, Points.closed(X, Y).withCornersAbove(0).corners());
        assertArrayEquals(
                new int[] {0, 3}, Points.closed(X, Y).withCornersAbove(90).corners());
        assertArrayEquals(
                new int[] {3},
                Points.open(X, Y).withCornersAbove(90).withCorners(0, 5).corners());
    }

    @Test
    void refusesBadInput() {
        double[] holed = {0, 0, 0, Double.NaN, 0, 0};
        assertEquals(
                List.of(3),
                assertThrows(SampleException.class, () -> Points.open(X, Y, holed))
                        .indices());
        assertThrows(SampleException.class, () -> Points.open(X));
        assertThrows(SampleException.class, () -> Points.open(X, new double[2]));
        assertThrows(SampleException.class, () -> Points.open(new double[0], new double[0]));
        assertThrows(SampleException.class, () -> Points.open(new double[3], new double[3]));
        assertThrows(SampleException.class, () -> Points.closed(new double[] {0, 1, 0}, new double[3]));
        assertThrows(IllegalArgumentException.class, () -> Points.open(X, Y).withCorners(6));
        assertThrows(IllegalArgumentException.class, () -> Points.open(X, Y).withCornersAbove(200));
    }
}
