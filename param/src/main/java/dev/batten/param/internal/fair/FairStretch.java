package dev.batten.param.internal.fair;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.spline.SampleException;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.CubicSpace;
import dev.batten.strategy.internal.fairing.Noise;
import dev.batten.strategy.internal.fairing.Strip;
import dev.batten.strategy.internal.fairing.Wiggles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fair curve on [0, 1] through one loop, or from one held point to another.
 *
 * @param series the curve, in the points' units and about their origin
 * @param distance the greatest distance of a point from it
 *
 * <p>A {@link SlidingFit} is the pilot, and {@link Offsetting} then moves its control points along their normals. This
 * is done once with S''' kept small and once with its jumps; the curve whose cube root of curvature varies less is
 * taken.
 */
public record FairStretch(CubicSeries series, double distance) {
    private static final int MOST_ROUNDS = 16;

    /** Leaves room for the rounding of true coordinates. */
    private static final double WITHIN = 0.999;

    /**
     * Fits points within a tolerance, with only the inflections that they demand if they are plane. It tries two orders
     * of roughness, and takes the fairer curve: the fourth suits round shapes, but can ring beside a sharp nose.
     *
     * @param points neighbours must differ, and a loop does not repeat its first
     * @return nothing if no such curve was found
     */
    public static Optional<FairStretch> of(Vec[] points, int dimension, boolean closed, double tolerance) {
        Vec centre = Vec.mean(points);
        double radius =
                Arrays.stream(points).mapToDouble(centre::distance).max().orElseThrow();
        // A loop must not shrink to a dot.
        double unit = Math.min(tolerance, radius / 10);
        Optional<FairStretch> segment = closed ? Optional.empty() : segment(points, dimension, tolerance);
        if (segment.isPresent() || !(unit > Noise.FLOOR * radius)) {
            return segment;
        }
        Vec[] scaled =
                Arrays.stream(points).map(p -> p.minus(centre).over(unit)).toArray(Vec[]::new);
        if (!closed && points.length == 3 && isOffLine(scaled)) {
            return Optional.of(parabola(scaled, dimension).moved(unit, centre));
        }
        return IntStream.of(3, 4)
                .mapToObj(order -> attempt(scaled, new SlidingFit(scaled, dimension, closed, radius / unit), order))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(found -> new Track(found.series()).lumpiness()))
                .map(found -> found.moved(unit, centre));
    }

    /** Tells whether three points, in units of the tolerance, do more than go back on their line. */
    private static boolean isOffLine(Vec[] points) {
        Vec before = points[1].minus(points[0]);
        Vec after = points[2].minus(points[1]);
        return before.cross(after).norm() > Math.max(before.norm(), after.norm());
    }

    /** Three points say nothing of a stiffness, so they get the parabola through them at their chord lengths. */
    private static FairStretch parabola(Vec[] points, int dimension) {
        Vec before = points[1].minus(points[0]);
        Vec after = points[2].minus(points[1]);
        double middle = before.norm() / (before.norm() + after.norm());
        Vec slope = before.over(middle);
        Vec bend = after.over(1 - middle).minus(slope);
        CubicSeries series = CubicSeries.of(
                new CubicSpace(new double[] {0, middle, 1}, false), dimension, (axis, order, t) -> switch (order) {
                    case 0 -> points[0].get(axis) + t * (slope.get(axis) + (t - middle) * bend.get(axis));
                    case 1 -> slope.get(axis) + (2 * t - middle) * bend.get(axis);
                    default -> 2 * bend.get(axis);
                });
        return new FairStretch(series, points[1].distance(new Track(series).at(0, middle)));
    }

    /** A curve that comes to a standstill cannot be unrolled. */
    private static Optional<FairStretch> attempt(Vec[] points, SlidingFit pilot, int order) {
        Strip strip = pilot.smooth(order);
        try {
            return squeeze(points, strip, pilot.feet());
        } catch (SampleException standstill) {
            return Optional.empty();
        }
    }

    private static Optional<FairStretch> segment(Vec[] points, int dimension, double tolerance) {
        Vec start = points[0];
        Vec chord = points[points.length - 1].minus(start);
        double distance = Arrays.stream(points)
                .map(point -> point.minus(start))
                .mapToDouble(p -> p.distance(chord.times(Scale.clamp(p.dot(chord) / chord.dot(chord), 0, 1))))
                .max()
                .orElseThrow();
        CubicSeries line = CubicSeries.of(
                new CubicSpace(new double[] {0, 1}, false),
                dimension,
                (axis, order, t) ->
                        order == 0 ? start.get(axis) + t * chord.get(axis) : order == 1 ? chord.get(axis) : 0);
        return distance <= WITHIN * tolerance ? Optional.of(new FairStretch(line, distance)) : Optional.empty();
    }

    /** Moves the pilot into the band, with finer spans wherever it misses a point or turns too sharply. */
    private static Optional<FairStretch> squeeze(Vec[] points, Strip pilot, double[] pilotFeet) {
        Strip strip = pilot;
        double[] feet = pilotFeet;
        boolean closed = strip.space().isClosed();
        int dimension = strip.series().dimension();
        Wiggles wiggles = dimension == 2 ? Unrolling.wiggles(new Track(strip.series()), points, feet) : null;
        for (int round = 0; round < MOST_ROUNDS && strip.space().spans() < 20L * points.length + 200; round++) {
            CubicSpace space = strip.space();
            int knots = closed ? space.spans() : space.spans() + 1;
            int[] signs = wiggles == null ? new int[knots] : wiggles.bends(space);
            Offsetting move = new Offsetting(strip, points, feet);
            for (int j = 0; j < knots && wiggles != null; j++) {
                move.turn(j, signs[j]);
            }
            Track track = new Track(move.solve());
            feet = track.feet(points, feet);
            boolean[] coarse = new boolean[space.spans()];
            double distance = 0;
            for (int i = 0; i < points.length; i++) {
                double miss = points[i].distance(track.at(0, feet[i]));
                distance = Math.max(distance, miss);
                if (miss > WITHIN) {
                    space.mark(coarse, space.span(feet[i]));
                }
            }
            boolean signed = keepsSigns(track, signs, knots, coarse);
            if (Double.isNaN(distance) || (signed && distance <= WITHIN)) {
                return signed ? Optional.of(new FairStretch(track.series(), distance)) : Optional.empty();
            }
            strip = strip.bentTo(track.series());
            if (distance > WITHIN) {
                move.markObstacles(coarse);
                strip = strip.yielded();
            }
            strip = strip.halved(coarse);
        }
        return Optional.empty();
    }

    /**
     * Tells whether the control polygon's turns have their signs and are under a right angle, which gives the curvature
     * those signs everywhere. It marks the spans at sharper turns.
     */
    private static boolean keepsSigns(Track track, int[] signs, int knots, boolean[] coarse) {
        boolean kept = true;
        for (int j = 0; j < knots; j++) {
            Vec before = track.control(j + 1).minus(track.control(j));
            Vec after = track.control(j + 2).minus(track.control(j + 1));
            boolean sharp = !(before.dot(after) > 0);
            kept &= !sharp && signs[j] * before.cross(after).z() >= 0;
            if (sharp) {
                track.space().mark(coarse, j - 1);
                track.space().mark(coarse, j);
            }
        }
        return kept;
    }

    private FairStretch moved(double unit, Vec origin) {
        int dimension = series.dimension();
        double[] coefficients = new double[dimension * series.space().size()];
        Arrays.setAll(
                coefficients, k -> origin.get(k % dimension) + unit * series.coefficient(k / dimension, k % dimension));
        return new FairStretch(new CubicSeries(series.space(), dimension, coefficients), unit * distance);
    }
}
