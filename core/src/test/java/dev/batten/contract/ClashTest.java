package dev.batten.contract;

import static dev.batten.contract.HermiteContractTest.SEEDS;
import static dev.batten.contract.HermiteContractTest.fit;
import static dev.batten.contract.HermiteContractTest.keepsContract;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.contract.Tables.Table;
import dev.batten.internal.piece.Piece;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where a straight run meets a corner, no smooth curve keeps the shape of the data. */
class ClashTest {
    @Test
    void clashesAreTheKnotsOfTheTheorem() {
        Fitter fitter = Splines.fitter("hermite", "extra-knots", FitOptions.DEFAULTS);
        int withClashes = 0;
        for (int steps = 1; steps <= 6; steps++) {
            for (int code = 0; code < Math.pow(5, steps); code++) {
                double[] y = new double[steps + 1];
                for (int i = 0, rest = code; i < steps; i++, rest /= 5) {
                    y[i + 1] = y[i] + rest % 5 - 1;
                }
                Samples samples = Samples.of(
                        IntStream.rangeClosed(0, steps).asDoubleStream().toArray(), y);
                Demands demands = new Demands(samples);
                Fit fit = fitter.fit(samples);
                assertEquals(demands.clashes(), fit.clashes(), () -> Arrays.toString(y));
                keepsContract(fit.spline(), new Table("steps", samples, samples), "")
                        .convex(demands);
                withClashes += fit.clashes().isEmpty() ? 0 : 1;
            }
        }
        assertTrue(withClashes > 1000, "only " + withClashes + " sequences had a clash");
    }

    @Test
    void withCornersEveryStraightRunStaysStraightAndOnlyClashesAreCorners() {
        for (int seed = 0; seed < 10 * SEEDS; seed++) {
            Table table = Tables.INTEGER.make(seed);
            Fit fit = fit("extra-knots", FitOptions.DEFAULTS.withCorners(), table.samples());
            Spline spline = fit.spline();
            Contract contract = new Contract(spline, table.samples(), table.name());
            contract.interpolates();
            contract.monotone();
            Demands demands = new Demands(table.samples());
            assertTrue(fit.clashes().containsAll(demands.clashes()), table.name());
            for (int k = 1; k < demands.n; k++) {
                int piece = spline.table().firstPiece(k);
                if (!fit.clashes().contains(k)) {
                    contract.joins(new Piece(spline.table(), k - 1, piece - 1), new Piece(spline.table(), k, piece), 2);
                }
                if (demands.bend[k] == 0 && demands.bend[k - 1] * demands.bend[k + 1] >= 0) {
                    contract.convex(k - 1, new int[] {0, 0});
                    contract.convex(k, new int[] {0, 0});
                }
            }
        }
    }
}
