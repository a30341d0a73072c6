package dev.batten.strategy.internal.hermite;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.Arrays;

/** The spline of given polynomial pieces: entry [k][j] multiplies the k-th highest power of x less breakpoint j. */
public final class GivenPowers {
    /** Pieces meet if they miss by less than this share of the largest terms. */
    private static final double SLACK = 1e-9;

    private GivenPowers() {}

    /** Joins the pieces, after checking them. */
    public static Spline join(Family family, double[] breakpoints, double[][] coefficients) {
        Arguments.noNaN(breakpoints, "breakpoints", SampleException::new);
        double[][] c = byPower(breakpoints.length - 1, coefficients);
        double[] x = Samples.of(breakpoints, new double[breakpoints.length]).x();
        int n = x.length - 1;
        double[] y = Arrays.copyOf(c[0], n + 1);
        double[] ends = new double[n];
        double size = 0;
        for (int j = 0; j < n; j++) {
            double h = x[j + 1] - x[j];
            ends[j] = c[0][j] + h * (c[1][j] + h * (c[2][j] + h * c[3][j]));
            GivenSlopes.requireFinite(x[j + 1], ends[j]);
            double terms = Math.abs(c[1][j]) + h * (Math.abs(c[2][j]) + h * Math.abs(c[3][j]));
            size = Math.max(size, Math.max(Math.abs(c[0][j]), h * terms));
        }
        y[n] = ends[n - 1];
        PieceWriter out = new PieceWriter(family, x, y, Limits.NONE);
        for (int j = 0; j < n; j++) {
            double h = x[j + 1] - x[j];
            // The true joint can lie anywhere between a breakpoint and the double before it.
            double slopes =
                    Math.abs(c[1][j] + h * (2 * c[2][j] + 3 * h * c[3][j])) + Math.abs(c[1][Math.min(j + 1, n - 1)]);
            if (Math.abs(ends[j] - y[j + 1]) > SLACK * size + slopes * Math.ulp(x[j + 1])) {
                throw Message.of("unlike-parts", "piece %s ends at %s, but the next starts at %s", j, ends[j], y[j + 1])
                        .remedy("give pieces that meet, with all their digits and the highest power first")
                        .refusal();
            }
            double m0 = c[2][j] * h * 2;
            out.cubicInterval(c[1][j], m0, m0 + c[3][j] * h * h * 6, 0);
        }
        Spline spline = splineOf(out.finish());
        return size < Double.MAX_VALUE / 2 ? spline : GivenSlopes.finite(spline);
    }

    /** Gives four rows, from power 0 up. */
    private static double[][] byPower(int pieces, double[][] coefficients) {
        if (coefficients.length < 1 || coefficients.length > 4) {
            throw Message.of("unequal-lengths", "coefficients has %s rows", coefficients.length)
                    .remedy("give one for each power, up to four, with an entry for each piece")
                    .refusal();
        }
        double[][] rows = new double[4][Math.max(pieces, 0)];
        for (int k = 0; k < coefficients.length; k++) {
            double[] row = coefficients[k].clone();
            if (row.length != pieces) {
                throw Message.of(
                                "unequal-lengths",
                                "coefficients[%s] has %s entries for %s breakpoints",
                                k,
                                row.length,
                                pieces + 1)
                        .remedy("give one breakpoint more than there are pieces")
                        .refusal();
            }
            for (int j = 0; j < pieces; j++) {
                if (!Double.isFinite(row[j])) {
                    throw Message.of("not-finite", "coefficients[%s][%s] is %s", k, j, row[j])
                            .remedy("give a finite number")
                            .refusal();
                }
            }
            rows[coefficients.length - 1 - k] = row;
        }
        return rows;
    }
}
