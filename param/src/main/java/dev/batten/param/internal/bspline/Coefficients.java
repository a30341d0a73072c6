package dev.batten.param.internal.bspline;

import java.util.Arrays;

/** Operations on whole arrays of coefficients, of any length. */
public final class Coefficients {
    private Coefficients() {}

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    public static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    public static double min(double[] values) {
        return Arrays.stream(values).min().orElse(Double.POSITIVE_INFINITY);
    }

    public static double max(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NEGATIVE_INFINITY);
    }

    public static double maxAbs(double[]... arrays) {
        double most = 0;
        for (double[] values : arrays) {
            for (double value : values) {
                most = Math.max(most, Math.abs(value));
            }
        }
        return most;
    }

    public static double[][] transpose(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }
}
