package dev.batten.strategy.internal.bins;

import static dev.batten.strategy.internal.bins.BinSpace.REACH;
import static dev.batten.strategy.internal.bins.BinSpace.SPANS;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Workers;
import dev.batten.internal.solver.QuadraticProgram;
import dev.batten.internal.solver.SumOfSquares;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smoothest coefficients that have each bin's mean: those with the least integral of S''^2 + (h S''')^2,
 * where h is the width of the bin. That alone would ring beside every step, so moving or bending against the bins has a
 * price. The price is linear, and hence is paid only where the alternative is a sharp corner, or there is none.
 *
 * <p>Each unknown is a coefficient less the mean of its cell, in a unit that follows the cell's width and steps. Thus
 * no sum runs along the table, and the units and origins of x and y drop out.
 */
final class BinProgram {
    /** The price of moving one step against the bins, where a step that is spread over one bin costs about 1000. */
    private static final double WRONG_WAY = 1e6;
    /** The price of turning the slope against their bend, by one step for each cell. */
    private static final double WRONG_BEND = 300;

    /** The price of a negative coefficient, which nothing outweighs. */
    private static final double NEGATIVE = 100 * WRONG_WAY;

    /** The sharpest step is so many of the solver's units. */
    private static final double LARGEST = 300;

    /** No step is fewer: the bends of a faint tail are weighted up until the solver can see them. */
    private static final double SMALLEST = 0.3;

    /** Coefficients should move by this share of a step, so that the solver's last error cannot turn the curve. */
    private static final double MARGIN = 1e-4;

    /** A longer table is solved so many cells at a time, which bounds the memory and the number of steps. */
    private static final int WINDOW = 400;

    /** A window looks so many cells further each way. A cell's effect roughly halves with each one between. */
    private static final int OVERLAP = 32;

    private static final double GAUSS_NODE = (1 - Math.sqrt(1.0 / 3)) / 2;

    private final Histogram cells;
    private final BinSpace space;

    /** For each cell, the largest step nearby. */
    private final double[] steps;

    /** For each cell, the change of S that counts as 1. */
    private final double[] units;

    /** A coefficient is its base plus its scale times its unknown. The scale is 0 where a level cell fixes it. */
    private final double[] bases;

    private final double[] scales;

    /** For each peak or dip, the coefficient at which it turns, once that is known; otherwise 0. */
    private final int[] turns;

    private BinProgram(Histogram cells, double sharpest) {
        this.cells = cells;
        space = new BinSpace(cells);
        int count = cells.count();
        steps = IntStream.range(0, count).mapToDouble(cells::stepNear).toArray();
        units = IntStream.range(0, count)
                .mapToDouble(i -> Math.min(sharpest * Math.pow(cells.width(i), 1.5) / LARGEST, room(i) / SMALLEST))
                .map(unit -> Math.max(unit, Double.MIN_NORMAL))
                .toArray();
        bases = IntStream.range(0, space.size())
                .mapToDouble(k -> cells.mean(cell(k - 1)))
                .toArray();
        scales = new double[space.size()];
        turns = new int[count];
        Arrays.setAll(scales, k -> Math.min(units[cell(k - 3)], units[cell(k)]));
        IntStream.range(0, count).filter(cells::isLevel).forEach(this::level);
    }

    /** Gives coefficients that meet the means to the solver's accuracy. */
    static double[] solve(Histogram cells, @Nullable Executor executor) {
        int count = cells.count();
        // A step s over a width h costs s^2 / h^3.
        double sharpest = IntStream.range(0, count)
                .mapToDouble(i -> cells.stepNear(i) / Math.pow(cells.width(i), 1.5))
                .max()
                .orElseThrow();
        // A cyclic band must be at most half as wide as its matrix, so a shorter loop is unrolled like a long one.
        if (count <= WINDOW && (!cells.isPeriodic() || SPANS * count >= 2 * REACH)) {
            return new BinProgram(cells, sharpest).solve();
        }
        double[] all = new double[SPANS * count + (cells.isPeriodic() ? 0 : BinSpace.SHARED)];
        Workers.forRanges(executor, (count + WINDOW - 1) / WINDOW, 1, (first, last) -> {
            for (int from = first * WINDOW; from < Math.min(count, last * WINDOW); from += WINDOW) {
                int to = Math.min(count, from + WINDOW);
                int before = cells.isPeriodic() ? OVERLAP : Math.min(OVERLAP, from);
                int after = cells.isPeriodic() ? OVERLAP : Math.min(OVERLAP, count - to);
                double[] part = new BinProgram(cells.part(from - before, to + after), sharpest).solve();
                System.arraycopy(
                        part,
                        SPANS * before,
                        all,
                        SPANS * from,
                        (to == count ? all.length : SPANS * to) - SPANS * from);
            }
        });
        return all;
    }

    /** Gives how far the curve can move in a cell. One that is never negative stays within a few times its mean. */
    private double room(int cell) {
        return cells.isNonnegative() && !cells.isLevel(cell)
                ? Math.min(steps[cell], REACH * cells.mean(cell))
                : steps[cell];
    }

    private int cell(int span) {
        return cells.index(Math.floorDiv(span, SPANS));
    }

    private void level(int cell) {
        for (int k = SPANS * cell; k < SPANS * cell + REACH; k++) {
            int at = k % bases.length;
            bases[at] = scales[at] == 0 ? Math.min(bases[at], cells.mean(cell)) : cells.mean(cell);
            scales[at] = 0;
        }
    }

    private double[] solve() {
        if (Arrays.stream(scales).allMatch(scale -> scale == 0)) {
            return bases;
        }
        SumOfSquares squares = bending();
        double[] coefficients = solve(squares);
        boolean again = false;
        for (int cell = 0; cell < turns.length; cell++) {
            again |= placeTurn(cell, coefficients);
        }
        return again ? solve(squares) : coefficients;
    }

    private double[] solve(SumOfSquares squares) {
        QuadraticProgram program = new QuadraticProgram(squares, squares.rows(), new double[0]);
        for (int cell = 0; cell < steps.length; cell++) {
            if (!cells.isLevel(cell)) {
                constrain(program, cell);
            }
        }
        program.expectStrain(0.5);
        double[] unknowns = program.solve();
        Arrays.setAll(unknowns, k -> bases[k] + (Double.isFinite(unknowns[k]) ? scales[k] * unknowns[k] : 0));
        return unknowns;
    }

    /**
     * Notes where a peak or dip turns, and tells whether it does so more than once, as a dip that rests on 0 tends to.
     * The turn is then midway between the first and the last.
     */
    private boolean placeTurn(int cell, double[] coefficients) {
        int entry = cells.turn(cell);
        if (entry == 0) {
            return false;
        }
        IntUnaryOperator way =
                k -> entry * Scale.sign(coefficients[(k + 1) % bases.length] - coefficients[k % bases.length]);
        int first = SPANS * cell + 1;
        int last = SPANS * (cell + 1);
        while (first <= last && way.applyAsInt(first) > 0) {
            first++;
        }
        while (first <= last && way.applyAsInt(last) < 0) {
            last--;
        }
        turns[cell] = (first + last + 1) / 2;
        return first <= last;
    }

    private SumOfSquares bending() {
        SumOfSquares squares = new SumOfSquares(space.size(), REACH, cells.isPeriodic());
        for (int span = 0; span < space.spans(); span++) {
            for (double t : new double[] {GAUSS_NODE, 1 - GAUSS_NODE}) {
                Row row = row(span / SPANS, span, space.curvature(span, t));
                squares.add(span, row.weights, row.target, 0.5 / SPANS);
            }
            Row row = row(span / SPANS, span, space.third(span));
            squares.add(span, row.weights, row.target, 1.0 / SPANS);
        }
        for (int k = 0; k < scales.length; k++) {
            if (scales[k] == 0) {
                squares.add(k, new double[] {1}, 0, 1);
            }
        }
        return squares;
    }

    private void constrain(QuadraticProgram program, int cell) {
        int first = SPANS * cell;
        if (!cells.isGap(cell)) {
            Row mean = row(cell, first, space.mean(cell));
            program.fix(first, mean.weights, mean.target);
        }
        double step = Math.min(steps[cell] / units[cell], LARGEST);

        double margin = MARGIN * Math.min(cells.lesserStep(cell), room(cell)) / units[cell];
        // Coefficient k stands at knot k - 1. The ends of an open table have one more each.
        int from = first + (cell == 0 && !cells.isPeriodic() ? 0 : 1);
        int to = first + SPANS + (cell == steps.length - 1 && !cells.isPeriodic() ? 2 : 0);
        for (int k = from; k <= to; k++) {
            if (k + 1 < space.size() || cells.isPeriodic()) {
                int direction = turns[cell] == 0
                        ? cells.direction(cell)
                        : k < turns[cell] ? cells.turn(cell) : -cells.turn(cell);
                demand(
                        program,
                        row(cell, k, new double[] {-1, 1}).plus(direction * margin),
                        direction,
                        WRONG_WAY * step);
            }
            if (cells.isNonnegative() && cells.mean(cell) < REACH * steps[cell]) {
                demand(
                        program,
                        row(cell, k, new double[] {1}).plus(-cells.mean(cell) / units[cell]),
                        1,
                        NEGATIVE * step);
            }
        }
        for (int j = 0; j < SPANS; j++) {
            int before = cells.bendAfter(cell - 1);
            int after = cells.bendAfter(cell);
            int bend = 2 * j < SPANS ? before : 2 * j > SPANS ? after : Integer.signum(before + after);
            demand(program, row(cell, first + j, space.curvature(first + j, 0)), bend, WRONG_BEND * step / SPANS);
        }
    }

    private static void demand(QuadraticProgram program, Row row, int sign, double price) {
        if (sign != 0 && Arrays.stream(row.weights).anyMatch(weight -> weight != 0)) {
            program.demand(row.first, row.weights, row.target, sign, price);
        }
    }

    /** Restates weights of coefficients, less a cell's mean, in the unknowns and in that cell's unit. */
    private Row row(int cell, int first, double[] weights) {
        double[] scaled = new double[weights.length];
        Arrays.setAll(scaled, k -> weights[k] * (scales[(first + k) % scales.length] / units[cell]));
        return new Row(
                first % scales.length, scaled, -BinSpace.above(cells.mean(cell), first, weights, bases) / units[cell]);
    }

    @SuppressWarnings("ArrayRecordComponent") // handed over and never compared
    private record Row(int first, double[] weights, double target) {
        Row plus(double more) {
            return new Row(first, weights, target + more);
        }
    }
}
