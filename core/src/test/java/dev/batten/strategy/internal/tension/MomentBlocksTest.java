package dev.batten.strategy.internal.tension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.internal.piece.Bend;
import dev.batten.provider.family.ExtraKnots;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The blocks must give what one LU factorization of the whole system gives. */
class MomentBlocksTest {
    private static final List<End> ENDS =
            List.of(End.AUTOMATIC, End.NATURAL, End.PERIODIC, End.slope(3), End.secondDerivative(-2));

    @ParameterizedTest
    @ValueSource(ints = {4097, 5120, 5216, 9300})
    void afterEveryChangeAndWithEveryEnd(int n) {
        SplittableRandom random = new SplittableRandom(n);
        for (End end : ENDS) {
            Chords chords = table(n, random);
            BendTable bends = new BendTable(new ExtraKnots(), n, i -> Bend.of(0, 0));
            MomentBlocks blocks = new MomentBlocks(chords, bends, end, end);
            assertEquals(n, solveAndCompare(blocks, chords, bends).cardinality());
            for (int interval : new int[] {0, 1023, 1024, 2050, 3060, n - 3, n - 1}) {
                blocks.setBend(interval, Bend.of(random.nextDouble(50), random.nextDouble(50)));
                BitSet changed = solveAndCompare(blocks, chords, bends);
                assertTrue(changed.get(interval) && changed.cardinality() < n);
            }
            // Tension on one side alone drives the scales of the rows out of range.
            for (int i = 2100; i < 2400; i++) {
                blocks.setBend(i, Bend.of(1000, 0));
            }
            if (!end.equals(End.PERIODIC)) {
                blocks.setEnd(1, End.NATURAL);
            }
            solveAndCompare(blocks, chords, bends);
        }
    }

    private static Chords table(int n, SplittableRandom random) {
        double[] x = new double[n + 1];
        double[] y = new double[n + 1];
        for (int k = 1; k <= n; k++) {
            x[k] = x[k - 1] + Math.exp(random.nextGaussian());
            y[k] = k < n ? random.nextGaussian() : 0;
        }
        return new Chords(Samples.of(x, y));
    }

    private static BitSet solveAndCompare(MomentBlocks blocks, Chords chords, BendTable bends) {
        BitSet changed = blocks.solve();
        End left = blocks.end(0);
        End right = blocks.end(1);
        Moments whole = new MomentSystem(chords.widths(), bends, left.kind(), right.kind())
                .solve(chords, left.value(), right.value());
        for (int i = 0; i < chords.count(); i++) {
            double limit = 1e-11 * (Math.abs(whole.start(i)) + Math.abs(whole.end(i)));
            assertEquals(whole.start(i), blocks.moments().start(i), limit);
            assertEquals(whole.end(i), blocks.moments().end(i), limit);
        }
        return changed;
    }
}
