package dev.batten.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BandMatrixTest {
    @Test
    void itRecoversAKnownSolutionForEveryShapeOfBand() {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            int size = 1 + random.nextInt(12);
            int below = random.nextInt(4);
            int above = random.nextInt(4);
            boolean cyclic = trial % 2 == 0;
            BandMatrix matrix = cyclic ? BandMatrix.cyclic(size, below, above) : BandMatrix.banded(size, below, above);
            double[] solution = random.doubles(size).toArray();
            double[] right = new double[size];
            for (int row = 0; row < size; row++) {
                for (int column = row - below; column <= row + above; column++) {
                    if (cyclic || (column >= 0 && column < size)) {
                        double entry = random.nextDouble() + (column == row ? 7 : 0);
                        matrix.add(row, column, entry);
                        right[row] += entry * solution[Math.floorMod(column, size)];
                    }
                }
            }
            assertArrayEquals(solution, matrix.factor().solve(right), 1e-13, "trial " + trial);
        }
    }

    @Test
    void choleskyReadsTheUpperTriangle() {
        BandMatrix matrix = BandMatrix.banded(2, 0, 1);
        matrix.add(0, 0, 2);
        matrix.add(0, 1, 1);
        matrix.add(1, 1, 3);
        assertArrayEquals(new double[] {1, 2}, matrix.factorPositiveDefinite().solve(new double[] {4, 7}), 1e-15);
    }

    @Test
    void aSingularMatrixAndAnEntryOutsideTheBandAreErrors() {
        assertThrows(ArithmeticException.class, () -> BandMatrix.banded(3, 1, 1).factor());
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> BandMatrix.banded(3, 1, 1).add(0, 2, 1));
    }
}
