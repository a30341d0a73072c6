package dev.batten.provider.approximation;

import dev.batten.strategy.internal.fairing.CubicSpace;
import dev.batten.strategy.internal.fairing.WeightedMeans;
import dev.batten.strategy.internal.fairing.Wiggles;
import dev.batten.strategy.internal.fairing.Wiggles.Flip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A hard band in the units of some means. Few of many points can touch a curve, so only those that come nearest are
 * made constraints. Not thread-safe.
 */
final class Corridor {
    /** A gate narrower than this share of the range of the values is a pin. */
    private static final double SHUT = 1e-11;

    /** The most points of a span that are taken on at once, on each side. */
    private static final int WATCHED = 6;

    /** Gates further off than so many ranges are no constraint. */
    private static final double FAR = 1e9;

    final Band band;
    final BitSet pins = new BitSet();
    private final WeightedMeans data;
    private final double[] low;
    private final double[] high;

    /** The share of each gate's width that the spline leaves free on either side. */
    private final double margin;

    private final BitSet above = new BitSet();
    private final BitSet below = new BitSet();
    private final List<Level> levels = new ArrayList<>();

    /** A stretch between two points on which the pins leave the spline no choice but to be level. */
    private record Level(int from, int to, double value) {}

    Corridor(WeightedMeans data, TautFit taut) {
        this.data = data;
        band = taut.band();
        margin = (1 - taut.share()) / 40;
        low = FairPattern.each(data.x.length, i -> Math.max(data.scaled(band.low[i]), -FAR));
        high = FairPattern.each(data.x.length, i -> Math.min(data.scaled(band.high[i]), FAR));
        for (int i = 0; i < low.length; i++) {
            pins.set(i, high[i] - low[i] <= SHUT);
        }
        if (!pins.isEmpty()) {
            findLevels(taut.string().values());
        }
    }

    /** Two pins force a level side of the string on the spline, unless it may bulge between them as an extremum. */
    private void findLevels(double[] string) {
        int n = string.length - 1;
        for (int from = 0, to = 0; from < n; from = ++to) {
            while (to < n && string[to + 1] == string[from]) {
                to++;
            }
            int held = pins.get(from, to + 1).cardinality();
            boolean bound = string[from] == band.bounds.lower() || string[from] == band.bounds.upper();
            boolean turn = from > 0 && to < n && (string[from - 1] < string[from]) == (string[to + 1] < string[to]);
            int first = bound && from == 0 ? 0 : pins.nextSetBit(from);
            int last = bound && to == n ? n : pins.previousSetBit(to);
            if (held > 0 && first < last && (!turn || bound || held > 2)) {
                levels.add(new Level(first, last, data.scaled(string[from])));
            }
        }
    }

    /** Moves each inflection that belongs to a level stretch into it. */
    Wiggles settle(Wiggles wiggles) {
        List<Flip> flips = new ArrayList<>();
        int next = 0;
        for (Flip flip : wiggles.flips()) {
            while (next < levels.size() && data.x[levels.get(next).from()] < flip.from()) {
                next++;
            }
            boolean level = next < levels.size() && data.x[levels.get(next).to()] <= flip.to();
            double x = level
                    ? (data.x[levels.get(next).from()] + data.x[levels.get(next).to()]) / 2
                    : flip.x();
            flips.add(new Flip(x, flip.from(), flip.to(), flip.slope()));
        }
        return new Wiggles(wiggles.bend(), flips, wiggles.firstSlope(), wiggles.lastSlope());
    }

    /** Takes on the points that a spline's values come nearest to missing, and tells whether it misses a new one. */
    boolean watch(CubicSpace space, double[] values) {
        boolean missed = false;
        for (int span = 0, from = 0, to = 0; span < space.spans(); span++, from = to) {
            while (to < values.length && space.spanFrom(span, data.x[to]) == span) {
                to++;
            }
            int group = 1 + (to - from - 1) / WATCHED;
            for (int start = from; start < to; start += group) {
                int lowest = start;
                int highest = start;
                for (int i = start + 1; i < Math.min(start + group, to); i++) {
                    lowest = room(values, i, 1) < room(values, lowest, 1) ? i : lowest;
                    highest = room(values, i, -1) < room(values, highest, -1) ? i : highest;
                }
                missed |= (!above.get(lowest) && room(values, lowest, 1) < 0)
                        || (!below.get(highest) && room(values, highest, -1) < 0);
                above.set(lowest);
                below.set(highest);
            }
        }
        return missed;
    }

    /** Gives the share of a gate that lies between a value and its bottom (side 1) or its top (side -1). */
    private double room(double[] values, int i, int side) {
        return pins.get(i) ? 1 : (side > 0 ? values[i] - low[i] : high[i] - values[i]) / (high[i] - low[i]);
    }

    void constrain(FairProgram program) {
        for (Level level : levels) {
            program.level(data.x[level.from()], data.x[level.to()], level.value());
        }
        pins.stream().forEach(i -> program.pin(0, data.x[i], pinned(i)));
        above.stream().filter(i -> !pins.get(i) && low[i] > -FAR).forEach(i -> limit(program, i, low[i], 1));
        below.stream().filter(i -> !pins.get(i) && high[i] < FAR).forEach(i -> limit(program, i, high[i], -1));
    }

    /** A gate that ends at a bound needs no row of its own there. */
    private void limit(FairProgram program, int i, double edge, int side) {
        if (side > 0 ? band.low[i] > band.bounds.lower() : band.high[i] < band.bounds.upper()) {
            double width = Math.min(high[i] - low[i], 2 * data.scaledRise(band.tolerances[i]) + SHUT);
            program.limit(
                    data.x[i], edge + side * margin * Math.min(width, 1), side, Math.sqrt(12) / Math.min(width, 1));
        }
    }

    /** Tells whether a value is outside a point's gate, by more than rounding if that is a pin. */
    boolean misses(int i, double value) {
        return pins.get(i)
                ? !(Math.abs(value - pinned(i)) <= FairProgram.ROUNDING)
                : !(value >= low[i] && value <= high[i]);
    }

    /** Tells whether the spline is pinned to a true value at a place. */
    boolean isPinned(double x, double value) {
        int i = Arrays.binarySearch(data.x, x);
        return i >= 0 && pins.get(i) && band.samples.y(i) == value;
    }

    private double pinned(int i) {
        return data.scaled(band.samples.y(i));
    }
}
