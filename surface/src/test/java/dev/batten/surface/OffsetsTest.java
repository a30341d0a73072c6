package dev.batten.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OffsetsTest {
    private static final double NO = Double.NaN;
    private static final double[] LEVELS = {0, 1, 2, 3, 4, 5};

    private static Offsets table(double[]... rows) {
        return Offsets.of(IntStream.range(0, rows.length).asDoubleStream().toArray(), LEVELS, rows);
    }

    private static void assertSection(Section section, double[] y, double... z) {
        assertArrayEquals(y, section.coordinates(1));
        assertArrayEquals(z, section.coordinates(2));
    }

    @Test
    void blanksAndRunsOfZerosAreCutBackToTheHull() {
        Offsets offsets = table(
                new double[] {NO, NO, NO, NO, NO, NO},
                new double[] {0, 0, 0, 2, NO, 3},
                new double[] {NO, NO, 1, 2, 3, NO},
                new double[] {NO, NO, NO, NO, NO, 0});
        assertSection(offsets.sections().get(0), new double[] {0, 2, 3}, 2, 3, 5);
        assertSection(offsets.sections().get(1), new double[] {0, 0.5, 1, 2, 3}, 2, 2, 2, 3, 4);
        assertSection(offsets.sections().get(2), new double[] {0}, 5);
        assertEquals(3, offsets.station(2));
    }

    @Test
    void theCentrePlaneIsKeptWhereABulbClosesOntoIt() {
        Offsets offsets = table(
                new double[] {0, 1, 0, 0, 1, 2}, new double[] {0, 0, 0, 0, 0, 1}, new double[] {NO, NO, NO, NO, 0, 1});
        for (int i = 1; i < 3; i++) {
            assertSection(offsets.sections().get(i), new double[] {0, 0, 0, 0, 0, 1}, LEVELS);
        }
    }

    @Test
    void waterlinesMayFall() {
        Offsets offsets = Offsets.of(new double[] {0}, new double[] {2, 1, 0}, new double[][] {{3, 2, 0}});
        assertSection(offsets.sections().get(0), new double[] {0, 2, 3}, 0, 1, 2);
    }

    @Test
    void aStepInTheDeckLeavesTheBilgeAlone() {
        double[] low = {0, 3, 4, 4, NO, NO};
        double[] high = {0, 3, 4, 4, 4, 4};
        Surface hull = Surface.through(table(low, low, high, high).sections());
        double bilge = Math.sqrt(10) / (Math.sqrt(10) + Math.sqrt(2) + 3);
        assertArrayEquals(new double[] {1.5, 3, 1}, hull.point(1.5, bilge), 1e-12);
        Grid grid = hull.grid(4, 200);
        assertTrue(IntStream.range(0, 800).allMatch(k -> grid.coordinate(k % 4, k / 4, 2) >= 0));
    }

    @Test
    void refusalsNameTheStationAndTheWaterline() {
        SectionException e =
                assertThrows(SectionException.class, () -> table(LEVELS, new double[] {0, 1, -2, 3, 4, 5}));
        assertEquals(1, e.section());
        assertEquals(OptionalInt.of(2), e.point());
        assertThrows(SectionException.class, () -> table(LEVELS, new double[2]));
        assertThrows(IllegalArgumentException.class, () -> Offsets.of(new double[1], new double[2], new double[1][2]));
        assertThrows(IllegalArgumentException.class, () -> Offsets.of(new double[1], LEVELS, new double[2][6]));
    }
}
