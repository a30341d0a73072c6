package dev.batten.strategy.internal.tension;

import com.google.common.base.Preconditions;
import dev.batten.family.Family;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;

/**
 * The equations for the second derivatives of an interpolating spline with given tensions: Kvasov, "Local bases for
 * generalized cubic splines", (1.3). Factored once, and solved for any number of tables on the same knots. Not
 * thread-safe.
 *
 * <p>The unknown at a knot is S'' times the width of the intervals that touch it. So it is a slope, and only ratios
 * of widths enter.
 *
 * <p>An automatic end extends S'' linearly from the next two knots, which is the not-a-knot condition, and scales
 * that by the least phi(0) nearby over its value without tension. Rising tension so turns it into a natural end.
 */
public final class MomentSystem {
    private static final double GREATEST_RATIO = 0x1p500;

    private final double[] widths;
    private final BendTable bends;
    private final End.Kind left;
    private final End.Kind right;
    private final int n;
    private final boolean periodic;
    private final BandMatrix.Factors factors;

    /**
     * Factors the system.
     *
     * @param widths of the intervals, in any unit
     * @param bends the tensions of each interval
     */
    public MomentSystem(double[] widths, Family family, Bend[] bends, End.Kind left, End.Kind right) {
        this(widths, new BendTable(family, bends.length, i -> bends[i]), left, right);
    }

    MomentSystem(double[] widths, BendTable bends, End.Kind left, End.Kind right) {
        periodic = left == End.Kind.PERIODIC;
        Preconditions.checkArgument(periodic == (right == End.Kind.PERIODIC), "only one end is periodic");
        Preconditions.checkArgument(widths.length == bends.count(), "each interval needs one bend");
        this.widths = widths;
        this.bends = bends;
        this.left = left;
        this.right = right;
        n = widths.length;
        BandMatrix matrix = periodic
                ? BandMatrix.cyclic(n, 1, 1)
                : BandMatrix.banded(n + 1, right == End.Kind.AUTOMATIC ? 2 : 1, left == End.Kind.AUTOMATIC ? 2 : 1);
        for (int i = 0; i < n; i++) {
            if (i > 0 || periodic || left == End.Kind.SLOPE) {
                matrix.add(i, i, bends.near(i, 0) * share(i, i));
                matrix.add(i, i + 1, bends.far(i, 1) * share(i, i + 1));
            }
            if (i < n - 1 || periodic || right == End.Kind.SLOPE) {
                matrix.add(i + 1, i, bends.far(i, 0) * share(i, i));
                matrix.add(i + 1, i + 1, bends.near(i, 1) * share(i, i + 1));
            }
        }
        addEnd(matrix, left, 0, 1);
        addEnd(matrix, right, n, -1);
        factors = matrix.factor();
    }

    private void addEnd(BandMatrix matrix, End.Kind kind, int knot, int step) {
        if (kind == End.Kind.PERIODIC || kind == End.Kind.SLOPE) {
            return;
        }
        int outer = Math.min(knot, knot + step);
        int inner = outer + step;
        if (kind != End.Kind.AUTOMATIC || (n == 1 && left == right)) {
            matrix.add(knot, knot, 1);
        } else if (n == 1 || (n == 2 && left == right)) {
            // Too few points for a cubic: without tension this is the parabola.
            matrix.add(knot, knot, 1);
            matrix.add(knot, knot + step, -slackness(outer) * share(outer, knot + step));
        } else {
            double slack = Math.min(slackness(outer), slackness(inner));
            double own = Math.max(Math.min(widths[inner] / widths[outer], GREATEST_RATIO), 1 / GREATEST_RATIO);
            double far = slack * Math.min(widths[outer] / span(knot + 2 * step), GREATEST_RATIO);
            double size = Math.max(own, Math.max(slack, far));
            matrix.add(knot, knot, own / size);
            matrix.add(knot, knot + step, -slack / size);
            matrix.add(knot, knot + 2 * step, far / size);
        }
    }

    /** Falls from 1 to 0 as either tension of an interval rises. */
    private double slackness(int interval) {
        Bend slack = new Bend(0, 0, bends.get(interval).alpha());
        return Math.min(
                bends.far(interval, 0) / slack.leftMoment(bends.family()),
                bends.far(interval, 1) / slack.rightMoment(bends.family()));
    }

    private double span(int knot) {
        if (knot > 0 && knot < n) {
            return widths[knot - 1] + widths[knot];
        }
        return periodic ? widths[n - 1] + widths[0] : widths[knot == 0 ? 0 : n - 1];
    }

    private double share(int interval, int knot) {
        return widths[interval] / span(knot);
    }

    /**
     * Solves for one table on these knots.
     *
     * @param leftValue the true S' or S'' at an end of that kind; ignored at others
     * @param rightValue likewise
     */
    public Moments solve(Chords chords, double leftValue, double rightValue) {
        return solve(chords.slopes(), scaled(chords, 0, left, leftValue), scaled(chords, n - 1, right, rightValue));
    }

    /** Gives the true value at an end in the unit of the chord slopes. */
    static double scaled(Chords chords, int interval, End.Kind kind, double value) {
        return kind == End.Kind.SLOPE ? chords.scaledSlope(value) : chords.scaledCurvature(interval, value);
    }

    /**
     * Solves for one set of chord slopes, in any unit. The result is linear in the arguments.
     *
     * @param leftValue S', or h S'' on the end interval, in the unit of the slopes; ignored at other kinds of end
     * @param rightValue likewise
     */
    public Moments solve(double[] slopes, double leftValue, double rightValue) {
        double[] sides = new double[periodic ? n : n + 1];
        for (int k = 1; k < n; k++) {
            sides[k] = slopes[k] - slopes[k - 1];
        }
        if (periodic) {
            sides[0] = slopes[0] - slopes[n - 1];
        } else {
            sides[0] = endSide(left, slopes[0] - leftValue, leftValue);
            sides[n] = endSide(right, rightValue - slopes[n - 1], rightValue);
        }
        double[] solution = factors.solve(sides);
        // Pivoting must not blur a value that was given.
        if (isGiven(left)) {
            solution[0] = sides[0];
        }
        if (isGiven(right)) {
            solution[n] = sides[n];
        }
        Moments moments = new Moments(bends, slopes);
        for (int i = 0; i < n; i++) {
            moments.set(i, 0, solution[i] * share(i, i));
            moments.set(i, 1, solution[(i + 1) % solution.length] * share(i, i + 1));
        }
        return moments;
    }

    private static boolean isGiven(End.Kind kind) {
        return kind == End.Kind.NATURAL || kind == End.Kind.SECOND_DERIVATIVE;
    }

    private static double endSide(End.Kind kind, double bend, double curvature) {
        return kind == End.Kind.SLOPE ? bend : kind == End.Kind.SECOND_DERIVATIVE ? curvature : 0;
    }
}
