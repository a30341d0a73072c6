package dev.batten.internal.solver;

/**
 * The sum of weight (row . v - target)^2 over rows of a band matrix, kept as its normal equations. So its size, and the
 * cost of using it, do not depend on the number of rows. Not thread-safe.
 */
public final class SumOfSquares {
    private final int width;
    private final boolean cyclic;
    private final double[] diagonals;
    private final double[] right;

    private double atZero;

    /** Starts an empty sum, for so many unknowns and so many entries to a row. */
    public SumOfSquares(int size, int width, boolean cyclic) {
        this.width = width;
        this.cyclic = cyclic;
        diagonals = new double[Math.multiplyExact(size, width)];
        right = new double[size];
    }

    /** Adds one square. A short row ends in zeros. */
    public void add(int first, double[] row, double target, double weight) {
        for (int j = 0, column = first; j < row.length; j++, column = next(column)) {
            double scaled = weight * row[j];
            right[column] += scaled * target;
            for (int k = j, at = column * width; k < row.length; k++, at++) {
                diagonals[at] += scaled * row[k];
            }
        }
        atZero += weight * target * target;
    }

    /** Counts the unknowns. */
    public int size() {
        return right.length;
    }

    /** Starts a list of other rows in the same unknowns. */
    public BandRows rows() {
        return new BandRows(size(), width);
    }

    /** Lays out a solver for matrices of this pattern. */
    public BandMatrix.Symmetric solver() {
        return new BandMatrix.Symmetric(size(), width, cyclic);
    }

    /** Gives an entry of the main diagonal: how firmly the squares hold one unknown. */
    public double diagonal(int unknown) {
        return diagonals[unknown % size() * width];
    }

    /** Gives the diagonals of the normal equations of these squares and some more, in a new array. */
    public double[] diagonalsWith(BandRows more, double[] weights) {
        double[] sum = diagonals.clone();
        for (int i = 0; i < more.count(); i++) {
            more.addSquareTo(i, weights[i], sum);
        }
        return sum;
    }

    /** Gives half the downhill gradient of these squares and some more, in a new array. */
    public double[] descentWith(BandRows more, double[] weights, double[] vector) {
        double[] descent = descent(vector);
        for (int i = 0; i < more.count(); i++) {
            more.addTo(i, -weights[i] * more.excess(i, vector), descent);
        }
        return descent;
    }

    /** Evaluates the sum. */
    public double at(double[] vector) {
        double[] descent = descent(vector);
        double sum = atZero;
        for (int j = 0; j < vector.length; j++) {
            sum -= vector[j] * (right[j] + descent[j]);
        }
        return Math.max(sum, 0);
    }

    private double[] descent(double[] vector) {
        double[] descent = right.clone();
        for (int j = 0; j < descent.length; j++) {
            double sum = diagonals[j * width] * vector[j];
            for (int k = 1, column = next(j); k < width; k++, column = next(column)) {
                sum += diagonals[j * width + k] * vector[column];
                descent[column] -= diagonals[j * width + k] * vector[j];
            }
            descent[j] -= sum;
        }
        return descent;
    }

    private int next(int column) {
        return column + 1 == right.length ? 0 : column + 1;
    }

    int width() {
        return width;
    }
}
