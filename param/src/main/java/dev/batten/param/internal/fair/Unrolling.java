package dev.batten.param.internal.fair;

import dev.batten.internal.numeric.Vec;
import dev.batten.spline.Samples;
import dev.batten.strategy.internal.fairing.CubicSpace;
import dev.batten.strategy.internal.fairing.Gates;
import dev.batten.strategy.internal.fairing.TautString;
import dev.batten.strategy.internal.fairing.Wiggles;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the inflections that plane points demand. Unrolled along a curve near them, with the length as x and the
 * heading as the slope, they are a table of a function, and its taut string has their bends.
 */
final class Unrolling {
    /** The share of the tolerance that the string may use. */
    private static final double ROOM = 0.9;

    /** Feet that are nearer than this share of the parameter's range count once. */
    private static final double SAME = 1e-9;

    private final Track track;

    /** The heading at each knot, counted on from 0 without jumps. */
    private final double[] headings;

    private Unrolling(Track track) {
        this.track = track;
        CubicSpace space = track.space();
        headings = new double[space.spans() + 1];
        for (int j = 1; j < headings.length; j++) {
            headings[j] = headings[j - 1] + Track.turn(track.at(1, space.knot(j - 1)), track.at(1, space.knot(j)));
        }
    }

    /** Gives the signs of the curvature, for points in units of their tolerance and their feet on a curve. */
    static Wiggles wiggles(Track track, Vec[] points, double[] feet) {
        return new Unrolling(track).wiggles(points, feet);
    }

    private Wiggles wiggles(Vec[] points, double[] feet) {
        boolean closed = track.space().isClosed();
        int[] sorted = IntStream.range(0, feet.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> feet[i]))
                .mapToInt(i -> i)
                .toArray();
        double beyond = closed ? feet[sorted[0]] + 1 : 2;
        int[] order = IntStream.range(0, sorted.length)
                .filter(k -> (k + 1 < sorted.length ? feet[sorted[k + 1]] : beyond) - feet[sorted[k]] > SAME)
                .map(k -> sorted[k])
                .toArray();
        int lap = order.length;
        IntToDoubleFunction places = k -> closed ? feet[order[k % lap]] + (Math.floorDiv(k, lap) - 1) : feet[order[k]];
        int count = closed ? 3 * lap : lap;
        double[] x = new double[count];
        double[] y = new double[count];
        double[] low = new double[count];
        double[] high = new double[count];
        Vec foot = track.at(0, places.applyAsDouble(0));
        Vec edge = Vec.ZERO;
        double heading = 0;
        double rise = 0;
        for (int k = 0; k < count; k++) {
            double t = places.applyAsDouble(k);
            if (k > 0) {
                Vec next = track.at(0, t).minus(foot);
                heading += k > 1 ? Track.turn(edge, next) : 0;
                edge = next;
                foot = track.at(0, t);
                x[k] = x[k - 1] + edge.norm();
                rise += edge.norm() * heading;
            }
            y[k] = rise + points[order[k % lap]].minus(foot).dot(track.normals(t)[0]);
            double reach = k == 0 || k == count - 1 ? 0 : ROOM;
            low[k] = y[k] - reach;
            high[k] = y[k] + reach;
        }
        TautString string = new Gates(Samples.of(x, y), low, high).string();
        return closed
                ? Wiggles.ofLoop(string, lap, places, this::heading, track.space())
                : Wiggles.of(string, places, this::heading);
    }

    private double heading(double t) {
        CubicSpace space = track.space();
        double place = space.inside(t);
        int span = space.span(place);
        return Math.rint(t - place) * headings[space.spans()]
                + headings[span]
                + Track.turn(track.at(1, space.knot(span)), track.at(1, place));
    }
}
