package dev.batten.strategy.internal.hermite;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.writer.PieceWriter;

/**
 * Fills one interval from its end slopes and curvatures with the simplest monotone C2 curve that has no more
 * inflections than they force: one cubic, three cubics, two pieces in tension, or two halves of those kinds.
 */
public final class IntervalSolver {

    /** Slopes within two to this power of 1 need no rescaling, and layers are never thinner than its inverse. */
    private static final int RANGE = 190;

    private static final double THINNEST = Math.scalb(1.0, -RANGE);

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

    /**
     * Writes and closes the next interval, on which {@link ThreeCubics} are known to {@linkplain ThreeCubics#FAIL
     * fail}.
     */
    public void writeBeyondThirds(double d0, double chord, double d1, double m0, double m1) {
        beyondThirds(new Stretch(1, d0, chord, d1, d0 - chord, d1 - chord, m0, m1));
        out.closeInterval(0);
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
        if (!ThreeCubics.write(out, data)) {
            beyondThirds(data);
        }
    }

    private void beyondThirds(Stretch data) {
        if (data.isOneBend()) {
            TensionPair.write(out, family, data);
        } else {
            InflectionCut cut = InflectionCut.of(data);
            solve(cut.left());
            solve(cut.right());
        }
    }
}
