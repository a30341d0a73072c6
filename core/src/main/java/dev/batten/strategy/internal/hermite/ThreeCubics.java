package dev.batten.strategy.internal.hermite;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.writer.PieceWriter;

/**
 * The three cubics with joints at the thirds that solve a Hermite problem, and the tests of whether they keep its
 * shape. S'' is piecewise linear, so those are exact.
 */
public final class ThreeCubics {
    /**
     * The margin by which they must keep the shape. Limited slopes often put them exactly on the edge, where rounding,
     * and so the data's units, would decide between two different curves.
     */
    private static final double CLEARANCE = 0x1p-12;

    /** A difference of slopes above this share of their size keeps most of its digits in sums of the slopes. */
    private static final double DISTINCT = 0x1p-14;

    /** A {@link #verdict}: only the whole solver can tell. */
    public static final int IN_DOUBT = 0;

    /** A verdict: they keep the shape, and the values, slopes and curvatures at the ends can stand for them. */
    public static final int SERVE = 1;

    /** A verdict: they break the shape, one cubic does not serve either, and the ends need no care. */
    public static final int FAIL = 2;

    private ThreeCubics() {}

    /** Writes them if they keep the shape, and tells whether they do. */
    static boolean write(PieceWriter out, Stretch data) {
        double n0 = CubicHermite.leftCurvature(data.u(), data.v()) / data.width();
        double n1 = CubicHermite.rightCurvature(data.u(), data.v()) / data.width();
        double a = innerCurvature(n0, data.m0(), data.m1());
        double b = innerCurvature(n1, data.m1(), data.m0());
        double third = data.width() * (1.0 / 3);
        double slopeA = data.d0() + third * (data.m0() + a) / 2;
        double slopeB = data.d1() - third * (b + data.m1()) / 2;
        double first = data.firstBend();
        double last = data.isOneBend() ? first : -first;
        boolean keepsShape = keepShape(
                        third, first, last, data.chord(), n0, n1, data.d0(), slopeA, slopeB, data.m0(), a, b, data.m1())
                < 0;
        if (keepsShape) {
            out.cubic(third, data.d0(), data.m0(), a);
            out.cubic(third, slopeA, a, b);
            out.cubic(third, slopeB, b, data.m1());
        }
        return keepsShape;
    }

    /**
     * Tells what an {@link IntervalSolver} would make of them on an interval of ordinary scale, at a fraction of its
     * cost.
     *
     * @param first the sign of the data's bend at the left end, which m0 does not oppose
     * @param last that at the right end
     */
    public static int verdict(double first, double last, double d0, double chord, double d1, double m0, double m1) {
        double u = d0 - chord;
        double v = d1 - chord;
        double n0 = CubicHermite.leftCurvature(u, v);
        double n1 = CubicHermite.rightCurvature(u, v);
        double a = innerCurvature(n0, m0, m1);
        double b = innerCurvature(n1, m1, m0);
        double slopeA = d0 + (m0 + a) * (1.0 / 6);
        double slopeB = d1 - (b + m1) * (1.0 / 6);
        double distinct = DISTINCT * (Math.abs(d0) + Math.abs(d1));
        long plain = Scale.below(distinct, Math.abs(m0 - n0) + Math.abs(m1 - n1))
                & Scale.below(distinct, -first * u)
                & Scale.below(distinct, last * v)
                & Scale.below(distinct * DISTINCT, Math.abs(chord));
        long keeps = keepShape(1.0 / 3, first, last, chord, n0, n1, d0, slopeA, slopeB, m0, a, b, m1);
        // Then each third takes a share of the rise that is far above rounding.
        double level = CLEARANCE * chord * chord;
        long rising = Scale.below(level, slopeA * chord) & Scale.below(level, slopeB * chord);
        return SERVE * (int) ((plain & keeps & rising) >>> 63) + FAIL * (int) ((plain & ~keeps) >>> 63);
    }

    /** Answers as {@link Scale#below} does, since rough data make most of the tests a coin toss. */
    private static long keepShape(
            double third,
            double first,
            double last,
            double chord,
            double n0,
            double n1,
            double d0,
            double slopeA,
            double slopeB,
            double m0,
            double a,
            double b,
            double m1) {
        double least = CLEARANCE * (Math.abs(n0) + Math.abs(n1));
        long startBends = Scale.below(least, first * a);
        long endBends = Scale.below(least, last * b);
        long inflects = Scale.below(first * last, 0);
        long bends = (startBends & endBends) | (inflects & (startBends | endBends));
        // Only an inflection at which the curve is flattest can turn it back, and then seldom.
        long dips = inflects & Scale.below(first * chord, 0);
        double level = CLEARANCE * Math.abs(chord);
        long clear = startBends & endBends & Scale.below(2 * level, -first * (slopeA + third * a / 2));
        return (bends & dips & ~clear) < 0
                ? Scale.below(level, -first * flattest(third, first, d0, slopeA, slopeB, m0, a, b, m1))
                : bends;
    }

    /** Gives the slope at the one inflection, from the slopes and curvatures at the start and the joints. */
    private static double flattest(
            double third,
            double bend,
            double d0,
            double slopeA,
            double slopeB,
            double m0,
            double a,
            double b,
            double m1) {
        if (bend * a <= 0) {
            return CubicHermite.turningSlope(third, d0, m0, a);
        }
        return bend * b <= 0
                ? CubicHermite.turningSlope(third, slopeA, a, b)
                : CubicHermite.turningSlope(third, slopeB, b, m1);
    }

    /** Gives the curvature a third of the way from the near end, from the cubic's there and the wanted ones. */
    private static double innerCurvature(double nNear, double mNear, double mFar) {
        return 1.5 * nNear + (2 * mFar - 5 * mNear) * (1.0 / 6);
    }
}
