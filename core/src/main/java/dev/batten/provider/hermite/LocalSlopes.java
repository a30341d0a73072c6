package dev.batten.provider.hermite;

import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;

/** The slopes that are not pinned, from the nearest points alone. */
final class LocalSlopes {
    private LocalSlopes() {}

    /** Takes each slope from the parabola through its knot and the two beside it. */
    static void fill(KnotSlopes knots) {
        for (int k = 0; k <= knots.n; k++) {
            if (!knots.isPinned(k) && knots.shape.isInner(k)) {
                knots.set(k, parabola(knots.shape, k));
            }
        }
        for (Edge edge : knots.edges) {
            if (!knots.isPinned(edge.knot())) {
                knots.set(edge.knot(), EndRow.local(knots.chords, edge).slope(knots.get(edge.neighbour())));
            }
        }
    }

    static double parabola(DataShape shape, int knot) {
        Chords chords = shape.chords();
        int left = shape.before(knot);
        int right = shape.after(knot);
        return chords.share(right, left) * chords.slope(left) + chords.share(left, right) * chords.slope(right);
    }
}
