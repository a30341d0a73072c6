package dev.batten.app.command.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisCommandTest {
    private static Run basis(String flags) {
        return Run.of((Object[]) ("basis " + flags).split(" "));
    }

    @Test
    void zeroTensionGivesTheCubicBSplineAndItsDerivatives() {
        Run run = basis("--step 1 --derivatives 2").reports("averaged knots 2");
        assertTrue(run.out().startsWith("x,B1,dB1,d2B1"));
        assertArrayEquals(new double[] {0, 1 / 6.0, 2 / 3.0, 1 / 6.0, 0}, run.column(1), 1e-15);
        assertArrayEquals(new double[] {0, 0.5, 0, -0.5, 0}, run.column(2), 1e-15);
        assertArrayEquals(new double[] {0, 1, -2, 1, 0}, run.column(3), 1e-15);
    }

    @Test
    void clampedKnotsGiveBernsteinPolynomials() {
        String row = basis("--knots 0,3 --clamped --at 1.5")
                .reports("averaged knots 0, 1, 2, 3")
                .rows()
                .get(0);
        assertArrayEquals(new double[] {1.5, 0.125, 0.375, 0.375, 0.125}, numbers(row), 1e-15);
    }

    @Test
    void eachTensionAndOrderHasItsColumns() {
        Run run = basis("--family rational-quadratic --tension 0 --tension 5 --at 1,9");
        assertTrue(run.out().startsWith("x,B1_tension1,B1_tension2"));
        // On an even grid B(x1) is phi(0) / (2 |phi'(0)|), with phi'(0) = -(3 + p) phi(0).
        assertArrayEquals(new double[] {1 / 16.0, 0}, run.column(2), 1e-15);
        assertEquals("x,B2\n2,1\n", basis("--order 1 --index 2 --at 2").out());
        Run orders = basis("--order 1,2 --at 1.5");
        assertTrue(orders.out().startsWith("x,B1_order1,B2_order1,B3_order1,B1_order2,B2_order2"));
        assertArrayEquals(
                new double[] {1.5, 0.5, 0.5, 0, 0.75, 0.125},
                numbers(orders.rows().get(0)),
                1e-15);
    }

    @Test
    void sidesReachTheirIntervals() {
        assertEquals(
                0.8125,
                basis("--knots 0,1,2,4 --clamped --tension 0:1,1:0,0 --at 1").column(3)[0],
                1e-15);
    }

    @Test
    void repeatedKnotsKeepThePartitionOfUnity() {
        for (String row : basis("--knots 0,1,1,2,2,2,5 --clamped --family parabolic-exponential"
                        + " --tension 1,0:9,40 --alpha 0.3")
                .rows()) {
            assertEquals(1, Arrays.stream(numbers(row)).skip(1).sum(), 1e-14);
        }
    }

    @Test
    void anAlternatingFamilyChangesSign() {
        double[] values = basis("--family alternating-rational-linear --tension 15:0,15:0,0:15,0:15")
                .column(1);
        assertTrue(Arrays.stream(values).anyMatch(y -> y < -1e-3)
                && Arrays.stream(values).anyMatch(y -> y > 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --knots 0,1,2 | --clamped
            --knots 0,2,1,3,4 | --knots has 1 after 2
            --knots 0,1,1,1,1,1,2 | five times
            --knots 1,1 --clamped | positive
            --knots 0,a | is not a finite number
            --index 2 | give from 1 to 1
            --tension 1,2 | --tension has 2 entries for 4 intervals
            --tension 1e200 | at most 1e150
            --alpha 0.3 | leave out --alpha
            --order 4 | --order has 4
            --order 1,3 --derivatives 1 | --order 1 allows
            --family cubik | cubic
            --samples 5 --step 1 | only one of
            """)
    void refusalsNameFlags(String flags, String message) {
        basis(flags).refused(2, message);
    }

    private static double[] numbers(String row) {
        return Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray();
    }
}
