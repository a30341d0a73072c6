package dev.batten.param.internal.fair;

import static dev.batten.strategy.internal.fairing.CubicSpace.ORDER;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.solver.SumOfSquares;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.CubicSpace;
import dev.batten.strategy.internal.fairing.Pilot;
import dev.batten.strategy.internal.fairing.Strip;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The smooth curve without constraints, for points in units of their tolerance. Each point pulls hard across the curve
 * and weakly along it, and its parameter then slides to its foot.
 */
final class SlidingFit {
    /** The deviation of a point across the curve: that of an error that is uniform within the tolerance. */
    static final double ACROSS = 1 / Math.sqrt(3);

    private static final double AT_ENDS = 0.02;
    private static final int FEWEST_SPANS = 40;
    private static final int PASSES = 4;

    /** The first weights go as this power of the spans' widths, which makes the third order an integral. */
    private static final int POWER = -5;

    /** A point this far off is on a sharp nose that the curve is cutting, and must stop sliding. */
    private static final double LOST = 3;

    /** How much stiffer the strip is made than the likelihood asks. The band is hard, so fairness may use it. */
    private static final double STIFFER = 10;

    private final Vec[] points;
    private final int dimension;
    private final boolean closed;
    private final double[] along;
    private double[] feet;
    private Track track;

    /** Starts from the spline through those points that are well apart. A loop does not repeat its first point. */
    SlidingFit(Vec[] points, int dimension, boolean closed, double radius) {
        this.points = points;
        this.dimension = dimension;
        this.closed = closed;
        int[] kept = apart(Math.min(Math.max(4, Math.sqrt(radius) / 5), radius / 50));
        kept = kept.length > (closed ? 3 : 2) ? kept : apart(0);
        int last = kept.length - 1;
        double[] lengths = new double[last + 1];
        for (int k = 1; k <= last; k++) {
            lengths[k] = lengths[k - 1] + point(kept[k]).distance(point(kept[k - 1]));
        }
        CubicSpace chords = new CubicSpace(
                Arrays.stream(lengths).map(s -> s / lengths[last]).toArray(), closed);
        CubicSpace space = chords.atLeast(FEWEST_SPANS);
        track = new Track(new CubicSeries(space, dimension, new double[dimension * space.size()]));
        feet = new double[points.length];
        along = new double[points.length];
        SumOfSquares squares = space.squares(dimension);
        for (int k = 0; k <= last; k++) {
            int next = k == last ? kept[k] + 1 : kept[k + 1];
            for (int i = kept[k]; i < Math.min(next, points.length); i++) {
                double share = (double) (i - kept[k]) / (next - kept[k]);
                feet[i] = chords.knot(k) + share * chords.width(k);
                along[i] = Math.sqrt(ACROSS
                        * lengths[last]
                        * ((1 - share) * shorter(chords, k) + share * shorter(chords, Math.min(k + 1, last))));
            }
            for (int axis = 0; axis < dimension && kept[k] < points.length; axis++) {
                pull(squares, kept[k], Vec.ZERO.with(axis, 1), 1);
            }
        }
        track = new Track(new Pilot(track.series(), 3, squares, 0, 0).plain());
        feet = track.feet(points, feet);
    }

    private Vec point(int i) {
        return points[i % points.length];
    }

    /** Lists both ends, and the points between that are over some distance from the last one listed and the end. */
    private int[] apart(double distance) {
        int end = closed ? points.length : points.length - 1;
        IntStream.Builder kept = IntStream.builder().add(0);
        for (int i = 1, before = 0; i < end; i++) {
            if (points[i].distance(points[before]) > distance
                    && (distance == 0 || points[i].distance(point(end)) > distance)) {
                kept.add(i);
                before = i;
            }
        }
        return kept.add(end).build().toArray();
    }

    private static double shorter(CubicSpace chords, int knot) {
        double before = chords.width(knot - 1);
        double after = chords.width(knot);
        return before == 0 || after == 0 ? before + after : Math.min(before, after);
    }

    /** Adds the square of a point's miss in one direction. */
    private void pull(SumOfSquares squares, int i, Vec direction, double deviation) {
        int span = track.space().span(feet[i]);
        double[] weights = track.space().row(span, 0, feet[i], new double[ORDER]);
        double[] row = new double[dimension * ORDER];
        Arrays.setAll(row, k -> weights[k / dimension] * direction.get(k % dimension));
        double miss = points[i].minus(track.combine(span, weights)).dot(direction);
        squares.add(span * dimension, row, miss, 1 / (deviation * deviation));
    }

    /** Smooths and slides a few times, and gives the curve with its stiffness. It meets the ends of an open path. */
    Strip smooth(int order) {
        Strip strip = pass(order, null);
        for (int pass = 1; pass < PASSES; pass++) {
            strip = pass(order, strip);
        }
        if (!closed) {
            // The roughness does not see a linear function.
            Vec first = points[0].minus(track.at(0, 0));
            Vec last = points[points.length - 1].minus(track.at(0, 1));
            double[] change = new double[dimension * track.space().size()];
            Arrays.setAll(
                    change,
                    k -> first.plus(last.minus(first).times(track.greville(k / dimension)))
                            .get(k % dimension));
            track = new Track(track.series().plus(change));
        }
        feet = track.feet(points, feet);
        return new Strip(
                track.series(),
                order,
                Arrays.stream(strip.weights()).map(w -> STIFFER * w).toArray());
    }

    private Strip pass(int order, @Nullable Strip before) {
        SumOfSquares squares = track.space().squares(dimension);
        for (int i = 0; i < points.length; i++) {
            boolean end = !closed && (i == 0 || i == points.length - 1);
            pull(squares, i, track.at(1, feet[i]).unit(), end ? AT_ENDS : along[i]);
            for (Vec normal : track.normals(feet[i])) {
                pull(squares, i, normal, end ? AT_ENDS : ACROSS);
            }
        }
        Pilot pilot = new Pilot(track.series(), order, squares, 0, 0);
        if (before == null) {
            pilot.survey(POWER);
        } else {
            pilot.adapt(before);
        }
        Strip strip = pilot.strip(1);
        track = new Track(strip.series());
        double[] slid = track.feet(points, feet);
        for (int i = 0; i < points.length; i++) {
            boolean lost = !(points[i].distance(track.at(0, slid[i])) <= LOST);
            feet[i] = lost ? feet[i] : slid[i];
            along[i] = lost ? ACROSS : along[i];
        }
        return strip;
    }

    /** Gives the parameter of each point's foot. */
    double[] feet() {
        return feet;
    }
}
