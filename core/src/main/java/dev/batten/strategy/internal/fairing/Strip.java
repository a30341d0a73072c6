package dev.batten.strategy.internal.fairing;

import dev.batten.internal.solver.BandRows;
import java.util.Arrays;

/**
 * A spline with a stiffness for each span, like a wooden strip of varying thickness.
 *
 * @param series the spline
 * @param order that of its {@linkplain CubicSpace#roughness roughness}
 * @param weights the price of the squared roughness at each site
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on, and never compared.
public record Strip(CubicSeries series, int order, double[] weights) {
    /** The weighted square of a roughness is 1 on average; this much is a strain. */
    private static final double EXPECTED = 10;

    /** Gives the B-splines. */
    public CubicSpace space() {
        return series.space();
    }

    /** Gives another spline on the same knots, with this stiffness. */
    public Strip bentTo(CubicSeries other) {
        return new Strip(other, order, weights);
    }

    /**
     * Makes the strip suppler where constraints have bent it far more than its stiffness expects. Otherwise it would
     * rather pay for a miss than turn a corner that the data demand.
     */
    public Strip yielded() {
        double[] strain = strain(2);
        double[] softer = new double[weights.length];
        Arrays.setAll(softer, j -> weights[j] / Math.min(1 + strain[j] / EXPECTED, 100));
        return new Strip(series, order, softer);
    }

    /** Gives the weighted squares of the roughness at each site, averaged over a few sites by a Gaussian. */
    double[] strain(int radius) {
        BandRows roughness = series.roughness(order);
        int sites = weights.length;
        double[] own = new double[sites];
        for (int i = 0; i < roughness.count(); i++) {
            int site = i / series.dimension();
            own[site] += weights[site] * roughness.target(i) * roughness.target(i);
        }
        double[] kernel = new double[3 * radius + 1];
        Arrays.setAll(kernel, k -> Math.exp(-0.5 * k * k / radius / radius));
        double[] blurred = new double[sites];
        for (int j = 0; j < sites; j++) {
            double total = 0;
            for (int k = -3 * radius; k <= 3 * radius; k++) {
                int other = space().isClosed() ? Math.floorMod(j + k, sites) : j + k;
                if (other >= 0 && other < sites) {
                    blurred[j] += kernel[Math.abs(k)] * own[other];
                    total += kernel[Math.abs(k)];
                }
            }
            blurred[j] /= total;
        }
        return blurred;
    }

    /** Gives the weight of each row of the spline's roughness. */
    public double[] rowWeights() {
        double[] each = new double[weights.length * series.dimension()];
        Arrays.setAll(each, i -> weights[i / series.dimension()]);
        return each;
    }

    /** Halves some spans. The halves are 32 times as supple. */
    public Strip halved(boolean[] which) {
        CubicSpace finer = space().halved(j -> which[j]);
        double[] inherited = new double[finer.sites(order)];
        for (int j = 0; j < inherited.length; j++) {
            int span = space().span(finer.knot(j));
            inherited[j] = weights[Math.min(span, weights.length - 1)]
                    * Math.pow(space().width(span) / finer.width(j), order - 2);
        }
        return new Strip(series.on(finer), order, inherited);
    }
}
