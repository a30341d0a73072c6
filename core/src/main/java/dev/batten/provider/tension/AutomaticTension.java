package dev.batten.provider.tension;

import dev.batten.family.Family;
import dev.batten.internal.family.Ramp;
import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.internal.tension.BendTable;
import dev.batten.strategy.internal.tension.MomentBlocks;
import dev.batten.strategy.internal.tension.Moments;
import dev.batten.strategy.internal.tension.TensionSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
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
    private final BendTable bends;
    private final MomentBlocks system;
    private final Deviation deviation;
    private final DataShape shape;
    private final int n;

    /** The bend between a given end slope and the chord beside it. */
    private final double[] endBends = new double[2];

    /** For both sides of each interval, how many times too large its worst term is; 0 if it has no fault. */
    private final double[] excess;

    private final boolean[] faultyEnds = new boolean[2];
    private final BitSet faulty = new BitSet();
    private Moments moments;
    private int firstFault;

    AutomaticTension(Chords chords, BendTable bends, End left, End right, Deviation deviation) {
        this.chords = chords;
        family = bends.family();
        this.bends = bends;
        this.deviation = deviation;
        n = chords.count();
        system = new MomentBlocks(chords, bends, left, right);
        moments = system.moments();
        excess = new double[2 * n];
        shape = new DataShape(chords, left.kind() == End.Kind.PERIODIC, false);
        for (int side = 0; side < 2; side++) {
            int interval = side * (n - 1);
            double slope = chords.scaledSlope(system.end(side).value());
            if (system.end(side).kind() == End.Kind.SLOPE && chords.matches(interval, slope)) {
                shape.straighten(interval);
            } else if (system.end(side).kind() == End.Kind.SLOPE) {
                endBends[side] = (1 - 2 * side) * (chords.slope(interval) - slope);
            }
        }
    }

    Fit fit() {
        for (int round = 1; ; round++) {
            BitSet changed = system.solve();
            moments = system.moments();
            inspect(changed);
            if (LOG.isDebugEnabled()) {
                LOG.debug(
                        "tension round {}: {} of {} interval ends need more",
                        round,
                        Arrays.stream(excess).filter(factor -> factor > 0).count(),
                        2 * n);
            }
            if (firstFault == n || round == MOST_ROUNDS) {
                return Fit.of(moments.spline(chords)).withDiagnostics(notes());
            }
            raise(round);
        }
    }

    private void raise(int round) {
        for (int side = 0; side < 2; side++) {
            if (faultyEnds[side]) {
                system.setEnd(side, End.NATURAL);
                faultyEnds[side] = false;
            }
        }
        for (int i = faulty.nextSetBit(0); i >= 0; i = faulty.nextSetBit(i + 1)) {
            Bend bend = bends.get(i);
            system.setBend(
                    i,
                    new Bend(
                            TensionSchedule.leap(bend.p(), excess[2 * i], round),
                            TensionSchedule.leap(bend.q(), excess[2 * i + 1], round),
                            bend.alpha()));
            excess[2 * i] = 0;
            excess[2 * i + 1] = 0;
        }
        faulty.clear();
    }

    /** Every fault leads to a change, so the other intervals had none, and have none now. */
    private void inspect(BitSet changed) {
        firstFault = n;
        for (int from = changed.nextSetBit(0); from >= 0; ) {
            int to = changed.nextClearBit(from);
            for (int i = from; i < to; i++) {
                inspect(i);
            }
            from = changed.nextSetBit(to);
        }
    }

    /** Finds an interval's faults. Side 0 is its left end and side 1 its right. */
    private void inspect(int interval) {
        int direction = Scale.sign(chords.slope(interval));
        double chord = Math.abs(chords.slope(interval));
        inspectBend(interval, 0);
        inspectBend(interval, 1);
        if (shape.isStraight(interval)) {
            limitSag(interval, chords.slopeOf(interval, deviation.limit(interval)));
        }
        if (direction != 0) {
            inspectSlope(interval, 0, direction, chord);
            inspectSlope(interval, 1, -direction, chord);
            inspectMiddle(interval, direction, chord);
        }
    }

    /** S'' must have the sign of the data's bend. Only the neighbouring knots' curvatures can outweigh that. */
    private void inspectBend(int interval, int side) {
        int knot = interval + side;
        boolean given = !shape.isInner(knot) && system.end(side).kind() != End.Kind.AUTOMATIC;
        int wanted = given ? Scale.sign(endBends[side]) : shape.bend(knot);
        if (wanted * moments.at(interval, side) < 0) {
            blameBend(interval, side, wanted);
        }
    }

    private void blameBend(int interval, int side, int wanted) {
        int knot = interval + side;
        if (!blamesEnd(knot, side)) {
            boolean inner = shape.isInner(knot);
            double bend = Math.abs(inner ? bendAt(knot) : endBends[side]);
            double own = wanted * moments.far(interval, 1 - side);
            double other = inner ? wanted * moments.far(side == 0 ? shape.before(knot) : shape.after(knot), side) : 0;
            // The larger term is to blame even where rounding makes it look too small.
            blame(interval, 1 - side, own, own >= other ? Math.min(own, bend) : bend);
        }
    }

    /**
     * S' at a knot must have the chord's sign, except at a turn. There the curve may overshoot as a parabola would,
     * if the next knot's bend bears that out; so a round peak stays round, and a plateau before a cliff grows no bump.
     */
    private void inspectSlope(int interval, int side, int against, double chord) {
        double near = against * moments.near(interval, side);
        double far = against * moments.far(interval, 1 - side);
        if (!(near + far <= chord)) {
            blameSlope(interval, side, near, far, chord);
        }
    }

    private void blameSlope(int interval, int side, double near, double far, double chord) {
        int knot = interval + side;
        if (!shape.isInner(knot) && system.end(side).kind() == End.Kind.SLOPE) {
            return;
        }
        int other = side == 0 ? shape.before(knot) : shape.after(knot);
        if (shape.isInner(knot) && Scale.sign(chords.slope(interval)) * Scale.sign(chords.slope(other)) < 0) {
            double beyond = Math.abs(chords.slope(other)) * (chords.width(other) / chords.width(interval));
            double support = bendToward(shape.isInner(knot + 1 - 2 * side) ? knot + 1 - 2 * side : other + side, knot);
            double limit = Math.max(chord, Math.min(beyond, support)) / 2;
            limitSag(interval, Math.max(limit, chords.slopeOf(interval, deviation.limit(interval))));
        } else if (!blamesEnd(knot, side)) {
            blame(interval, side, near, chord);
            blame(interval, 1 - side, far, chord);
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
    private void inspectMiddle(int interval, int direction, double chord) {
        if (!(direction * (moments.far(interval, 1) - moments.far(interval, 0)) <= chord)) {
            blameMiddle(interval, direction * moments.start(interval), direction * moments.end(interval), chord);
        }
    }

    private void blameMiddle(int interval, double m0, double m1, double chord) {
        if (m0 >= 0 || m1 <= 0) {
            return;
        }
        Bend bend = bends.get(interval);
        double t = inflection(m0, m1, bend);
        double left = -m0 * (phi(1, t, bend) + bends.far(interval, 0));
        double right = m1 * (psi(1, t, bend) + bends.far(interval, 1));
        if (left + right > chord) {
            blame(interval, 0, left, chord);
            blame(interval, 1, right, chord);
        }
    }

    /** Finds where S'' stops being negative. For ramps, a closed form leaves only the last bits to search. */
    private double inflection(double m0, double m1, Bend bend) {
        DoublePredicate beyond = u -> m0 * phi(2, u, bend) + m1 * psi(2, u, bend) >= 0;
        if (family instanceof Ramp) {
            double crossing = (m1 * bend.q() - m0) / (m1 * (1 + bend.q()) - m0 * (1 + bend.p()));
            double guess = Math.min(crossing, 1 / (1 + bend.p()));
            double low = guess * (1 - 4 * Scale.EPS);
            double high = guess * (1 + 4 * Scale.EPS);
            if (high <= 1 && !beyond.test(low) && beyond.test(high)) {
                return Bisection.first(low, high, beyond);
            }
        }
        return Bisection.first(0, 1, beyond);
    }

    private double phi(int order, double t, Bend bend) {
        return family.phi(order, t, 1 - t, bend.p(), bend.q(), bend.alpha());
    }

    /** The derivative is in 1 - t. */
    private double psi(int order, double t, Bend bend) {
        return family.phi(order, 1 - t, t, bend.q(), bend.p(), 1 - bend.alpha());
    }

    private void limitSag(int interval, double limit) {
        for (int side = 0; side < 2; side++) {
            double sag = Math.abs(moments.far(interval, side));
            if (sag > limit && !blamesEnd(interval + side, side)) {
                blame(interval, side, sag, limit);
            }
        }
    }

    /** An automatic end that causes a fault becomes natural, before any tension is spent on it. */
    private boolean blamesEnd(int knot, int side) {
        if (shape.isInner(knot) || system.end(side).kind() != End.Kind.AUTOMATIC) {
            return false;
        }
        faultyEnds[side] = true;
        firstFault = Math.min(firstFault, knot - side);
        return true;
    }

    private void blame(int interval, int side, double term, double limit) {
        if (term > 0 && term >= BLAME * limit) {
            excess[2 * interval + side] = Math.max(excess[2 * interval + side], term / limit);
            faulty.set(interval);
            firstFault = Math.min(firstFault, interval);
        }
    }

    private List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        int strays = 0;
        double furthest = 0;
        for (int i = 0; i < n; i++) {
            if (shape.isStraight(i)) {
                double sag = chords.advance(0, i, Math.max(Math.abs(moments.far(i, 0)), Math.abs(moments.far(i, 1))));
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
