package dev.batten.provider.approximation;

import dev.batten.internal.numeric.Scale;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes room for pins at corners whose control points cannot move: beside a flat or straight run, or on a bound. The
 * run is carried on through the pin to a new point, its shoulder, and the corner is rounded there instead. The polygon
 * rises, falls and bends in the same order as before.
 */
final class Shoulders {
    /** The most that a shoulder takes of its interval. */
    private static final double REACH = 0.25;

    /** The most that it takes of a rise or a bend, so that two leave some. */
    private static final double SHARE = 1.0 / 3;

    private final GuardedScheme scheme;
    private final Band band;
    private final Chords chords;

    /** The slope with which the curve passes each such pin; NaN at other knots. */
    private final double[] slopes;

    private final List<Band.Point> points = new ArrayList<>();

    private Shoulders(GuardedScheme scheme) {
        this.scheme = scheme;
        band = scheme.band;
        chords = scheme.chords;
        slopes = new double[scheme.n + 1];
        Arrays.setAll(slopes, k -> scheme.isStuck(k) ? slope(k) : Double.NaN);
    }

    /** Gives the band with shoulders. The pins that {@link End#PINNED} asks for become tolerances of 0. */
    static Band add(GuardedScheme scheme) {
        return new Shoulders(scheme).widened();
    }

    private Band widened() {
        for (int k = 0; k <= scheme.n; k++) {
            if (k > 0) {
                shoulder(k, k - 1);
            }
            points.add(band.point(k, scheme.isPin(k) ? 0 : band.tolerances[k]));
            if (k < scheme.n) {
                shoulder(k, k + 1);
            }
        }
        return band.through(points);
    }

    private double slope(int knot) {
        int before = scheme.tensions.before(knot);
        int after = scheme.tensions.after(knot);
        if (chords.slope(before) == 0 || chords.slope(after) == 0 || scheme.toBound(knot) == 0) {
            return 0;
        }
        return chords.slope(scheme.isStraight(before) ? before : after);
    }

    private void shoulder(int knot, int other) {
        int interval = Math.min(knot, other);
        double chord = chords.slope(interval);
        double turn = chord - slopes[knot];
        if (Double.isNaN(turn) || turn == 0) {
            return;
        }
        // At a share t of the interval, the shoulder adds turn t / (1 - t) to the slope of the rest.
        int way = other - knot;
        double room = Scale.sign(turn) == Scale.sign(chord) ? Double.POSITIVE_INFINITY : Math.abs(chord);
        double bend = Double.isNaN(slopes[other]) ? way * scheme.deltas[other] : slopes[other] - chord;
        if (scheme.isStraight(other) || Scale.sign(bend) == Scale.sign(turn)) {
            room = Math.min(room, Math.abs(bend));
        }
        double leeway = band.leeway[knot] / 2;
        double t = Math.min(REACH, Math.min(SHARE * room, chords.slopeOf(interval, leeway)) / Math.abs(turn));
        if (Scale.sign(slopes[knot]) * Scale.sign(chord) < 0) {
            t = Math.min(t, SHARE * chords.slopeOf(interval, scheme.toBound(knot)) / Math.abs(slopes[knot]));
        }
        double from = band.samples.x(knot);
        double x = from + (t * band.samples.x(other) - t * from);
        double share = (x / 2 - from / 2) / (band.samples.x(other) / 2 - from / 2);
        if (!(share > 0 && share < 1.25 * t)) {
            throw scheme.cannotPin(knot);
        }
        double y = chords.advance(band.samples.y(knot), interval, way * share * slopes[knot]);
        points.add(band.beside(knot, x, y, leeway));
    }
}
