package dev.batten.strategy.internal.fairing;

import dev.batten.internal.numeric.Scale;
import dev.batten.strategy.internal.fairing.TautString.Vertex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * The signs that S'' and S' are to have. S' is monotone between inflections, so its signs there and at the ends settle
 * the extrema. A sign of 0 is no demand.
 *
 * @param bend the sign of S'' at the start
 * @param flips the inflections, from left to right
 * @param firstSlope the sign of S' at the start
 * @param lastSlope that at the end
 */
public record Wiggles(int bend, List<Flip> flips, int firstSlope, int lastSlope) {
    private static final int PROBES = 16;

    /** The share of an interval that is left between an inflection and a corner of the string, to turn that in. */
    private static final double CLEAR = 0.4;

    /**
     * An inflection.
     *
     * @param x its place
     * @param from the last place before it at which the string bends
     * @param to the first such place after it
     * @param slope the sign of S' at it
     */
    public record Flip(double x, double from, double to, int slope) {}

    /** Vertices in a row that bend one way, by their places in the string. */
    private record Run(int first, int last, int bend) {}

    /**
     * Takes the signs of a string. Each inflection goes where a smooth curve near the string is steepest.
     *
     * @param places the place of each of the string's points
     * @param steepness the slope of the smooth curve, or anything that rises with it
     */
    public static Wiggles of(TautString string, IntToDoubleFunction places, DoubleUnaryOperator steepness) {
        List<Run> runs = runs(string);
        List<Vertex> path = string.vertices();
        int[] slopes = slopes(string, runs);
        List<Flip> flips = new ArrayList<>();
        for (int k = 1; k < runs.size(); k++) {
            flips.add(flip(string, runs.get(k - 1), runs.get(k), places, steepness, slopes[k]));
        }
        double first = steepness.applyAsDouble(places.applyAsDouble(0));
        double last = steepness.applyAsDouble(
                places.applyAsDouble(path.get(path.size() - 1).point()));
        int bend = runs.isEmpty() ? (last < first ? -1 : 1) : runs.get(0).bend();
        return new Wiggles(bend, flips, slopes[0], slopes[runs.size()]);
    }

    /**
     * Takes the signs of the middle lap of a string that goes three times round a loop, where its ends have no say.
     *
     * @param lap the number of points in a lap
     * @param loop the range of places; those of the first and third lap are a period below and above
     */
    public static Wiggles ofLoop(
            TautString string, int lap, IntToDoubleFunction places, DoubleUnaryOperator steepness, CubicSpace loop) {
        List<Run> runs = runs(string);
        List<Vertex> path = string.vertices();
        int[] slopes = slopes(string, runs);
        List<Flip> flips = new ArrayList<>();
        int bend = 1;
        double earliest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < runs.size(); k++) {
            int start = path.get(runs.get(k).first()).point() / lap;
            bend = flips.isEmpty() && (start == 0 || k == 0) ? runs.get(k).bend() : bend;
            if (k > 0 && start == 1) {
                Flip flip = flip(string, runs.get(k - 1), runs.get(k), places, steepness, slopes[k]);
                double x = loop.inside(flip.x());
                flips.add(new Flip(x, flip.from() + x - flip.x(), flip.to() + x - flip.x(), flip.slope()));
                bend = x < earliest ? runs.get(k - 1).bend() : bend;
                earliest = Math.min(earliest, x);
            }
        }
        flips.sort(Comparator.comparingDouble(Flip::x));
        return new Wiggles(bend, flips, 0, 0);
    }

    private static List<Run> runs(TautString string) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        int last = 0;
        int bend = 0;
        for (int k = 1; k + 1 < string.vertices().size(); k++) {
            int turn = string.turn(k);
            if (turn * bend < 0) {
                runs.add(new Run(first, last, bend));
            }
            if (turn != 0) {
                first = turn == bend ? first : k;
                last = k;
                bend = turn;
            }
        }
        if (bend != 0) {
            runs.add(new Run(first, last, bend));
        }
        return runs;
    }

    /** Gives the direction before the first run and after each. A level side follows its neighbours. */
    private static int[] slopes(TautString string, List<Run> runs) {
        int[] slopes = new int[runs.size() + 1];
        slopes[0] = string.rise(1);
        for (int k = 1; k < slopes.length; k++) {
            int rise = string.rise(runs.get(k - 1).last() + 1);
            slopes[k] = rise == 0 ? slopes[k - 1] : rise;
        }
        for (int k = slopes.length - 2; k >= 0; k--) {
            slopes[k] = slopes[k] == 0 ? slopes[k + 1] : slopes[k];
        }
        return slopes;
    }

    private static Flip flip(
            TautString string,
            Run before,
            Run after,
            IntToDoubleFunction places,
            DoubleUnaryOperator steepness,
            int slope) {
        int left = string.vertices().get(before.last()).point();
        int right = string.vertices().get(after.first()).point();
        double from = places.applyAsDouble(left);
        double to = places.applyAsDouble(right);
        double least = from + CLEAR * (places.applyAsDouble(left + 1) - from);
        double most = to - CLEAR * (to - places.applyAsDouble(right - 1));
        double best = from + (to - from) / 2;
        double steepest = before.bend() * steepness.applyAsDouble(best);
        double step = (to - from) / (PROBES + 1);
        for (int pass = 0; pass < 2; pass++, step /= PROBES / 2.0 + 1) {
            double centre = best;
            for (int k = -PROBES / 2; k <= PROBES / 2; k++) {
                double x = Scale.clamp(centre + k * step, least, most);
                double value = before.bend() * steepness.applyAsDouble(x);
                if (value > steepest) {
                    steepest = value;
                    best = x;
                }
            }
        }
        return new Flip(best, from, to, slope);
    }

    /** Gives the sign of S'' at each knot. It changes in the spans that hold a flip. */
    public int[] bends(CubicSpace space) {
        int[] bends = new int[space.spans() + 1];
        int passed = 0;
        for (int j = 0; j < bends.length; j++) {
            while (passed < flips.size() && space.span(flips.get(passed).x()) < j) {
                passed++;
            }
            bends[j] = passed % 2 == 0 ? bend : -bend;
        }
        return bends;
    }

    /** Counts the extrema that the signs of S' allow. */
    public int extrema() {
        int count = 0;
        int slope = firstSlope;
        for (Flip flip : flips) {
            count += slope * flip.slope() > 0 ? 0 : 1;
            slope = flip.slope();
        }
        return count + (slope * lastSlope > 0 ? 0 : 1);
    }

    /** Halves spans until a whole one lies between any two flips, and before an open end, so that no signs clash. */
    public Strip separate(Strip coarse) {
        Strip strip = coarse;
        for (int before = 0; before < strip.space().spans(); ) {
            CubicSpace space = strip.space();
            before = space.spans();
            boolean[] crowded = new boolean[before];
            int previous = space.isClosed() && !flips.isEmpty()
                    ? space.span(flips.get(flips.size() - 1).x()) - before
                    : -1;
            for (Flip flip : flips) {
                int span = space.span(flip.x());
                if (span - previous < 2) {
                    crowded[span] = true;
                    crowded[space.isClosed() ? Math.floorMod(previous, before) : Math.max(previous, 0)] = true;
                }
                previous = span;
            }
            crowded[before - 1] |= !space.isClosed() && previous == before - 1;
            strip = strip.halved(crowded);
        }
        return strip;
    }
}
