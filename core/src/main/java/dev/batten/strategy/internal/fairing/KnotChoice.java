package dev.batten.strategy.internal.fairing;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses knots for means: a few times as many as plain least squares needs to leave nothing but noise. */
public final class KnotChoice {
    /** Up to so many points, all are knots, and so are their midpoints. */
    private static final int FEW = 40;

    private static final int FIRST_SPANS = 10;
    private static final int FEWEST_SPANS = 8;
    private static final int PARTS = 4;

    private final WeightedMeans data;
    private final boolean closed;

    private KnotChoice(WeightedMeans data, boolean closed) {
        this.data = data;
        this.closed = closed;
    }

    /** Gives a spline near the means, on the chosen knots. Some points must be among those. */
    public static CubicSeries of(WeightedMeans data, boolean closed, BitSet required) {
        return new KnotChoice(data, closed).choose(required);
    }

    private CubicSeries choose(BitSet required) {
        int n = data.x.length;
        if (n <= FEW) {
            return plain(zero(new CubicSpace(data.x, closed).atLeast(Math.max(2 * (n - 1), FEWEST_SPANS))));
        }
        BitSet knots = new BitSet();
        // The spans that a smooth function needs grow as the ninth root of the points, and a pass is saved by
        // foreseeing it.
        int first = (int) (FIRST_SPANS * Math.max(1, Math.pow(n / 1000.0, 1.0 / 9)));
        IntStream.rangeClosed(0, first).forEach(k -> knots.set((int) Math.round(k * (n - 1.0) / first)));
        double[] sums = new double[n];
        CubicSeries fit = zero(space(knots));
        for (int before = 0; before < knots.cardinality(); ) {
            before = knots.cardinality();
            fit = plain(fit.on(space(knots)));
            halveWhereSignal(fit, knots, sums);
        }
        // From here on the midpoints count too, which dense knots need for a smooth S''.
        int[] coarse = knots.stream().toArray();
        BitSet halves = new BitSet();
        required.stream().forEach(i -> halves.set(2 * i));
        for (int j = 1; j < coarse.length; j++) {
            for (int part = 0; part <= PARTS; part++) {
                halves.set(2 * coarse[j - 1] + (int) ((4L * (coarse[j] - coarse[j - 1]) * part / PARTS + 1) / 2));
            }
        }
        double[] places = halves.stream()
                .mapToDouble(k -> data.x[k / 2] + (data.x[(k + 1) / 2] - data.x[k / 2]) / 2)
                .distinct()
                .toArray();
        return fit.on(new CubicSpace(places, closed).atLeast(FEWEST_SPANS));
    }

    /**
     * Halves a span, by count of points, if a window centred in it holds residuals whose sum is beyond chance. This is
     * the multiresolution test of Davies and Kovac, "Local extremes, runs, strings and multiresolution".
     */
    private void halveWhereSignal(CubicSeries fit, BitSet knots, double[] sums) {
        int n = sums.length;
        fit.values(data.x, sums);
        for (int i = 0; i < n; i++) {
            sums[i] = (i == 0 ? 0 : sums[i - 1]) + (data.y[i] - sums[i]) * Math.sqrt(data.weights[i]);
        }
        int[] old = knots.stream().toArray();
        for (int width = 1; width < n; width *= 2) {
            // Among very many windows a false alarm is dear: it is followed down to single points, a pass for each
            // halving.
            double largest = Math.sqrt(2 * Math.log((double) n / width));
            double limit = Math.sqrt(width) * Math.max(1 + 0.8 * largest, 1.12 * largest);
            for (int from = 0, span = 0; from + width <= n; from += Math.max(1, width / 2)) {
                if (Math.abs(sums[from + width - 1] - (from == 0 ? 0 : sums[from - 1])) > limit) {
                    while (span + 2 < old.length && old[span + 1] <= from + (width - 1) / 2) {
                        span++;
                    }
                    knots.set((old[span] + old[span + 1]) >>> 1);
                }
            }
        }
    }

    private CubicSpace space(BitSet knots) {
        return new CubicSpace(knots.stream().mapToDouble(i -> data.x[i]).toArray(), closed);
    }

    private static CubicSeries zero(CubicSpace space) {
        return new CubicSeries(space, 1, new double[space.size()]);
    }

    private CubicSeries plain(CubicSeries base) {
        return new Pilot(base, 3, data.squares(base, 1), 0, 0).plain();
    }
}
