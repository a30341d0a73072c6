package dev.batten.provider.approximation;

import static dev.batten.internal.solver.QuadraticProgram.HARD;
import static dev.batten.internal.solver.QuadraticProgram.SOFT;
import static dev.batten.strategy.internal.fairing.CubicSpace.ORDER;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.solver.QuadraticProgram;
import dev.batten.internal.solver.SumOfSquares;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.CubicSpace;
import dev.batten.strategy.internal.fairing.Strip;
import dev.batten.strategy.internal.fairing.WeightedMeans;
import dev.batten.strategy.internal.fairing.Wiggles;
import dev.batten.strategy.internal.fairing.Wiggles.Flip;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/** The constraints on a fair spline with given knots, as rows in the change of its coefficients. Not thread-safe. */
final class FairProgram {
    /** How nearly an equation is met if it has not yielded, for values of size 1. */
    static final double ROUNDING = 256 * Scale.EPS;

    private final WeightedMeans data;
    private final double noise;
    private final CubicSeries base;
    private final CubicSpace space;
    private final QuadraticProgram program;
    private final double[] row = new double[ORDER];

    /** The value of each coefficient that has no choice, or NaN. */
    private final double[] fixed;

    /** Starts from the means' squares, for noise that is some multiple of their deviations. */
    FairProgram(WeightedMeans data, Strip strip, SumOfSquares squares, double noise) {
        this.noise = noise;
        this.data = data;
        base = strip.series();
        space = strip.space();
        program = new QuadraticProgram(squares, base.roughness(strip.order()), strip.weights());
        fixed = new double[space.size()];
        Arrays.fill(fixed, Double.NaN);
    }

    /** Holds the spline level between two knots. Call this first: signs that cannot be strict there are left out. */
    void level(double from, double to, double value) {
        int last = to == space.knot(space.spans()) ? space.spans() : space.span(to);
        for (int k = space.span(from); k < last + ORDER - 1; k++) {
            int index = k % space.size();
            fixed[index] = value;
            program.equate(index, new double[] {1}, value - base.coefficient(k, 0), data.precision(from));
        }
    }

    /** Makes the spline, or a derivative, take a value. */
    void pin(int order, double x, double value) {
        int span = space.span(x);
        space.row(span, order, x, row);
        if (isFree(span)) {
            double target = value * Math.pow(space.width(span), order) - base.dot(span, row, 0);
            if (order == 0) {
                program.equate(span, row, target, scale(span));
            } else {
                program.fix(span, row, target);
            }
        }
    }

    /** Keeps the spline above (side 1) or below (side -1) a value, as far as the signs allow. */
    void limit(double x, double value, int side, double precision) {
        int span = space.span(x);
        space.row(span, 0, x, row);
        if (isFree(span)) {
            program.demand(span, row, value - base.dot(span, row, 0), side * precision, SOFT);
        }
    }

    /** Gives the spline its signs, except for those that an end condition settles. */
    void follow(Wiggles wiggles, End left, End right) {
        int spans = space.spans();
        int[] bends = wiggles.bends(space);
        for (int j = FairFit.order(left) == 2 ? 1 : 0; j < spans; j++) {
            space.row(j, 2, space.knot(j), row);
            keep(j, 0, bends[j]);
        }
        if (!space.isClosed()) {
            space.row(spans - 1, 2, space.knot(spans), row);
            keep(spans - 1, 0, FairFit.order(right) == 2 ? 0 : bends[spans]);
            slope(0, 0, FairFit.order(left) == 1 ? 0 : wiggles.firstSlope());
            slope(spans - 1, 2, FairFit.order(right) == 1 ? 0 : wiggles.lastSlope());
        }
        for (Flip flip : wiggles.flips()) {
            for (int side = 0; side < ORDER - 1; side++) {
                slope(space.span(flip.x()), side, flip.slope());
            }
        }
    }

    /** Gives S' one sign throughout. */
    void direct(int sign) {
        for (int j = 0; j < space.spans(); j++) {
            slope(j, 1, sign);
        }
        slope(0, 0, sign);
        slope(space.spans() - 1, 2, sign);
    }

    /** Gives a sign to one of the three sides of a span's Bezier polygon. */
    private void slope(int span, int side, int sign) {
        space.mix(
                span,
                side == 0 ? -1 : 0,
                side == 0 ? 1 : side == 1 ? -1 : 0,
                side == 1 ? 1 : side == 2 ? -1 : 0,
                side == 2 ? 1 : 0,
                row);
        keep(span, 0, sign);
    }

    /**
     * Keeps the spline's Bezier polygon above (side 1) or below (side -1) a bound.
     *
     * @param touches tells whether the spline is pinned to the bound at a knot; within the ends it is level there
     */
    void bound(double value, int side, DoublePredicate touches) {
        for (int j = 0; j <= space.spans(); j++) {
            boolean end = !space.isClosed() && (j == 0 || j == space.spans());
            boolean pinned = touches.test(space.knot(j));
            int span = Math.min(j, space.spans() - 1);
            if (pinned != end && (end || j == span)) {
                if (pinned) {
                    pin(1, space.knot(j), 0);
                } else {
                    space.row(span, 0, space.knot(j), row);
                    keep(span, value, side);
                }
            }
            if (j > 0 && (end || !pinned)) {
                space.mix(j - 1, 0, 0, 1, 0, row);
                keep(j - 1, value, side);
            }
            if (j == span && (end || !pinned)) {
                space.mix(j, 0, 1, 0, 0, row);
                keep(j, value, side);
            }
        }
    }

    /** Keeps the row on one side of a value, by a margin that the coefficients' rounding cannot undo. */
    private void keep(int span, double value, int sign) {
        if (sign != 0 && isFree(span)) {
            double size = 0;
            for (int k = 0; k < ORDER; k++) {
                size += Math.abs(row[k] * base.coefficient(span + k, 0));
            }
            double target = value - base.dot(span, row, 0) + sign * 4 * Scale.EPS * size;
            program.demand(span, row, target, sign * scale(span), HARD);
        }
    }

    private double scale(int span) {
        return data.precision(space.knot(span))
                / noise
                / (Math.abs(row[0]) + Math.abs(row[1]) + Math.abs(row[2]) + Math.abs(row[3]));
    }

    private boolean isFree(int span) {
        for (int k = 0; k < ORDER; k++) {
            if (row[k] != 0 && Double.isNaN(fixed[(span + k) % fixed.length])) {
                return true;
            }
        }
        return false;
    }

    /** Marks the spans that kept the last solution from meeting the band, the pins or the ends. */
    void markObstacles(boolean[] spans) {
        program.strained().forEach(span -> space.mark(spans, span));
    }

    CubicSeries solve() {
        double[] coefficients = program.solve();
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] += base.coefficient(k, 0);
            coefficients[k] = Math.abs(coefficients[k] - fixed[k]) <= ROUNDING ? fixed[k] : coefficients[k];
        }
        return new CubicSeries(space, 1, coefficients);
    }
}
