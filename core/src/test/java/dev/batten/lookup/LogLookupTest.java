package dev.batten.lookup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.diagnostic.RefusalException;
import dev.batten.spline.Extrapolation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogLookupTest {
    private static final double[][] AXES = {{1e-20, 0.3, 7, 1e20}, {-1, 0.5, 2}, {0.1, 10, 300}};
    private static final LookupOptions LOGS =
            LookupOptions.DEFAULTS.withLogAxes(0, 2).withLogValues();

    /** Its logarithm is linear on the table's axes. */
    private static double law(double[] p) {
        return 3 * Math.pow(p[0], 1.5) * Math.exp(-0.7 * p[1]) / (p[2] * p[2]);
    }

    private static double[] node(int i) {
        return new double[] {AXES[0][i / 9], AXES[1][i / 3 % 3], AXES[2][i % 3]};
    }

    private static LookupTable table() {
        return LookupTable.of(
                AXES, IntStream.range(0, 36).mapToDouble(i -> law(node(i))).toArray(), LOGS);
    }

    @Test
    void aPowerLawIsReproducedWithItsDerivativesAndInverse() {
        LookupTable table = table().withExtrapolation(Extrapolation.LINEAR);
        Random random = new Random(5);
        for (int seed = 0; seed < 200; seed++) {
            double[] p = {
                Math.pow(10, 20 * random.nextDouble() - 10), 3 * random.nextDouble() - 1, 900 * random.nextDouble()
            };
            double f = law(p);
            double[] rates = {1.5 / p[0], -0.7, -2 / p[2]};
            double[] bends = {-1.5 / (p[0] * p[0]), 0, 2 / (p[2] * p[2])};
            double[] gradient = new double[3];
            double[][] hessian = new double[3][3];
            table.gradient(p, gradient);
            table.hessian(p, hessian);
            assertEquals(1, table.value(p) / f, 1e-11);
            for (int j = 0; j < 3; j++) {
                assertEquals(1, gradient[j] / (f * rates[j]), 1e-10);
                for (int k = 0; k < 3; k++) {
                    assertEquals(1, hessian[j][k] / (f * (rates[j] * rates[k] + (j == k ? bends[j] : 0))), 1e-9);
                }
            }
            assertEquals(1, table.solve(0, f, p).get(0).from() / p[0], 1e-10);
        }
    }

    @Test
    void nodesComeBackToTheLastBitAlsoFromAStream() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(table());
        }
        LookupTable read =
                (LookupTable) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        for (int i = 0; i < 36; i++) {
            assertEquals(law(node(i)), read.value(node(i)));
        }
        assertArrayEquals(AXES[0], read.nodes(0));
        assertEquals(table().value(2, 0, 3), read.value(2, 0, 3));
        assertEquals(List.of(), read.solve(0, -1, node(0)));
    }

    @Test
    void whatHasNoLogarithmIsRefused() {
        double[] ones = new double[36];
        assertThrows(RefusalException.class, () -> LookupTable.of(AXES, ones, LOGS));
        Arrays.fill(ones, 1);
        assertThrows(RefusalException.class, () -> LookupTable.of(AXES, ones, LOGS.withLogAxes(1)));
        assertThrows(RefusalException.class, () -> LookupTable.of(AXES, ones, LOGS.withLogAxes(3)));
        String outside = assertThrows(RefusalException.class, () -> table().value(1, 0, 301))
                .getMessage();
        assertTrue(outside.contains("301.0") && outside.contains("0.1 to 300.0"), outside);
        assertThrows(
                RefusalException.class,
                () -> table().withExtrapolation(Extrapolation.LINEAR).value(0, 0, 1));
        assertEquals(law(node(0)), table().withExtrapolation(Extrapolation.HOLD).value(-4, -1, 0));
    }
}
