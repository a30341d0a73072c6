package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.ALPHA;
import static dev.batten.internal.piece.PieceTable.BEND_STRIDE;
import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.CHORD;
import static dev.batten.internal.piece.PieceTable.LEFT_MOMENT;
import static dev.batten.internal.piece.PieceTable.LEFT_TENSION;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.RIGHT_MOMENT;
import static dev.batten.internal.piece.PieceTable.RIGHT_TENSION;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import com.google.common.base.Preconditions;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.numeric.Scale;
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
    // Coefficients and widths within these bounds are stored as they are; others get an exponent.
    private static final double SMALLEST = 0x1p-400;
    private static final double LARGEST = 0x1p900;

    private static final double THIN = 0x1p-8;

    private final Family family;
    private final boolean smooth;
    private final @Nullable CubicSplitter splitter;
    private final double[] knots;
    private final double[] values;
    private final Limits limits;
    final int[] first;
    final Tensions tensions = new Tensions();

    double[] pieces;
    double @Nullable [] bends;
    int @Nullable [] exponents;
    private int interval;
    int count;

    // The pieces of the open interval get their offsets and first values when it is closed, from these.
    private double[] openWidths = new double[8];
    private double[] openRises = new double[8];

    /** The sum of the sizes of the open interval's coefficients. */
    private double size;

    /** Starts a table that takes the given values at the given knots. It keeps the array of knots. */
    public PieceWriter(Family family, double[] knots, double[] values, Limits limits) {
        this.family = family;
        this.knots = knots;
        this.values = values;
        this.limits = limits;
        smooth = family.traits().contains(Trait.C2);
        splitter = family.traits().contains(Trait.POLYNOMIAL) ? new CubicSplitter(family, smooth) : null;
        first = new int[knots.length];
        pieces = new double[STRIDE * knots.length];
    }

    /** Adds a cubic from its first slope and its two end curvatures. */
    public void cubic(double width, double slope, double m0, double m1) {
        if (width != 0) {
            addOpen(width, width * (slope + width * (2 * m0 + m1) * (1.0 / 6)), slope, m0 / 2, (m1 - m0) / (6 * width));
        }
    }

    /** Fills the interval with one {@link #cubic} and closes it, in one step where its scale is ordinary. */
    public void cubicInterval(double slope, double m0, double m1, int slopeExponent) {
        double h = knots[interval + 1] - knots[interval];
        double c3 = (m1 - m0) / 6;
        if (slopeExponent == 0 && ordinary(h) && ordinary((Math.abs(slope) + Math.abs(m0 / 2) + Math.abs(c3)) * h)) {
            pieces[STRIDE * count + C0] = values[interval] + 0.0;
            add(slope * h, m0 / 2 * h, c3 * h);
            first[++interval] = count;
        } else {
            cubic(1, slope, m0, m1);
            closeInterval(slopeExponent);
        }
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
        } else if (splitter != null) {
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
        int open = count - first[interval];
        if (open == openWidths.length) {
            openWidths = Arrays.copyOf(openWidths, 2 * open);
            openRises = Arrays.copyOf(openRises, 2 * open);
        }
        openWidths[open] = width;
        openRises[open] = rise;
        add(c1, c2, c3);
    }

    private void add(double c1, double c2, double c3) {
        int at = STRIDE * count++;
        if (at + STRIDE == pieces.length) {
            // Expect the intervals to come to need as many pieces each as those so far.
            long expected = (long) count * knots.length / (interval + 1);
            resize(Math.toIntExact(Math.max(expected + expected / 8, count + count / 4L) + 8));
        }

        pieces[at + C1] = c1;
        pieces[at + C2] = c2;
        pieces[at + C3] = c3;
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
        int from = first[interval];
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
        int exponent = 0;
        if (slopeExponent != 0 || !ordinary(h) || (size != 0 && !ordinary(size * h))) {
            int shift = Scale.gapExponent(knots[interval], knots[interval + 1]) + 1;
            shift += shift + slopeExponent == 0 ? 1 : 0; // exponent 0 would mark an ordinary interval
            h = Scale.gap(knots[interval], knots[interval + 1], -shift);
            exponent = shift + slopeExponent;
            if (exponents == null) {
                exponents = new int[knots.length - 1];
            }
            exponents[interval] = exponent;
        }
        place(from, h, exponent);
        keepCurvatures(from);
        size = 0;
        first[++interval] = count;
    }

    static boolean ordinary(double magnitude) {
        return magnitude >= SMALLEST && magnitude <= LARGEST;
    }

    /** Sums the open widths into offsets and the rises into values, each from the nearer end of the interval. */
    private void place(int from, double h, int exponent) {
        double y0 = values[interval] + 0.0;
        double y1 = values[interval + 1];
        int piece = from;
        double offset = 0;
        double rise = 0;
        double bound = y0;
        for (; piece < count && offset <= 0.5; piece++) {
            int at = STRIDE * piece;

            scale(piece, h);
            bound = piece == from ? y0 : joint(y0, rise, exponent, bound, y1);
            pieces[at + OFFSET] = offset;
            pieces[at + C0] = bound;
            offset = beyond(offset, openWidths[piece - from]);
            rise += openRises[piece - from] * h;
        }
        offset = 0;
        rise = 0;
        double next = y1;
        for (int last = count - 1; last >= piece; last--) {
            int at = STRIDE * last;
            scale(last, h);
            offset = -beyond(-offset, openWidths[last - from]);
            rise -= openRises[last - from] * h;
            next = joint(y1, rise, exponent, bound, next);
            pieces[at + OFFSET] = offset;
            pieces[at + C0] = next;
        }
    }

    /** Turns slopes in x into slopes in the interval's own coordinate. */
    private void scale(int piece, double h) {
        int at = STRIDE * piece;
        pieces[at + C1] *= h;
        pieces[at + C2] *= h;
        pieces[at + C3] *= h;
        if (bends != null) {
            bends[BEND_STRIDE * piece + CHORD] *= h;
        }
    }

    /** Even a piece that rounding would swallow keeps a width. */
    private static double beyond(double offset, double width) {
        return offset + width > offset ? offset + width : Math.nextUp(offset);
    }

    /** Rounded offsets change the width of a thin cubic far from the ends; it must still reach its end curvature. */
    private void keepCurvatures(int from) {
        for (int piece = from; piece + 1 < count; piece++) {
            int at = STRIDE * piece;
            if (openWidths[piece - from] < THIN && (bends == null || bends[BEND_STRIDE * piece + ALPHA] == 0)) {
                double width = PieceTable.width(pieces[at + OFFSET], pieces[at + STRIDE + OFFSET]);
                pieces[at + C3] *= width > 0 ? openWidths[piece - from] / width : 1;
            }
        }
    }

    /** Gives the value at a joint, which rounding must not take beyond its neighbours in a monotone table. */
    private double joint(double base, double rise, int exponent, double before, double after) {
        double value = exponent == 0 ? base + rise : Scale.advance(base, rise, exponent);
        if ((value - before) * (after - value) > 0) {
            return value;
        }
        return limits.monotone()
                ? Scale.clamp(value, Math.min(before, after), Math.max(before, after))
                : Scale.clamp(value, -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Gives the table, once every interval is closed. */
    public PieceTable finish() {
        Preconditions.checkState(interval == knots.length - 1, "intervals are still open");
        if (pieces.length != STRIDE * (count + 1)) {
            resize(count + 1);
        }
        pieces[STRIDE * count + C0] = values[interval] + 0.0;
        return new PieceTable(family, knots, first, pieces, bends, exponents, tensions.trimmed(), limits, null);
    }
}
