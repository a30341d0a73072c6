package dev.batten.surface.internal.loft;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.family.Family;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.param.Curve;
import dev.batten.param.CurveFit;
import dev.batten.param.CurveFitter;
import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A section while it is matched to the others: its points in their present order, and the u of each. */
final class Outline {
    /** A loop's start is a multiple of this, so that adding a period is exact. */
    private static final double GRAIN = 0x1p-40;

    final int index;
    final SectionData section;
    final List<Diagnostic> notes = new ArrayList<>();
    private final @Nullable Points points;

    /** The index, as given, of each point that remains. */
    private int[] order;

    /** One for each point, and on a loop one more, a period after the first. */
    private double[] knots;

    Outline(int index, SectionData section, boolean collapsed) {
        this.index = index;
        this.section = section;
        Points kept = collapsed ? null : section.points();
        points = kept;
        if (kept != null) {
            notes.addAll(kept.diagnostics());
            order = IntStream.range(0, kept.size()).map(kept::sourceIndex).toArray();
        } else {
            order = IntStream.range(0, section.isHeights() ? section.size() : 1).toArray();
        }
        knots = section.isHeights() ? section.coordinates(1) : new double[] {0, 1};
    }

    static double grained(double u) {
        return Math.rint(u / GRAIN) * GRAIN;
    }

    boolean isPoint() {
        return order.length == 1;
    }

    boolean isClosed() {
        return points != null && points.isClosed();
    }

    int size() {
        return order.length;
    }

    Vec point(int j) {
        return section.at(order[j % order.length]);
    }

    double[] knots() {
        return knots.clone();
    }

    void setKnots(double[] values) {
        knots = values;
    }

    /** Gives the u of each point as given, merged ones included. */
    double[] places() {
        if (points == null) {
            return isPoint() ? new double[section.size()] : knots.clone();
        }
        double[] merged = new double[size()];
        for (int j = 0; j < merged.length; j++) {
            merged[points.indexOf(order[j])] = isClosed() ? knots[j] % 1 : knots[j];
        }
        return IntStream.range(0, section.size())
                .map(points::indexOf)
                .mapToDouble(i -> merged[i])
                .toArray();
    }

    /** Lists the corners, in the present order. */
    int[] corners() {
        Points kept = points;
        if (kept == null) {
            return new int[0];
        }
        int[] marked = kept.corners();
        return IntStream.range(0, size())
                .filter(j -> Arrays.binarySearch(marked, kept.indexOf(order[j])) >= 0)
                .toArray();
    }

    /** Spaces the points on [0, 1], less the section's shortfall if that is to count. */
    void parametrize(Parametrization rule, boolean withShortfall) {
        try {
            knots = rule.knots(ordered());
        } catch (SampleException e) {
            throw new SectionFault(index, e);
        }
        if (withShortfall && section.shortfall() > 0) {
            double girth = IntStream.range(1, size())
                    .mapToDouble(j -> point(j - 1).distance(point(j)))
                    .sum();
            for (int j = 1; j < knots.length - 1; j++) {
                knots[j] *= girth / (girth + section.shortfall());
            }
        }
    }

    /** Runs the other way. A loop keeps its first point. */
    void reverse() {
        int n = knots.length - 1;
        double[] old = knots;
        reorder(j -> n - j);
        knots = IntStream.rangeClosed(0, n).mapToDouble(j -> 1 - old[n - j]).toArray();
        notes.add(Message.of("section-reversed", "it runs against the section before it and was turned round"));
    }

    /** Makes another point the first of a loop, with u = 0. */
    void rotate(int first) {
        int n = size();
        double[] old = knots;
        reorder(j -> first + j);
        knots = IntStream.rangeClosed(first, first + n)
                .mapToDouble(j -> (j < n ? old[j] : old[j - n] + 1) - old[first])
                .toArray();
        knots[n] = 1;
    }

    private void reorder(IntUnaryOperator source) {
        int[] old = order;
        order = IntStream.range(0, old.length)
                .map(j -> old[source.applyAsInt(j) % old.length])
                .toArray();
    }

    /** Adds to every u of a loop, give or take whole periods. */
    void shift(double amount) {
        double first = knots[0];
        double start = grained(first + amount);
        double wrapped = start - Math.floor(start);
        Arrays.setAll(knots, j -> wrapped + (knots[j] - first));
        knots[knots.length - 1] = wrapped + 1;
    }

    /** Gives the point of the polygon at u. */
    Vec at(double u) {
        double t = isClosed() ? u - Math.floor(u - knots[0]) : u;
        int found = Arrays.binarySearch(knots, t);
        int j = Math.max(0, Math.min(found >= 0 ? found : -found - 2, knots.length - 2));
        double share = (t - knots[j]) / (knots[j + 1] - knots[j]);
        return point(j).plus(point(j + 1).minus(point(j)).times(share));
    }

    /** Samples the polygon at the middles of equal steps of u. */
    Vec[] samples(int count) {
        return IntStream.range(0, count).mapToObj(l -> at((l + 0.5) / count)).toArray(Vec[]::new);
    }

    private Points ordered() {
        double[][] axes = new double[3][size()];
        for (int j = 0; j < size(); j++) {
            Vec point = point(j);
            for (int axis = 0; axis < 3; axis++) {
                axes[axis][j] = point.get(axis);
            }
        }
        return (isClosed() ? Points.closed(axes) : Points.open(axes)).withCorners(corners());
    }

    /**
     * Passes the curve through the points. Heights and offsets are functions along an axis, and keep the shape of
     * each coordinate: a station neither sags below its keel nor crosses the centre plane.
     */
    Curve curve(Family family, boolean closed) {
        if (isPoint()) {
            return EndTerm.constant(point(0), knots, closed);
        }
        try {
            if (section.isHeights() || (section.isStation() && corners().length == 0)) {
                return Curve.of(
                        IntStream.range(0, 3)
                                .mapToObj(axis -> coordinate(axis, family))
                                .toList(),
                        false);
            }
            CurveFit fit = CurveFitter.turning(family).fit(ordered(), knots);
            fit.faults()
                    .forEach(j -> notes.add(Message.of(
                                    "turning-gave-up",
                                    "its curve does not turn as its polygon does beside %s",
                                    Term.points(order[j]))
                            .remedy("mark a corner or move a point there")));
            return fit.curve();
        } catch (SampleException e) {
            throw new SectionFault(index, e);
        }
    }

    private Spline coordinate(int axis, Family family) {
        double[] values =
                IntStream.range(0, size()).mapToDouble(j -> point(j).get(axis)).toArray();
        return Catalog.installed()
                .strategies()
                .named(Splines.DEFAULT_STRATEGY)
                .fit(Samples.of(knots, values), family, FitOptions.DEFAULTS)
                .spline();
    }
}
