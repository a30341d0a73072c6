package dev.batten.bench;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The tables that every library is given. */
public enum Data {
    /** A rising function with a dozen inflections, on even steps. */
    SMOOTH,
    /** Rising by log-normal steps in both x and y, with sigma 1. */
    ROUGH;

    /** Gives x and y. */
    double[][] table(int knots, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = new double[knots];
        double[] y = new double[knots];
        double phase = random.nextDouble();
        double span = Math.min(40, knots / 8.0);
        for (int i = 0; i < knots; i++) {
            if (this == SMOOTH) {
                x[i] = span * i / (knots - 1);
                y[i] = x[i] + 0.5 * Math.sin(x[i] + phase);
            } else if (i > 0) {
                x[i] = x[i - 1] + Math.exp(random.nextGaussian());
                y[i] = y[i - 1] + Math.exp(random.nextGaussian());
            }
        }
        return new double[][] {x, y};
    }

    /** Gives uniformly random places within the knots. */
    static double[] queries(double[] x, int count, boolean sorted) {
        double[] queries =
                new SplittableRandom(2).doubles(count, x[0], x[x.length - 1]).toArray();
        if (sorted) {
            Arrays.sort(queries);
        }
        return queries;
    }
}
