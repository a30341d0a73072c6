package dev.batten.provider.hermite;

import dev.batten.internal.solver.DominantTridiagonal;
import dev.batten.internal.solver.DominantTridiagonal.Window;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.internal.hermite.CubicHermite;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The slopes that are not pinned, from the cubic spline's system in its symmetric form, with g = 1/h:
 *
 * <pre>  g0 d0 + 2 (g0 + g1) d1 + g1 d2 = 3 (g0 D0 + g1 D1).</pre>
 *
 * Pinned slopes move to the right side, and the end slopes are eliminated first.
 */
final class SplineSlopes implements DominantTridiagonal.Equations {

    /** Widths in one system that differ by more than this are treated as if they did not, lest a weight overflow. */
    private static final double WIDEST = 0x1p100;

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

    static void fill(KnotSlopes knots, @Nullable Executor executor) {
        SplineSlopes system = new SplineSlopes(knots);
        DominantTridiagonal.solve(system, system.first, knots.n, knots.shape.isPeriodic(), executor);
        for (Edge edge : knots.edges) {
            double neighbour = knots.get(edge.neighbour());
            double slope = EndRow.spline(knots, edge).slope(neighbour);
            // A level start, as of 0, 1, 4, 9, must not count as an overshoot through rounding.
            double noise = CubicHermite.noise(0, knots.chords.slope(edge.interval()), neighbour) / 2;
            knots.set(edge.knot(), Math.abs(slope) < noise && !knots.isPinned(edge.knot()) ? 0 : slope);
        }
    }

    @Override
    public void read(Window window) {
        for (int k = window.from(); k < window.to(); k++) {
            if (!knots.isPinned(k)) {
                knots.set(k, window.get(k));
            }
        }
    }

    /** Widths are in units of the window's first own interval. A knot that is no unknown gets the row 1 d = 0. */
    @Override
    public void write(Window window) {
        double unit = chords.width(Math.min(window.from(), n - 1));
        boolean periodic = shape.isPeriodic();
        double g1 = 0;
        for (int row = window.firstRow(); row <= window.lastRow(); row++) {
            int k = periodic ? Math.floorMod(row, n) : row;
            if (k < first || k >= n || knots.isPinned(k)) {
                window.set(row, 0, 1, 0);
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
            if (row == window.lastRow() || knots.isPinned(k + 1) || !shape.isInner(k + 1)) {
                EndRow end = closure(k + 1, k);
                diagonal -= g1 * end.next() / end.own();
                right -= g1 * end.right() / end.own();
            }
            // An end row uses true widths. Against clamped weights it could take more than its share of the diagonal:
            // g0 + g1 at most, or half as much again in the one row that has both ends.
            double least = link > 0 || n > 2 ? g0 + g1 : (g0 + g1) / 2;
            window.set(row, link, Math.max(diagonal, least), right);
            int last = row == k && !knots.isPinned(k + 1) ? writePlain(window, unit, g1, row + 1) - 1 : row;
            g1 = last > row ? weight(unit, last) : g1;
            row = last;
        }
    }

    /** Writes the rows that lie between two unknowns of the window, from one on, and gives the first that does not. */
    private int writePlain(Window window, double unit, double firstWeight, int from) {
        double[] x = chords.marks();
        double[] chord = chords.slopes();
        double g1 = firstWeight;
        int k = from;
        for (int to = Math.min(window.lastRow(), n - 1); k < to && !knots.isPinned(k + 1); k++) {
            double g0 = g1;
            g1 = limited(unit / (x[k + 1] - x[k]));
            window.set(k, g0, 2 * (g0 + g1), 3 * (g0 * chord[k - 1] + g1 * chord[k]));
        }
        return k;
    }

    private double weight(double unit, int interval) {
        return limited(unit / chords.width(interval));
    }

    private static double limited(double g) {
        return g > WIDEST ? WIDEST : g < 1 / WIDEST ? 1 / WIDEST : g;
    }

    /** Gives the equation of a neighbour that is no unknown: an end, a pinned knot, or one just beyond the overlap. */
    private EndRow closure(int knot, int interval) {
        if (!shape.isInner(knot)) {
            return EndRow.spline(knots, knots.edge(knot));
        }
        return new EndRow(1, 0, knots.isPinned(knot) ? knots.get(knot) : chords.slope(interval));
    }
}
