package dev.batten.param.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.DoubleStream;

/** Replaces a path by a polyline, splitting each chord where the path is furthest from it. */
public final class ChordSplitting {
    private static final int PROBES = 16;

    /** The probes can miss the peak of a cubic's distance by about one part in a hundred. */
    private static final double SAFETY = 0.95;

    private ChordSplitting() {}

    /** Gives the parameter values of the polyline's points. The knots are among them. */
    public static double[] within(Path path, double tolerance) {
        double[] knots = path.coordinates().get(0).knots();
        double[] cuts = path.cuts();
        Deque<Double> ahead = new ArrayDeque<>();
        for (int i = 1; i < knots.length; i++) {
            ahead.addLast(knots[i]);
        }
        double from = knots[0];
        DoubleStream.Builder places = DoubleStream.builder().add(from);
        while (!ahead.isEmpty()) {
            double split = furthest(path, cuts, from, ahead.getFirst(), SAFETY * tolerance);
            if (split > from) {
                ahead.addFirst(split);
            } else {
                from = ahead.removeFirst();
                places.add(from);
            }
        }
        return places.build().toArray();
    }

    /** Gives the place furthest from a chord, or the chord's start if none is beyond the limit. */
    private static double furthest(Path path, double[] cuts, double from, double to, double limit) {
        Vec start = path.at(0, from);
        Vec chord = path.at(0, to).minus(start);
        Vec direction = chord.unit();
        double length = chord.norm();
        double worst = limit;
        double place = from;
        for (int k = ArcLength.floor(cuts, from); cuts[k] < to; k++) {
            double low = Math.max(from, cuts[k]);
            double high = Math.min(to, cuts[k + 1]);
            for (int j = 0; j < PROBES; j++) {
                double t = Math.min(low + (high - low) * j / PROBES, high);
                Vec offset = path.at(0, t).minus(start);
                double distance = offset.minus(direction.times(Scale.clamp(offset.dot(direction), 0, length)))
                        .norm();
                if (distance > worst && t < to) {
                    worst = distance;
                    place = t;
                }
            }
        }
        return place;
    }
}
