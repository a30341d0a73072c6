package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.tension.ControlPolygon;
import dev.batten.strategy.internal.tension.KnotTensions;
import java.util.Arrays;

/**
 * One fit by a local scheme, which chooses a tension and an offset at each knot. Heights at a knot are slopes over its
 * shorter interval, as in {@link KnotTensions}. An end with a given slope is a knot whose outer chord has that slope.
 */
abstract class LocalScheme {
    final Band band;
    final Chords chords;
    final KnotTensions tensions;
    final boolean threePoint;
    final boolean periodic;
    final int n;

    /** The change of chord slope at each knot, 0 if rounding could account for it. */
    final double[] deltas;

    final double[] offsets;
    private final End left;
    private final End right;

    LocalScheme(Band band, Family family, End left, End right, boolean threePoint) {
        this.band = band;
        this.left = left;
        this.right = right;
        this.threePoint = threePoint;
        chords = new Chords(band.samples);
        n = chords.count();
        periodic = left.equals(End.PERIODIC);
        tensions = new KnotTensions(chords.widths(), family, periodic);
        offsets = new double[n + 1];
        deltas = new double[n + 1];
        Arrays.setAll(deltas, this::delta);
    }

    abstract Spline fit();

    private double delta(int knot) {
        int before = tensions.before(knot);
        int after = tensions.after(knot);
        if (isInner(knot)) {
            return chords.bend(before, after) == 0 ? 0 : chords.slope(after) - chords.slope(before);
        }
        int interval = tensions.shorter(knot);
        double slope = chords.scaledSlope(end(knot).value());
        if (end(knot).kind() != End.Kind.SLOPE || chords.matches(interval, slope)) {
            return 0;
        }
        return inward(knot) * (chords.slope(interval) - slope);
    }

    final boolean isInner(int knot) {
        return periodic || (knot > 0 && knot < n);
    }

    final End end(int knot) {
        return knot == 0 ? left : right;
    }

    /** Gives the step from an end knot towards the others. */
    static int inward(int knot) {
        return knot == 0 ? 1 : -1;
    }

    /** Gives the given h S'' at an end knot, or 0. */
    final double endCurvature(int knot) {
        return end(knot).kind() == End.Kind.SECOND_DERIVATIVE
                ? chords.scaledCurvature(tensions.shorter(knot), end(knot).value())
                : 0;
    }

    /** Gives the tolerance at a knot in the unit of y; at a periodic seam, the lesser of its two. */
    final double trueTolerance(int knot) {
        return periodic && knot % n == 0 ? Math.min(band.tolerances[0], band.tolerances[n]) : band.tolerances[knot];
    }

    final double tolerance(int knot) {
        return chords.slopeOf(tensions.shorter(knot), trueTolerance(knot));
    }

    /** Gives the spline's values at the knots, cleared of any rounding that would break the tolerance. */
    final double[] values(ControlPolygon polygon) {
        double[] values = polygon.values(chords);
        Arrays.setAll(values, k -> band.hold(k, values[k]));
        return values;
    }
}
