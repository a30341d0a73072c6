package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Scale;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;

/**
 * Where each free inner slope goes if its knot is limited: into the admissible set (2.1) to (2.5) of the paper, and far
 * enough inside it that the intervals need little tension. That depends on the data and the knot's own slope alone.
 *
 * <p>Where the data bend, the change of chord slope is split into a left and a right part, so that the slope lies
 * strictly between the chords'. On rough data every choice in that is a coin toss, and one knot is a long chain of
 * divisions. So knots go a block at a time through two loops without branches, and the processor overlaps them.
 */
final class SlopeLimits {
    static final int BLOCK = 64;

    /**
     * How far the split may stray from its local estimate. Smooth data stay inside; a spline that rings near a kink
     * does not, and left at the edge of the admissible set it would look like a polygon.
     */
    private static final double SLACK = 1.25;

    /** A neighbour that does not bend the same way counts as this many times gentler. */
    private static final double BESIDE_INFLECTION = 5;

    // Indexed by 1 for yes and 0 for no, these make choices by arithmetic.
    private static final double[] IF = {0, 1};
    private static final double[] INFINITE_UNLESS = {Double.POSITIVE_INFINITY, 0};

    // What the first loop leaves for each knot: the least share of the change that each part may be, and its cap.
    private static final int LEFT_SHARE = 0;
    private static final int RIGHT_SHARE = 1;
    private static final int LEFT_CAP = 2;
    private static final int RIGHT_CAP = 3;
    private static final int STRIDE = 4;

    private final KnotSlopes knots;
    private final DataShape shape;
    private final Chords chords;
    private final double[] parts;

    /** Makes the room for one thread. */
    SlopeLimits(KnotSlopes knots) {
        this.knots = knots;
        shape = knots.shape;
        chords = knots.chords;
        parts = new double[STRIDE * Math.min(BLOCK, knots.n)];
    }

    /** Finds the targets of up to a block of inner knots below n. Those of pinned knots mean nothing. */
    void find(int from, int to, double[] targets) {
        weigh(from, to);
        split(from, to, targets);
        for (int k = from; k < to && !shape.isCurved(); k++) {
            if (shape.bend(k) == 0 && !knots.isPinned(k)) {
                targets[k] = atInflection(k, finiteSlope(k, knots.get(k)));
            }
        }
    }

    private double finiteSlope(int knot, double slope) {
        return Double.isFinite(slope) ? slope : LocalSlopes.parabola(shape, knot);
    }

    /**
     * An interval that bends one way needs comparable gaps at its two ends, and the far one is bounded: hence the caps.
     */
    private void weigh(int from, int to) {
        double[] x = chords.marks();
        double[] chord = chords.slopes();
        byte[] bends = shape.bends();
        double[] out = parts;
        int n = knots.n;
        int first = shape.isPeriodic() ? -1 : 1;
        int last = shape.isPeriodic() ? -1 : n - 1;
        int before = shape.before(from);
        double leftWidth = chords.width(before);
        double width = chords.width(from);
        double leftSpan = chords.width(shape.before(before)) + leftWidth;
        double leftChange = change(before);
        double change = change(from);
        int leftSame = (bends[before] * bends[from] + 1) >> 1;
        for (int k = from; k < to; k++) {
            int next = k + 1 == n ? 0 : k + 1;
            double rightWidth = x[next + 1] - x[next];
            double rightChange = k == last ? Double.POSITIVE_INFINITY : Math.abs(chord[next] - chord[k]);
            int rightSame = (bends[k] * bends[k + 1] + 1) >> 1;
            double span = leftWidth + width;
            double leftBeyond = leftChange + INFINITE_UNLESS[leftSame & 1];
            double rightBeyond = rightChange + INFINITE_UNLESS[rightSame & 1];
            double left = leftWidth / span;
            double right = width / span;
            left = positive(k == first ? left : weight(left, leftSame, change / leftBeyond, leftSpan, span));
            right = positive(
                    k == last ? right : weight(right, rightSame, change / rightBeyond, width + rightWidth, span));
            int at = STRIDE * (k - from);
            out[at + LEFT_SHARE] = left / (left + SLACK * right);
            out[at + RIGHT_SHARE] = right / (right + SLACK * left);
            out[at + LEFT_CAP] = 2 * leftBeyond;
            out[at + RIGHT_CAP] = 2 * rightBeyond;
            leftWidth = width;
            width = rightWidth;
            leftSpan = span;
            leftChange = change;
            change = rightChange;
            leftSame = rightSame;
        }
    }

    /**
     * Estimates how much of a knot's change of slope falls in one interval: its share of the span, times the curvature
     * a third of the way to the neighbour beyond it, relative to the knot's. A harmonic mean keeps a sharp neighbour in
     * check.
     *
     * @param same 1 if the neighbour bends the same way, and 0 if not
     * @param changeRatio the knot's change of slope over the neighbour's; 0 unless they bend the same way
     */
    private static double weight(double share, int same, double changeRatio, double neighbourSpan, double span) {
        double excess = changeRatio * (IF[same & 1] * neighbourSpan / span) + IF[~same & 1] * BESIDE_INFLECTION;
        return share * 3 / (2 + excess);
    }

    private static double positive(double weight) {
        return weight > Double.MIN_NORMAL ? weight : Double.MIN_NORMAL;
    }

    private void split(int firstKnot, int endKnot, double[] targets) {
        double[] chord = chords.slopes();
        double[] slopes = knots.slopes;
        byte[] bends = shape.bends();
        double[] in = parts;
        double to = chord[shape.before(firstKnot)];
        for (int k = firstKnot; k < endKnot; k++) {
            int at = STRIDE * (k - firstKnot);
            double from = to;
            to = chord[k];
            double slope = finiteSlope(k, slopes[k]);
            double bend = bends[k];
            double change = Math.abs(to - from);
            int leftGentler = (int) (Scale.below(Math.abs(from), Math.abs(to)) >>> 63);
            double capLeft = Math.min(in[at + LEFT_CAP], 2 * Math.abs(from) + INFINITE_UNLESS[leftGentler & 1]);
            double capRight = Math.min(in[at + RIGHT_CAP], 2 * Math.abs(to) + INFINITE_UNLESS[~leftGentler & 1]);
            double left = bend * (slope - from);
            double right = bend * (to - slope);
            long stays = 0;
            if (capLeft + capRight < change) {
                left = change * (capLeft / (capLeft + capRight));
                right = change * (capRight / (capLeft + capRight));
            } else {
                double leastLeft = Math.min(change * in[at + LEFT_SHARE], capLeft);
                double leastRight = Math.min(change * in[at + RIGHT_SHARE], capRight);
                stays = Scale.below(leastLeft, left)
                        & Scale.below(leastRight, right)
                        & ~(Scale.below(capLeft, left) | Scale.below(capRight, right));
                // Each part is limited on its own: either can be too small to survive a subtraction from the change.
                left = Scale.clamp(Scale.clamp(left, leastLeft, change - leastRight), change - capRight, capLeft);
                right = Scale.clamp(Scale.clamp(right, leastRight, change - leastLeft), change - capLeft, capRight);
            }
            double limited = Scale.pick(Scale.below(right, left), to - bend * right, from + bend * left);
            if (!((limited - from) * (to - limited) > 0)) {
                double low = Math.nextUp(Math.min(from, to));
                limited = Scale.clamp(limited, low, Math.max(low, Math.nextDown(Math.max(from, to))));
            }
            targets[k] = Scale.pick(stays, slope, limited);
        }
    }

    private double change(int knot) {
        return shape.isInner(knot)
                ? Math.abs(chords.slope(shape.after(knot)) - chords.slope(shape.before(knot)))
                : Double.POSITIVE_INFINITY;
    }

    /** Lemma 2.3: at the middle of three collinear points between opposite bends, the curve crosses their line. */
    private double atInflection(int knot, double slope) {
        int before = shape.before(knot);
        int after = shape.after(knot);
        int side = shape.bend(before);
        // The two chords differ by rounding; the slope must clear both.
        double chord = side * Math.max(side * chords.slope(before), side * chords.slope(after));
        double room = (side == Scale.sign(chord) ? 2 : 1) * Math.abs(chord);
        double most = Math.min(room, Math.min(change(before), change(after + 1)));
        double gap = side * (slope - chord);
        if (gap >= most / 8 && gap <= most) {
            return slope;
        }
        double limited = chord + side * Scale.clamp(gap, most / 8, most);
        return limited == chord ? Math.nextAfter(chord, side * Double.MAX_VALUE) : limited;
    }
}
