package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Workers;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The slopes at the knots while one fit works on them: the only state that its steps share. The data leave no choice
 * at a peak or beside a straight run, so those slopes are <em>pinned</em> here and never change. The others are filled
 * by {@link SplineSlopes} or {@link LocalSlopes}, and then moved by the {@link Limiter}.
 */
final class KnotSlopes {
    final DataShape shape;
    final Chords chords;
    final int n;

    /** Open to the loops that cannot afford a call. Only {@link #set} writes a slope at an end. */
    final double[] slopes;

    private final boolean[] pinned;

    /** Both ends, or none for a periodic table. */
    final List<Edge> edges;

    private final boolean corners;

    KnotSlopes(DataShape shape, boolean corners, Edge left, Edge right, @Nullable Executor executor) {

        this.shape = shape;
        this.corners = corners;
        chords = shape.chords();
        n = chords.count();
        slopes = new double[n + 1];
        pinned = new boolean[n + 1];

        edges = shape.isPeriodic() ? List.of() : List.of(left, right);
        Workers.forRanges(
                executor,
                n + 1,
                Workers.RANGE,
                shape.isCurved() && !shape.isPeriodic() ? this::pinTurns : this::pinInner);
        for (Edge edge : edges) {
            boolean straight = shape.isStraight(edge.interval());
            if (straight || edge.kind() == End.Kind.SLOPE) {
                pinned[edge.knot()] = true;
                slopes[edge.knot()] = straight ? chords.slope(edge.interval()) : edge.value();
            }
        }
    }

    /** With no flat or straight interval, a slope is pinned just where the chords' signs differ. */
    private void pinTurns(int from, int to) {
        double[] chord = chords.slopes();
        for (int k = Math.max(from, 1); k < Math.min(to, n); k++) {
            pinned[k] = (Double.doubleToRawLongBits(chord[k - 1]) ^ Double.doubleToRawLongBits(chord[k])) < 0;
        }
    }

    private void pinInner(int from, int to) {
        for (int k = from; k < to; k++) {
            if (shape.isInner(k)) {
                pinInner(k);
            }
        }
    }

    private void pinInner(int k) {
        boolean left = shape.isStraight(shape.before(k));
        boolean right = shape.isStraight(shape.after(k));
        boolean turn = shape.isTurn(k);
        pinned[k] = left || right || turn;
        if (pinned[k] && !turn) {
            double before = chords.slope(shape.before(k));
            double after = chords.slope(shape.after(k));
            slopes[k] = shape.isClash(k) ? harmonicMean(before, after) : left ? before : after;
        }
    }

    private static double harmonicMean(double a, double b) {
        return Math.abs(a) <= Math.abs(b) ? 2 * a / (1 + a / b) : 2 * b / (1 + b / a);
    }

    /** Gives the end at a knot that is not inner. */
    Edge edge(int knot) {
        return edges.get(knot == 0 ? 0 : 1);
    }

    boolean isPinned(int knot) {
        return pinned[knot];
    }

    /** Gives the slope at a knot. */
    double get(int knot) {
        return slopes[knot];
    }

    /** Sets a slope; in a periodic table, at both copies of the first knot. */
    void set(int knot, double slope) {
        slopes[knot] = slope;
        if (shape.isPeriodic() && (knot == 0 || knot == n)) {
            slopes[n - knot] = slope;
        }
    }

    /** Gives an interval's slope at a knot. A straight run's chords differ by rounding; each keeps its own. */
    double slope(int interval, int knot) {
        return shape.isStraight(interval) && (corners || !shape.isClash(knot)) ? chords.slope(interval) : slopes[knot];
    }

    /** Gives h S'' at the left end of an interval's one cubic. */
    double cubicStart(int interval) {
        double chord = chords.slope(interval);
        return CubicHermite.leftCurvature(slopes[interval] - chord, slopes[interval + 1] - chord);
    }

    /** Gives that at its right end. */
    double cubicEnd(int interval) {
        double chord = chords.slope(interval);
        return CubicHermite.rightCurvature(slopes[interval] - chord, slopes[interval + 1] - chord);
    }

    /** Bounds the rounding in those two. */
    double noise(int interval) {
        return CubicHermite.noise(slopes[interval], chords.slope(interval), slopes[interval + 1]);
    }

    /** Tells whether the curve will be a straight line on an interval. */
    boolean isLine(int interval) {
        return shape.isStraight(interval) && (corners || !shape.isYielding(interval));
    }
}
