package dev.batten.param.internal;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.piece.Bend;
import dev.batten.spline.Spline;
import dev.batten.strategy.internal.tension.TensionSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Raises tensions from zero until a curve turns as its polygon does.
 *
 * <p>A curve goes wrong where the bend at one knot spills over an interval and swamps the turn at the next. So
 * tension goes only to the end of the interval that the spill comes from, and the gentler end stays round. As the
 * spills vanish the curve tends to the polygon with rounded corners, which meets every demand.
 */
public final class TurningTensions {
    private static final Logger LOG = LoggerFactory.getLogger(TurningTensions.class);

    /** The share of its length by which the arc may leave an edge of a straight run. */
    private static final double FLATNESS = 1e-6;

    /** The share of a turn amid a bend that the spills must leave, so that curvature does not dip to zero there. */
    private static final double FULLNESS = 0.2;

    /** Spills this near the worst are treated with it, so that symmetric points get a symmetric curve. */
    private static final double NEARLY = 0.7;

    private static final int MOST_ROUNDS = 200;

    /**
     * The outcome.
     *
     * @param coordinates the curve
     * @param faults the intervals on which it still does not turn as demanded
     */
    public record Result(List<Spline> coordinates, List<Integer> faults) {}

    private final Polygon polygon;
    private final Turns turns;
    private final Arc[] arcs;
    private final int n;

    /** The last arc of each interval that passed inspection. Far from new tension, a round changes no bit. */
    private final Arc[] inspected;

    /** The tensions to raise: 2i at the start of interval i, and 2i + 1 at its end. */
    private final BitSet blamed = new BitSet();

    private TurningTensions(Polygon polygon, Turns turns, Arc[] arcs, Arc[] inspected) {
        this.inspected = inspected;
        this.polygon = polygon;
        this.turns = turns;
        this.arcs = arcs;
        n = arcs.length;
    }

    /** Finds the curve. The corners must be all those of the turns. */
    public static Result run(Polygon polygon, double[] knots, Turns turns, int[] corners, Family family) {
        TensionCurve curve = new TensionCurve(polygon, knots, corners, family);
        Turns.Demand[] demands = new Turns.Demand[polygon.edges()];
        Arrays.setAll(demands, turns::demand);
        double[] tensions = new double[2 * demands.length];
        Bend[] bends = new Bend[demands.length];
        Arc[] inspected = new Arc[demands.length];
        for (int round = 1; ; round++) {
            Arrays.setAll(bends, i -> Bend.of(tensions[2 * i], tensions[2 * i + 1]));
            TurningTensions check =
                    new TurningTensions(polygon, turns, curve.solve(bends, TensionCurve.Ends.RUN_OUT), inspected);
            List<Integer> faults = new ArrayList<>();
            for (int i = 0; i < demands.length; i++) {
                boolean sound = check.arcPasses(i, demands[i]);
                if (!check.cornerPasses(i) || !sound) {
                    faults.add(i);
                }
            }
            int[] raised = check.blamed.stream()
                    .filter(k -> tensions[k] < TensionSchedule.CREEP_LIMIT)
                    .toArray();
            if (LOG.isDebugEnabled()) {
                LOG.debug("tension round {}: {} of {} arc ends need more", round, raised.length, tensions.length);
            }
            if (raised.length == 0 || round == MOST_ROUNDS) {
                return new Result(curve.splines(check.arcs), faults);
            }
            for (int k : raised) {
                tensions[k] = TensionSchedule.creep(tensions[k]);
            }
        }
    }

    private Arc arc(int i) {
        return arcs[Math.floorMod(i, n)];
    }

    private boolean arcPasses(int i, Turns.Demand demand) {
        if (demand.kind() == Turns.Kind.STRAIGHT) {
            return staysStraight(i, demand);
        }
        boolean first = knotPasses(i, demand.view());
        boolean second = knotPasses(i + 1, demand.view().times(demand.kind() == Turns.Kind.CONVEX ? 1 : -1));
        if (!first || !second) {
            return false;
        }
        if (inspect(i, demand)) {
            return true;
        }
        blame(
                2 * i - 2,
                turns.isFree(i) ? 0 : harm(arc(i - 1).spillForward(), i - 1, i),
                0,
                harm(arcs[i].spillForward(), i, i + 1),
                harm(arcs[i].spillBack(), i, i),
                0,
                turns.isFree(i + 1) ? 0 : harm(arc(i + 1).spillBack(), i + 1, i + 1));
        return false;
    }

    /** The tangent may swing a right angle from the chord, or as far as the polygon turns. That rules out loops. */
    private boolean inspect(int i, Turns.Demand demand) {
        if (!arcs[i].equals(inspected[i])) {
            double widest = Math.max(Math.PI / 2, Math.max(smoothTurn(i), smoothTurn(i + 1)));
            if (!Inspection.passes(arcs[i], demand, widest)) {
                return false;
            }
            inspected[i] = arcs[i];
        }
        return true;
    }

    private double smoothTurn(int knot) {
        return turns.isFree(knot) ? 0 : polygon.turn(knot);
    }

    /** The arc is never further from its edge than the two spills across it, nor runs back if those along are small. */
    private boolean staysStraight(int i, Turns.Demand demand) {
        Arc arc = arcs[i];
        double forward = across(arc.spillForward(), i);
        double back = across(arc.spillBack(), i);
        if (forward + back > FLATNESS) {
            blame(2 * i, forward, back);
            return false;
        }
        double slowing = Math.min(0, along(arc.spillForward(), i)) + Math.min(0, along(arc.spillBack(), i));
        if (slowing > -NEARLY && inspect(i, demand)) {
            return true;
        }
        blame(
                2 * i - 2,
                turns.isFree(i) ? 0 : size(arc(i - 1).spillForward(), i - 1),
                0,
                size(arc.spillForward(), i),
                size(arc.spillBack(), i),
                0,
                turns.isFree(i + 1) ? 0 : size(arc(i + 1).spillBack(), i + 1));
        return false;
    }

    /** At a knot S' x S'' is a positive multiple of in x out, the two chords with their spills. */
    private boolean knotPasses(int knot, Vec view) {
        if (turns.isFree(knot) || turns.isFlat(knot)) {
            return true;
        }
        Arc before = arc(knot - 1);
        Arc after = arc(knot);
        Vec in = before.chord().plus(before.spillForward());
        Vec out = after.chord().plus(after.spillBack());
        double whole = before.chord().cross(after.chord()).dot(view);
        double left = in.cross(out).dot(view) / whole;
        if (left > (turns.isAmidBend(knot) ? FULLNESS : 0)) {
            return true;
        }
        double first = -before.spillForward().cross(after.chord()).dot(view) / whole;
        double second = -before.chord().cross(after.spillBack()).dot(view) / whole;
        if (first + second < (1 - left) / 2) {
            // Most of the loss is in the product of the two spills.
            first = harm(before.spillForward(), knot - 1, knot);
            second = harm(after.spillBack(), knot, knot);
        }
        blame(2 * knot - 2, first, 0, 0, second);
        return left > 0;
    }

    /** The tangents on the two sides of a corner must not swing so far that it turns the other way. */
    private boolean cornerPasses(int knot) {
        if (!turns.isCorner(knot) || turns.isFlat(knot)) {
            return true;
        }
        Vec view = turns.binormal(knot);
        double in = swing(arc(knot - 1).chord(), arc(knot - 1).velocity(1, 0), view);
        double out = swing(arc(knot).velocity(0, 1), arc(knot).chord(), view);
        double turn = polygon.turn(knot);
        double rest = turn - in - out;
        if (rest >= -Polygon.NEGLIGIBLE && rest < Math.PI) {
            return true;
        }
        double sign = Math.signum(-rest);
        blame(2 * knot - 2, sign * in, sign * in, sign * out, sign * out);
        return false;
    }

    private static double swing(Vec from, Vec to, Vec view) {
        Vec a = from.unit();
        Vec b = to.unit();
        return Math.atan2(a.cross(b).dot(view), a.dot(b));
    }

    /** Weighs a spill over an interval against the turn at the knot that it reaches. */
    private double harm(Vec spill, int interval, int knot) {
        int judge = turns.isFree(knot) || turns.isFlat(knot) ? 2 * interval + 1 - knot : knot;
        double room = turns.isFree(judge) || turns.isFlat(judge) ? 1 : Math.sin(polygon.turn(judge));
        return across(spill, interval) / room + Math.abs(along(spill, interval));
    }

    private double size(Vec spill, int interval) {
        return spill.norm() / arc(interval).chord().norm();
    }

    private double across(Vec spill, int interval) {
        return size(spill.cross(arc(interval).chord().unit()), interval);
    }

    private double along(Vec spill, int interval) {
        Vec chord = arc(interval).chord();
        return spill.dot(chord.unit()) / chord.norm();
    }

    /** Marks the worst of some tensions in a row, from the harm that each would undo. */
    private void blame(int first, double... harms) {
        double worst = Arrays.stream(harms).max().orElseThrow();
        for (int k = 0; k < harms.length; k++) {
            if (harms[k] > 0 && harms[k] >= NEARLY * worst) {
                blamed.set(Math.floorMod(first + k, 2 * n));
            }
        }
    }
}
