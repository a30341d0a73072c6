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

import dev.batten.family.Family;
import dev.batten.internal.numeric.Jump;
import dev.batten.internal.numeric.Scale;
import java.util.Objects;

/** Evaluates a piece table at one point within its knots. The order is that of the derivative, from 0 to 2. */
public final class Evaluator {
    /** The order that asks {@link #local} for the integral. */
    static final int INTEGRAL = -1;

    private Evaluator() {}

    /** Gives S or a derivative at x. Derivatives are those from the right, except at the last knot. */
    public static double at(PieceTable table, int order, double x) {
        return order == 0 && table.plain && x < table.knots[table.knots.length - 1]
                ? plainValue(table, table.index.interval(x), x)
                : in(table, order, table.index.interval(x), x);
    }

    /** The short way to S, for a table of ordinary cubics and an x that is not the last knot. */
    static double plainValue(PieceTable table, int interval, double x) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double inverse = 1 / (right - left);
        double u = (x - left) * inverse;
        int piece = interval;
        if (table.hints != null) {
            double fromRight = (x - right) * inverse;
            piece = table.piece(interval, u, fromRight);
            u = table.place(piece, u, fromRight);
        }
        return cubicValue(table, piece, u);
    }

    /** Gives S on a cubic piece of ordinary scale, at u from its start. */
    static double cubicValue(PieceTable table, int piece, double u) {
        double[] pieces = table.pieces;
        int at = STRIDE * piece;
        return table.limited(piece, pieces[at + C0] + rise(pieces[at + C1], pieces[at + C2], pieces[at + C3], u));
    }

    /** Gives S or a derivative at an x of a known interval; at the interval's right end, the limit from the left. */
    public static double in(PieceTable table, int order, int interval, double x) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        if (order == 0 && x == right) {
            return table.knotValue(interval + 1);
        }
        int exponent = table.exponent(interval);
        if (exponent != 0) {
            return extreme(table, order, interval, x, exponent);
        }
        double inverse = 1 / (right - left);
        double fromLeft = (x - left) * inverse;
        double fromRight = (x - right) * inverse;
        int piece = table.piece(interval, fromLeft, fromRight);
        double local = within(table, order, piece, fromLeft, fromRight);
        if (order == 0) {
            return table.limited(piece, table.pieces[STRIDE * piece + C0] + local);
        }
        return order == 1 ? signed(table, interval, local) * inverse : local * inverse * inverse;
    }

    /** The same as {@link #in}, with the powers of two of x and y kept apart until the end. */
    private static double extreme(PieceTable table, int order, int interval, double x, int exponent) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        int shift = -Scale.gapExponent(left, right);
        double inverse = 1 / Scale.gap(left, right, shift);
        double fromLeft = Scale.gap(left, x, shift) * inverse;
        double fromRight = Scale.gap(right, x, shift) * inverse;
        int piece = table.piece(interval, fromLeft, fromRight);
        double local = within(table, order, piece, fromLeft, fromRight);
        if (order == 0) {
            double value = Scale.advance(table.pieces[STRIDE * piece + C0], local, exponent);
            return Scale.clamp(value, table.floor(piece), table.ceiling(piece));
        }
        return order == 1
                ? Math.scalb(signed(table, interval, local) * inverse, exponent + shift)
                : Math.scalb(local * inverse * inverse, exponent + 2 * shift);
    }

    /** Keeps rounding from giving a monotone interval a slope of the wrong sign. */
    private static double signed(PieceTable table, int interval, double slope) {
        return table.limits.monotone() ? along(slope, table.knotValue(interval), table.knotValue(interval + 1)) : slope;
    }

    /** Gives a slope, or 0 if it runs against the way from one value to another. */
    static double along(double slope, double from, double to) {
        return (to > from ? slope < 0 : slope > 0) ? 0 : slope;
    }

    private static double within(PieceTable table, int order, int piece, double fromLeft, double fromRight) {
        double u = table.place(piece, fromLeft, fromRight);
        if (table.isCubic(piece)) {
            return cubic(table.pieces, order, STRIDE * piece, u);
        }
        double end = table.pieces[STRIDE * (piece + 1) + OFFSET];
        return bent(table, order, piece, u, end - (end <= 0 ? fromRight : fromLeft));
    }

    /**
     * Evaluates a piece in its interval's coordinate, at u from its start and rest from its end, before scaling and
     * clamping. Order 0 gives the rise above the piece's first value, and {@link #INTEGRAL} the integral of that.
     */
    static double local(PieceTable table, int order, int piece, double u, double rest) {
        return table.isCubic(piece)
                ? cubic(table.pieces, order, STRIDE * piece, u)
                : bent(table, order, piece, u, rest);
    }

    /** The rise of a cubic. Single and batch calls share it, and so give the same bits. */
    static double rise(double c1, double c2, double c3, double u) {
        return u * (c1 + u * (c2 + u * c3));
    }

    /** The rise of a generalized cubic: its chord's, and the sag of phi and psi below their own chords. */
    static double bentRise(double straight, double width, double m0, double leftSag, double m1, double rightSag) {
        return straight + width * (m0 * leftSag + m1 * rightSag) * width;
    }

    private static double cubic(double[] pieces, int order, int at, double u) {
        return cubic(order, pieces[at + C1], pieces[at + C2], pieces[at + C3], u);
    }

    static double cubic(int order, double c1, double c2, double c3, double u) {
        if (order == 0) {
            return rise(c1, c2, c3, u);
        }
        return switch (order) {
            case 1 -> c1 + u * (2 * c2 + 3 * u * c3);
            case 2 -> 2 * c2 + 6 * u * c3;
            default -> u * rise(c1 / 2, c2 / 3, c3 / 4, u);
        };
    }

    /** Kvasov, "Shape Preserving Spline Approximation via Local Algorithms", (3.1). */
    private static double bent(PieceTable table, int order, int piece, double u, double rest) {
        int at = STRIDE * piece;
        if (u == 0) {
            return order <= 0 ? 0 : order == 1 ? table.pieces[at + C1] : 2 * table.pieces[at + C2];
        }
        double[] bends = Objects.requireNonNull(table.bends);
        int bend = BEND_STRIDE * piece;
        double p = bends[bend + LEFT_TENSION];
        double q = bends[bend + RIGHT_TENSION];
        double alpha = bends[bend + ALPHA];
        double a = bends[bend + LEFT_MOMENT];
        double b = bends[bend + RIGHT_MOMENT];
        double chord = bends[bend + CHORD];
        double m0 = 2 * table.pieces[at + C2];
        double m1 = 2 * table.pieces[at + C3];
        double width = table.width(piece);
        double t = Math.min(u / width, 1);
        double s = Scale.clamp(rest / width, 0, 1);
        Family family = table.family;
        if (order == INTEGRAL) {
            double left = family.tail(0, 1, p, q, alpha) - family.tail(t, s, p, q, alpha) - a * t * (1 + s) / 2;
            double right = family.tail(s, t, q, p, 1 - alpha) - b * t * t / 2;
            return chord * u * u / 2 + width * (m0 * left + m1 * right) * width * width;
        }
        double step = order == 2 ? Jump.step(t, alpha) : 0;
        double phi = family.phi(order, t + step, s - step, p, q, alpha);
        double psi = family.phi(order, s - step, t + step, q, p, 1 - alpha);
        return switch (order) {
            case 0 -> bentRise(chord * u, width, m0, phi - a * s, m1, psi - b * t);
            case 1 -> chord + width * (m0 * (phi + a) - m1 * (psi + b));
            default -> m0 * phi + m1 * psi;
        };
    }
}
