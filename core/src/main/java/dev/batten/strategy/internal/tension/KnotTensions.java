package dev.batten.strategy.internal.tension;

import dev.batten.family.Family;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.SampleException;

/**
 * The tensions of the local schemes in Kvasov, "GB-splines and algorithms of shape preserving approximation". At each
 * knot phi(0) h^2 is the same on both sides, so the control point lies straight above or below the knot.
 *
 * <p>Knots run from 0 to n; in a periodic mesh knot n is knot 0 again. Every knot that will bend must be set by
 * {@link #tighten}, since uneven steps need tension even where nothing else does. Heights at a knot are given as
 * slopes: divided by the width of its {@link #shorter} interval.
 */
public final class KnotTensions {
    /** A corner rounded more tightly than this is within the rounding of its rises. */
    private static final double TIGHTEST = 1e16;

    /** The least moment whose tension can still be squared. */
    private static final double LEAST_MOMENT = 1e-290;

    private static final double ALPHA = Family.DEFAULT_ALPHA;

    private final double[] widths;
    private final Family family;
    private final boolean periodic;
    private final int n;
    private final double[] p;
    private final double[] q;

    /**
     * Starts without tension.
     *
     * @param widths of the intervals, in any unit
     * @param family a shape-preserving, tensionable family
     */
    public KnotTensions(double[] widths, Family family, boolean periodic) {
        this.widths = widths;
        this.family = family;
        this.periodic = periodic;
        n = widths.length;
        p = new double[n];
        q = new double[n];
    }

    /** Gives the interval on the left of a knot, or -1 at an open end. */
    public int before(int knot) {
        return knot == 0 && periodic ? n - 1 : knot - 1;
    }

    /** Gives the interval on the right of a knot, or -1 at an open end. */
    public int after(int knot) {
        return knot < n ? knot : periodic ? 0 : -1;
    }

    /** Gives the shorter of the intervals that touch a knot. */
    public int shorter(int knot) {
        int left = before(knot);
        int right = after(knot);
        return left < 0 || (right >= 0 && widths[right] < widths[left]) ? right : left;
    }

    /** Gives the width of a knot's shorter interval over that of one that touches it; 0 for the interval -1. */
    public double ratio(int knot, int interval) {
        return interval < 0 ? 0 : widths[shorter(knot)] / widths[interval];
    }

    /** Gives the sum of 1/h over both sides of a knot, times the shorter h. */
    public double spread(int knot) {
        return ratio(knot, before(knot)) + ratio(knot, after(knot));
    }

    /** Gives the sum of r/h over both sides, times the shorter h, where r = -phi'(0)/phi(0). */
    public double stiffness(int knot) {
        return stiffness(knot, before(knot), q) + stiffness(knot, after(knot), p);
    }

    private double stiffness(int knot, int interval, double[] side) {
        return interval < 0 ? 0 : ratio(knot, interval) * (mass(side[interval]) / moment(side[interval]));
    }

    /** Sets the least tensions on both sides of a knot that make r = -phi'(0)/phi(0) reach a given value. */
    public void tighten(int knot, double r) {
        set(knot, tensionFor(r));
    }

    /** Gives the least tension at which r reaches a given value. */
    public double tensionFor(double r) {
        return r > 1 ? family.tensionForCentre(1 / Math.min(r, TIGHTEST), ALPHA) : 0;
    }

    /** Gives the least tension at which phi(0) is at most a given value. */
    public double tensionForMoment(double moment) {
        return moment < 1 ? family.tensionForMoment(Math.max(moment, LEAST_MOMENT), ALPHA) : 0;
    }

    /**
     * Sets the tension on the shorter side of a knot, and the one that matches it on the other.
     *
     * @throws SampleException if the two widths are too unlike for any tension
     */
    public void set(int knot, double tension) {
        if (before(knot) >= 0) {
            q[before(knot)] = matching(knot, before(knot), tension);
        }
        if (after(knot) >= 0) {
            p[after(knot)] = matching(knot, after(knot), tension);
        }
    }

    private double matching(int knot, int interval, double tension) {
        double ratio = ratio(knot, interval);
        if (ratio == 1) {
            return tension;
        }
        double moment = moment(tension) * ratio * ratio;
        if (moment < LEAST_MOMENT) {
            throw new SampleException(Message.of(
                            "unlike-steps",
                            "the steps beside %s are %s and %s, too unlike for any tension",
                            Term.points(knot),
                            widths[before(knot)],
                            widths[after(knot)])
                    .remedy("merge the close points"));
        }
        return tensionForMoment(moment);
    }

    /** Gives phi(0) on the shorter side of a knot. */
    public double momentAt(int knot) {
        return moment(shorter(knot) == after(knot) ? p[after(knot)] : q[before(knot)]);
    }

    /** Gives the three-point scheme's offset at an inner knot where the chord slope changes by delta. */
    public double threePointOffset(int knot, double delta) {
        return 2 * momentAt(knot) * delta * (widths[shorter(knot)] / (widths[before(knot)] + widths[after(knot)]));
    }

    /** Gives h S'' on an interval at one of its knots, where the control polygon's slope changes by turn. */
    public double curvature(int knot, int interval, double turn) {
        int left = before(knot);
        int right = after(knot);
        double sum = (left < 0 ? 0 : mass(q[left]) * (widths[left] / widths[interval]))
                + (right < 0 ? 0 : mass(p[right]) * (widths[right] / widths[interval]));
        return turn / sum;
    }

    /** Gives the tensions of an interval. */
    public Bend bend(int interval) {
        return Bend.of(p[interval], q[interval]);
    }

    Family family() {
        return family;
    }

    private double mass(double tension) {
        return family.mass(tension, tension, ALPHA);
    }

    private double moment(double tension) {
        return family.moment(tension, tension, ALPHA);
    }
}
