package dev.batten.strategy.internal.hermite;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.PieceWriter;

/**
 * Fills one interval from its end slopes and curvatures with the simplest monotone C2 curve that has no more
 * inflections than they force: one cubic, three cubics, two pieces in tension, or two halves of those kinds.
 */
public final class IntervalSolver {

    /** Slopes within two to this power of 1 need no rescaling, and layers are never thinner than its inverse. */
    private static final int RANGE = 190;

    private static final double THINNEST = Math.scalb(1.0, -RANGE);

    /**
     * The margin by which three cubics must keep the shape. Limited slopes often put them exactly on the edge, where
     * rounding, and so the data's units, would decide between two different curves.
     */
    private static final double CLEARANCE = 0x1p-12;

    private final PieceWriter out;
    private final Family family;

    /** Makes a solver that writes to a table. */
    public IntervalSolver(PieceWriter out, Family family) {
        this.out = out;
        this.family = family;
    }

    /**
     * Writes and closes the next interval. The slopes must not oppose the chord, and where one is zero the
     * curvature beside it must not turn the curve back.
     */
    public void write(double d0, double chord, double d1, double m0, double m1, int slopeExponent) {
        if (CubicHermite.serves(d0, chord, d1, m0, m1)) {
            single(d0, chord, m0, m1, slopeExponent);
            return;
        }
        double size = Math.max(Math.abs(chord), Math.max(Math.abs(d0), Math.abs(d1)));
        int shift = shift(size);
        double floor = scaled(size, shift) * THINNEST;
        Stretch data = new Stretch(
                1,
                scaled(d0, shift),
                resolved(chord, shift, floor),
                scaled(d1, shift),
                resolved(d0 - chord, shift, floor),
                resolved(d1 - chord, shift, floor),
                scaled(m0, shift),
                scaled(m1, shift));
        if (EndEasing.isNeeded(data)) {
            EndEasing easing = EndEasing.of(data);
            out.cubic(easing.leftWidth(), data.d0(), data.m0(), 0);
            solve(easing.rest());
            out.cubic(easing.rightWidth(), easing.rest().d1(), 0, data.m1());
        } else {
            solve(data);
        }
        out.closeInterval(slopeExponent + shift);
    }

    /** Writes and closes the next interval as the one cubic with these slopes, which is known to keep the shape. */
    public void writeCubic(double d0, double chord, double d1, int slopeExponent) {
        double u = d0 - chord;
        double v = d1 - chord;
        single(d0, chord, CubicHermite.leftCurvature(u, v), CubicHermite.rightCurvature(u, v), slopeExponent);
    }

    private void single(double d0, double chord, double m0, double m1, int slopeExponent) {
        int shift = shift(Math.abs(chord));
        out.cubicInterval(scaled(d0, shift), scaled(m0, shift), scaled(m1, shift), slopeExponent + shift);
    }

    /** Gives the power of two to take out of slopes of some size; 0 for all ordinary data. */
    private static int shift(double size) {
        int exponent = Scale.exponent(size);
        return Math.abs(exponent) <= RANGE || size == 0 ? 0 : exponent;
    }

    private static double scaled(double value, int shift) {
        return shift == 0 ? value : Math.scalb(value, -shift);
    }

    /** Scales a slope, and raises one that is lost beside the others to the least that the layers can resolve. */
    private static double resolved(double value, int shift, double floor) {
        double scaled = scaled(value, shift);
        return Math.abs(scaled) >= floor ? scaled : Scale.sign(value) * floor;
    }

    private void solve(Stretch data) {
        if (thirds(data)) {
            return;
        }
        if (data.isOneBend()) {
            TensionPair.write(out, family, data);
        } else {
            InflectionCut cut = InflectionCut.of(data);
            solve(cut.left());
            solve(cut.right());
        }
    }

    /** Tries three cubics with joints at the thirds. S'' is piecewise linear, so the tests of shape are exact. */
    private boolean thirds(Stretch data) {
        double n0 = CubicHermite.leftCurvature(data.u(), data.v()) / data.width();
        double n1 = CubicHermite.rightCurvature(data.u(), data.v()) / data.width();
        double a = innerCurvature(n0, data.m0(), data.m1());
        double b = innerCurvature(n1, data.m1(), data.m0());
        double third = data.width() * (1.0 / 3);
        double slopeA = data.d0() + third * (data.m0() + a) / 2;
        double slopeB = data.d1() - third * (b + data.m1()) / 2;
        int bend = data.firstBend();
        double least = CLEARANCE * (Math.abs(n0) + Math.abs(n1));
        double rise = Math.copySign(1, data.chord());
        boolean keepsShape = data.isOneBend()
                ? Math.min(bend * a, bend * b) > least
                : Math.max(bend * a, -bend * b) > least
                        && (bend == rise
                                || rise * flattest(third, data, slopeA, a, slopeB, b)
                                        > CLEARANCE * Math.abs(data.chord()));
        if (keepsShape) {
            out.cubic(third, data.d0(), data.m0(), a);
            out.cubic(third, slopeA, a, b);
            out.cubic(third, slopeB, b, data.m1());
        }
        return keepsShape;
    }

    /** Gives the slope at the one inflection of three cubics. */
    private static double flattest(double third, Stretch data, double slopeA, double a, double slopeB, double b) {
        int bend = data.firstBend();
        if (bend * a <= 0) {
            return CubicHermite.turningSlope(third, data.d0(), data.m0(), a);
        }
        return bend * b <= 0
                ? CubicHermite.turningSlope(third, slopeA, a, b)
                : CubicHermite.turningSlope(third, slopeB, b, data.m1());
    }

    /** Gives the curvature a third of the way from the near end, from the cubic's there and the wanted ones. */
    private static double innerCurvature(double nNear, double mNear, double mFar) {
        return 1.5 * nNear + (2 * mFar - 5 * mNear) * (1.0 / 6);
    }
}
