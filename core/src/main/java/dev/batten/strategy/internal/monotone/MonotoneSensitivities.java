package dev.batten.strategy.internal.monotone;

import static dev.batten.strategy.internal.monotone.Differential.CHORDS;
import static dev.batten.strategy.internal.monotone.Differential.ZERO;
import static dev.batten.strategy.internal.monotone.Differential.constant;
import static dev.batten.strategy.internal.monotone.Differential.max;
import static dev.batten.strategy.internal.monotone.Differential.median;
import static dev.batten.strategy.internal.monotone.Differential.min;
import static dev.batten.strategy.internal.monotone.MonotoneKnots.AT_INFLECTION;
import static dev.batten.strategy.internal.monotone.MonotoneKnots.CAPACITY;
import static dev.batten.strategy.internal.monotone.MonotoneKnots.STEEPEST;
import static dev.batten.strategy.internal.monotone.MonotoneKnots.TOWARDS_CHORD;
import static dev.batten.strategy.internal.monotone.MonotoneKnots.span;
import static dev.batten.strategy.internal.monotone.MonotoneKnots.stretch;
import static dev.batten.strategy.internal.monotone.Period.REACH;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Thirds;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.ChordSensitivities;
import java.util.Arrays;

/**
 * The sensitivities of the {@code monotone} curve, from the derivatives of the slope and curvature at each knot.
 *
 * <p>One tie in the data, such as two equal values, ties several of the curve's steps at once. To take them all from
 * the same side, the table is differentiated twice, nudged in a zigzag and in its opposite, and the two results are
 * averaged.
 */
public final class MonotoneSensitivities extends ChordSensitivities {
    /**
     * The share of each chord slope by which it is nudged: above the rounding of tables, and far below their digits.
     */
    private static final double NUDGE = 0x1p-30;

    private final Chords chords;
    private final int margin;
    private final double[] h;

    // For each knot, the derivatives by the chord slopes from REACH before it on.
    private final double[] slopes;
    private final double[] curvatures;

    /** Differentiates the curve through a table, with ends that it takes. */
    public MonotoneSensitivities(Chords chords, End left, End right) {
        super(chords, Period.margin(left) > 0);
        this.chords = chords;
        margin = Period.margin(left);
        h = Period.unrolled(chords.widths(), margin);
        slopes = new double[Math.multiplyExact(CHORDS, h.length + 1)];
        curvatures = new double[slopes.length];
        for (int side = -1; side <= 1; side += 2) {
            Steps steps =
                    new Steps(h, nudged(side), MonotoneEnd.of(chords, left, 1), MonotoneEnd.of(chords, right, -1));
            steps.chooseSlopes();
            steps.chooseCurvatures();
            steps.makeRoom();
            for (int j = 0; j < slopes.length; j++) {
                int knot = j / CHORDS;
                slopes[j] += steps.d[knot].by(knot - REACH + j % CHORDS) / 2;
                curvatures[j] += steps.curvature[knot].by(knot - REACH + j % CHORDS) / 2;
            }
        }
    }

    /** A flat chord is nudged as the gentlest sloping one is. */
    private Differential[] nudged(int side) {
        double gentlest = Arrays.stream(chords.slopes())
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        Differential[] all = new Differential[h.length];
        for (int i = 0; i < all.length; i++) {
            int own = Math.floorMod(i - margin, chords.count());
            double nudge = NUDGE * Math.max(Math.abs(chords.slope(own)), gentlest);
            all[i] = Differential.chord(
                    i,
                    chords.slope(own) + (i % 2 == 0 ? side : -side) * nudge,
                    Math.max(chords.rounding(own), 16 * Scale.EPS * nudge));
        }
        return all;
    }

    @Override
    protected Gradient gradient(int interval, double t) {
        int i = interval + margin;
        double slope0 = Thirds.weight(1, t);
        double slope1 = -Thirds.weight(1, 1 - t);
        double curvature0 = Thirds.weight(2, t) * (h[i] / span(h, i));
        double curvature1 = Thirds.weight(2, 1 - t) * (h[i] / span(h, i + 1));
        double[] byChord = new double[CHORDS + 1];
        for (int k = 0, at = CHORDS * i; k < CHORDS; k++, at++) {
            byChord[k] += slope0 * slopes[at] + curvature0 * curvatures[at];
            byChord[k + 1] = slope1 * slopes[at + CHORDS] + curvature1 * curvatures[at + CHORDS];
        }
        byChord[REACH] += Thirds.weight(0, 1 - t);
        // A flat interval stays flat whatever the other values do, though its nudged copies do not.
        return chords.slope(interval) == 0
                ? new Gradient(interval, new double[] {byChord[REACH]})
                : new Gradient(interval - REACH, byChord);
    }

    /** The steps of {@link MonotoneKnots}, method for method, on differentials. The fit itself cannot afford them. */
    private static final class Steps {
        private final int n;
        private final double[] h;
        private final Differential[] chord;
        private final MonotoneEnd left;
        private final MonotoneEnd right;
        private final Differential[] d;
        private final Differential[] curvature;

        /** All zero between uses. */
        private final double[] unit;

        Steps(double[] h, Differential[] chord, MonotoneEnd left, MonotoneEnd right) {
            n = h.length;
            this.h = h;
            this.left = left;
            this.right = right;
            this.chord = chord;
            d = new Differential[n + 1];
            curvature = new Differential[n + 1];
            unit = new double[n];
        }

        void chooseSlopes() {
            for (int k = 1; k < n; k++) {
                d[k] = innerSlope(k);
            }
            d[0] = endSlope(left, right, 0, 0);
            d[n] = endSlope(right, left, n, n - 1);
        }

        /** The estimate is linear, so its weights are its values on unit chords. */
        private Differential estimate(int knot) {
            Differential sum = ZERO;
            int first = SlopeEstimate.firstInterval(knot, n);
            for (int i = first; i < Math.min(first + 4, n); i++) {
                unit[i] = 1;
                sum = sum.plus(SlopeEstimate.at(h, unit, knot), chord[i]);
                unit[i] = 0;
            }
            return sum;
        }

        private Differential innerSlope(int k) {
            Differential before = chord[k - 1];
            Differential after = chord[k];
            Differential parabola = before.plus(h[k - 1] / (h[k - 1] + h[k]), after.minus(before));
            int previous = Math.max(k - 1, 1);
            int next = Math.min(k + 1, n - 1);
            Differential beyond = median(
                            chord[previous].minus(chord[previous - 1]), chord[next - 1].minus(chord[next]), ZERO)
                    .times(AT_INFLECTION);
            Differential lesser = min(before, after);
            Differential greater = max(before, after);
            Differential low =
                    parabola.plus(TOWARDS_CHORD, lesser.minus(parabola)).plus(1, min(beyond, ZERO));
            Differential high =
                    parabola.plus(TOWARDS_CHORD, greater.minus(parabola)).plus(1, max(beyond, ZERO));
            return median(
                    median(estimate(k), low, high), median(before, after, ZERO).times(STEEPEST), ZERO);
        }

        private Differential endSlope(MonotoneEnd end, MonotoneEnd other, int knot, int interval) {
            if (end.hasSlope()) {
                return constant(end.anchorSlope());
            }
            Differential own = chord[interval];
            Differential neighbour = n > 1
                    ? d[knot + end.inward()]
                    : other.hasSlope() ? constant(other.anchorSlope()) : own.plus(1, constant(end.bendAtOther(other)));
            Differential gap = own.minus(neighbour);
            if (end.hasCurvature()) {
                Differential cubic = own.plus(0.5, gap).minus(constant(end.anchorCurvature() / 4));
                return atLeast(cubic, constant(end.anchorSlope()), own.value());
            }
            // Two points estimate no bend, so there the nearer bound holds on both sides of a tie.
            Differential bend =
                    n == 1 ? gap.times(0.5) : median(estimate(knot).minus(own), gap.times(0.5), gap.times(2));
            return median(own.plus(1, bend), own.times(STEEPEST), ZERO);
        }

        /** Bounds a number from below, or for a negative direction from above. */
        private static Differential atLeast(Differential number, Differential bound, double direction) {
            return direction > 0 ? max(number, bound) : min(number, bound);
        }

        void chooseCurvatures() {
            for (int k = 1; k < n; k++) {
                double span = span(h, k);
                curvature[k] = median(
                        cubic(k - 1, k, k - 1).times(stretch(span, h[k - 1])),
                        cubic(k, k, k + 1).times(-stretch(span, h[k])),
                        ZERO);
            }
            curvature[0] = cubic(0, 0, 1).times(-1);
            curvature[n] = cubic(n - 1, n, n - 1);
            keepDirection(0, 0, 1);
            keepDirection(1, 0, -1);
            keepDirection(n - 1, n - 1, 1);
            keepDirection(n, n - 1, -1);
            curvature[0] = left.hasCurvature() ? constant(left.anchorCurvature()) : curvature[0];
            curvature[n] = right.hasCurvature() ? constant(-right.anchorCurvature()) : curvature[n];
        }

        /** Gives the curvature of an interval's cubic at one of its knots, times the step out of the interval. */
        private Differential cubic(int interval, int knot, int other) {
            return chord[interval].times(-6).plus(4, d[knot]).plus(2, d[other]);
        }

        private void keepDirection(int knot, int interval, int inward) {
            Differential bound = d[knot].times(-6 * inward).times(stretch(span(h, knot), h[interval]));
            curvature[knot] = atLeast(curvature[knot], bound, inward * chord[interval].value());
        }

        void makeRoom() {
            Differential before = share(0);
            moveTowardsAnchor(0, left, before);
            for (int k = 1; k < n; k++) {
                Differential after = share(k);
                Differential share = min(before, after);
                d[k] = d[k].times(share);
                curvature[k] = curvature[k].times(share);
                before = after;
            }
            moveTowardsAnchor(n, right, before);
        }

        private Differential share(int i) {
            double sign = Math.signum(chord[i].value());
            Differential fixed = constant(-sign * ((i == 0 ? left.load() : 0) + (i == n - 1 ? right.load() : 0)));
            Differential load = fixed.plus(3, d[i])
                    .plus(3, d[i + 1])
                    .plus(h[i] / span(h, i) / 3, curvature[i])
                    .plus(-h[i] / span(h, i + 1) / 3, curvature[i + 1]);
            Differential room = fixed.plus(CAPACITY, chord[i]);
            return 2 * sign * load.value() > Math.abs(room.value()) ? min(constant(1), room.over(load)) : constant(1);
        }

        private void moveTowardsAnchor(int knot, MonotoneEnd end, Differential share) {
            Differential slope = constant(end.anchorSlope());
            Differential anchor = constant(end.inward() * end.anchorCurvature());
            d[knot] = slope.plus(1, d[knot].minus(slope).times(share));
            curvature[knot] = anchor.plus(1, curvature[knot].minus(anchor).times(share));
        }
    }
}
