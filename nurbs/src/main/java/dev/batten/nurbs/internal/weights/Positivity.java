package dev.batten.nurbs.internal.weights;

import dev.batten.param.internal.bspline.CubicSystem;
import java.util.Arrays;

/**
 * Wu's sufficient condition (4.2.5) for positive rational weights: a linear form h[i] of the assigned weights at each
 * point, which takes from a weight the most that its two neighbouring coefficients can contribute to it.
 */
public final class Positivity {
    private Positivity() {}

    /** Tells whether positive assigned weights meet the corrected condition. */
    public static boolean sufficient(CubicSystem system, double[] weights) {
        return Arrays.stream(rows(system, false)).allMatch(row -> row.dot(weights) > 0);
    }

    /**
     * Gives the forms, each inner one divided by its {@link #width}.
     *
     * @param printed whether to divide by the diagonal entry of row i, as printed, which is not sufficient, and not by
     *     those of its neighbours
     */
    public static Row[] rows(CubicSystem system, boolean printed) {
        Row[] rows = new Row[system.size];
        for (int i = 0; i < rows.length; i++) {
            if (system.isEnd(i)) {
                rows[i] = Row.fromEnd(i, system.besselRow(i));
                continue;
            }
            double[] shares = system.row(i);
            rows[i] = new Row(i, 1);
            for (int j = i - 1; j <= i + 1; j += 2) {
                Row most = system.isEnd(j)
                        ? Row.fromEnd(j, system.besselRow(j))
                        : new Row(j, printed ? width(system, j) / width(system, i) / shares[1] : 1 / system.row(j)[1]);
                rows[i] = rows[i].plus(-shares[j - i + 1], most);
            }
        }
        return rows;
    }

    /** Gives the factor that turns a form into Wu's h[i]: the width of two spans, and 1 at an end. */
    public static double width(CubicSystem system, int i) {
        return system.isEnd(i) ? 1 : system.width(i - 1) + system.width(i);
    }
}
