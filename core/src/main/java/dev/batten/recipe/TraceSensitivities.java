package dev.batten.recipe;

import dev.batten.internal.numeric.Reach;
import dev.batten.internal.text.Arguments;
import dev.batten.strategy.Fit;
import dev.batten.strategy.Sensitivities;
import org.jspecify.annotations.Nullable;

/** The sensitivities of the branches, counted through the whole table and turned into the unit of y. */
final class TraceSensitivities implements Sensitivities {
    private final TraceInside inside;
    private final int[] starts;
    private final double[] y;

    /** For each branch; null for a lone point. */
    private final @Nullable Sensitivities[] branches;

    TraceSensitivities(TraceInside inside, int[] starts, double[] y, @Nullable Fit[] fits) {
        this.inside = inside;
        this.starts = starts;
        this.y = y;
        branches = new Sensitivities[fits.length];
        for (int b = 0; b < fits.length; b++) {
            Fit fit = fits[b];
            branches[b] = fit == null ? null : fit.sensitivities();
        }
    }

    @Override
    public Row at(double place) {
        Arguments.notNaN(place, "x");
        double x = inside.snap(place);
        if (!inside.covers(x)) {
            throw Reach.outside(x, inside.first.from, inside.last.to)
                    .remedy("stay within them")
                    .refusal();
        }
        int b = inside.index(x);
        BranchCurve curve = inside.curve(b);
        Sensitivities own = branches[b];
        if (x > curve.to) {
            return new Entries(new int[0], new double[0]);
        }
        if (own == null) {
            return new Entries(new int[] {starts[b]}, new double[] {1});
        }
        Row row = own.at(curve.across.fitted(x));
        double stretch = curve.up.stretch(curve.at(0, x));
        int[] nodes = new int[row.size()];
        double[] weights = new double[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = starts[b] + row.node(k);
            weights[k] = row.weight(k) * (stretch / curve.up.stretch(y[nodes[k]]));
        }
        return new Entries(nodes, weights);
    }

    @SuppressWarnings("ArrayRecordComponent") // Read by entry and never compared.
    private record Entries(int[] nodes, double[] weights) implements Row {
        @Override
        public int size() {
            return nodes.length;
        }

        @Override
        public int node(int entry) {
            return nodes[entry];
        }

        @Override
        public double weight(int entry) {
            return weights[entry];
        }
    }
}
