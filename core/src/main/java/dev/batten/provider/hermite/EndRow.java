package dev.batten.provider.hermite;

import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;

/** An end condition as the equation: own times the end's slope, plus next times its neighbour's, is right. */
record EndRow(double own, double next, double right) {
    /** Not-a-knot extrapolates from the second interval, which tells nothing once its share is below this. */
    private static final double LEAST_SHARE = 1e-12;

    /** The given curvature, or else a parabola on the end interval. */
    static EndRow local(Chords chords, Edge edge) {
        double chord = chords.slope(edge.interval());
        return edge.hasCurvature()
                ? new EndRow(2, 1, 3 * chord - edge.inward() * edge.value() / 2)
                : new EndRow(1, 1, 2 * chord);
    }

    static EndRow spline(KnotSlopes knots, Edge edge) {
        if (knots.isPinned(edge.knot())) {
            return new EndRow(1, 0, knots.get(edge.knot()));
        }
        Chords chords = knots.chords;
        int near = edge.interval();
        int far = near + edge.inward();
        double lambda = chords.share(far, near);
        double mu = chords.share(near, far);
        // On three points, not-a-knot at both ends would be the same condition twice.
        boolean twice = knots.n == 2 && isFree(knots, knots.edge(knots.n - edge.knot()));
        if (!isFree(knots, edge) || twice || lambda < LEAST_SHARE) {
            return local(chords, edge);
        }
        return new EndRow(lambda, 1, lambda * (2 + mu) * chords.slope(near) + mu * mu * chords.slope(far));
    }

    private static boolean isFree(KnotSlopes knots, Edge edge) {
        return edge.kind() == End.Kind.AUTOMATIC && !knots.isPinned(edge.knot());
    }

    double slope(double neighbour) {
        return (right - next * neighbour) / own;
    }
}
