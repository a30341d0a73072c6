package dev.batten.shape.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The shape that a table asks of a curve: how it bends at each knot, which intervals must be straight, and where
 * those demands clash. Kvasov, "Shape Preserving Spline Approximation via Local Algorithms", section 2.
 *
 * <p>Knots run from 0 to n and intervals from 0 to n - 1. In a periodic table knot n is knot 0 again.
 */
public final class DataShape {
    private final Chords chords;
    private final int n;
    private final boolean periodic;
    private final byte[] bends;
    private final boolean[] straight;

    /** Whether the data bend at every inner knot and are nowhere flat, so that no interval is straight. */
    private boolean curved;

    /**
     * Reads the shape.
     *
     * @param corners whether clashes will become corners; if not, three collinear points at an end are allowed to
     *     bend where that avoids a clash, which is the paper's (2.3)
     */
    public DataShape(Chords chords, boolean periodic, boolean corners) {
        this(chords, periodic, corners, null);
    }

    /** Reads the shape, with an executor's help if there is one. */
    public DataShape(Chords chords, boolean periodic, boolean corners, @Nullable Executor executor) {
        this.chords = chords;
        this.periodic = periodic;
        n = chords.count();
        bends = new byte[n + 1];
        straight = new boolean[n];
        curved = Workers.allRanges(executor, n - 1, this::markBends) && n > 1 && chords.slope(n - 1) != 0;
        if (n > 1) {
            bends[0] = periodic ? (byte) chords.bend(n - 1, 0) : bends[1];
            bends[n] = periodic ? bends[0] : bends[n - 1];
        }
        curved &= bends[0] != 0;
        if (curved) {
            return;
        }
        Workers.forRanges(executor, n, Workers.RANGE, this::markStraight);
        if (!periodic && !corners && n > 2) {
            boolean left = bends[1] == 0 && chords.slope(0) != 0 && isClash(2);
            boolean right = bends[n - 1] == 0 && chords.slope(n - 1) != 0 && isClash(n - 2);
            bends[0] = left ? (byte) -bends[2] : bends[0];
            bends[n] = right ? (byte) -bends[n - 2] : bends[n];
            if (left || right) {
                markStraight(0, n);
            }
        }
    }

    /** Finds the bend at the right end of some intervals, and tells whether all slope and then bend. */
    private boolean markBends(int from, int to) {
        boolean all = true;
        for (int i = from; i < to; i++) {
            int bend = chords.bend(i, i + 1);
            bends[i + 1] = (byte) bend;
            if (bend == 0 || chords.slope(i) == 0) {
                all = false;
            }
        }
        return all;
    }

    private void markStraight(int from, int to) {
        for (int i = from; i < to; i++) {
            straight[i] = chords.slope(i) == 0 || isInLine(i) || isInLine(i + 1);
        }
    }

    /** Lemma 2.2: three collinear points force a line, unless the data bend opposite ways on their two sides. */
    private boolean isInLine(int knot) {
        return bends[knot] == 0 && isInner(knot) && bends[before(knot)] * bends[after(knot) + 1] >= 0;
    }

    /** Makes an end interval straight, as an end slope equal to its chord's does. */
    public void straighten(int interval) {
        straight[interval] = true;
        curved = false;
    }

    /** Gives the table's differences. */
    public Chords chords() {
        return chords;
    }

    /** Tells whether the table wraps round. */
    public boolean isPeriodic() {
        return periodic;
    }

    /** Tells whether a knot has an interval on both sides. */
    public boolean isInner(int knot) {
        return periodic || (knot > 0 && knot < n);
    }

    /** Gives the interval on the left of an inner knot, which is also the number of the knot before it. */
    public int before(int knot) {
        return knot == 0 ? n - 1 : knot - 1;
    }

    /** Gives the interval on the right of an inner knot. */
    public int after(int knot) {
        return knot == n ? 0 : knot;
    }

    /** Gives the sign that S'' must have at a knot. */
    public int bend(int knot) {
        return bends[knot];
    }

    /** Gives that sign for all the knots, in an array that nothing may change. */
    public byte[] bends() {
        return bends;
    }

    /** Tells whether an interval must be a straight line. */
    public boolean isStraight(int interval) {
        return straight[interval];
    }

    /** Tells that no interval is straight; where that is not known, it says no. */
    public boolean isCurved() {
        return curved;
    }

    /** Lemma 2.1: tells whether S' must vanish at an inner knot. */
    public boolean isTurn(int knot) {
        return Scale.sign(chords.slope(before(knot))) * Scale.sign(chords.slope(after(knot))) <= 0;
    }

    /** Theorem 2.1: tells whether a knot has two different demands on its slope. */
    public boolean isClash(int knot) {
        if (!isInner(knot) || !(straight[before(knot)] || straight[after(knot)]) || bends[knot] == 0) {
            return false;
        }
        int left = before(knot);
        int right = after(knot);
        return (straight[left] && straight[right]) || ((isRamp(left) || isRamp(right)) && isTurn(knot));
    }

    /** Tells whether an interval is straight and sloped and touches a clash, so that a C2 curve must bend there. */
    public boolean isYielding(int interval) {
        return isRamp(interval) && (isClash(interval) || isClash(interval + 1));
    }

    private boolean isRamp(int interval) {
        return straight[interval] && chords.slope(interval) != 0;
    }

    /** Lists the clashes. */
    public List<Integer> clashes() {
        if (curved) {
            return List.of();
        }
        List<Integer> clashes = new ArrayList<>();
        for (int k = 0; k < n; k++) {
            if (isClash(k)) {
                clashes.add(k);
            }
        }
        return clashes;
    }
}
