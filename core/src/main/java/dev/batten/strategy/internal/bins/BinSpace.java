package dev.batten.strategy.internal.bins;

import com.google.common.math.IntMath;
import dev.batten.strategy.internal.fairing.CubicSpace;
import java.util.stream.IntStream;

/**
 * Cubic B-splines with {@link #SPANS} even spans in each cell of a histogram. A cell depends on {@link #REACH}
 * coefficients: three that it shares with each neighbour, and those between, which are its own.
 */
final class BinSpace {
    static final int SPANS = 8;
    static final int SHARED = CubicSpace.ORDER - 1;
    static final int REACH = SPANS + SHARED;

    private final CubicSpace space;

    BinSpace(Histogram cells) {
        space = CubicSpace.ofWidths(
                IntStream.range(0, SPANS * cells.count())
                        .mapToDouble(j -> cells.width(j / SPANS))
                        .toArray(),
                cells.isPeriodic());
    }

    int size() {
        return space.size();
    }

    int spans() {
        return space.spans();
    }

    /** Gives the weights of a cell's coefficients in its mean. */
    double[] mean(int cell) {
        double[] weights = new double[REACH];
        double[] row = new double[CubicSpace.ORDER];
        for (int j = 0; j < SPANS; j++) {
            space.mix(SPANS * cell + j, 1, 1, 1, 1, row);
            for (int k = 0; k < row.length; k++) {
                weights[j + k] += row[k] / (CubicSpace.ORDER * SPANS);
            }
        }
        return weights;
    }

    /** Gives the weights of a span's coefficients in S at a share t of it. */
    double[] value(int span, double t) {
        return row(span, 0, t);
    }

    /** Gives their weights in h S', where h is the width of the cell. */
    double[] slope(int span, double t) {
        return row(span, 1, t);
    }

    /** Gives their weights in h^2 S''. */
    double[] curvature(int span, double t) {
        return row(span, 2, t);
    }

    /** Gives their weights in h^3 S'''. */
    double[] third(int span) {
        return row(span, 3, 0);
    }

    private double[] row(int span, int order, double t) {
        double[] row = space.rowAtShare(span, order, t, new double[CubicSpace.ORDER]);
        for (int k = 0; k < row.length; k++) {
            row[k] *= IntMath.pow(SPANS, order);
        }
        return row;
    }

    /**
     * Applies weights to the coefficients less a level. Taking the level off first keeps the digits of small changes.
     */
    static double above(double level, int first, double[] weights, double[] coefficients) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * (coefficients[(first + k) % coefficients.length] - level);
        }
        return sum;
    }
}
