package dev.batten.internal.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Minimises a banded sum of squares under banded constraints, by Mehrotra's predictor-corrector method, as in Nocedal
 * and Wright, "Numerical Optimization", 16.6. Each step takes one band Cholesky factor, and so linear time.
 *
 * <p>Every constraint is elastic: row . v + e - s = target with e, s &gt;= 0, and e has a price. So there is always an
 * answer, and the caller judges it. The accuracy suits rows in whose unit 1 is a noticeable error. Not thread-safe.
 */
public final class QuadraticProgram {
    private static final Logger LOG = LoggerFactory.getLogger(QuadraticProgram.class);

    /** The price of a constraint that should yield if others forbid it. */
    public static final double SOFT = 1e4;

    /** The price of one that should not. */
    public static final double HARD = 1e14;

    private static final int MOST_STEPS = 100;

    /** The mean product of slack and multiplier that is good enough. */
    private static final double GAP = 1e-4;

    /** Keeps a constraint from becoming so stiff that the squares drown in its rounding. */
    private static final double COMPLIANCE = 1e-15;

    /** How much stiffer an exact row is made than anything else that acts on its unknowns. */
    private static final double GRIP = 1e3;

    private final SumOfSquares squares;
    private final BandRows penalties;
    private final double[] weights;
    private final BandRows rows;
    private final BandRows exact;
    private double[] prices = new double[16];

    /** The first of the two rows of each equation. */
    private final BitSet equations = new BitSet();

    private double[] multipliers = {};
    private double strain;

    /**
     * States the objective: the squares, and the weighted squares of some more rows. Those stay apart, since they may
     * be so heavy that their normal equations would lose the gradient.
     */
    public QuadraticProgram(SumOfSquares squares, BandRows penalties, double[] weights) {
        this.squares = squares;
        this.penalties = penalties;
        this.weights = weights;
        rows = squares.rows();
        exact = squares.rows();
    }

    /** Demands factor (row . v - target) &gt;= 0. */
    public void demand(int first, double[] row, double target, double factor, double price) {
        if (rows.count() == prices.length) {
            prices = Arrays.copyOf(prices, 2 * prices.length);
        }
        prices[rows.count()] = price;
        rows.add(first, row, target, factor);
    }

    /** Demands factor (row . v - target) = 0, softly. Unless it yields, it is met to rounding. */
    public void equate(int first, double[] row, double target, double factor) {
        equations.set(rows.count());
        demand(first, row, target, factor, SOFT);
        demand(first, row, target, -factor, SOFT);
    }

    /** Demands row . v = target, at any price. The hard rows must allow it. */
    public void fix(int first, double[] row, double target) {
        exact.add(first, row, target, 1);
    }

    /** Lists the first columns of the soft rows that yielded in the last solution, or nearly did: the obstacles. */
    public IntStream strained() {
        return IntStream.range(0, multipliers.length)
                .filter(i -> prices[i] == SOFT && force(i) > SOFT / 30)
                .map(rows::first);
    }

    /** The two rows of an equation share its price, and only their difference acts. */
    private double force(int row) {
        if (equations.get(row)) {
            return Math.abs(multipliers[row] - multipliers[row + 1]);
        }
        return row > 0 && equations.get(row - 1) ? 0 : multipliers[row];
    }

    /** Starts each multiplier at no less than a share of its price, which saves steps where many rows will yield. */
    public void expectStrain(double share) {
        strain = share;
    }

    /** Gives the best point found, starting from zero. */
    public double[] solve() {
        Search search = new Search();
        for (int step = 0; step < MOST_STEPS; step++) {
            if (!search.advance(step == 0)) {
                break;
            }
        }
        search.settleEquations();
        multipliers = search.z;
        return search.v;
    }

    /** The iterate: the unknowns v, and for each row s and e with their multipliers z and w = price - z. */
    private final class Search {
        final int count = rows.count();
        final double[] v = new double[squares.size()];
        final double[] s = new double[count];
        final double[] e = new double[count];
        final double[] z = new double[count];
        final double[] w = new double[count];
        final double[] ds = new double[count];
        final double[] de = new double[count];
        final double[] dz = new double[count];
        final double[] residual = new double[count];
        final double[] stiffness = new double[count];

        /** The multipliers of the exact rows, which move as in the augmented Lagrangian method, and their stiffness. */
        final double[] pull = new double[exact.count()];

        final double[] grip = new double[exact.count()];
        final double[] hessian = squares.diagonalsWith(penalties, weights);
        final double[] matrix = new double[hessian.length];
        final BandMatrix.Symmetric solver = squares.solver();
        double[] dv = v;
        boolean factored;

        Search() {
            for (int i = 0; i < count; i++) {
                start(i, Math.max(-rows.target(i), 0) + 1, 1);
            }
        }

        private void start(int i, double slack, double multiplier) {
            s[i] = slack;
            z[i] = Math.min(Math.max(multiplier, strain * prices[i]), prices[i] / 2);
            w[i] = prices[i] - z[i];
            e[i] = s[i] * z[i] / w[i];
        }

        /** Takes one step, unless the optimum is reached or rounding bars the way. */
        boolean advance(boolean first) {
            double gap = 0;
            boolean feasible = true;
            for (int i = 0; i < count; i++) {
                residual[i] = rows.excess(i, v) + e[i] - s[i];
                gap += (s[i] * z[i] + e[i] * w[i]) / (2 * count);
                feasible &= Math.abs(residual[i]) < s[i] / 2;
            }
            if (LOG.isDebugEnabled()) {
                LOG.debug("solver step: {} unknowns, {} rows, gap {}, feasible {}", v.length, count, gap, feasible);
            }
            if ((feasible && gap < GAP && !first) || !factor()) {
                return false;
            }
            double[] descent = squares.descentWith(penalties, weights, v);
            for (int i = 0; i < grip.length; i++) {
                exact.addTo(i, pull[i] - grip[i] * exact.excess(i, v), descent);
            }
            double reach = direct(descent, 0, false);
            if (first) {
                // The first predictor tells the sizes of slacks and multipliers, so start afresh from those.
                for (int i = 0; i < count; i++) {
                    start(i, Math.max(1, Math.abs(s[i] + ds[i])), Math.max(1, Math.abs(z[i] + dz[i])));
                }
                return true;
            }
            double ratio = gapAfter(Math.min(1, reach)) / gap;
            double length = Math.min(1, 0.99 * direct(descent, Math.max(gap * ratio * ratio * ratio, GAP / 3), true));
            if (!Double.isFinite(gapAfter(length))) {
                return false;
            }
            for (int i = 0; i < grip.length; i++) {
                pull[i] -= length * grip[i] * (exact.excess(i, v) + exact.dot(i, dv));
            }
            for (int j = 0; j < v.length; j++) {
                v[j] += length * dv[j];
            }
            for (int i = 0; i < count; i++) {
                s[i] += length * ds[i];
                e[i] += length * de[i];
                z[i] += length * dz[i];
                w[i] -= length * dz[i];
            }
            return true;
        }

        private boolean factor() {
            System.arraycopy(hessian, 0, matrix, 0, matrix.length);
            for (int i = 0; i < count; i++) {
                stiffness[i] = 1 / (s[i] / z[i] + e[i] / w[i] + COMPLIANCE);
                rows.addSquareTo(i, stiffness[i], matrix);
            }
            for (int i = 0; i < grip.length; i++) {
                double largest = 0;
                for (int k = 0; k < squares.width(); k++) {
                    largest = Math.max(largest, matrix[(exact.first(i) + k) % v.length * squares.width()]);
                }
                grip[i] = GRIP * largest / exact.square(i);
            }
            for (int i = 0; i < grip.length; i++) {
                exact.addSquareTo(i, grip[i], matrix);
            }
            for (int at = 0; at < matrix.length; at += squares.width()) {
                matrix[at] *= 1 + 1e-14;
            }
            factored = solver.factor(matrix);
            return factored;
        }

        /**
         * Finds Newton's direction towards products s z and e w of a given size, and gives the longest step that
         * keeps all four positive.
         *
         * @param correcting whether to allow for the second-order terms of the direction before
         */
        private double direct(double[] descent, double aim, boolean correcting) {
            dv = descent.clone();
            for (int i = 0; i < count; i++) {
                double second = correcting ? dz[i] : 0;
                ds[i] = (aim - ds[i] * second) / z[i] - s[i];
                de[i] = (aim + de[i] * second) / w[i] - e[i];
                dz[i] = stiffness[i] * (ds[i] - de[i] - residual[i]);
                rows.addTo(i, z[i] + dz[i], dv);
            }
            solver.solve(dv);
            double worst = 0;
            for (int i = 0; i < count; i++) {
                dz[i] -= stiffness[i] * rows.dot(i, dv);
                double zShare = dz[i] / z[i];
                double wShare = dz[i] / w[i];
                ds[i] -= s[i] * zShare;
                de[i] += e[i] * wShare;
                worst = -zShare > worst ? -zShare : worst;
                worst = wShare > worst ? wShare : worst;
                worst = -ds[i] > worst * s[i] ? -ds[i] / s[i] : worst;
                worst = -de[i] > worst * e[i] ? -de[i] / e[i] : worst;
            }
            return 1 / worst;
        }

        private double gapAfter(double length) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += (s[i] + length * ds[i]) * (z[i] + length * dz[i])
                        + (e[i] + length * de[i]) * (w[i] - length * dz[i]);
            }
            return sum / (2 * count);
        }

        /** The barrier leaves each equation a little off. The last factor removes that, and spares the tight rows. */
        void settleEquations() {
            for (int pass = 0; pass < 8 && factored && (grip.length > 0 || !equations.isEmpty()); pass++) {
                double[] change = new double[v.length];
                for (int i = 0; i < grip.length; i++) {
                    exact.addTo(i, -grip[i] * exact.excess(i, v), change);
                }
                for (int i : equations.stream().toArray()) {
                    double excess = rows.excess(i, v);
                    rows.addTo(i, Math.abs(excess) < GAP ? -(stiffness[i] + stiffness[i + 1]) * excess : 0, change);
                }
                solver.solve(change);
                Arrays.setAll(v, j -> v[j] + change[j]);
            }
        }
    }
}
