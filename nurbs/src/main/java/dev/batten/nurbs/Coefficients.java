package dev.batten.nurbs;

import java.util.Arrays;

/** Small operations on arrays of numbers. */
final class Coefficients {
    private Coefficients() {}

    static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    static double min(double[] values) {
        return Arrays.stream(values).min().orElse(Double.POSITIVE_INFINITY);
    }

    static double max(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NEGATIVE_INFINITY);
    }

    static double maxAbs(double[]... arrays) {
        double most = 0;
        for (double[] values : arrays) {
            for (double value : values) {
                most = Math.max(most, Math.abs(value));
            }
        }
        return most;
    }

    /** Gives the Euclidean length, without overflow or underflow. */
    static double length(double... vector) {
        return Arrays.stream(vector).reduce(0, Math::hypot);
    }

    static double[][] transpose(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = rows[i][j];
            }
        }
        return columns;
    }
}
