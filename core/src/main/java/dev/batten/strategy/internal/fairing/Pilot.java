package dev.batten.strategy.internal.fairing;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.internal.solver.BandRows;
import dev.batten.internal.solver.SumOfSquares;
import java.util.Arrays;

/**
 * The smooth spline without constraints. It minimises the data's squares plus the sum of w r^2, for the
 * {@linkplain CubicSpace#roughness roughness} r at each site.
 * The common factor of the weights w has the greatest marginal likelihood, as in Wahba, "A comparison of GCV and GML
 * for choosing the smoothing parameter". Not thread-safe.
 */
public final class Pilot {
    // The range of a weight, against the data's hold on a coefficient. Beyond it one of the two drowns in rounding.
    private static final double STIFFEST = 1e11;
    private static final double SOFTEST = 1e-10;
    private static final double FAINT = 1e-6;

    // The steps in the logarithm of the common factor: of a survey, and of a descent.
    private static final double SURVEY = 4;
    private static final double DESCENT = 1;

    /** Scores that differ by less than this tell nothing. */
    private static final double TIE = 1e-2;

    /** The most that the noise may be, in units of the guess. Otherwise a step in exact data would pass for noise. */
    private static final double MOST_NOISE = 4;

    /** The least. Otherwise the likelihood of a few points can drift towards a curve through them all. */
    private static final double LEAST_NOISE = 1.0 / 30;

    /** The most by which one adaptation stiffens a span against another. */
    private static final double CONTRAST = 100;

    private final CubicSeries base;
    private final SumOfSquares data;
    private final BandRows roughness;
    private final BandMatrix.Symmetric solver;
    private final double freedom;
    private final double scatter;
    private final int sites;
    private final int dimension;
    private final int order;

    // All three as logarithms, for each span: the weights before the common factor, and their limits.
    private final double[] shape;
    private final double[] least;
    private final double[] most;

    private double[] weights = {};
    private double[] change;
    private double misfit;

    /**
     * States the problem.
     *
     * @param base a spline near the answer, which keeps large values out of the arithmetic
     * @param order that of the roughness
     * @param data the squares, in the change of its coefficients and in units of the noise
     * @param freedom the degrees of freedom if the unit of the noise is only a guess, or else 0
     * @param scatter the part of the squares that no spline can change, if that is so
     */
    public Pilot(CubicSeries base, int order, SumOfSquares data, double freedom, double scatter) {
        this.base = base;
        this.data = data;
        this.freedom = freedom;
        this.scatter = scatter;
        this.order = order;
        roughness = base.roughness(order);
        solver = data.solver();
        sites = base.space().sites(order);
        dimension = base.dimension();
        shape = new double[sites];
        least = new double[sites];
        most = new double[sites];
        change = new double[data.size()];
        double mean = 0;
        for (int k = 0; k < data.size(); k++) {
            mean += data.diagonal(k) / data.size();
        }
        // Where there are no points, the hold of those on either side fades by half with each span.
        double[] holds = new double[sites];
        for (int j = 0; j < sites; j++) {
            holds[j] = (j == 0 ? mean : holds[j - 1]) / 2;
            for (int k = j * dimension; k < (j + CubicSpace.ORDER) * dimension; k++) {
                holds[j] = Math.max(holds[j], data.diagonal(k));
            }
        }
        double hold = mean;
        for (int j = sites - 1; j >= 0; j--) {
            hold = Math.max(holds[j], hold / 2);
            double square = roughness.square(j * dimension);
            most[j] = Math.log(STIFFEST * mean / square);
            least[j] = Math.min(Math.log(SOFTEST * Math.max(hold, SOFTEST * mean) / square), most[j]);
        }
    }

    /** Fits with faint weights, which only fill the gaps in the data. */
    public CubicSeries plain() {
        System.arraycopy(least, 0, shape, 0, sites);
        score(Math.log(FAINT / SOFTEST));
        return series();
    }

    /** Fits with weights in proportion to a power of the spans' widths. */
    public void survey(int power) {
        Arrays.setAll(shape, j -> power * Math.log(base.space().width(j)));
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < sites; j++) {
            from = Math.min(from, least[j] - shape[j]);
            to = Math.max(to, most[j] - shape[j]);
        }
        double best = to;
        double lowest = Double.POSITIVE_INFINITY;
        for (double factor = to; factor >= from && Double.isFinite(to - from); factor -= SURVEY) {
            double score = score(factor);
            if (score < lowest - TIE) {
                lowest = score;
                best = factor;
            }
        }
        descend(best);
    }

    /** Fits with the weights of an earlier fit on the same knots, made stiffer where that was plain. */
    public void adapt(Strip earlier) {
        double[] busy = earlier.strain(Math.max(1, Math.min(sites / 20, 8)));
        double busiest = Math.max(Arrays.stream(busy).max().orElseThrow(), Double.MIN_NORMAL);
        double stiffening = 0;
        for (int j = 0; j < sites; j++) {
            double share = Math.max(busy[j] / busiest, 1 / CONTRAST);
            shape[j] = Math.log(earlier.weights()[j] / share);
            stiffening -= Math.log(share) / sites;
        }
        descend(-stiffening / 2);
    }

    /** Walks downhill, and ends at the vertex of a parabola. The limits of the weights make the far ends level. */
    private void descend(double start) {
        double at = start;
        double step = DESCENT;
        double here = score(at);
        double ahead = score(at + step);
        double behind = here;
        if (!(ahead < here - TIE)) {
            step = -step;
            behind = ahead;
            ahead = score(at + step);
        }
        for (int k = 0; ahead < here - TIE && k < 100; k++) {
            at += step;
            behind = here;
            here = ahead;
            ahead = score(at + step);
        }
        double bend = ahead - 2 * here + behind;
        score(bend > TIE && Double.isFinite(bend) ? at + step * Scale.clamp((behind - ahead) / (2 * bend), -1, 1) : at);
    }

    /** Solves for one common factor, and gives minus twice the logarithm of its likelihood. */
    private double score(double factor) {
        weights = new double[roughness.count()];
        double prior = 0;
        for (int j = 0; j < sites; j++) {
            double log = Scale.clamp(shape[j] + factor, least[j], most[j]);
            Arrays.fill(weights, j * dimension, (j + 1) * dimension, Math.exp(log));
            prior += dimension * log;
        }
        if (!solver.factor(data.diagonalsWith(roughness, weights))) {
            return Double.POSITIVE_INFINITY;
        }
        change = data.descentWith(roughness, weights, new double[data.size()]);
        solver.solve(change);
        misfit = scatter + data.at(change);
        for (int i = 0; i < roughness.count(); i++) {
            double rough = roughness.excess(i, change);
            misfit += weights[i] * rough * rough;
        }
        double variance = noise() * noise();
        return freedom * Math.log(variance) + misfit / variance + solver.logDeterminant() - prior;
    }

    /** Gives the spline last fitted. */
    public CubicSeries series() {
        return base.plus(change);
    }

    /** Gives it with a multiple of its weights. */
    public Strip strip(double stiffer) {
        double[] each = new double[sites];
        Arrays.setAll(each, j -> stiffer * weights[j * dimension]);
        return new Strip(series(), order, each);
    }

    /** Gives the noise as a multiple of the unit that was guessed, or 1 if that was no guess. */
    public double noise() {
        return freedom > 0 ? Scale.clamp(Math.sqrt(misfit / freedom), LEAST_NOISE, MOST_NOISE) : 1;
    }
}
