package dev.batten.internal.writer;

import dev.batten.family.Family;
import dev.batten.internal.family.Ramp;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import java.util.Arrays;

/** Writes a piece of a polynomial family as the plain cubics that it consists of. Reused from piece to piece. */
final class CubicSplitter {
    /** Joints further apart than this are not one joint blurred by rounding. */
    private static final double APART = 0x1p-40;

    private final Family family;
    private final boolean smooth;

    // The joints, each measured from both ends, since only the nearer measure is exact.
    private double[] t = new double[8];
    private double[] s = new double[8];
    private int count;

    CubicSplitter(Family family, boolean smooth) {
        this.family = family;
        this.smooth = smooth;
    }

    /** The arguments are those of {@link PieceWriter#tensioned}. */
    void write(PieceWriter out, double width, double d0, double chord, double d1, double m0, double m1, Bend bend) {
        double p = bend.p();
        double q = bend.q();
        double alpha = bend.alpha();

        // S' = base + width (m0 (phi' + left) + m1 (psi' + right)) holds from the chord and from either end.
        // Starting from the smallest of the three avoids cancellation.
        double base;
        double left;
        double right;
        if (Math.abs(chord) < Math.min(Math.abs(d0), Math.abs(d1))) {
            base = chord;
            left = bend.leftMoment(family);
            right = -bend.rightMoment(family);
        } else if (Math.abs(d0) <= Math.abs(d1)) {
            base = d0;
            left = bend.leftMass(family);
            right = 0;
        } else {
            base = d1;
            left = 0;
            right = -bend.rightMass(family);
        }
        if (family instanceof Ramp && writeRamps(out, width, d0, m0, m1, bend, base, left, right)) {
            return;
        }
        findJoints(m0 != 0, m1 != 0, bend);
        for (int j = 0; j + 1 < count; j++) {
            double share = gap(j, j + 1);
            // S'' is linear here. Sampling inside keeps clear of jumps, and of rounding at the joints.
            double near = second(t[j] + share / 4, s[j] - share / 4, m0, m1, bend);
            double far = second(t[j + 1] - share / 4, s[j + 1] + share / 4, m0, m1, bend);
            double start = j == 0 && smooth ? m0 : extend(far, near);
            double end = j + 2 == count && smooth ? m1 : extend(near, far);
            double slope = j == 0
                    ? d0
                    : base
                            + width
                                    * (m0 * (family.phi(1, t[j], s[j], p, q, alpha) + left)
                                            + m1 * (right - family.phi(1, s[j], t[j], q, p, 1 - alpha)));
            out.cubic(width * share, slope, start, end);
        }
    }

    /**
     * Does the same in closed form for a {@link Ramp}: the two ramps of S'' overlap, or leave a straight part between
     * them. Declines where joints nearly meet.
     */
    private static boolean writeRamps(
            PieceWriter out,
            double width,
            double d0,
            double m0,
            double m1,
            Bend bend,
            double base,
            double left,
            double right) {
        double a = m0 == 0 ? 1 : 1 / (1 + bend.p());
        double b = m1 == 0 ? 1 : 1 / (1 + bend.q());
        double overlap = Math.min(a, b) - (1 - Math.max(a, b));
        double first = Math.min(a, 1 - b);
        double last = Math.min(b, 1 - a);
        if (Math.abs(overlap) < APART || (first < APART && first > 0) || (last < APART && last > 0)) {
            return false;
        }
        double shared = (overlap + Math.abs(overlap)) / 2;
        double phi = first > 0 ? shared * (1 + bend.p()) : 1;
        double psi = last > 0 ? shared * (1 + bend.q()) : 1;
        double slope = d0;
        if (first > 0) {
            out.cubic(width * first, d0, m0, m0 * phi);
            slope = base + width * (m0 * (left - phi * shared / 2) + m1 * right);
        }
        out.cubic(width * Math.abs(overlap), slope, m0 * phi, m1 * psi);
        out.cubic(width * last, base + width * (m0 * left + m1 * (right + psi * shared / 2)), m1 * psi, m1);
        return true;
    }

    private double second(double at, double rest, double m0, double m1, Bend bend) {
        return m0 * family.phi(2, at, rest, bend.p(), bend.q(), bend.alpha())
                + m1 * family.phi(2, rest, at, bend.q(), bend.p(), 1 - bend.alpha());
    }

    /** Extends a line from its values at two quarter points to the end beyond the second; rounding becomes 0. */
    private static double extend(double first, double second) {
        double end = second + (second - first) / 2;
        return Math.abs(end) <= 16 * Scale.EPS * Math.abs(first) ? 0 : end;
    }

    private double gap(int from, int to) {
        return t[from] + t[to] <= 1 ? t[to] - t[from] : s[from] - s[to];
    }

    private void findJoints(boolean ofPhi, boolean ofPsi, Bend bend) {
        t[0] = 0;
        s[0] = 1;
        t[1] = 1;
        s[1] = 0;
        count = 2;
        double[] phi = ofPhi ? family.breaks(bend.p(), bend.q(), bend.alpha()) : new double[0];
        double[] psi = ofPsi ? family.breaks(bend.q(), bend.p(), 1 - bend.alpha()) : new double[0];
        // The exact ones go in first, so that an inexact twin is the one to be dropped.
        for (int pass = 0; pass < 2; pass++) {
            for (double at : phi) {
                if ((at <= 0.5) == (pass == 0)) {
                    insert(at, 1 - at, pass * 2 * Scale.EPS);
                }
            }
            for (double at : psi) {
                if ((at <= 0.5) == (pass == 0)) {
                    insert(1 - at, at, pass * 2 * Scale.EPS);
                }
            }
        }
    }

    private void insert(double at, double rest, double blur) {
        if (count == t.length) {
            t = Arrays.copyOf(t, 2 * count);
            s = Arrays.copyOf(s, 2 * count);
        }
        t[count] = at;
        s[count] = rest;
        int place = 1;
        while (place < count - 1 && gap(place, count) > 0) {
            place++;
        }
        if (gap(place - 1, count) > blur && gap(count, place) > blur) {
            System.arraycopy(t, place, t, place + 1, count - place);
            System.arraycopy(s, place, s, place + 1, count - place);
            t[place] = at;
            s[place] = rest;
            count++;
        }
    }
}
