package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Workers;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Decides at which knots the cubic spline is given up, and moves their slopes to their {@link SlopeLimits}. It starts
 * at the intervals that fail, and spreads only as far as slopes move.
 */
final class Limiter {
    /** A slope changes the curvature at its neighbours, and so the intervals up to this many knots away. */
    private static final int REACH = 2;

    private final KnotSlopes knots;
    private final DataShape shape;
    private final Chords chords;

    /** The knots at which the cubic spline has been given up, whether or not their slopes had to move. */
    private final boolean[] limited;

    /** Where each slope would go, in the blocks of knots for which that has been found. */
    private final double[] targets;

    private final boolean[] found;
    private final SlopeLimits limits;

    /** For each knot of those blocks, 1 if its slope would move and 0 if not. */
    private final byte[] moves;

    /** Limited knots that are yet to be visited. */
    private int[] pending = new int[16];

    private int count;

    private Limiter(KnotSlopes knots) {
        this.knots = knots;
        shape = knots.shape;
        chords = knots.chords;
        limited = new boolean[knots.n + 1];
        targets = new double[knots.n + 1];
        moves = new byte[knots.n + 1];
        found = new boolean[knots.n / SlopeLimits.BLOCK + 1];
        limits = new SlopeLimits(knots);
    }

    /** Limits the slopes, and tells for each knot whether it was limited. */
    static boolean[] run(KnotSlopes knots, Screening screening, @Nullable Executor executor) {
        if (!screening.anyFails()) {
            return new boolean[knots.n + 1];
        }
        Limiter limiter = new Limiter(knots);
        Workers.forRanges(executor, knots.n, Workers.RANGE, (from, to) -> limiter.start(screening, from, to));
        limiter.limited[knots.n] = !knots.shape.isPeriodic() && screening.fails(knots.n - 1);
        limiter.spread();
        limiter.finish();
        return limiter.limited;
    }

    /** The knots of the failing intervals are independent, and on rough data leave little for the spreading to do. */
    @SuppressWarnings("ShortCircuitBoolean") // a branch would be a coin toss
    private void start(Screening screening, int from, int to) {
        SlopeLimits own = from == 0 ? limits : new SlopeLimits(knots);
        boolean before = shape.isInner(from) && screening.fails(shape.before(from));
        for (int block = from; block < to; block += SlopeLimits.BLOCK) {
            boolean any = false;
            for (int k = block, end = Math.min(to, block + SlopeLimits.BLOCK); k < end; k++) {
                boolean after = screening.fails(k);
                limited[k] = before | after;
                any |= before | after;
                before = after;
            }
            if (any) {
                find(block / SlopeLimits.BLOCK, own);
            }
        }
    }

    private void find(int block, SlopeLimits room) {
        found[block] = true;
        int from = Math.max(block * SlopeLimits.BLOCK, shape.isPeriodic() ? 0 : 1);
        int to = Math.min((block + 1) * SlopeLimits.BLOCK, knots.n);
        if (from < to) {
            room.find(from, to, targets);
            for (int k = from; k < to; k++) {
                moves[k] = (byte) (Scale.differ(targets[k], knots.get(k)) & (knots.isPinned(k) ? 0 : 1));
            }
        }
    }

    private void spread() {
        int n = knots.n;
        // One bit for each of the latest knots, set if it is limited and moves.
        int movers = 0;
        for (int k = 0; k < n; k++) {
            movers = 2 * movers + (moves[k] & (limited[k] ? 1 : 0));
            if (k >= REACH && !limited[k - REACH] && (movers & ((2 << (2 * REACH)) - 1)) != 0) {
                list(k - REACH);
            }
        }
        // That leaves out what lies near the right end, or round the corner of a periodic table.
        for (int k = 0; k < n; k = k + 1 == REACH ? Math.max(REACH, n - 2 * REACH) : k + 1) {
            if (limited[k] && moves[k] != 0) {
                listAround(k);
            }
        }
        drain();
        for (int k = 0; k < n; k++) {
            if (limited[k]) {
                knots.set(k, Scale.pick(-moves[k], targets[k], knots.get(k)));
            }
        }
    }

    /** An end's limits depend on its neighbour's slope, so the ends come last; moving one can list more knots. */
    private void finish() {
        for (int round = 0; round < knots.edges.size(); round++) {
            for (Edge edge : knots.edges) {
                if (limited[edge.knot()] && !knots.isPinned(edge.knot())) {
                    list(edge.neighbour());
                    drain();
                    double slope = atEnd(edge);
                    if (slope != knots.get(edge.knot())) {
                        knots.set(edge.knot(), slope);
                        listAround(edge.knot());
                        drain();
                    }
                }
            }
        }
    }

    private void list(int knot) {
        int k = shape.isPeriodic() ? Math.floorMod(knot, knots.n) : knot;
        if (k >= 0 && k <= knots.n && !limited[k]) {
            limited[k] = true;
            if (count == pending.length) {
                pending = Arrays.copyOf(pending, 2 * count);
            }
            pending[count++] = k;
        }
    }

    private void drain() {
        while (count > 0) {
            int k = pending[--count];
            if (!found[k / SlopeLimits.BLOCK]) {
                find(k / SlopeLimits.BLOCK, limits);
            }
            if (moves[k] != 0) {
                knots.set(k, targets[k]);
                listAround(k);
            }
        }
    }

    private void listAround(int knot) {
        for (int step = -REACH; step <= REACH; step++) {
            list(knot + step);
        }
    }

    /** Keeps the end interval within the range where its cubic bends one way, and its slope from opposing it. */
    private double atEnd(Edge edge) {
        double chord = chords.slope(edge.interval());
        double inner = chord - knots.get(edge.neighbour());
        double slope = knots.get(edge.knot());
        double ratio = edge.hasCurvature() ? 0.5 - edge.inward() * edge.value() / (4 * inner) : (slope - chord) / inner;
        if (edge.hasCurvature() || !(ratio >= 0.5 && ratio <= 2)) {
            slope = chord + (ratio > 0.5 ? Math.min(ratio, 2) : 0.5) * inner;
        }
        if (slope == chord) {
            slope = chord + inner;
        }
        return Scale.sign(chord) * slope < 0 ? 0 : slope;
    }
}
