package dev.batten.param.internal.bspline;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/** Several clamped cubic splines on one knot vector. The arrays are shared, and nothing writes to them. */
public final class Cubics {
    /** The most spans that a conversion or a reduction may spend on a tolerance. */
    public static final int MAX_SPANS = 200_000;

    public final KnotVector knots;
    public final double[][] coefficients;

    public Cubics(KnotVector knots, double[][] coefficients) {
        this.knots = knots;
        this.coefficients = coefficients;
    }

    /**
     * Joins parts that meet end to end. A corner gets a triple knot. Elsewhere the slopes agree, so the shared
     * coefficient follows from its neighbours and a double knot does.
     *
     * @param corner tells whether the part with a given index starts at a corner
     */
    public static Cubics join(List<Cubics> parts, IntPredicate corner) {
        DoubleStream.Builder knots = DoubleStream.builder();
        DoubleStream.Builder[] all = new DoubleStream.Builder[parts.get(0).coefficients.length];
        Arrays.setAll(all, k -> DoubleStream.builder());
        for (int j = 0; j < parts.size(); j++) {
            Cubics part = parts.get(j);
            int from = j == 0 ? 0 : corner.test(j) ? 1 : 2;
            boolean last = j == parts.size() - 1;
            int count = part.knots.count;
            Arrays.stream(part.knots.t, from, last ? count + 4 : count).forEach(knots);
            for (int k = 0; k < all.length; k++) {
                Arrays.stream(part.coefficients[k], from == 2 ? 1 : 0, last ? count : count - 1)
                        .forEach(all[k]);
            }
        }
        return new Cubics(
                new KnotVector(3, knots.build().toArray()),
                Arrays.stream(all).map(one -> one.build().toArray()).toArray(double[][]::new));
    }

    /** Evaluates a cubic from its Bezier coefficients on [0, 1]. */
    public static double value(double[] b, double t) {
        double s = 1 - t;
        return s * s * (s * b[0] + 3 * t * b[1]) + t * t * (3 * s * b[2] + t * b[3]);
    }

    /** Halves the chosen spans between sites, except those that are too narrow for it. */
    public static double[] bisect(double[] sites, IntPredicate chosen) {
        DoubleStream.Builder finer = DoubleStream.builder().add(sites[0]);
        for (int i = 0; i + 1 < sites.length; i++) {
            double middle = KnotVector.mix(sites[i], sites[i + 1], 0.5);
            if (chosen.test(i) && middle > sites[i] && middle < sites[i + 1]) {
                finer.add(middle);
            }
            finer.add(sites[i + 1]);
        }
        return finer.build().toArray();
    }
}
