package dev.batten.strategy.internal.tension;

import dev.batten.internal.piece.Bend;
import dev.batten.internal.solver.BandMatrix.Chains;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link MomentSystem} again and again while its tensions change. Not thread-safe.
 *
 * <p>Where each column's diagonal is twice its other entries, the influence of a knot at least halves from row to row.
 * So a long table is cut into blocks of knots, each solved from a window of rows that overlaps its neighbours, and
 * solved again only after a change in that window. Any other table is solved whole.
 */
public final class MomentBlocks {
    private static final int BLOCK = 1024;
    private static final int OVERLAP = 96;
    private static final int ROWS = BLOCK + 2 * OVERLAP;

    /** The windows that are solved together. A table that does not fill them is short. */
    private static final int LANES = 4;

    /** Beyond this ratio of chord slopes, the steepest could still be felt across the overlap. */
    private static final double WIDEST_RATIO = 0x1p56;

    /** Scales and entries within this factor of 1 neither overflow nor underflow while a window is solved. */
    private static final double RANGE = 0x1p400;

    private final Chords chords;
    private final BendTable bends;
    private final double[] widths;
    private final int n;
    private final int blocks;
    private final End[] ends;
    private final boolean periodic;
    private final BitSet stale = new BitSet();
    private final @Nullable Chains chains;
    private Moments moments;

    /** Starts from some tensions, which must then be changed through this object alone. */
    public MomentBlocks(Chords chords, BendTable bends, End left, End right) {
        this.chords = chords;
        this.bends = bends;
        widths = chords.widths();
        n = widths.length;
        blocks = (n - 1) / BLOCK + 1;
        ends = new End[] {left, right};
        periodic = left.kind() == End.Kind.PERIODIC;
        chains = blocks > LANES && chords.isOrdinary() && areAlike(chords.slopes()) ? new Chains(LANES, ROWS) : null;
        moments = new Moments(bends, chords.slopes());
        stale.set(0, blocks);
    }

    private static boolean areAlike(double[] slopes) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double slope : slopes) {
            double size = Math.abs(slope);
            least = size < least && size > 0 ? size : least;
            most = size > most ? size : most;
        }
        return most <= WIDEST_RATIO * least;
    }

    /** Gives the condition at the left end, 0, or the right, 1. */
    public End end(int side) {
        return ends[side];
    }

    /** Changes the condition at an end that is not periodic. */
    public void setEnd(int side, End end) {
        ends[side] = end;
        touch(side * (n - 1));
    }

    /** Changes the tensions of an interval. */
    public void setBend(int interval, Bend bend) {
        bends.set(interval, bend);
        touch(interval);
    }

    private void touch(int interval) {
        int low = interval - OVERLAP;
        int high = interval + OVERLAP;
        stale.set(Math.max(low, 0) / BLOCK);
        stale.set(Math.min(high, n - 1) / BLOCK);
        if (periodic && (low < 0 || high >= n)) {
            stale.set(0);
            stale.set(Math.max(blocks - 2, 0), blocks);
        }
    }

    /** Gives the latest solution, which the next may overwrite. */
    public Moments moments() {
        return moments;
    }

    /** Brings the solution up to date, and gives the intervals on which, or next to which, it may have changed. */
    public BitSet solve() {
        BitSet changed = new BitSet(n);
        if (chains == null || !bends.isDominant()) {
            moments = new MomentSystem(widths, bends, ends[0].kind(), ends[1].kind())
                    .solve(chords, ends[0].value(), ends[1].value());
            changed.set(0, n);
            return changed;
        }
        int[] waiting = new int[LANES];
        int lane = 0;
        for (int block = stale.nextSetBit(0); block >= 0; block = stale.nextSetBit(block + 1)) {
            int from = block * BLOCK;
            changed.set(Math.max(from - 2, 0), Math.min(from + BLOCK + 1, n));
            if (from > 0 && from + BLOCK + OVERLAP < n && write(chains, lane, from - OVERLAP)) {
                waiting[lane++] = from;
            } else {
                solveAlone(from, Math.min(from + BLOCK, n));
            }
            if (lane == LANES) {
                solveTogether(chains, waiting, lane);
                lane = 0;
            }
        }
        solveTogether(chains, waiting, lane);
        if (periodic) {
            changed.set(0);
            changed.set(n - 2, n);
        }
        stale.clear();
        return changed;
    }

    /**
     * Sets a window's equations for S'', each scaled so that the matrix is symmetric, and so positive definite.
     *
     * @return false if the scales are out of range
     */
    private boolean write(Chains chains, int lane, int first) {
        double[] slopes = chords.slopes();
        double scale = 1;
        for (int row = 0; row < ROWS; row++) {
            int k = first + row;
            double before = scale * bends.far(k - 1, 1) * widths[k - 1];
            scale *= bends.far(k - 1, 1) / bends.far(k - 1, 0);
            double diagonal = scale * (bends.near(k - 1, 1) * widths[k - 1] + bends.near(k, 0) * widths[k]);
            if (!(scale > 1 / RANGE && scale < RANGE && before > 1 / RANGE && diagonal < RANGE)) {
                return false;
            }
            chains.set(lane, row, before, diagonal, scale * (slopes[k] - slopes[k - 1]));
        }
        return true;
    }

    private void solveTogether(Chains chains, int[] starts, int count) {
        for (int idle = count; idle < LANES; idle++) {
            for (int row = 0; row < ROWS; row++) {
                chains.set(idle, row, 0, 1, 0);
            }
        }
        chains.solve();
        for (int lane = 0; lane < count; lane++) {
            for (int j = 0; j < BLOCK; j++) {
                int k = starts[lane] + j;
                double second = chains.get(lane, OVERLAP + j);
                moments.set(k - 1, 1, second * widths[k - 1]);
                moments.set(k, 0, second * widths[k]);
            }
        }
    }

    /** Solves for some knots from a part of the table, whose ends are natural where it is cut. */
    private void solveAlone(int from, int to) {
        int first = periodic ? from - OVERLAP : Math.max(from - OVERLAP, 0);
        int last = periodic ? to + OVERLAP : Math.min(to + OVERLAP, n);
        End left = periodic || first > 0 ? End.NATURAL : ends[0];
        End right = periodic || last < n ? End.NATURAL : ends[1];
        BendTable partBends = new BendTable(bends.family(), last - first, i -> bends.get(Math.floorMod(first + i, n)));
        Moments part = new MomentSystem(part(widths, first, last), partBends, left.kind(), right.kind())
                .solve(
                        part(chords.slopes(), first, last),
                        MomentSystem.scaled(chords, 0, left.kind(), left.value()),
                        MomentSystem.scaled(chords, n - 1, right.kind(), right.value()));
        for (int k = from; k < to; k++) {
            moments.set(k, 0, part.start(k - first));
            if (k > first) {
                moments.set(Math.floorMod(k - 1, n), 1, part.end(k - 1 - first));
            }
        }
        if (to == last) {
            moments.set(n - 1, 1, part.end(n - 1 - first));
        }
    }

    private double[] part(double[] values, int first, int last) {
        double[] part = new double[last - first];
        Arrays.setAll(part, i -> values[Math.floorMod(first + i, n)]);
        return part;
    }
}
