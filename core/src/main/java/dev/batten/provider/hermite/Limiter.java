package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Workers;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Moves free slopes into the admissible set (2.1) to (2.5) of the paper, and far enough inside it that the intervals
 * need little tension. A knot's limits depend on the data alone, so each knot is visited once.
 */
final class Limiter {
    /**
     * How far the split of a change of slope may stray from its local estimate. Smooth data stay inside; a spline
     * that rings near a kink does not, and left at the edge of the admissible set it would look like a polygon.
     */
    private static final double SLACK = 1.25;

    /** A neighbour that does not bend the same way counts as this many times gentler. */
    private static final double BESIDE_INFLECTION = 5;

    private final KnotSlopes knots;
    private final DataShape shape;
    private final Chords chords;
    /** The knots at which the cubic spline has been given up, whether or not their slopes had to move. */
    private final boolean[] limited;

    /** Limited knots that are yet to be visited. */
    private int[] pending = new int[16];

    private int count;

    private Limiter(KnotSlopes knots) {
        this.knots = knots;
        shape = knots.shape;
        chords = knots.chords;
        limited = new boolean[knots.n + 1];
    }

    /**
     * Starts at the intervals that fail, and spreads only as far as slopes move.
     *
     * @return for each knot, whether it was limited
     */
    static boolean[] run(KnotSlopes knots, Screening screening, @Nullable Executor executor) {
        Limiter limiter = new Limiter(knots);
        limiter.limitAround(screening, executor);
        return limiter.limited;
    }

    /** The knots of the failing intervals are independent, and on rough data leave little for the spreading to do. */
    private void limitAround(Screening screening, @Nullable Executor executor) {
        boolean[] moved = new boolean[shape.isPeriodic() ? knots.n : knots.n + 1];
        Workers.forRanges(executor, moved.length, Workers.RANGE, (from, to) -> {
            for (int k = from; k < to; k++) {
                if (shape.isInner(k)
                        ? screening.fails(k) || screening.fails(shape.before(k))
                        : screening.fails(knots.edge(k).interval())) {
                    limited[k] = true;
                    moved[k] = limitInner(k);
                }
            }
        });
        for (int k = 0; k < moved.length; k++) {
            if (!isAmidLimited(k) && moved[k]) {
                listAround(k);
                drain();
            }
        }
        finish();
    }

    private boolean isAmidLimited(int k) {

        return k >= 2 && k + 2 < knots.n && limited[k - 2] && limited[k - 1] && limited[k + 1] && limited[k + 2];
    }

    /** An end's limits depend on its neighbour's slope, so the ends come last; moving one can list more knots. */
    private void finish() {
        for (int round = 0; round < knots.edges.size(); round++) {
            for (Edge edge : knots.edges) {
                if (limited[edge.knot()] && !knots.isPinned(edge.knot())) {
                    list(edge.neighbour());
                    drain();
                    if (move(edge.knot(), atEnd(edge))) {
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
            if (limitInner(k)) {
                listAround(k);
            }
        }
    }

    /** A slope changes the curvature at its neighbours, and so the intervals up to two knots away. */
    private void listAround(int knot) {
        for (int step = -2; step <= 2; step++) {
            list(knot + step);
        }
    }

    /** Limits a free inner slope, and tells whether it moved. */
    private boolean limitInner(int k) {
        if (knots.isPinned(k) || !shape.isInner(k)) {
            return false;
        }
        double slope = Double.isFinite(knots.get(k)) ? knots.get(k) : LocalSlopes.parabola(shape, k);
        return move(k, shape.bend(k) == 0 ? atInflection(k, slope) : atBend(k, slope));
    }

    private boolean move(int knot, double slope) {
        boolean moved = slope != knots.get(knot);
        knots.set(knot, slope);
        return moved;
    }

    /** Splits the change of chord slope into a left and a right part, so that the slope lies strictly between. */
    private double atBend(int knot, double slope) {
        int bend = shape.bend(knot);
        int before = shape.before(knot);
        int after = shape.after(knot);
        double from = chords.slope(before);
        double to = chords.slope(after);
        double change = Math.abs(to - from);
        double capLeft = cap(before, bend);
        double capRight = cap(after + 1, bend);
        if (Math.abs(from) < Math.abs(to)) {
            capLeft = Math.min(capLeft, 2 * Math.abs(from));
        } else {
            capRight = Math.min(capRight, 2 * Math.abs(to));
        }
        double left = bend * (slope - from);
        double right = bend * (to - slope);
        if (capLeft + capRight < change) {
            left = change * (capLeft / (capLeft + capRight));
            right = change * (capRight / (capLeft + capRight));
        } else {
            double weightLeft = weight(knot, before, before, after);
            double weightRight = weight(knot, after + 1, after, before);
            double leastLeft = Math.min(change * (weightLeft / (weightLeft + SLACK * weightRight)), capLeft);
            double leastRight = Math.min(change * (weightRight / (weightRight + SLACK * weightLeft)), capRight);
            if (left > leastLeft && right > leastRight && left <= capLeft && right <= capRight) {
                return slope;
            }
            // Each part is limited on its own: either can be too small to survive a subtraction from the change.
            left = Scale.clamp(Scale.clamp(left, leastLeft, change - leastRight), change - capRight, capLeft);
            right = Scale.clamp(Scale.clamp(right, leastRight, change - leastLeft), change - capLeft, capRight);
        }
        double limited = left <= right ? from + bend * left : to - bend * right;
        double low = Math.nextUp(Math.min(from, to));
        return Scale.clamp(limited, low, Math.max(low, Math.nextDown(Math.max(from, to))));
    }

    /**
     * Estimates how much of a knot's change of slope falls in one interval: its width, times the curvature a third of
     * the way to the neighbour beyond it, relative to the knot's. A harmonic mean keeps a sharp neighbour in check.
     */
    private double weight(int knot, int neighbour, int interval, int other) {
        double share = chords.share(interval, other);
        if (!shape.isInner(neighbour)) {
            return Math.max(share, Double.MIN_NORMAL);
        }
        double excess = BESIDE_INFLECTION;
        if (shape.bend(neighbour) == shape.bend(knot)) {
            excess = change(knot) / change(neighbour) * (span(neighbour) / span(knot));
        }
        double weight = share * 3 / (2 + excess);
        return weight > Double.MIN_NORMAL ? weight : Double.MIN_NORMAL;
    }

    private double span(int knot) {
        return chords.width(shape.before(knot)) + chords.width(shape.after(knot));
    }

    /** An interval that bends one way needs comparable gaps at its two ends, and the far one is bounded. */
    private double cap(int neighbour, int bend) {
        return shape.isInner(neighbour) && shape.bend(neighbour) == bend
                ? 2 * change(neighbour)
                : Double.POSITIVE_INFINITY;
    }

    private double change(int knot) {
        return shape.isInner(knot)
                ? Math.abs(chords.slope(shape.after(knot)) - chords.slope(shape.before(knot)))
                : Double.POSITIVE_INFINITY;
    }

    /** Lemma 2.3: at the middle of three collinear points between opposite bends, the curve crosses their line. */
    private double atInflection(int knot, double slope) {
        int before = shape.before(knot);
        int after = shape.after(knot);
        int side = shape.bend(before);
        // The two chords differ by rounding; the slope must clear both.
        double chord = side * Math.max(side * chords.slope(before), side * chords.slope(after));
        double room = (side == Scale.sign(chord) ? 2 : 1) * Math.abs(chord);
        double most = Math.min(room, Math.min(change(before), change(after + 1)));
        double gap = side * (slope - chord);
        if (gap >= most / 8 && gap <= most) {
            return slope;
        }
        double limited = chord + side * Scale.clamp(gap, most / 8, most);
        return limited == chord ? Math.nextAfter(chord, side * Double.MAX_VALUE) : limited;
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
