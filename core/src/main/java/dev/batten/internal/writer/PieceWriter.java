package dev.batten.internal.writer;

import static dev.batten.internal.piece.PieceTable.ALPHA;
import static dev.batten.internal.piece.PieceTable.BEND_STRIDE;
import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.CHORD;
import static dev.batten.internal.piece.PieceTable.LEFT_MOMENT;
import static dev.batten.internal.piece.PieceTable.LEFT_TENSION;
import static dev.batten.internal.piece.PieceTable.RIGHT_MOMENT;
import static dev.batten.internal.piece.PieceTable.RIGHT_TENSION;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import com.google.common.base.Preconditions;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.family.Ramp;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.Tensions;
import dev.batten.internal.piece.Thirds;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a piece table from left to right: the pieces of an interval, then {@link #closeInterval}, and so on.
 *
 * <p>Everything is given in units of slope, so that no square of a width is ever formed: a piece's width is its
 * share of the interval, a slope d is S', and a curvature m is h S'', where h is the width of the whole interval.
 */
public final class PieceWriter {
    /**
     * So many closed intervals wait for {@link Placing}. Done at once, its branches would wait for the solver's sums.
     */
    private static final int MOST_WAITING = 64;

    /** Room for so many more pieces saves a table of single cubics from growing for the odd exception. */
    private static final int FEW = 256;

    /** A longer table starts with room for this many pieces, and learns from them how many it will need. */
    private static final int FIRST_ROOM = 1 << 15;

    private final Family family;
    private final boolean smooth;
    private final boolean polynomial;
    private final double[] knots;
    private final double[] values;
    private final Limits limits;
    final int[] first;
    final Tensions tensions = new Tensions();

    double[] pieces;
    double @Nullable [] bends;
    int @Nullable [] exponents;
    int @Nullable [] hints;
    private @Nullable CubicSplitter splitter;
    private int interval;
    int count;

    private int[] waiting = {};
    private int waitingCount;

    /** The sum of the sizes of the open interval's coefficients. */
    private double size;

    /** Starts a table that takes the given values at the given knots. It keeps the array of knots. */
    public PieceWriter(Family family, double[] knots, double[] values, Limits limits) {
        this(family, knots, values, limits, knots.length - 1);
    }

    /** Likewise, with a guess at the number of pieces, which is at least that of the intervals. */
    PieceWriter(Family family, double[] knots, double[] values, Limits limits, long expected) {
        this.family = family;
        this.knots = knots;
        this.values = values;
        this.limits = limits;
        smooth = family instanceof Ramp || family.traits().contains(Trait.C2);
        polynomial = family instanceof Ramp || family.traits().contains(Trait.POLYNOMIAL);
        first = new int[knots.length];
        pieces = new double[STRIDE * (int) (Math.min(expected, FIRST_ROOM) + 1)];
    }

    /** Adds a cubic from its first slope and its two end curvatures. */
    public void cubic(double width, double slope, double m0, double m1) {
        if (width != 0) {
            addOpen(width, width * (slope + width * (2 * m0 + m1) * (1.0 / 6)), slope, m0 / 2, (m1 - m0) / (6 * width));
        }
    }

    /** Adds three cubics joined at the thirds, from the interval's end slopes, chord slope and end curvatures. */
    public void thirds(double d0, double chord, double d1, double m0, double m1) {
        Thirds thirds = Thirds.of(0, chord, d0, d1, m0 / 6, m1 / 6);
        cubic(Thirds.THIRD, d0, m0, 2 * thirds.m1());
        cubic(Thirds.THIRD, thirds.d1(), 2 * thirds.m1(), 2 * thirds.m2());
        cubic(Thirds.THIRD, thirds.d2(), 2 * thirds.m2(), m1);
    }

    /** Fills the interval with one {@link #cubic} and closes it, in one step where its scale is ordinary. */
    public void cubicInterval(double slope, double m0, double m1, int slopeExponent) {
        double h = knots[interval + 1] - knots[interval];
        double c3 = (m1 - m0) / 6;
        if (slopeExponent == 0
                && PieceTable.needsNoExponent(h)
                && PieceTable.needsNoExponent((Math.abs(slope) + Math.abs(m0 / 2) + Math.abs(c3)) * h)) {
            ordinaryCubic(slope, m0, m1);
        } else {
            cubic(1, slope, m0, m1);
            closeInterval(slopeExponent);
        }
    }

    /** Does the same where the scale is known to be ordinary. */
    public void ordinaryCubic(double slope, double m0, double m1) {
        double h = knots[interval + 1] - knots[interval];
        add(0, values[interval] + 0.0, slope * h, m0 / 2 * h, (m1 - m0) / 6 * h);
        first[++interval] = count;
    }

    /** Closes some intervals of ordinary scale, and leaves so many records for each. Fill them from last to first. */
    public void skip(int intervals, int records) {
        makeRoom(intervals * records);
        count += intervals * records;
        interval += intervals;
        first[interval] = count;
    }

    /** Fills the three records of an interval, so many back, with {@link Thirds}. */
    public void fillThirds(int back, double d0, double d1, double m0, double m1) {
        int i = interval - back;
        double h = knots[i + 1] - knots[i];
        first[i] = first[i + 1] - 3;
        Thirds.of(values[i] + 0.0, values[i + 1] + 0.0, d0 * h, d1 * h, m0 * (h * (1.0 / 6)), m1 * (h * (1.0 / 6)))
                .storePieces(pieces, STRIDE * first[i], Thirds.THIRD, -Thirds.THIRD);
        hint(i, Thirds.HINT);
    }

    /** Fills the one record of such an interval in a {@link FoldedTable}, given its width over the next one's. */
    public void fillFolded(int back, double d0, double m0, double ratio) {
        int i = interval - back;
        double h = knots[i + 1] - knots[i];
        first[i] = first[i + 1] - 1;
        PieceTable.store(pieces, STRIDE * first[i], 0, values[i] + 0.0, d0 * h, m0 / 2 * h, ratio);
    }

    /**
     * Adds one generalized cubic that fills the interval, from its chord slope and end curvatures. Its end slopes
     * follow from Kvasov, "Local bases for generalized cubic splines", (1.2).
     */
    public void generalized(double chord, double m0, double m1, Bend bend) {
        double a = bend.leftMoment(family);
        double b = bend.rightMoment(family);
        double d0 = chord - ((bend.leftMass(family) - a) * m0 + b * m1);
        double d1 = chord + (a * m0 + (bend.rightMass(family) - b) * m1);
        tensioned(1, d0, chord, d1, m0, m1, bend);
    }

    /** Adds a generalized cubic from its end slopes, chord slope and end curvatures, which must agree. */
    public void tensioned(double width, double d0, double chord, double d1, double m0, double m1, Bend bend) {
        boolean slack = bend.p() == 0 && bend.q() == 0;
        if (!slack) {
            tensions.raise(interval, bend.p(), bend.q());
        }
        if ((slack && smooth) || (m0 == 0 && m1 == 0)) {
            cubic(width, d0, m0, m1);
        } else if (polynomial) {
            if (splitter == null) {
                splitter = new CubicSplitter(family, smooth);
            }
            splitter.write(this, width, d0, chord, d1, m0, m1, bend);
        } else if (width != 0) {
            int at = BEND_STRIDE * count;
            addOpen(width, width * chord, d0, m0 / 2, m1 / 2);
            if (bends == null) {
                bends = new double[pieces.length / STRIDE * BEND_STRIDE];
            }
            bends[at + LEFT_TENSION] = bend.p();
            bends[at + RIGHT_TENSION] = bend.q();
            bends[at + ALPHA] = bend.alpha();
            bends[at + LEFT_MOMENT] = bend.leftMoment(family);
            bends[at + RIGHT_MOMENT] = bend.rightMoment(family);
            bends[at + CHORD] = chord;
        }
    }

    private void addOpen(double width, double rise, double c1, double c2, double c3) {
        size += Math.abs(c1) + Math.abs(c2) + Math.abs(c3);
        add(width, rise, c1, c2, c3);
    }

    private void add(double offset, double c0, double c1, double c2, double c3) {
        makeRoom(1);
        PieceTable.store(pieces, STRIDE * count++, offset, c0, c1, c2, c3);
    }

    /** Makes room for so many more records and the closing one. */
    private void makeRoom(int more) {
        if (STRIDE * (count + more) >= pieces.length) {
            grow(more);
        }
    }

    /**
     * Expects the intervals to come to need as many pieces each as those so far. A very long table takes a sixteenth of
     * that first, so that the estimate for its one large array is good enough to need no trimming.
     */
    private void grow(int more) {
        long expected = (long) (count + more) * (knots.length - 1) / (interval + 1);
        long margin = count <= interval ? FEW : expected / (count < FIRST_ROOM / 2 ? 8 : 64);
        long records = count >= FIRST_ROOM / 2 && expected > 32L * count ? expected / 16 : expected + margin;
        resize(Math.toIntExact(Math.max(records, count + count / 4L + more) + 1));
    }

    private void resize(int records) {
        pieces = Arrays.copyOf(pieces, Math.multiplyExact(STRIDE, records));
        if (bends != null) {
            bends = Arrays.copyOf(bends, Math.multiplyExact(BEND_STRIDE, records));
        }
    }

    /**
     * Ends the interval.
     *
     * @param slopeExponent the power of two by which its slopes and curvatures are to be multiplied
     * @throws IllegalArgumentException if a piece is not finite
     */
    public void closeInterval(int slopeExponent) {
        if (!Double.isFinite(size)) {
            throw Message.of(
                            "overflow",
                            "the curve overflows between %s and %s",
                            Term.place(knots[interval]),
                            Term.place(knots[interval + 1]))
                    .remedy("use smaller tensions or end values")
                    .refusal();
        }
        double h = knots[interval + 1] - knots[interval];
        if (slopeExponent != 0
                || !PieceTable.needsNoExponent(h)
                || (size != 0 && !PieceTable.needsNoExponent(size * h))) {
            int shift = Scale.gapExponent(knots[interval], knots[interval + 1]) + 1;
            shift += shift + slopeExponent == 0 ? 1 : 0; // exponent 0 would mark an ordinary interval

            if (exponents == null) {
                exponents = new int[knots.length - 1];
            }
            exponents[interval] = shift + slopeExponent;
            place(interval, count, Scale.gap(knots[interval], knots[interval + 1], -shift), shift + slopeExponent);
        } else {
            if (waitingCount == waiting.length) {
                placeWaiting();
                waiting = waiting.length > 0 ? waiting : new int[Math.min(MOST_WAITING, knots.length)];
            }
            waiting[waitingCount++] = interval;
        }
        size = 0;
        first[++interval] = count;
    }

    /** Finishes the pieces of all closed intervals. */
    void placeWaiting() {
        for (int j = 0; j < waitingCount; j++) {
            int i = waiting[j];
            place(i, first[i + 1], knots[i + 1] - knots[i], 0);
        }
        waitingCount = 0;
    }

    private void place(int i, int end, double h, int exponent) {
        int hint = Placing.place(
                pieces, bends, first[i], end, values[i] + 0.0, values[i + 1], h, exponent, limits.monotone());
        if (end > first[i] + 1) {
            hint(i, hint);
        }
    }

    private void hint(int i, int hint) {
        if (hints == null) {
            hints = new int[knots.length - 1];
        }
        hints[i] = hint;
    }

    /** Gives the table, once every interval is closed. */
    public PieceTable finish() {
        Preconditions.checkState(interval == knots.length - 1, "intervals are still open");
        placeWaiting();
        if (pieces.length / STRIDE - (count + 1) > count / 32) {
            resize(count + 1);
        }
        pieces[STRIDE * count + C0] = values[interval] + 0.0;
        return new PieceTable(family, knots, first, hints, pieces, bends, exponents, tensions.trimmed(), limits);
    }
}
