package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.SampleException;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.tension.ControlPolygon;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The local schemes with each offset capped at half of the rises and bends beside it. The control polygon then rises,
 * falls and bends as the data do, and a spline has no more extrema or inflections than its polygon.
 */
final class GuardedScheme extends LocalScheme {
    /** Just under a half, so that two capped offsets leave more of a rise or bend than rounding can take. */
    private static final double HALF = 0.5 - 0x1p-44;

    /** The r of the cubic. */
    private static final double SLACK = 3;

    /** The knots whose offsets must put the spline through their points. */
    private final boolean[] pinned = new boolean[n + 1];

    private GuardedScheme(Band band, Family family, End left, End right, boolean threePoint) {
        super(band, family, left, right, threePoint);
    }

    /** Fits a band, with {@link Shoulders} where its pins need them. */
    static Spline fit(Band band, Family family, End left, End right, boolean threePoint) {
        GuardedScheme plain = new GuardedScheme(band, family, left, right, threePoint);
        if (IntStream.rangeClosed(0, plain.n).noneMatch(plain::isStuck)) {
            return plain.fit();
        }
        Band wider = Shoulders.add(plain);
        Spline spline = new GuardedScheme(wider, family, unpinned(left), unpinned(right), threePoint).fit();
        wider.notes().forEach(band::note);
        return spline;
    }

    private static End unpinned(End end) {
        return end.equals(End.PINNED) ? End.NATURAL : end;
    }

    @Override
    Spline fit() {
        for (int k = 0; k <= n; k++) {
            if (isInner(k)) {
                fitKnot(k);
            } else {
                fitEnd(k);
            }
        }
        solvePins();
        ControlPolygon polygon = new ControlPolygon(tensions, chords.slopes(), offsets);
        for (int k = 0; k <= n; k++) {
            if (pinned[k] || !isInner(k)) {
                polygon.setTurn(k, offsets[k] * tensions.stiffness(k));
            } else if (Scale.sign(polygon.turn(k)) != Scale.sign(deltas[k])) {
                polygon.setTurn(k, 0);
            }
        }
        double[] values = values(polygon);
        return polygon.spline(chords, values, orderIfMonotone(values) ? Limits.MONOTONE : band.bounds);
    }

    private void fitKnot(int knot) {
        double bend = 2 * Math.abs(deltas[knot]) / tensions.spread(knot);
        if (bend == 0) {
            tensions.tighten(knot, SLACK);
            return;
        }
        double cap = room(knot);
        if (!isPin(knot)) {
            tensions.tighten(knot, bend / tolerance(knot));
            offsets[knot] = threePoint ? Scale.clamp(tensions.threePointOffset(knot, deltas[knot]), -cap, cap) : 0;
        } else if (cap > 0) {
            tensions.tighten(knot, 1 + bend / cap);
            pinned[knot] = true;
        } else {
            throw cannotPin(knot);
        }
    }

    boolean isPin(int knot) {
        return trueTolerance(knot) == 0 || isByPinnedEnd(knot);
    }

    private boolean isByPinnedEnd(int knot) {
        return (knot == 1 && end(0).equals(End.PINNED)) || (knot == n - 1 && end(n).equals(End.PINNED));
    }

    /** Tells whether a knot is a pinned corner whose control point cannot move. */
    boolean isStuck(int knot) {
        return isInner(knot) && isPin(knot) && deltas[knot] != 0 && room(knot) == 0;
    }

    /** Tells whether the data go straight on through a knot, or its given slope does. */
    boolean isStraight(int knot) {
        return deltas[knot] == 0 && hasTurn(knot);
    }

    private boolean hasTurn(int knot) {
        return isInner(knot) || end(knot).kind() == End.Kind.SLOPE;
    }

    /** Gives the distance to the bound on the outside of a corner. */
    double toBound(int knot) {
        double y = band.samples.y(knot);
        return deltas[knot] > 0 ? y - band.bounds.lower() : band.bounds.upper() - y;
    }

    IllegalArgumentException cannotPin(int knot) {
        Message fault = Message.of(
                isByPinnedEnd(knot) ? "cannot-pin-end" : "cannot-pin",
                "%s cannot be pinned without a wiggle: it is a corner %sbeside a flat or straight run",
                band.name(knot),
                toBound(knot) == 0 ? "on a bound, " : "");
        return new SampleException(
                isByPinnedEnd(knot)
                        ? fault.remedy("use natural ends").option("ends")
                        : fault.remedy("give it a tolerance above 0, or use %s", Term.strategy("hermite"))
                                .option("tolerance"));
    }

    /** Gives how far the control point of a corner may move. */
    private double room(int knot) {
        return Math.min(cap(knot), chords.slopeOf(tensions.shorter(knot), Math.min(toBound(knot), band.leeway[knot])));
    }

    private double cap(int knot) {
        int before = tensions.before(knot);
        int after = tensions.after(knot);
        return Math.min(cap(knot, before, before), cap(knot, after, after + 1));
    }

    private double cap(int knot, int interval, int neighbour) {
        if (interval < 0) {
            return Double.POSITIVE_INFINITY;
        }
        double room = Math.abs(chords.slope(interval));
        if (hasTurn(neighbour)) {
            room = Math.min(room, Math.abs(deltas[neighbour]));
        }
        return HALF * room / tensions.ratio(knot, interval);
    }

    /** Every end passes through its point. One that asks for no bend is natural. */
    private void fitEnd(int knot) {
        int bend = demand(knot);
        if (bend == 0) {
            return;
        }
        double chord = chords.slope(tensions.shorter(knot));
        double cap = cap(knot);
        boolean slope = end(knot).kind() == End.Kind.SLOPE;
        if (slope && Scale.sign(end(knot).value()) * Scale.sign(chord) < 0) {
            throw contradiction(knot, "runs against the data");
        } else if (cap == 0) {
            throw contradiction(knot, "bends where the data are flat or straight");
        } else if (bend * demand(knot + inward(knot)) < 0) {
            band.note(Message.of(
                            "end-adds-inflection",
                            "%s at the %s end bends against the data, which adds an inflection",
                            end(knot),
                            side(knot))
                    .option("ends"));
        }
        if (slope) {
            tensions.tighten(knot, 1 + 1.5 * Math.abs(deltas[knot]) / cap);
            pinned[knot] = true;
            return;
        }
        double curvature = endCurvature(knot);
        double tension = tensions.tensionForMoment(cap / Math.abs(curvature));
        if (inward(knot) * bend * Scale.sign(chord) > 0) {
            // This bend flattens the curve towards the end, and must not turn it round.
            tension = Math.max(tension, tensions.tensionFor(3 * Math.abs(curvature / chord)));
        }
        tensions.set(knot, tension);
        offsets[knot] = tensions.momentAt(knot) * curvature;
    }

    /** Gives the sign that S'' must have at a knot. */
    private int demand(int knot) {
        return Scale.sign(isInner(knot) || deltas[knot] != 0 ? deltas[knot] : endCurvature(knot));
    }

    private IllegalArgumentException contradiction(int knot, String reason) {
        return new SampleException(Message.of(
                        "end-against-shape",
                        "%s is the %s end, and %s there %s, which contradicts their shape",
                        band.name(knot),
                        side(knot),
                        end(knot),
                        reason)
                .remedy("give another value or a natural end")
                .option("ends"));
    }

    private static String side(int knot) {
        return knot == 0 ? "left" : "right";
    }

    /** Solves S = y at the pinned knots. The other offsets stay as they are. */
    private void solvePins() {
        int size = periodic ? n : n + 1;
        int[] rows = new int[n + 1];
        int count = 0;
        for (int k = 0; k < size; k++) {
            rows[k] = pinned[k] ? count++ : -1;
        }
        if (count == 0) {
            return;
        }
        rows[n] = periodic ? rows[0] : rows[n];
        BandMatrix matrix = periodic ? BandMatrix.cyclic(count, 1, 1) : BandMatrix.banded(count, 1, 1);
        double[] sides = new double[count];
        for (int k = 0; k < size; k++) {
            if (!pinned[k]) {
                continue;
            }
            matrix.add(rows[k], rows[k], tensions.stiffness(k) - tensions.spread(k));
            sides[rows[k]] = deltas[k];
            for (int side = 0; side < 2; side++) {
                int interval = side == 0 ? tensions.before(k) : tensions.after(k);
                int other = interval + side;
                if (interval >= 0 && pinned[other]) {
                    matrix.add(rows[k], rows[other], tensions.ratio(other, interval));
                } else if (interval >= 0) {
                    sides[rows[k]] -= offsets[other] * tensions.ratio(other, interval);
                }
            }
        }
        double[] solution = matrix.factor().solve(sides);
        Arrays.setAll(offsets, k -> pinned[k] ? solution[rows[k]] : offsets[k]);
    }

    /** Tells whether the data are monotone, and if so takes any reversal by rounding out of the values. */
    private boolean orderIfMonotone(double[] values) {
        int direction = Scale.sign(band.samples.y(n) - band.samples.y(0));
        if (Arrays.stream(chords.slopes()).anyMatch(slope -> slope != 0 && Scale.sign(slope) != direction)) {
            return false;
        }
        for (int k = 1; k <= n; k++) {
            values[k] = direction * values[k] < direction * values[k - 1] ? band.hold(k, values[k - 1]) : values[k];
        }
        for (int k = n - 1; k >= 0; k--) {
            values[k] = direction * values[k] > direction * values[k + 1] ? values[k + 1] : values[k];
        }
        return true;
    }
}
