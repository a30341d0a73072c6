package dev.batten.provider.approximation;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.fairing.Gates;
import dev.batten.strategy.internal.fairing.Repeats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Points to be approximated, each within the bounds, and the values that a spline may take at them. */
final class Band {
    final Samples samples;
    final Limits bounds;

    /** How far the spline may be from each point; 0 pins it. */
    final double[] tolerances;

    /** How far each control point may be from its point. */
    final double[] leeway;

    /** The extreme values that pass the user's tolerance and bounds when the difference is computed. */
    final double[] low;

    final double[] high;

    private final int[] origins;
    private final List<Message> notes = new ArrayList<>();

    private Band(Samples samples, Limits bounds, double[] tolerances, double[] leeway, int[] origins) {
        this.samples = samples;
        this.bounds = bounds;
        this.tolerances = tolerances;
        this.leeway = leeway;
        this.origins = origins;
        low = new double[origins.length];
        high = new double[origins.length];
    }

    /** A point beyond a bound is moved onto it, which uses up that much of its tolerance. */
    static Band of(Samples samples, FitOptions options) {
        return of(
                samples,
                options.tolerances(samples),
                IntStream.range(0, samples.size()).toArray(),
                options);
    }

    /** Gives each x the values that suit all of its measurements. Periodic ends make the first and last x one. */
    static Band of(Repeats data, double[] given, FitOptions options) {
        int n = data.places();
        double[] y = new double[n];
        double[] tolerances = new double[n];
        double[] low = new double[n];
        double[] high = new double[n];
        int[] origins = new int[n];
        IntToDoubleFunction floor = row -> -top(-data.y(row), given[data.origin(row)]);
        IntToDoubleFunction ceiling = row -> top(data.y(row), given[data.origin(row)]);
        for (int i = 0; i < n; i++) {
            boolean seam = options.leftEnd().equals(End.PERIODIC) && (i == 0 || i == n - 1);
            int highest = data.start(i);
            int lowest = highest;
            for (int place : new int[] {i, seam ? n - 1 - i : i}) {
                for (int row = data.start(place); row < data.start(place + 1); row++) {
                    highest = floor.applyAsDouble(row) > floor.applyAsDouble(highest) ? row : highest;
                    lowest = ceiling.applyAsDouble(row) < ceiling.applyAsDouble(lowest) ? row : lowest;
                }
            }
            low[i] = floor.applyAsDouble(highest);
            high[i] = ceiling.applyAsDouble(lowest);
            if (low[i] > high[i]) {
                throw apart(data, highest, lowest);
            }
            origins[i] = data.origin(lowest);
            y[i] = highest == lowest ? data.y(lowest) : Scale.clamp(low[i] / 2 + high[i] / 2, low[i], high[i]);
            tolerances[i] = highest == lowest ? given[origins[i]] : Math.min(high[i] - y[i], y[i] - low[i]);
        }
        Band band = of(Samples.of(data.x(), y), tolerances, origins, options);
        Arrays.setAll(band.low, i -> Scale.clamp(band.low[i], low[i], high[i]));
        Arrays.setAll(band.high, i -> Scale.clamp(band.high[i], low[i], high[i]));
        return band;
    }

    private static SampleException apart(Repeats data, int highest, int lowest) {
        return new SampleException(Message.of(
                        "repeats-apart",
                        "%s and %s measure the same place as %s and %s, which their tolerances do not cover",
                        Term.points(data.origin(lowest)),
                        Term.points(data.origin(highest)),
                        data.y(lowest),
                        data.y(highest))
                .remedy(
                        "give them more than %s each, or no tolerance",
                        Term.derived(data.y(highest) / 2 - data.y(lowest) / 2))
                .option("tolerance"));
    }

    /** Takes the points' tolerances, which it changes, and the indices by which a refusal names them. */
    static Band of(Samples samples, double[] tolerances, int[] origins, FitOptions options) {
        Limits bounds = new Limits(false, options.lowerBound(), options.upperBound());
        double[] y = samples.y();
        Arrays.setAll(y, i -> Scale.clamp(y[i], bounds.lower(), bounds.upper()));
        double[] leeway = new double[y.length];
        Arrays.fill(leeway, Double.POSITIVE_INFINITY);
        Band band = new Band(Samples.of(samples.x(), y), bounds, tolerances, leeway, origins);
        int moved = 0;
        for (int i = 0; i < y.length; i++) {
            double shift = Math.abs(y[i] - samples.y(i));
            if (shift > tolerances[i]) {
                throw new SampleException(Message.of(
                                "beyond-bound",
                                "%s is %s, further beyond the bound %s than its tolerance of %s",
                                band.name(i),
                                samples.y(i),
                                y[i],
                                tolerances[i])
                        .remedy("widen the one or the other")
                        .option("bounds"));
            }
            band.low[i] = Math.min(y[i], Math.max(-top(-samples.y(i), tolerances[i]), bounds.lower()));
            band.high[i] = Math.max(y[i], Math.min(top(samples.y(i), tolerances[i]), bounds.upper()));
            tolerances[i] -= shift;
            moved += shift > 0 ? 1 : 0;
        }
        if (moved > 0) {
            band.note(Message.of(
                            "moved-to-bounds",
                            "%s of the points lay beyond the bounds, and counted as lying on them",
                            moved)
                    .option("bounds"));
        }
        return band;
    }

    private static double top(double value, double tolerance) {
        double top = value + tolerance;
        return top - value > tolerance ? Math.nextDown(top) : top;
    }

    /** Makes the band of some of these points, moved to new values and given new tolerances. */
    Band select(int[] points, double[] values, double[] newTolerances, double[] newLeeway) {
        double[] x = Arrays.stream(points).mapToDouble(samples::x).toArray();
        Band part = new Band(Samples.of(x, values), bounds, newTolerances, newLeeway, points);
        Arrays.setAll(part.low, k -> low[points[k]]);
        Arrays.setAll(part.high, k -> high[points[k]]);
        return part;
    }

    /** One point of a band. Its origin is the index that a refusal names. */
    record Point(int origin, double x, double y, double tolerance, double leeway, double low, double high) {}

    Point point(int k, double tolerance) {
        double y = samples.y(k);
        boolean pin = tolerance == 0;
        return new Point(origins[k], samples.x(k), y, tolerance, leeway[k], pin ? y : low[k], pin ? y : high[k]);
    }

    /** Makes a new point that serves one of these. */
    Point beside(int k, double x, double y, double tolerance) {
        return new Point(origins[k], x, y, tolerance, tolerance, bounds.lower(), bounds.upper());
    }

    /** Makes a band of other points, with the same bounds. */
    Band through(List<Point> points) {
        Band other = new Band(
                Samples.of(column(points, Point::x), column(points, Point::y)),
                bounds,
                column(points, Point::tolerance),
                column(points, Point::leeway),
                points.stream().mapToInt(Point::origin).toArray());
        Arrays.setAll(other.low, k -> points.get(k).low());
        Arrays.setAll(other.high, k -> points.get(k).high());
        return other;
    }

    private static double[] column(List<Point> points, ToDoubleFunction<Point> field) {
        return points.stream().mapToDouble(field).toArray();
    }

    /** Takes the rounding out of a value that belongs within the band. */
    double hold(int point, double value) {
        return Scale.clamp(value, low[point], high[point]);
    }

    /** Gives the gates that take a share of each tolerance. */
    Gates gates(double share) {
        double[] floors = new double[low.length];
        double[] ceilings = new double[low.length];
        Arrays.setAll(floors, i -> hold(i, samples.y(i) - share * tolerances[i]));
        Arrays.setAll(ceilings, i -> hold(i, samples.y(i) + share * tolerances[i]));
        return new Gates(samples, floors, ceilings);
    }

    /** Gives the values of a spline at the points. */
    double[] valuesOf(Spline spline) {
        double[] values = samples.x();
        spline.values(values, values);
        return values;
    }

    boolean admits(Spline spline) {
        double[] values = valuesOf(spline);
        return IntStream.range(0, values.length).allMatch(i -> values[i] == hold(i, values[i]));
    }

    /** Names a point as the user counts it, with its place. */
    Term cite(int point) {
        return Term.phrase("%s (%s)", Term.points(origins[point]), Term.place(samples.x(point)));
    }

    /** Names a point as the user counts it, as the subject of a sentence. */
    Term name(int point) {
        return Term.phrase("%s, at %s,", Term.points(origins[point]), Term.place(samples.x(point)));
    }

    void note(Message remark) {
        notes.add(remark);
    }

    List<Message> notes() {
        return notes;
    }
}
