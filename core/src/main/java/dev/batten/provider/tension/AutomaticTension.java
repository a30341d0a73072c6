package dev.batten.provider.tension;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.internal.tension.MomentSystem;
import dev.batten.strategy.internal.tension.Moments;
import dev.batten.strategy.internal.tension.TensionSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Chooses tensions: solve, find the faults of shape, raise the tensions that cause them, and repeat.
 *
 * <p>By (1.2) and (1.3) of Kvasov, "Local bases for generalized cubic splines", each fault is a chord slope or a bend
 * of the data outweighed by terms in the curvatures. Each term belongs to one side of one interval, and falls like
 * 1/p or 1/p^2 with that side's tension p. So a term k times too large gets about the square root of k times the
 * tension.
 */
final class AutomaticTension {
    private static final Logger LOG = LoggerFactory.getLogger(AutomaticTension.class);

    private static final int MOST_ROUNDS = 64;

    /** Of two terms that together outweigh something, one is at least half of it. This allows for rounding. */
    private static final double BLAME = 0.49;

    private final Chords chords;
    private final Family family;
    private final Bend[] bends;
    private final Deviation deviation;
    private final DataShape shape;
    private final int n;
    private final End[] ends;

    /** The bend between a given end slope and the chord beside it. */
    private final double[] endBends = new double[2];

    /** For both sides of each interval, how many times too large its worst term is; 0 if it has no fault. */
    private final double[] excess;

    private final boolean[] faultyEnds = new boolean[2];
    private int firstFault;

    AutomaticTension(Chords chords, Family family, Bend[] bends, End left, End right, Deviation deviation) {
        this.chords = chords;
        this.family = family;
        this.bends = bends;
        this.deviation = deviation;
        n = chords.count();
        ends = new End[] {left, right};
        excess = new double[2 * n];
        shape = new DataShape(chords, left.kind() == End.Kind.PERIODIC, false);
        for (int side = 0; side < 2; side++) {
            int interval = side * (n - 1);
            double slope = chords.scaledSlope(ends[side].value());
            if (ends[side].kind() == End.Kind.SLOPE && chords.matches(interval, slope)) {
                shape.straighten(interval);
            } else if (ends[side].kind() == End.Kind.SLOPE) {
                endBends[side] = (1 - 2 * side) * (chords.slope(interval) - slope);
            }
        }
    }

    Fit fit() {
        double[] widths = chords.widths();
        for (int round = 1; ; round++) {
            Moments moments = new MomentSystem(widths, family, bends, ends[0].kind(), ends[1].kind())
                    .solve(chords, ends[0].value(), ends[1].value());
            inspect(moments);
            if (LOG.isDebugEnabled()) {
                LOG.debug(
                        "tension round {}: {} of {} interval ends need more",
                        round,
                        Arrays.stream(excess).filter(factor -> factor > 0).count(),
                        2 * n);
            }
            if (firstFault == n || round == MOST_ROUNDS) {
                return Fit.of(moments.spline(chords)).withDiagnostics(notes(moments));
            }
            raise(round);
        }
    }

    private void raise(int round) {
        for (int side = 0; side < 2; side++) {
            ends[side] = faultyEnds[side] ? End.NATURAL : ends[side];
        }
        for (int i = 0; i < n; i++) {
            if (excess[2 * i] > 0 || excess[2 * i + 1] > 0) {
                bends[i] = new Bend(
                        TensionSchedule.leap(bends[i].p(), excess[2 * i], round),
                        TensionSchedule.leap(bends[i].q(), excess[2 * i + 1], round),
                        bends[i].alpha());
            }
        }
    }

    private void inspect(Moments moments) {
        Arrays.fill(excess, 0);
        Arrays.fill(faultyEnds, false);
        firstFault = n;
        for (int i = 0; i < n; i++) {
            Terms terms = new Terms(i, moments);
            inspectBend(terms, 0, moments);
            inspectBend(terms, 1, moments);
            if (shape.isStraight(i)) {
                limitSag(terms, chords.slopeOf(i, deviation.limit(i)));
            }
            if (terms.direction != 0) {
                inspectSlope(terms, 0);
                inspectSlope(terms, 1);
                inspectMiddle(terms);
            }
        }
    }

    /** The parts of (1.2) on one interval. Side 0 is its left end and side 1 its right. */
    private final class Terms {
        final int interval;
        final int direction;
        final double chord;
        final double m0;
        final double m1;
        final double a;
        final double b;

        Terms(int interval, Moments moments) {
            this.interval = interval;
            direction = Scale.sign(chords.slope(interval));
            chord = Math.abs(chords.slope(interval));
            m0 = moments.start(interval);
            m1 = moments.end(interval);
            a = bends[interval].leftMoment(family);
            b = bends[interval].rightMoment(family);
        }

        /** Gives what a side's curvature adds to the slope at the far end. It also bounds the sag, over h. */
        double far(int side) {
            return side == 0 ? a * m0 : b * m1;
        }

        /** Gives what a side's curvature adds to the slope at its own end. */
        double near(int side) {
            Bend bend = bends[interval];
            return side == 0 ? (bend.leftMass(family) - a) * m0 : (bend.rightMass(family) - b) * m1;
        }
    }

    /** S'' must have the sign of the data's bend. Only the neighbouring knots' curvatures can outweigh that. */
    private void inspectBend(Terms terms, int side, Moments moments) {
        int knot = terms.interval + side;
        int sign = Scale.sign(side == 0 ? terms.m0 : terms.m1);
        boolean inner = shape.isInner(knot);
        double bend = inner ? bendAt(knot) : endBends[side];
        int wanted = inner || ends[side].kind() == End.Kind.AUTOMATIC ? shape.bend(knot) : Scale.sign(bend);
        if (sign * wanted < 0 && !blamesEnd(knot, side)) {
            double own = wanted * terms.far(1 - side);
            double other = inner
                    ? wanted * new Terms(side == 0 ? shape.before(knot) : shape.after(knot), moments).far(side)
                    : 0;
            // The larger term is to blame even where rounding makes it look too small.
            blame(terms.interval, 1 - side, own, own >= other ? Math.min(own, Math.abs(bend)) : Math.abs(bend));
        }
    }

    /**
     * S' at a knot must have the chord's sign, except at a turn. There the curve may overshoot as a parabola would,
     * if the next knot's bend bears that out; so a round peak stays round, and a plateau before a cliff grows no bump.
     */
    private void inspectSlope(Terms terms, int side) {
        int knot = terms.interval + side;
        int against = terms.direction * (1 - 2 * side);
        double near = against * terms.near(side);
        double far = against * terms.far(1 - side);
        if (near + far <= terms.chord || (!shape.isInner(knot) && ends[side].kind() == End.Kind.SLOPE)) {
            return;
        }
        int other = side == 0 ? shape.before(knot) : shape.after(knot);
        if (shape.isInner(knot) && terms.direction * Scale.sign(chords.slope(other)) < 0) {
            double beyond = Math.abs(chords.slope(other)) * (chords.width(other) / chords.width(terms.interval));
            double support = bendToward(shape.isInner(knot + 1 - 2 * side) ? knot + 1 - 2 * side : other + side, knot);
            double limit = Math.max(terms.chord, Math.min(beyond, support)) / 2;
            limitSag(terms, Math.max(limit, chords.slopeOf(terms.interval, deviation.limit(terms.interval))));
        } else if (!blamesEnd(knot, side)) {
            blame(terms.interval, side, near, terms.chord);
            blame(terms.interval, 1 - side, far, terms.chord);
        }
    }

    /** Gives the size of the data's bend at a knot, or 0 unless it has the sign of that at a turn. */
    private double bendToward(int knot, int turn) {
        return shape.isInner(knot) && shape.bend(knot) == shape.bend(turn) ? Math.abs(bendAt(knot)) : 0;
    }

    private double bendAt(int knot) {
        return chords.slope(shape.after(knot)) - chords.slope(shape.before(knot));
    }

    /** S' must have the chord's sign at an inflection where it is least. */
    private void inspectMiddle(Terms terms) {
        double m0 = terms.direction * terms.m0;
        double m1 = terms.direction * terms.m1;
        if (m0 >= 0 || m1 <= 0 || terms.b * m1 - terms.a * m0 <= terms.chord) {
            return;
        }
        Bend bend = bends[terms.interval];
        double t = Bisection.first(0, 1, u -> m0 * phi(2, u, bend) + m1 * psi(2, u, bend) >= 0);
        double left = -m0 * (phi(1, t, bend) + terms.a);
        double right = m1 * (psi(1, t, bend) + terms.b);
        if (left + right > terms.chord) {
            blame(terms.interval, 0, left, terms.chord);
            blame(terms.interval, 1, right, terms.chord);
        }
    }

    private double phi(int order, double t, Bend bend) {
        return family.phi(order, t, 1 - t, bend.p(), bend.q(), bend.alpha());
    }

    /** The derivative is in 1 - t. */
    private double psi(int order, double t, Bend bend) {
        return family.phi(order, 1 - t, t, bend.q(), bend.p(), 1 - bend.alpha());
    }

    private void limitSag(Terms terms, double limit) {
        for (int side = 0; side < 2; side++) {
            double sag = Math.abs(terms.far(side));
            if (sag > limit && !blamesEnd(terms.interval + side, side)) {
                blame(terms.interval, side, sag, limit);
            }
        }
    }

    /** An automatic end that causes a fault becomes natural, before any tension is spent on it. */
    private boolean blamesEnd(int knot, int side) {
        if (shape.isInner(knot) || ends[side].kind() != End.Kind.AUTOMATIC) {
            return false;
        }
        faultyEnds[side] = true;
        firstFault = Math.min(firstFault, knot - side);
        return true;
    }

    private void blame(int interval, int side, double term, double limit) {
        if (term > 0 && term >= BLAME * limit) {
            excess[2 * interval + side] = Math.max(excess[2 * interval + side], term / limit);
            firstFault = Math.min(firstFault, interval);
        }
    }

    private List<Message> notes(Moments moments) {
        List<Message> notes = new ArrayList<>();
        int strays = 0;
        double furthest = 0;
        for (int i = 0; i < n; i++) {
            if (shape.isStraight(i)) {
                Terms terms = new Terms(i, moments);
                double sag = chords.advance(0, i, Math.max(Math.abs(terms.far(0)), Math.abs(terms.far(1))));
                strays += sag > 16 * deviation.rounding() ? 1 : 0;
                furthest = Math.max(furthest, sag);
            }
        }
        if (strays > 0) {
            notes.add(deviation.note(strays, furthest));
        }
        if (firstFault < n) {
            notes.add(Message.of(
                            "tension-gave-up",
                            "automatic tension gave up after %s rounds, with a fault of shape near %s",
                            MOST_ROUNDS,
                            Term.place(chords.x()[firstFault]))
                    .remedy("try %s", Term.strategy("hermite"))
                    .about(firstFault));
        }
        return notes;
    }
}
