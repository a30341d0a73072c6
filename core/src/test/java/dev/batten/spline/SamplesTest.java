package dev.batten.spline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static void refused(double[] x, double[] y, String words, Integer... indices) {
        SampleException e = assertThrows(SampleException.class, () -> Samples.of(x, y));
        assertTrue(e.getMessage().contains(words), e.getMessage());
        assertEquals(List.of(indices), e.indices());
    }

    @Test
    void badTablesAreRefusedWithThePlaceAndTheValue() {
        refused(new double[] {0, 1, 1}, new double[3], "x[2] = 1.0 follows x[1] = 1.0", 1, 2);
        refused(new double[] {0, 1}, new double[] {0, Double.NaN}, "point 1 has y = NaN", 1);
        refused(new double[] {0}, new double[] {0}, "at least two points");
        refused(new double[] {0, 1}, new double[3], "x has 2 values and y has 3");
    }

    @Test
    void nothingOutsideCanChangeThem() {
        double[] x = {0, 1};
        Samples samples = Samples.of(x, x);
        x[1] = 5;
        samples.y()[1] = 6;
        assertEquals(Samples.of(new double[] {0, 1}, new double[] {0, 1}), samples);
    }
}
