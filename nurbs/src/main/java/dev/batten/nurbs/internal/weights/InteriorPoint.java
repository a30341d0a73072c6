package dev.batten.nurbs.internal.weights;

import dev.batten.internal.solver.BandMatrix;
import dev.batten.param.internal.bspline.Coefficients;
import java.util.Arrays;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Minimises |M z - w|^2 subject to P z &gt;= b, for banded M and P and data of size 1, by Mehrotra's
 * predictor-corrector method. Each iteration takes linear time. From a feasible start every iterate is feasible, so
 * giving up costs optimality alone.
 */
final class InteriorPoint {
    private static final Logger LOG = LoggerFactory.getLogger(InteriorPoint.class);

    private static final int MAX_ITERATIONS = 100;
    private static final int HALF_BANDWIDTH = 3;

    private final Row[] m;
    private final double[] w;
    private final Row[] p;
    private final double[] b;

    /** The unknowns. */
    final double[] z;

    /** P z - b, kept positive. */
    final double[] slack;

    private final double[] multiplier;
    private final double[] primal;
    private final double[] dual;
    private final boolean feasible;

    /** A direction of search. */
    private final class Step {
        final double[] dz;
        final double[] ds = new double[p.length];
        final double[] dl = new double[p.length];

        /** The longest step that keeps slacks and multipliers from going negative. */
        double reach = Double.POSITIVE_INFINITY;

        /** Aims to change each product of slack and multiplier by the given amount. */
        Step(BandMatrix.Factors factors, double[] change) {
            double[] right = Coefficients.times(dual, -1);
            for (int i = 0; i < p.length; i++) {
                p[i].addTo(right, (change[i] - multiplier[i] * primal[i]) / slack[i]);
            }
            dz = factors.solve(right);
            for (int i = 0; i < p.length; i++) {
                ds[i] = p[i].dot(dz) + primal[i];
                dl[i] = (change[i] - multiplier[i] * ds[i]) / slack[i];
                reach = ds[i] < 0 ? Math.min(reach, -slack[i] / ds[i]) : reach;
                reach = dl[i] < 0 ? Math.min(reach, -multiplier[i] / dl[i]) : reach;
            }
        }

        double gapAfter(double length) {
            double sum = 0;
            for (int i = 0; i < p.length; i++) {
                sum += (slack[i] + length * ds[i]) * (multiplier[i] + length * dl[i]);
            }
            return sum / p.length;
        }
    }

    InteriorPoint(Row[] m, double[] w, Row[] p, double[] b, double[] start) {
        this.m = m;
        this.w = w;
        this.p = p;
        this.b = b;
        z = start.clone();
        slack = new double[p.length];
        Arrays.setAll(slack, i -> p[i].dot(z) - b[i]);
        feasible = Coefficients.min(slack) > 0;
        if (!feasible) {
            Arrays.fill(slack, 1);
        }
        multiplier = Coefficients.filled(p.length, 1);
        primal = new double[p.length];
        dual = new double[z.length];
    }

    /** Iterates, and tells whether it reached the optimum. */
    boolean solve(boolean cyclic) {
        BandMatrix matrix = cyclic
                ? BandMatrix.cyclic(z.length, HALF_BANDWIDTH - 1, HALF_BANDWIDTH - 1)
                : BandMatrix.banded(z.length, HALF_BANDWIDTH, HALF_BANDWIDTH);
        double scale = Arrays.stream(p)
                .mapToDouble(row -> Coefficients.maxAbs(row.entries))
                .reduce(1, Math::max);
        double[] products = new double[p.length];
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            matrix.clear();
            Arrays.fill(dual, 0);
            for (int i = 0; i < m.length; i++) {
                m[i].addTo(dual, m[i].dot(z) - w[i]);
                m[i].addSquareTo(matrix, 1);
            }
            for (int i = 0; i < p.length; i++) {
                products[i] = slack[i] * multiplier[i];
                primal[i] = feasible ? 0 : p[i].dot(z) - b[i] - slack[i];
                p[i].addTo(dual, -multiplier[i]);
                p[i].addSquareTo(matrix, multiplier[i] / slack[i]);
            }
            if (LOG.isDebugEnabled()) {
                LOG.debug("solver step {}: {} weights, gap {}", iteration + 1, z.length, Coefficients.max(products));
            }
            if (Coefficients.max(products) < 1e-13 && Coefficients.maxAbs(dual, primal) < 1e-9 * scale) {
                return true;
            }
            try {
                if (!advance(matrix.factorPositiveDefinite(), products)) {
                    return false;
                }
            } catch (ArithmeticException lostToRounding) {
                return false;
            }
        }
        return false;
    }

    private boolean advance(BandMatrix.Factors factors, double[] products) {
        double gap = Arrays.stream(products).sum() / p.length;
        Step predictor = new Step(factors, Coefficients.times(products, -1));
        double centre = Math.pow(predictor.gapAfter(Math.min(1, predictor.reach)) / gap, 3) * gap;
        double[] change = new double[p.length];
        Arrays.setAll(change, i -> centre - products[i] - predictor.ds[i] * predictor.dl[i]);
        Step step = new Step(factors, change);
        double length = Math.min(1, 0.99 * step.reach);
        // On very uneven knots the corrector can cycle; a plain centring step breaks that.
        if (step.gapAfter(length) > (1 - 0.1 * length) * gap) {
            Arrays.setAll(change, i -> 0.1 * gap - products[i]);
            step = new Step(factors, change);
            length = Math.min(1, 0.9 * step.reach);
        }
        if (!Double.isFinite(step.gapAfter(length))) {
            return false;
        }
        for (int j = 0; j < z.length; j++) {
            z[j] += length * step.dz[j];
        }
        for (int i = 0; i < p.length; i++) {
            slack[i] += length * step.ds[i];
            multiplier[i] += length * step.dl[i];
        }
        return true;
    }
}
