package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Scale;

/**
 * The three cubics, joined C2 at the thirds, that have given values, slopes and curvatures at the ends of an interval.
 * All is in the interval's coordinate t from 0 to 1: y is S, d is S' and m is half of S'', at 0, 1/3, 2/3 and 1. The
 * caller has made the curve monotone, and values are held within those of their piece against rounding.
 */
public record Thirds(
        double y0,
        double y1,
        double y2,
        double y3,
        double d0,
        double d1,
        double d2,
        double m0,
        double m1,
        double m2,
        double m3) {
    /** The width of each cubic. */
    public static final double THIRD = 1.0 / 3;

    /** The greatest double below 3, so that {@link #third} stays below it. */
    private static final double NEARLY_THREE = Math.nextDown(3.0);

    // The joints' offsets from the right end, to within rounding -2/3 and -1/3, are just where that rule changes.
    private static final double SECOND = Bisection.first(-1, 0, fromRight -> third(fromRight) >= 1);
    private static final double LAST = Bisection.first(-1, 0, fromRight -> third(fromRight) >= 2);
    private static final double[] OFFSETS = {0, SECOND, LAST, 0};

    /** The entry of such an interval in a {@link PieceIndex}. */
    public static final int HINT = PieceIndex.entry(1, THIRD) + PieceIndex.entry(2, 1 - THIRD);

    // The layout of stored joints: y, d, m and the knot that u is measured from, at each of four. The last knot is 1/h.
    private static final int JOINT = 4;
    private static final int ORIGIN = 3;
    static final int JOINTS = 4 * JOINT;
    private static final int INVERSE = JOINTS - 1;

    /**
     * Takes S, S' and a sixth of S'' at both ends. S' is a quadratic spline with the coefficients d0, a, b, c and d3,
     * of which the middle one makes up the rise.
     */
    public static Thirds of(double y0, double y3, double d0, double d3, double sixth0, double sixth3) {
        double a = d0 + sixth0;
        double c = d3 - sixth3;
        double b = (3 * (y3 - y0) - (d0 + d3)) - (sixth0 - sixth3) * (2.0 / 3);
        double d1 = (a + b) * 0.5;
        double d2 = (b + c) * 0.5;
        double y1 = y0 + ((d0 + 1.5 * a) * (1.0 / 9) + b * (1.0 / 18));
        double y2 = y3 - ((d3 + 1.5 * c) * (1.0 / 9) + b * (1.0 / 18));
        return new Thirds(y0, y1, y2, y3, d0, d1, d2, 3 * sixth0, 1.5 * (b - a), 1.5 * (c - b), 3 * sixth3);
    }

    /**
     * Gives what S (order 0), h S' (1) or h^2 S'' (2) at the left end adds to S at t, for each unit of it. For the
     * right end, pass 1 - t and negate order 1.
     */
    public static double weight(int order, double t) {
        return weight(order, 0, t);
    }

    /** Gives that weight's derivative in t, of order 0, 1 or 2. */
    public static double weight(int order, int derivative, double t) {
        double a = cube(derivative, Math.max(0, 1 - 3 * t));
        double b = cube(derivative, Math.max(0, 2 - 3 * t));
        double c = cube(derivative, 3 - 3 * t);
        return switch (order) {
            case 0 -> (c - 3 * b + 3 * a) * (1.0 / 6);
            case 1 -> (c - 4 * b + 5 * a) * (1.0 / 18);
            default -> (2 * c - 9 * b + 18 * a) * (1.0 / 324);
        };
    }

    /** Gives the cube of some j - 3t, or its derivative in t. */
    private static double cube(int derivative, double value) {
        return derivative == 0 ? value * value * value : derivative == 1 ? -9 * value * value : 54 * value;
    }

    /** Gives S or a derivative in t, at an x of the interval between two knots. */
    double at(int order, double left, double right, double x) {
        double inverse = 1 / (right - left);
        double fromRight = (x - right) * inverse;
        if (fromRight < SECOND) {
            return piece(order, y0, y1, d0, m0, m1, (x - left) * inverse);
        }
        return fromRight < LAST
                ? piece(order, y1, y2, d1, m1, m2, fromRight - SECOND)
                : piece(order, y2, y3, d2, m2, m3, fromRight - LAST);
    }

    /** Tells which third holds a point, from its t - 1, with no branch. */
    static int third(double fromRight) {
        return (int) (3 * fromRight + NEARLY_THREE);
    }

    private static double piece(int order, double from, double to, double d, double m, double mNext, double u) {
        return order == 0
                ? Scale.between(from + Evaluator.rise(d, m, mNext - m, u), from, to)
                : Evaluator.cubic(order, d, m, mNext - m, u);
    }

    /** Stores the joints of the interval between two knots. */
    void storeJoints(double[] joints, int at, double left, double right) {
        joints[at + INVERSE] = 1 / (right - left);
        joints[at + ORIGIN] = left;
        joints[at + JOINT + ORIGIN] = right;
        joints[at + 2 * JOINT + ORIGIN] = right;
        joints[at] = y0;
        joints[at + 1] = d0;
        joints[at + 2] = m0;
        joints[at + JOINT] = y1;
        joints[at + JOINT + 1] = d1;
        joints[at + JOINT + 2] = m1;
        joints[at + 2 * JOINT] = y2;
        joints[at + 2 * JOINT + 1] = d2;
        joints[at + 2 * JOINT + 2] = m2;
        joints[at + 3 * JOINT] = y3;
        joints[at + 3 * JOINT + 2] = m3;
    }

    /** Gives the place of the stored joint before an x, from that of its interval's first. */
    static int joint(double[] joints, int first, double x) {
        return first + JOINT * third((x - joints[first + JOINT + ORIGIN]) * joints[first + INVERSE]);
    }

    /** Gives S at an x beyond a stored joint. */
    static double value(double[] joints, int at, double x) {
        double u = (x - joints[at + ORIGIN]) * joints[at | INVERSE] - OFFSETS[(at >> 2) & 3];
        return piece(0, joints[at], joints[at + JOINT], joints[at + 1], joints[at + 2], joints[at + JOINT + 2], u);
    }

    /** Stores the three records of a {@link PieceTable}, which then gives the bits of {@link #at}. */
    void storePieces(double[] pieces, int at) {
        storePieces(pieces, at, SECOND, LAST);
    }

    /** Stores them with other offsets for the two joints. */
    public void storePieces(double[] pieces, int at, double second, double last) {
        PieceTable.store(pieces, at, 0, y0, d0, m0, m1 - m0);
        PieceTable.store(pieces, at + STRIDE, second, y1, d1, m1, m2 - m1);
        PieceTable.store(pieces, at + 2 * STRIDE, last, y2, d2, m2, m3 - m2);
    }
}
