package dev.batten.internal.solver;

import java.util.Arrays;

/**
 * A growing list of rows of a band matrix, each with a target. A row is a few neighbouring entries from a first column
 * on, and wraps round after the last column. Not thread-safe.
 */
public final class BandRows {
    private final int size;
    private final int width;
    private int count;
    private int[] firsts = new int[16];
    private int[] lengths = new int[16];
    private double[] targets = new double[16];
    private double[] entries;

    /** Starts an empty list, for so many columns and so many entries to a row. */
    public BandRows(int size, int width) {
        this.size = size;
        this.width = width;
        entries = new double[16 * width];
    }

    /** Adds a multiple of a row, and the same multiple of its target. A short row ends in zeros. */
    public void add(int first, double[] row, double target, double factor) {
        if (count == firsts.length) {
            firsts = Arrays.copyOf(firsts, 2 * count);
            lengths = Arrays.copyOf(lengths, 2 * count);
            targets = Arrays.copyOf(targets, 2 * count);
            entries = Arrays.copyOf(entries, Math.multiplyExact(2 * count, width));
        }
        for (int k = 0; k < width; k++) {
            entries[count * width + k] = k < row.length ? factor * row[k] : 0;
        }
        firsts[count] = first;
        lengths[count] = Math.min(row.length, width);
        targets[count++] = factor * target;
    }

    /** Counts the rows. */
    public int count() {
        return count;
    }

    /** Gives the first column of a row. */
    public int first(int row) {
        return firsts[row];
    }

    /** Gives the target of a row. */
    public double target(int row) {
        return targets[row];
    }

    /** Multiplies a row by a vector. */
    public double dot(int row, double[] vector) {
        double sum = 0;
        for (int k = 0, column = firsts[row]; k < lengths[row]; k++, column = next(column)) {
            sum += entries[row * width + k] * vector[column];
        }
        return sum;
    }

    /** Gives the amount by which a row times a vector exceeds the target. */
    public double excess(int row, double[] vector) {
        return dot(row, vector) - targets[row];
    }

    /** Gives the sum of the squares of a row's entries. */
    public double square(int row) {
        double sum = 0;
        for (int k = row * width; k < (row + 1) * width; k++) {
            sum += entries[k] * entries[k];
        }
        return sum;
    }

    /** Adds a multiple of a row to a vector. */
    public void addTo(int row, double factor, double[] vector) {
        for (int k = 0, column = firsts[row]; k < lengths[row]; k++, column = next(column)) {
            vector[column] += factor * entries[row * width + k];
        }
    }

    /** Adds a multiple of a row's outer product with itself to the diagonals of a {@link BandMatrix.Symmetric}. */
    public void addSquareTo(int row, double factor, double[] diagonals) {
        int at = row * width;
        for (int j = 0, column = firsts[row]; j < lengths[row]; j++, column = next(column)) {
            double scaled = factor * entries[at + j];
            for (int k = j; k < lengths[row]; k++) {
                diagonals[column * width + k - j] += scaled * entries[at + k];
            }
        }
    }

    private int next(int column) {
        return column + 1 == size ? 0 : column + 1;
    }
}
