package dev.batten.internal.solver;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * A square band matrix, plain or cyclic, and the one door to EJML. Fill it, factor it, then solve for any number
 * of right-hand sides, all in time linear in its size. Not thread-safe.
 *
 * <p>EJML has no band storage, and setting its sparse entries one by one takes quadratic time. So the pattern is
 * laid out once, and entries go straight into its arrays.
 */
public final class BandMatrix {
    private final int size;
    private final int above;
    private final DMatrixSparseCSC matrix;
    private final boolean cyclic;

    private BandMatrix(int size, int below, int above, boolean cyclic) {
        this.size = size;
        this.above = above;
        this.cyclic = cyclic;
        int width = Math.min(size, below + above + 1);
        matrix = new DMatrixSparseCSC(size, size, Math.multiplyExact(size, width));
        int count = 0;
        for (int column = 0; column < size; column++) {
            int first = cyclic ? column - above : Math.max(0, column - above);
            int last = cyclic ? first + width - 1 : Math.min(size - 1, column + below);
            for (int row = first; row <= last; row++) {
                matrix.nz_rows[count++] = cyclic ? Math.floorMod(row, size) : row;
            }
            matrix.col_idx[column + 1] = count;
        }
        matrix.nz_length = count;
        matrix.indicesSorted = !cyclic;
    }

    /** Makes a zero matrix with the given numbers of diagonals below and above the main one. */
    public static BandMatrix banded(int size, int below, int above) {
        return new BandMatrix(size, below, above, false);
    }

    /** Makes a zero matrix whose band wraps round its corners. */
    public static BandMatrix cyclic(int size, int below, int above) {
        return new BandMatrix(size, below, above, true);
    }

    /** Adds to an entry. A cyclic matrix takes both indices modulo its size, so entries that coincide add up. */
    public void add(int row, int column, double value) {
        int j = cyclic ? Math.floorMod(column, size) : column;
        int place = cyclic ? Math.floorMod(row - j + above, size) : row - Math.max(0, j - above);
        if (j < 0 || j >= size || place < 0 || place >= matrix.col_idx[j + 1] - matrix.col_idx[j]) {
            throw new IndexOutOfBoundsException("entry (%s, %s) is outside the band".formatted(row, column));
        }
        matrix.nz_values[matrix.col_idx[j] + place] += value;
    }

    /** Sets every entry to zero, keeping the pattern for another system. */
    public void clear() {
        Arrays.fill(matrix.nz_values, 0);
    }

    /**
     * Factors the matrix by LU with partial pivoting.
     *
     * @throws ArithmeticException if a pivot is zero
     */
    public Factors factor() {
        return new Factors(LinearSolverFactory_DSCC.lu(FillReducing.NONE), matrix);
    }

    /**
     * Factors a symmetric positive definite matrix by Cholesky, reading only the entries on and above the diagonal.
     *
     * @throws ArithmeticException if it is not positive definite
     */
    public Factors factorPositiveDefinite() {
        return new Factors(LinearSolverFactory_DSCC.cholesky(FillReducing.NONE), matrix);
    }

    /**
     * Symmetric positive definite tridiagonal systems of one length, solved together, again and again. EJML analyses
     * the pattern once. The systems' rows alternate in one matrix, so that the processor can overlap their chains of
     * square roots and divisions. Not thread-safe.
     */
    public static final class Chains {
        private final int lanes;
        private final DMatrixSparseCSC matrix;
        private final double[] vector;
        private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

        /** Lays out the given number of systems. */
        public Chains(int lanes, int length) {
            this.lanes = lanes;
            int size = lanes * length;
            vector = new double[size];
            matrix = new DMatrixSparseCSC(size, size, 2 * size - lanes);
            for (int column = 0; column < size; column++) {
                if (column >= lanes) {
                    matrix.nz_rows[matrix.nz_length++] = column - lanes;
                }
                matrix.nz_rows[matrix.nz_length++] = column;
                matrix.col_idx[column + 1] = matrix.nz_length;
            }
            cholesky.setStructureLocked(true);
        }

        /** Sets one equation: its entry for the unknown before (none in row 0), its diagonal and its right side. */
        public void set(int lane, int row, double before, double diagonal, double right) {
            int column = row * lanes + lane;
            if (row == 0) {
                matrix.nz_values[column] = diagonal;
            } else {
                matrix.nz_values[2 * column - lanes] = before;
                matrix.nz_values[2 * column - lanes + 1] = diagonal;
            }
            vector[column] = right;
        }

        /**
         * Solves all the systems, once every row is set.
         *
         * @throws ArithmeticException if one is not positive definite
         */
        public void solve() {
            if (!cholesky.decompose(matrix)) {
                throw new ArithmeticException("a system of %s equations is singular".formatted(vector.length / lanes));
            }
            TriangularSolver_DSCC.solveL(cholesky.getL(), vector);
            TriangularSolver_DSCC.solveTranL(cholesky.getL(), vector);
        }

        /** Gives one unknown of the solution. */
        public double get(int lane, int row) {
            return vector[row * lanes + lane];
        }
    }

    /**
     * Symmetric positive definite matrices of one pattern, factored again and again. EJML analyses the pattern once.
     * A matrix is given by its diagonals: entry (i, i + k), wrapped round if it is cyclic, is at i * width + k. Not
     * thread-safe.
     */
    public static final class Symmetric {
        private final DMatrixSparseCSC matrix;

        /** For each of EJML's entries, its place among the diagonals. */
        private final int[] sources;

        private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();

        /** Lays out the pattern. The width counts the main diagonal, and is at most half the size if it is cyclic. */
        public Symmetric(int size, int width, boolean cyclic) {
            matrix = new DMatrixSparseCSC(size, size, Math.multiplyExact(size, width));
            sources = new int[size * width];
            for (int column = 0; column < size; column++) {
                for (int k = size - column; cyclic && k < width; k++) {
                    enter(column + k - size, column * width + k);
                }
                for (int row = Math.max(0, column - width + 1); row <= column; row++) {
                    enter(row, row * width + column - row);
                }
                matrix.col_idx[column + 1] = matrix.nz_length;
            }
            cholesky.setStructureLocked(true);
        }

        private void enter(int row, int source) {
            sources[matrix.nz_length] = source;
            matrix.nz_rows[matrix.nz_length++] = row;
        }

        /** Factors a matrix, and tells whether it is positive definite. */
        public boolean factor(double[] diagonals) {
            for (int k = 0; k < matrix.nz_length; k++) {
                matrix.nz_values[k] = diagonals[sources[k]];
            }
            return cholesky.decompose(matrix);
        }

        /** Overwrites a right-hand side with the solution for the matrix last factored. */
        public void solve(double[] vector) {
            TriangularSolver_DSCC.solveL(cholesky.getL(), vector);
            TriangularSolver_DSCC.solveTranL(cholesky.getL(), vector);
        }

        /** Gives the natural logarithm of the determinant of the matrix last factored. */
        public double logDeterminant() {
            DMatrixSparseCSC factor = cholesky.getL();
            double sum = 0;
            double product = 1;
            for (int column = 0; column < factor.numCols; column++) {
                product *= factor.nz_values[factor.col_idx[column]];
                if (!(product > 0x1p-400 && product < 0x1p400)) {
                    sum += Math.log(product);
                    product = 1;
                }
            }
            return 2 * (sum + Math.log(product));
        }
    }

    /** A factored matrix. Not thread-safe. */
    public static final class Factors {
        private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver;

        private Factors(LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver, DMatrixSparseCSC matrix) {
            this.solver = solver;
            if (!solver.setA(matrix)) {
                throw new ArithmeticException("the system of %s equations is singular".formatted(matrix.numRows));
            }
        }

        /** Solves for one right-hand side, which is left as it is. */
        public double[] solve(double[] right) {
            DMatrixRMaj solution = new DMatrixRMaj(right.length, 1);
            solver.solve(DMatrixRMaj.wrap(right.length, 1, right), solution);
            return solution.data;
        }
    }
}
