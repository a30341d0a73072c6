package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.diagnostic.RefusalException;
import dev.batten.family.Family;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FromSlopesTest {
    private static final double MAX = Double.MAX_VALUE;

    @Test
    void reproducesACubic() {
        double[] x = {-2, -0.3, 0.1, 1.7, 4};
        DoubleUnaryOperator cubic = t -> 1 + t * (-2 + t * (0.5 + t));
        Spline spline = Splines.fromSlopes(
                x,
                Arrays.stream(x).map(cubic).toArray(),
                Arrays.stream(x).map(t -> -2 + t + 3 * t * t).toArray());
        for (double t = -2; t <= 4; t += 0.0625) {
            assertEquals(cubic.applyAsDouble(t), spline.value(t), 1e-13);
            assertEquals(1 + 6 * t, spline.secondDerivative(t), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,0", "900,0", "-900,0", "0,1000", "0,-1000", "1000,1000", "-1000,-1000", "500,-500", "-500,500"})
    void meetsValuesAndSlopesAtAnyScale(int xPower, int yPower) {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            double[] x = scaled(random.doubles(8, -5, 5).sorted().toArray(), xPower);
            double[] y = scaled(random.doubles(8, -1, 1).toArray(), yPower);
            double[] slopes = scaled(random.doubles(8, -3, 3).toArray(), yPower - xPower);
            Spline spline = Splines.fromSlopes(x, y, slopes);
            for (int i = 0; i < 7; i++) {
                assertEquals(y[i], spline.value(x[i]));
                assertEquals(slopes[i], spline.derivative(x[i]), 4 * Math.ulp(slopes[i]));
                double h = x[i + 1] - x[i];
                double middle = (y[i] + y[i + 1]) / 2 + h * (slopes[i] - slopes[i + 1]) / 8;
                assertEquals(middle, spline.value(x[i] + h / 2), Math.scalb(1e-11, yPower));
            }
            assertEquals(y[7], spline.value(x[7]));
            assertEquals(slopes[7], spline.derivative(x[7]), Math.scalb(1e-11, yPower - xPower));
        }
    }

    @Test
    void takesChordsThatNoDoubleHolds() {
        double[] flat = {0, 0};
        assertEquals(
                MAX / 2,
                Splines.fromSlopes(new double[] {0, 0x1p-1060}, new double[] {0, MAX}, flat)
                        .value(0x1p-1061),
                MAX * 1e-15);
        assertEquals(
                0x1p-1001,
                Splines.fromSlopes(new double[] {-MAX, MAX}, new double[] {0, 0x1p-1000}, flat)
                        .value(0),
                0x1p-1050);
        double[] wide = {-MAX, MAX};
        assertEquals(
                MAX / 2, Splines.fromSlopes(wide, wide, new double[] {1, 1}).value(MAX / 2), MAX * 1e-15);
    }

    @Test
    void refusesBadSlopes() {
        double[] x = {0, 1e300};
        assertEquals(
                "x has 2 values and slopes has 1; give one slope for each x",
                refusal(x, 1).getMessage());
        assertEquals(List.of(1), refusal(x, 1, Double.NaN).diagnostic().indices());
        assertEquals("overflow", refusal(x, 1e10, 1e10).diagnostic().code());
    }

    @Test
    void theContractHoldsAStrategyToC1() {
        Family cubic = Catalog.installed().families().named("cubic");
        assertEquals(List.of(), StrategyConformance.check(new Terraces(Promise.C1), cubic));
        assertTrue(StrategyConformance.check(new Terraces(Promise.C2), cubic)
                .get(0)
                .detail()
                .contains("derivative 2 jumps"));
    }

    private record Terraces(Promise smoothness) implements Strategy {
        @Override
        public String name() {
            return "terraces";
        }

        @Override
        public Set<Promise> promises() {
            return Set.of(Promise.INTERPOLATES, smoothness);
        }

        @Override
        public Fit fit(Samples samples, Family family, FitOptions options) {
            return Fit.of(Splines.fromSlopes(samples.x(), samples.y(), new double[samples.size()]));
        }
    }

    private static RefusalException refusal(double[] x, double... slopes) {
        return assertThrows(RefusalException.class, () -> Splines.fromSlopes(x, new double[2], slopes));
    }

    private static double[] scaled(double[] values, int power) {
        return Arrays.stream(values).map(value -> Math.scalb(value, power)).toArray();
    }
}
