package dev.batten.strategy.internal.fairing;

import static dev.batten.strategy.internal.fairing.Noise.WINDOW;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the single points that lie far from what their neighbours on both sides agree on. It looks before any curve is
 * fitted, because a supple curve would follow them. A peak, a knee or a step is not such a point: the neighbours lead
 * up to it, or do not agree.
 */
public final class WildPoints {
    /** The fewest places among which a wild point can be told from a feature. */
    private static final int FEWEST = 8;

    /** Up to so many places, one wild point would inflate the noise, so that is estimated without it. */
    private static final int FEW = 40;

    /** A gross point can hide a lesser one, so the search is repeated. */
    private static final int PASSES = 3;

    private final Repeats data;
    private final double[] x;
    private final double[] y;
    private final Noise noise;
    private final double[] row = new double[WINDOW];

    /** How many deviations are beyond chance, for so many points. */
    private final double limit;

    private WildPoints(Repeats data, Noise noise) {
        this.data = data;
        this.noise = noise;
        x = data.x();
        y = data.medians();
        limit = (Math.sqrt(2 * Math.log(data.rows())) + 1.5) * (1 + 8.0 / (data.rows() - WINDOW));
    }

    /** Gives the wild points among measurements with that noise, counted as they were given. */
    public static BitSet among(Repeats all, Noise noise) {
        BitSet wild = new BitSet();
        for (int pass = 0, before = -1; pass < PASSES && wild.cardinality() > before; pass++) {
            before = wild.cardinality();
            Repeats data = all.without(wild);
            if (data.rows() >= FEWEST) {
                new WildPoints(data, pass == 0 ? noise : Noise.of(data)).addTo(wild);
            }
        }
        return wild;
    }

    private void addTo(BitSet wild) {
        for (int place = 0; place < x.length; place++) {
            double median = y[place];
            int count = data.count(place);
            double reach = limit * noise.at(place) * (count == 2 ? 0.7 : 1.2);
            if (count > 2 && !mostAgree(place, reach)) {
                continue;
            }
            for (int row = data.start(place); row < data.start(place + 1); row++) {
                boolean apart = Math.abs(data.y(row) - median) > reach;
                y[place] = data.y(row);
                if (count > 2 ? apart : (count == 1 || apart) && x.length >= FEWEST && isSpike(place, row)) {
                    wild.set(data.origin(row));
                }
            }
            y[place] = median;
        }
    }

    /** Only a majority can outvote a repeat. Without one the place has a wide scatter, and all its points stay. */
    private boolean mostAgree(int place, double reach) {
        long near = IntStream.range(data.start(place), data.start(place + 1))
                .filter(row -> Math.abs(data.y(row) - y[place]) <= reach)
                .count();
        return 2 * near > data.count(place);
    }

    private boolean isSpike(int i, int measurement) {
        if (!standsOut(i)) {
            return false;
        }
        int first = Math.max(0, Math.min(i - 2, x.length - WINDOW));
        double size = Math.abs(Noise.difference(x, y, first, -1, row));
        double deviation = noise.at(i);
        if (x.length <= FEW) {
            BitSet self = new BitSet();
            self.set(data.origin(measurement));
            deviation = Noise.of(data.without(self)).deviation();
        }
        if (!(size > limit * deviation)) {
            return false;
        }
        double rest = 0;
        for (int from = i - 3; from <= i - 2; from++) {
            int start = Math.max(i == 0 ? 1 : 0, Math.min(from, x.length - WINDOW - 1));
            rest = Math.max(rest, Math.abs(Noise.difference(x, y, start, i, row)));
        }
        return rest <= Math.max(3.5 * deviation, size / 5);
    }

    /** Tells whether a point is well off its neighbours' chord, and off the lines from both sides in the same way. */
    private boolean standsOut(int i) {
        int last = x.length - 1;
        if (i == 0 || i == last) {
            return standsOutAtEnd(i, i == 0 ? 1 : -1);
        }
        double miss = offLine(i, i - 1, i + 1);
        return (x.length <= FEW || Math.abs(miss) > limit * noise.at(i))
                && (i < 2 || offLine(i, i - 2, i - 1) / miss > 0.5)
                && (i + 2 > last || offLine(i, i + 1, i + 2) / miss > 0.5);
    }

    /** Curves often start steeply. So an end must go against the next points, or dwarf their whole rise. */
    private boolean standsOutAtEnd(int i, int inward) {
        double step = y[i + inward] - y[i];
        double rise = y[i + (WINDOW - 1) * inward] - y[i + inward];
        double ratio = step / rise * ((x[i + (WINDOW - 1) * inward] - x[i + inward]) / (x[i + inward] - x[i]));
        return ratio < -3 || ratio > 30;
    }

    private double offLine(int i, int from, int to) {
        return y[i] - y[from] - (y[to] - y[from]) * ((x[i] - x[from]) / (x[to] - x[from]));
    }
}
