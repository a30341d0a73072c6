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

    /** How far each half's chord slope lies from the slope at the inflection towards the slope at its end. */
    private static final double LEAN = 0.45;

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
        if (opposes(data.m0(), data.firstBend()) || opposes(data.m1(), data.lastBend())) {
            peel(data);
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

    private static int shift(double size) {
        int exponent = Scale.exponent(size);
        return Math.abs(exponent) <= RANGE || size == 0 ? 0 : exponent;
    }

    private static double scaled(double value, int shift) {
        return shift == 0 ? value : Math.scalb(value, -shift);
    }

    private static double resolved(double value, int shift, double floor) {
        double scaled = scaled(value, shift);
        return Math.abs(scaled) >= floor ? scaled : Scale.sign(value) * floor;
    }

    private static boolean opposes(double curvature, int bend) {
        return curvature * bend < 0 || (bend == 0 && curvature != 0);
    }

    private void solve(Stretch data) {
        if (thirds(data)) {
            return;
        }
        if (data.isOneBend()) {
            TensionPair.write(out, family, data);
        } else {
            cutAtInflection(data);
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

    /** Cuts where the cubic has its inflection, and leaves two halves that each bend one way. */
    private void cutAtInflection(Stretch data) {
        double u = data.u();
        double v = data.v();
        double xi = (2 * u + v) / (3 * (u + v));
        double excess = xi * u + (1 - xi) * v;
        // A steep mean end slope needs a smaller lean, or the slope at the cut would oppose the chord.
        double steepness = 1 + excess / data.chord();
        double lean = steepness > 2 ? 0.9 / steepness : LEAN;
        double drop = lean * excess / (1 - lean);
        double slope = data.chord() - drop;
        double gap0 = u + drop;
        double gap1 = v + drop;
        double w0 = data.width() * xi;
        double w1 = data.width() - w0;
        // The halves must make up the drop together. The gentler one may take half, and so needs less tension.
        double need0 = xi * gap0;
        double need1 = (1 - xi) * gap1;
        boolean leftGentler = Math.abs(need0) < Math.abs(need1);
        double gentle = leftGentler ? need0 : need1;
        double gentleLean = Math.min(LEAN, Math.max(lean, drop / gentle / 2));
        double steepLean = lean - (gentleLean - lean) * gentle / (leftGentler ? need1 : need0);
        double lean0 = leftGentler ? gentleLean : steepLean;
        double lean1 = leftGentler ? steepLean : gentleLean;
        solve(new Stretch(w0, data.d0(), slope + lean0 * gap0, slope, (1 - lean0) * gap0, -lean0 * gap0, data.m0(), 0));
        solve(new Stretch(w1, slope, slope + lean1 * gap1, data.d1(), -lean1 * gap1, (1 - lean1) * gap1, 0, data.m1()));
    }

    /**
     * Handles end curvatures that force an inflection of their own: a cubic at each end brings them to zero, too
     * short to change how the rest must bend.
     */
    private void peel(Stretch data) {
        double m0 = data.m0();
        double m1 = data.m1();
        double smallest = Math.abs(data.chord());
        double largest = Math.max(Math.abs(m0), Math.abs(m1));
        for (double gap : new double[] {data.u(), data.v()}) {
            smallest = gap == 0 ? smallest : Math.min(smallest, Math.abs(gap));
            largest = Math.max(largest, Math.abs(gap));
        }
        double most = Math.min(1, smallest / largest) / 4;
        double w0 = opposes(m0, data.firstBend()) ? peelWidth(most, data.d0(), m0) : 0;
        double w1 = opposes(m1, data.lastBend()) ? peelWidth(most, data.d1(), -m1) : 0;
        double width = 1 - w0 - w1;
        double shift = -(w0 * (data.u() + w0 * m0 / 3) + w1 * (data.v() - w1 * m1 / 3)) / width;
        double d1 = data.d1() - w1 * m1 / 2;
        out.cubic(w0, data.d0(), m0, 0);
        solve(new Stretch(
                width,
                data.d0() + w0 * m0 / 2,
                data.chord() + shift,
                d1,
                data.u() + w0 * m0 / 2 - shift,
                data.v() - w1 * m1 / 2 - shift,
                w0 == 0 ? m0 : 0,
                w1 == 0 ? m1 : 0));
        out.cubic(w1, d1, 0, m1);
    }

    /** Limits a peel so that it uses up at most half of the end's slope; the curvature is signed inwards. */
    private static double peelWidth(double most, double slope, double curvature) {
        return Scale.sign(slope) * curvature < 0 ? Math.min(most, Math.abs(slope / curvature)) : most;
    }
}
