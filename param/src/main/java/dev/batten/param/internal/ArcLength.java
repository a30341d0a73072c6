package dev.batten.param.internal;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Gauss;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The length along a path, tabulated on panels over which Gauss's rule has converged. Immutable. */
public final class ArcLength {
    private static final double ACCURACY = 1e-13;
    private static final int MOST_HALVINGS = 30;
    private static final int MOST_STEPS = 100;

    private final Path path;
    private final double[] places;
    private final double[] lengths;

    /** Measures a path. */
    public ArcLength(Path path) {
        this.path = path;
        double[] cuts = path.cuts();
        DoubleStream.Builder ends = DoubleStream.builder().add(cuts[0]);
        for (int k = 1; k < cuts.length; k++) {
            double from = cuts[k - 1];
            double to = cuts[k];
            double whole = panel(from, to);
            // The nodes are rounded to doubles, which limits what a thin panel can reach.
            double blur = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to))) / (to - from);
            refine(from, to, whole, (ACCURACY + blur) * whole + 16 * Double.MIN_VALUE, MOST_HALVINGS, ends);
        }
        places = ends.build().toArray();
        lengths = new double[places.length];
        for (int k = 1; k < places.length; k++) {
            lengths[k] = lengths[k - 1] + panel(places[k - 1], places[k]);
        }
    }

    private void refine(double from, double to, double whole, double tolerance, int depth, DoubleStream.Builder ends) {
        double middle = from + (to - from) / 2;
        double left = panel(from, middle);
        double right = panel(middle, to);
        if (depth > 0 && Math.abs(left + right - whole) > tolerance) {
            refine(from, middle, left, tolerance, depth - 1, ends);
            refine(middle, to, right, tolerance, depth - 1, ends);
        } else {
            ends.add(to);
        }
    }

    private double panel(double from, double to) {
        int interval = tableOf(path.coordinates().get(0)).interval(from);
        return Gauss.integrate(
                from, to, t -> path.in(1, interval, Math.min(t, to)).norm());
    }

    public double total() {
        return lengths[lengths.length - 1];
    }

    /** Gives the length from the start to a parameter value within the knots. */
    public double to(double t) {
        int k = floor(places, t);
        return lengths[k] + panel(places[k], t);
    }

    /** Gives the parameter value at a length from 0 to the total, by Newton's method within a bracket. */
    public double parameterAt(double length) {
        if (length <= 0 || length >= total()) {
            return places[length <= 0 ? 0 : places.length - 1];
        }
        int k = floor(lengths, length);
        double low = places[k];
        double high = places[k + 1];
        double rest = length - lengths[k];
        double t = low + (high - low) * (rest / (lengths[k + 1] - lengths[k]));
        for (int step = 0; step < MOST_STEPS; step++) {
            double excess = panel(places[k], t) - rest;
            double next = t - excess / path.at(1, t).norm();
            if (Math.abs(excess) <= Math.ulp(length) || next == t) {
                break;
            }
            low = excess < 0 ? t : low;
            high = excess < 0 ? high : t;
            t = next > low && next < high ? next : low + (high - low) / 2;
            if (t == low || t == high) {
                break;
            }
        }
        return t;
    }

    /** Gives the last of some rising values that is not above a key. */
    static int floor(double[] values, double key) {
        int found = Arrays.binarySearch(values, key + 0.0);
        int k = found >= 0 ? found : Math.max(0, -found - 2);
        while (k + 1 < values.length && values[k + 1] <= key) {
            k++;
        }
        return k;
    }
}
