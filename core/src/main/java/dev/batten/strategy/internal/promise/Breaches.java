package dev.batten.strategy.internal.promise;

import static dev.batten.shape.internal.Comparison.changes;
import static dev.batten.spline.internal.SplineAccess.sharedY;
import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.SignRuns;
import dev.batten.shape.ShapeReport;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.Comparison;
import dev.batten.shape.internal.DataShape;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the promises that one fit plainly breaks. A {@link ShapeReport} clears most fits at once; what it finds is then
 * measured, and counts only beyond the rounding of the values.
 */
public final class Breaches {
    /** The share of the largest value that rounding may explain. */
    private static final double ROUNDING = 1024 * Scale.EPS;

    /** The deviation of straight runs where no tolerance is given, as a share of the range of y. */
    private static final double DEVIATION = 1e-4;

    private final Set<Promise> promises;
    private final Family family;
    private final FitOptions options;
    private final double[] tolerances;
    private final Fit fit;
    private final Spline spline;
    private final PieceTable table;
    private final double slack;

    /**
     * Takes a fit and its request.
     *
     * @param tolerances one for each point; read only if the options have a tolerance
     */
    public Breaches(Set<Promise> promises, Family family, FitOptions options, double[] tolerances, Fit fit) {
        this.promises = promises;
        this.family = family;
        this.options = options;
        this.tolerances = tolerances;
        this.fit = fit;
        spline = fit.spline();
        table = tableOf(spline);
        double largest = Double.MIN_NORMAL;
        for (int i = 0; i <= table.intervals(); i++) {
            largest = Math.max(largest, Math.abs(table.knotValue(i)));
        }
        slack = ROUNDING * largest;
    }

    /** Gives how far a curve may stray from a straight run under {@link Promise#SHAPE_WITHIN_DEVIATION}. */
    public static double deviation(Samples samples, FitOptions options, double[] tolerances) {
        if (options.has(Option.TOLERANCE)) {
            return Arrays.stream(tolerances).max().orElseThrow();
        }
        DoubleSummaryStatistics y = Arrays.stream(sharedY(samples)).summaryStatistics();
        return DEVIATION * (y.getMax() - y.getMin());
    }

    /** Judges a fit of points in any order. They have no shape of their own, so promises of shape are passed over. */
    public Set<Promise> ofPoints(double[] x, double[] y) {
        return those(promise -> switch (promise) {
            case INTERPOLATES -> IntStream.range(0, x.length).anyMatch(i -> miss(x[i], y[i]) > slack);
            case WITHIN_TOLERANCE -> missesTolerance(x, y);
            case C1, C2 -> !isSmooth(promise, Set.of());
            default -> false;
        });
    }

    /** Judges a fit of samples, given the report on the two. */
    public Set<Promise> ofSamples(Samples samples, ShapeReport report) {
        return those(promise -> switch (promise) {
            case INTERPOLATES -> report.largestDeviation() > slack;
            case WITHIN_TOLERANCE -> missesTolerance(samples.x(), sharedY(samples));
            case C1, C2 -> !isSmooth(promise, corners(samples));
            case MONOTONE -> !report.isMonotone() && runsAgainst(new Chords(samples), false);
            case CONVEX -> !report.isConvex() && bendsAgainst(shape(samples), false);
            case NO_EXTRA_EXTREMA -> report.extraExtrema() > 0 && hasExtraExtrema(new Chords(samples));
            case NO_EXTRA_INFLECTIONS -> report.extraInflections() > 0 && hasExtraInflections(new Chords(samples));
            case SHAPE_WITHIN_DEVIATION -> !isPeriodic() && losesShape(samples, report);
            case CONTINUOUS_IN_DATA -> false; // One fit cannot show it.
        });
    }

    private Set<Promise> those(Predicate<Promise> broken) {
        Set<Promise> found = EnumSet.noneOf(Promise.class);
        for (Promise promise : promises) {
            if (broken.test(promise)) {
                found.add(promise);
            }
        }
        return Collections.unmodifiableSet(found);
    }

    private boolean isPeriodic() {
        return options.leftEnd().equals(End.PERIODIC);
    }

    private DataShape shape(Samples samples) {
        return new DataShape(new Chords(samples), isPeriodic(), false);
    }

    private double miss(double x, double y) {
        return Math.abs(spline.value(x) - y);
    }

    private boolean missesTolerance(double[] x, double[] y) {
        boolean given = options.has(Option.TOLERANCE);
        double[] values = new double[x.length];
        spline.values(x, values);
        return IntStream.range(0, x.length)
                .anyMatch(i -> Math.abs(values[i] - y[i]) > (given ? tolerances[i] : 0) + slack);
    }

    /** Gives the x of the corners that were asked for. */
    private Set<Double> corners(Samples samples) {
        return options.has(Option.CORNERS)
                ? fit.clashes().stream().map(samples::x).collect(Collectors.toSet())
                : Set.of();
    }

    private boolean isSmooth(Promise promise, Set<Double> corners) {
        int order = Joints.order(Set.of(promise), family);
        return Joints.areSmooth(table, order, slack, knot -> corners.contains(table.knot(knot)));
    }

    private boolean moves(double from, double to) {
        return miss(from, spline.value(to)) > slack;
    }

    /** Measures how far S lies from its chord between two places, at a share of the way. */
    private double sag(double from, double to, double share) {
        double x = Scale.clamp(from * (1 - share) + to * share, from, to);
        double t = (x / 2 - from / 2) / (to / 2 - from / 2);
        return miss(x, spline.value(from) * (1 - t) + spline.value(to) * t);
    }

    private boolean bends(double from, double to) {
        return sag(from, to, 0.5) > slack;
    }

    /** Tells whether S runs against the data; if loose, only away from their level parts and extrema. */
    private boolean runsAgainst(Chords chords, boolean loose) {
        return !Comparison.isMonotone(
                chords,
                new SignRuns(table, 1),
                (i, from, to) -> !(loose && levelOrTurning(chords, i)) && moves(from, to));
    }

    private static boolean levelOrTurning(Chords chords, int i) {
        int rise = Scale.sign(chords.slope(i));
        return rise == 0
                || (i > 0 && Scale.sign(chords.slope(i - 1)) == -rise)
                || (i + 1 < chords.count() && Scale.sign(chords.slope(i + 1)) == -rise);
    }

    /** Tells whether S bends against the data; if loose, only away from their straight runs. */
    private boolean bendsAgainst(DataShape shape, boolean loose) {
        return !Comparison.isConvex(
                shape,
                new SignRuns(table, 2),
                (i, from, to) ->
                        !(loose && (shape.isStraight(i) || shape.bend(i) * shape.bend(i + 1) == 0)) && bends(from, to));
    }

    private boolean losesShape(Samples samples, ShapeReport report) {
        boolean single = samples.size() == 2;
        if (report.isConvex() && !single) {
            return !report.isMonotone() && runsAgainst(new Chords(samples), true);
        }
        DataShape shape = shape(samples);
        double limit = deviation(samples, options, tolerances) + slack;
        for (int i = 0; i + 1 < samples.size(); i++) {
            boolean straight = single || (shape.isStraight(i) && !shape.isYielding(i));
            for (double t = 0.25; t < 1 && straight; t += 0.25) {
                if (sag(samples.x(i), samples.x(i + 1), t) > limit) {
                    return true;
                }
            }
        }
        return bendsAgainst(shape, true) || (!report.isMonotone() && runsAgainst(shape.chords(), true));
    }

    private boolean hasExtraExtrema(Chords chords) {
        SignRuns runs = new SignRuns(table, 1);
        int own = changes(j -> moves(runs.start(j), runs.start(j + 1)) ? runs.sign(j) : 0, runs.count());
        // Across a seam, an extremum at the first point can move to either side of it.
        return own > changes(i -> Scale.sign(chords.slope(i)), chords.count()) + (isPeriodic() ? 1 : 0);
    }

    private boolean hasExtraInflections(Chords chords) {
        if (Arrays.stream(chords.y()).anyMatch(y -> y < options.lowerBound() || y > options.upperBound())) {
            // A point beyond a bound is moved onto it, which can add a bend.
            return false;
        }
        SignRuns runs = new SignRuns(table, 2);
        int own = changes(j -> bends(runs.start(j), runs.start(j + 1)) ? runs.sign(j) : 0, runs.count());
        long ends = Stream.of(options.leftEnd(), options.rightEnd())
                .filter(end -> Set.of(End.Kind.SLOPE, End.Kind.SECOND_DERIVATIVE, End.Kind.PERIODIC)
                        .contains(end.kind()))
                .count();
        return own > changes(i -> Scale.sign(chords.slope(i + 1) - chords.slope(i)), chords.count() - 1) + ends;
    }
}
