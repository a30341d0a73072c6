package dev.batten.strategy.internal.monotone;

import static dev.batten.internal.numeric.Scale.median;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Form;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.Thirds;
import dev.batten.internal.piece.ThirdsTable;
import dev.batten.internal.text.Message;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.Arrays;
import java.util.Optional;

/**
 * The slope d and curvature at each knot of the {@code monotone} curve. Every step is a sum, a median or one bounded
 * quotient, so the curve is a Lipschitz function of y. {@link MonotoneSensitivities} differentiates the same steps.
 *
 * <p>On an interval with chord slope D and end curvatures m = h S'', the S' of {@link Thirds} is a quadratic spline
 * with the coefficients d0, d0 + m0/6, b, d1 - m1/6 and d1. The curve is monotone if all five have the sign of D. The
 * middle one is (9 D - load) / 3, where the <em>load</em> is 3 (d0 + d1) + (m0 - m1) / 3.
 *
 * <p>A knot's curvature is kept as S'' times the width of the intervals that touch it, so that it too is a slope.
 */
public final class MonotoneKnots {
    /** The load that an interval can carry, in chord slopes. */
    static final double CAPACITY = 9;

    /** The steepest slope, in chord slopes. Up to here the cubic with two such slopes is within its capacity. */
    static final double STEEPEST = 2.5;

    /** How far a slope may be from the parabola's towards either chord. Further, and it would ring beside a kink. */
    static final double TOWARDS_CHORD = 0.75;

    /** How far it may go beyond that at an inflection, as a share of the gentler of the two bends. */
    static final double AT_INFLECTION = 0.25;

    private final Chords chords;
    private final int margin;
    private final int n;
    private final double[] h;
    private final double[] chord;
    private final MonotoneEnd left;
    private final MonotoneEnd right;
    private final double[] d;
    private final double[] curvature;

    private MonotoneKnots(Chords chords, End leftEnd, End rightEnd) {
        this.chords = chords;
        margin = Period.margin(leftEnd);
        h = Period.unrolled(chords.widths(), margin);
        chord = Period.unrolled(chords.slopes(), margin);
        n = h.length;
        left = MonotoneEnd.of(chords, leftEnd, 1);
        right = MonotoneEnd.of(chords, rightEnd, -1);
        d = new double[n + 1];
        curvature = new double[n + 1];
    }

    /** Gives the reason why the curve cannot have these ends, if there is one. */
    public static Optional<Message> fault(Chords chords, End left, End right) {
        return MonotoneEnd.fault(chords, left, right);
    }

    /** Fits the curve, to ends that have no {@link #fault}. */
    public static Form fit(Family family, Chords chords, End left, End right) {
        MonotoneKnots knots = new MonotoneKnots(chords, left, right);
        knots.chooseSlopes();
        knots.chooseCurvatures();
        knots.makeRoom();
        return knots.isOrdinary() ? knots.compact(family) : knots.piecewise(family);
    }

    private void chooseSlopes() {
        for (int k = 1; k < n; k++) {
            d[k] = innerSlope(k);
        }
        d[0] = endSlope(left, right, 0, 0);
        d[n] = endSlope(right, left, n, n - 1);
    }

    private double innerSlope(int k) {
        double before = chord[k - 1];
        double after = chord[k];
        double parabola = before + (after - before) * (h[k - 1] / (h[k - 1] + h[k]));
        int previous = Math.max(k - 1, 1);
        int next = Math.min(k + 1, n - 1);
        double bendBefore = chord[previous] - chord[previous - 1];
        double unbendAfter = chord[next - 1] - chord[next];
        double lesser = Math.min(before, after);
        double greater = Math.max(before, after);
        // The minmod of the two neighbouring bends widens the range on its own side.
        double low = parabola
                + TOWARDS_CHORD * (lesser - parabola)
                + AT_INFLECTION * negativePart(Math.max(bendBefore, unbendAfter));
        double high = parabola
                + TOWARDS_CHORD * (greater - parabola)
                + AT_INFLECTION * positivePart(Math.min(bendBefore, unbendAfter));
        double calm = Scale.clamp(SlopeEstimate.at(h, chord, k), low, high);
        return Scale.clamp(calm, STEEPEST * negativePart(greater), STEEPEST * positivePart(lesser));
    }

    /** The same as a maximum with 0, in fewer instructions. */
    private static double positivePart(double value) {
        return (value + Math.abs(value)) * 0.5;
    }

    private static double negativePart(double value) {
        return (value - Math.abs(value)) * 0.5;
    }

    private double endSlope(MonotoneEnd end, MonotoneEnd other, int knot, int interval) {
        if (end.hasSlope()) {
            return end.anchorSlope();
        }
        double own = chord[interval];
        double neighbour =
                n > 1 ? d[knot + end.inward()] : other.hasSlope() ? other.anchorSlope() : own + end.bendAtOther(other);
        double gap = own - neighbour;
        if (end.hasCurvature()) {
            // The slope of the cubic that has this curvature.
            double sign = Math.signum(own);
            return sign * Math.max(sign * (own + gap / 2 - end.anchorCurvature() / 4), sign * end.anchorSlope());
        }
        // Between these two bounds the end interval's cubic bends one way.
        return median(own + median(SlopeEstimate.at(h, chord, knot) - own, gap / 2, 2 * gap), STEEPEST * own, 0);
    }

    /** Takes at each knot the gentler curvature of the two cubics that meet there, or 0 if they bend apart. */
    private void chooseCurvatures() {
        for (int k = 1; k < n; k++) {
            double span = h[k - 1] + h[k];
            double before = CubicHermite.rightCurvature(d[k - 1] - chord[k - 1], d[k] - chord[k - 1]);
            double after = CubicHermite.leftCurvature(d[k] - chord[k], d[k + 1] - chord[k]);
            curvature[k] = median(before * stretch(span, h[k - 1]), after * stretch(span, h[k]), 0);
        }
        curvature[0] = CubicHermite.leftCurvature(d[0] - chord[0], d[1] - chord[0]);
        curvature[n] = CubicHermite.rightCurvature(d[n - 1] - chord[n - 1], d[n] - chord[n - 1]);
        // Only a given end can be so steep that the second or fourth coefficient would run against the chord.
        keepDirection(0, 0, 1);
        keepDirection(1, 0, -1);
        keepDirection(n - 1, n - 1, 1);
        keepDirection(n, n - 1, -1);
        curvature[0] = left.hasCurvature() ? left.anchorCurvature() : curvature[0];
        curvature[n] = right.hasCurvature() ? -right.anchorCurvature() : curvature[n];
    }

    private void keepDirection(int knot, int interval, int inward) {
        double sign = inward * Math.signum(chord[interval]);
        double least = -6 * Math.abs(d[knot]) * stretch(span(h, knot), h[interval]);
        curvature[knot] = sign * Math.max(sign * curvature[knot], least);
    }

    /** Scales each knot by the lesser share of its two intervals, so that neither is overloaded. */
    private void makeRoom() {
        double before = share(0);
        moveTowardsAnchor(0, left, before);
        for (int k = 1; k < n; k++) {
            // Neither knot of this interval has been scaled yet.
            double after = share(k);
            double share = Math.min(before, after);
            d[k] *= share;
            curvature[k] *= share;
            before = after;
        }
        moveTowardsAnchor(n, right, before);
    }

    /** Gives the part of its load that an interval can carry. The anchors of the ends stay whole. */
    private double share(int i) {
        double fixed = (i == 0 ? left.load() : 0) + (i == n - 1 ? right.load() : 0);
        double load = Math.abs(3 * (d[i] + d[i + 1]) + (start(i) - end(i)) * (1.0 / 3)) - fixed;
        double room = CAPACITY * Math.abs(chord[i]) - fixed;
        return load > room ? room / load : 1;
    }

    private void moveTowardsAnchor(int knot, MonotoneEnd end, double share) {
        if (share < 1) {
            double anchor = end.inward() * end.anchorCurvature();
            d[knot] = end.anchorSlope() + share * (d[knot] - end.anchorSlope());
            curvature[knot] = anchor + share * (curvature[knot] - anchor);
        }
    }

    /** Gives the width of the intervals that touch a knot. */
    static double span(double[] h, int knot) {
        return knot == 0 ? h[0] : knot == h.length ? h[knot - 1] : h[knot - 1] + h[knot];
    }

    /** Gives a span in widths of one of its intervals. It stays finite, so that 0 times it is 0. */
    static double stretch(double span, double width) {
        double ratio = span / width;
        return ratio <= Double.MAX_VALUE ? ratio : Double.MAX_VALUE;
    }

    /** Gives h S'' at the left end of an interval. */
    private double start(int i) {
        return curvature[i] * (h[i] / span(h, i));
    }

    /** Gives h S'' at the right end of an interval. */
    private double end(int i) {
        return curvature[i + 1] * (h[i] / span(h, i + 1));
    }

    private boolean isOrdinary() {
        return chords.isOrdinary() && left.isMild(chord[0]) && right.isMild(chord[n - 1]);
    }

    private Form compact(Family family) {
        for (int k = 0; k <= n; k++) {
            curvature[k] /= 6 * span(h, k);
        }
        return new ThirdsTable(family, chords.x(), chords.y(), period(d), period(curvature));
    }

    private double[] period(double[] atKnots) {
        return margin == 0 ? atKnots : Arrays.copyOfRange(atKnots, margin, n + 1 - margin);
    }

    /** Writes the pieces out, for data whose S'' may not fit in a double, or ends that leave a third flat. */
    private Form piecewise(Family family) {
        PieceWriter out = new PieceWriter(family, chords.x(), chords.y(), Limits.MONOTONE);
        for (int i = margin; i < n - margin; i++) {
            int shift = Scale.isOrdinary(Math.abs(chord[i])) ? 0 : Scale.exponent(chord[i]);
            out.thirds(
                    Math.scalb(d[i], -shift),
                    Math.scalb(chord[i], -shift),
                    Math.scalb(d[i + 1], -shift),
                    Math.scalb(start(i), -shift),
                    Math.scalb(end(i), -shift));
            out.closeInterval(chord[i] == 0 ? 0 : chords.exponent() + shift);
        }
        return out.finish();
    }
}
