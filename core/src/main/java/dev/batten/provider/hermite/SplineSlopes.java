package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Workers;
import dev.batten.internal.solver.BandMatrix.Chains;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The slopes that are not pinned, from the cubic spline's system in its symmetric form, with g = 1/h:
 *
 * <pre>  g0 d0 + 2 (g0 + g1) d1 + g1 d2 = 3 (g0 D0 + g1 D1).</pre>
 *
 * Pinned slopes move to the right side, and the end slopes are eliminated first. A slope's influence at least halves
 * with each knot, so a long system is solved in overlapping blocks that fit the cache, and a periodic one unrolled.
 */
final class SplineSlopes {
    private static final int OVERLAP = 64;
    private static final int LANES = 4;
    private static final int LANE = 1024;
    private static final int BLOCK = LANES * LANE;

    /** Widths in one system that differ by more than this are treated as if they did not, lest a weight overflow. */
    private static final double WIDEST = 0x1p100;

    private static final int SHELVES = 16;

    /**
     * Idle solvers, which save the analysis of the pattern. Threads spread over the shelves, and each shelf has a
     * place for every short length, and place 0 for a block.
     */
    private static final AtomicReferenceArray<Chains> IDLE = new AtomicReferenceArray<>(SHELVES * OVERLAP);

    private final KnotSlopes knots;
    private final DataShape shape;
    private final Chords chords;
    private final int n;

    /** The first knot that is an unknown; the last is n - 1. */
    private final int first;

    private SplineSlopes(KnotSlopes knots) {
        this.knots = knots;
        shape = knots.shape;
        chords = knots.chords;
        n = knots.n;
        first = shape.isPeriodic() ? 0 : 1;
    }

    static void fill(KnotSlopes knots) {
        SplineSlopes system = new SplineSlopes(knots);
        int unknowns = knots.n - system.first;
        if (unknowns <= BLOCK) {
            system.solveWhole(unknowns);
        } else {
            Workers.forRanges(knots.executor, unknowns, BLOCK, (from, to) -> system.solveBlock(system.first + from));
        }
        for (Edge edge : knots.edges) {
            double neighbour = knots.slopes[edge.neighbour()];
            double slope = EndRow.spline(knots, edge).slope(neighbour);
            // A level start, as of 0, 1, 4, 9, must not count as an overshoot through rounding.
            double noise = CubicHermite.noise(0, knots.chords.slope(edge.interval()), neighbour) / 2;
            knots.slopes[edge.knot()] = Math.abs(slope) < noise && !knots.pinned[edge.knot()] ? 0 : slope;
        }
    }

    private void solveWhole(int unknowns) {
        int margin = shape.isPeriodic() ? OVERLAP : 0;
        int length = unknowns + 2 * margin;
        Chains chains = length < OVERLAP ? IDLE.getAndSet(shelf() + length, null) : null;
        chains = chains == null ? new Chains(1, length) : chains;
        fillLane(chains, 0, first - margin, length, first);
        chains.solve();
        readLane(chains, 0, margin, first, n);
        if (length < OVERLAP) {
            IDLE.lazySet(shelf() + length, chains);
        }
    }

    private void solveBlock(int from) {
        Chains chains = IDLE.getAndSet(shelf(), null);
        chains = chains == null ? new Chains(LANES, LANE + 2 * OVERLAP) : chains;
        for (int lane = 0; lane < LANES; lane++) {
            int start = from + lane * LANE;
            fillLane(chains, lane, start - OVERLAP, LANE + 2 * OVERLAP, Math.min(start, n - 1));
        }
        chains.solve();
        for (int lane = 0; lane < LANES; lane++) {
            int start = from + lane * LANE;
            readLane(chains, lane, OVERLAP, start, Math.min(n, start + LANE));
        }
        IDLE.lazySet(shelf(), chains);
    }

    private static int shelf() {
        return (int) (Thread.currentThread().getId() % SHELVES) * OVERLAP;
    }

    private void readLane(Chains chains, int lane, int row, int from, int to) {
        for (int k = from; k < to; k++) {
            if (!knots.pinned[k]) {
                knots.set(k, chains.get(lane, row + k - from));
            }
        }
    }

    /** Writes the rows of consecutive knots, with widths in units of one interval's. Rows beyond the table are idle. */
    private void fillLane(Chains chains, int lane, int start, int length, int typical) {
        double unit = chords.width(typical);
        boolean[] pinned = knots.pinned;
        boolean periodic = shape.isPeriodic();
        double g1 = 0;
        for (int row = 0; row < length; row++) {
            int k = periodic ? Math.floorMod(start + row, n) : start + row;
            if (k < first || k >= n || pinned[k]) {
                chains.set(lane, row, 0, 1, 0);
                g1 = 0;
                continue;
            }
            int before = shape.before(k);
            // The last row's weight is this one's too, if that row was an unknown.
            double link = g1;
            double g0 = link > 0 ? link : weight(unit, before);
            g1 = weight(unit, k);
            double diagonal = 2 * (g0 + g1);
            double right = 3 * (g0 * chords.slope(before) + g1 * chords.slope(k));
            if (link == 0) {
                EndRow left = closure(before, before);
                diagonal -= g0 * left.next() / left.own();
                right -= g0 * left.right() / left.own();
            }
            if (row == length - 1 || pinned[k + 1] || !shape.isInner(k + 1)) {
                EndRow end = closure(k + 1, k);
                diagonal -= g1 * end.next() / end.own();
                right -= g1 * end.right() / end.own();
            }
            // An end row uses true widths. Against clamped weights it could take more than its share of the diagonal:
            // g0 + g1 at most, or half as much again in the one row that has both ends.
            double least = link > 0 || n > 2 ? g0 + g1 : (g0 + g1) / 2;
            chains.set(lane, row, link, Math.max(diagonal, least), right);
        }
    }

    private double weight(double unit, int interval) {
        double g = unit / chords.width(interval);
        return g > WIDEST ? WIDEST : g < 1 / WIDEST ? 1 / WIDEST : g;
    }

    /** Gives the equation of a neighbour that is no unknown: an end, a pinned knot, or one just beyond the overlap. */
    private EndRow closure(int knot, int interval) {
        if (!shape.isInner(knot)) {
            return EndRow.spline(knots, knots.edge(knot));
        }
        return new EndRow(1, 0, knots.pinned[knot] ? knots.slopes[knot] : chords.slope(interval));
    }
}
