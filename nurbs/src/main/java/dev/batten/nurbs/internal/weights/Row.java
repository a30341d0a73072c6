package dev.batten.nurbs.internal.weights;

import dev.batten.internal.solver.BandMatrix;
import dev.batten.param.internal.bspline.Coefficients;

/** One row of a band matrix: neighbouring entries from a first column on. Columns wrap round, for closed curves. */
public final class Row {
    public final int first;
    final double[] entries;

    Row(int first, double... entries) {
        this.first = first;
        this.entries = entries;
    }

    /** Makes the row whose entries are listed from an end (0 or the last column) inwards. */
    static Row fromEnd(int end, double[] inwards) {
        if (end == 0) {
            return new Row(0, inwards);
        }
        double[] entries = new double[inwards.length];
        for (int j = 0; j < entries.length; j++) {
            entries[j] = inwards[entries.length - 1 - j];
        }
        return new Row(end + 1 - entries.length, entries);
    }

    double entry(int column) {
        return column >= first && column < first + entries.length ? entries[column - first] : 0;
    }

    public Row times(double factor) {
        return new Row(first, Coefficients.times(entries, factor));
    }

    /** Gives this row plus a multiple of another. */
    Row plus(double factor, Row other) {
        int from = Math.min(first, other.first);
        double[] sum = new double[Math.max(first + entries.length, other.first + other.entries.length) - from];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = entry(from + j) + factor * other.entry(from + j);
        }
        return new Row(from, sum);
    }

    public double dot(double[] vector) {
        double sum = 0;
        for (int j = 0; j < entries.length; j++) {
            sum += entries[j] * vector[Math.floorMod(first + j, vector.length)];
        }
        return sum;
    }

    /** Adds a multiple of this row to a vector. */
    void addTo(double[] vector, double factor) {
        for (int j = 0; j < entries.length; j++) {
            vector[Math.floorMod(first + j, vector.length)] += factor * entries[j];
        }
    }

    /** Adds a multiple of this row's outer product with itself to a matrix. */
    void addSquareTo(BandMatrix matrix, double factor) {
        for (int i = 0; i < entries.length; i++) {
            for (int j = 0; j < entries.length; j++) {
                matrix.add(first + i, first + j, factor * entries[i] * entries[j]);
            }
        }
    }
}
