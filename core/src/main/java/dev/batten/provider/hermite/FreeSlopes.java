package dev.batten.provider.hermite;

import dev.batten.internal.data.Chords;
import dev.batten.internal.data.DataShape;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.strategy.End;

/** First values for the slopes that are not pinned. */
final class FreeSlopes {
    /** Not-a-knot extrapolates from the second interval, which tells nothing once its share is below this. */
    private static final double LEAST_SHARE = 1e-12;

    private FreeSlopes() {}

    /** Takes each slope from the parabola through its knot and the two beside it. */
    static void fromParabolas(Knots knots) {
        for (int k = 0; k <= knots.n; k++) {
            if (!knots.pinned[k] && knots.shape.isInner(k)) {
                knots.slopes[k] = parabola(knots.shape, k);
            }
        }
        for (Edge edge : knots.edges) {
            if (!knots.pinned[edge.knot()]) {
                knots.slopes[edge.knot()] = EndRow.local(knots.chords, edge).slope(knots.slopes[edge.neighbour()]);
            }
        }
    }

    static double parabola(DataShape shape, int knot) {
        Chords chords = shape.chords();
        int left = shape.before(knot);
        int right = shape.after(knot);
        return chords.share(right, left) * chords.slope(left) + chords.share(left, right) * chords.slope(right);
    }

    /**
     * Solves the cubic spline's slope system, with each pinned row replaced by its value. The unknowns are the inner
     * knots; the end slopes are eliminated first, which keeps every row diagonally dominant.
     */
    static void fromSpline(Knots knots) {
        DataShape shape = knots.shape;
        Chords chords = knots.chords;
        int first = shape.isPeriodic() ? 0 : 1;
        int size = knots.n - first;
        BandMatrix matrix = shape.isPeriodic() ? BandMatrix.cyclic(size, 1, 1) : BandMatrix.banded(size, 1, 1);
        double[] right = new double[size];
        for (int k = first; k < knots.n; k++) {
            int row = k - first;
            if (knots.pinned[k]) {
                matrix.add(row, row, 1);
                right[row] = knots.slopes[k];
                continue;
            }
            int before = shape.before(k);
            double lambda = chords.share(k, before);
            double mu = chords.share(before, k);
            double diagonal = 2;
            right[row] = 3 * (lambda * chords.slope(before) + mu * chords.slope(k));
            for (int side = -1; side <= 1; side += 2) {
                double weight = side < 0 ? lambda : mu;
                if (shape.isInner(k + side)) {
                    matrix.add(row, row + side, weight);
                } else {
                    EndRow end = EndRow.spline(knots, knots.edge(k + side));
                    diagonal -= weight / end.own() * end.next();
                    right[row] -= weight / end.own() * end.right();
                }
            }
            matrix.add(row, row, diagonal);
        }
        double[] solution = matrix.factor().solve(right);
        for (int k = first; k < knots.n; k++) {
            if (!knots.pinned[k]) {
                knots.set(k, solution[k - first]);
            }
        }
        for (Edge edge : knots.edges) {
            knots.slopes[edge.knot()] = EndRow.spline(knots, edge).slope(knots.slopes[edge.neighbour()]);
        }
    }

    /** An end condition as the equation: own times the end's slope, plus next times its neighbour's, is right. */
    private record EndRow(double own, double next, double right) {
        /** The given curvature, or else a parabola on the end interval. */
        static EndRow local(Chords chords, Edge edge) {
            double chord = chords.slope(edge.interval());
            return edge.hasCurvature()
                    ? new EndRow(2, 1, 3 * chord - edge.inward() * edge.value() / 2)
                    : new EndRow(1, 1, 2 * chord);
        }

        static EndRow spline(Knots knots, Edge edge) {
            if (knots.pinned[edge.knot()]) {
                return new EndRow(1, 0, knots.slopes[edge.knot()]);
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

        private static boolean isFree(Knots knots, Edge edge) {
            return edge.kind() == End.Kind.AUTOMATIC && !knots.pinned[edge.knot()];
        }

        double slope(double neighbour) {
            return (right - next * neighbour) / own;
        }
    }
}
