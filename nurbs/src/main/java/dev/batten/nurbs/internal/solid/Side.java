package dev.batten.nurbs.internal.solid;

import com.google.common.collect.Lists;
import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.List;

/**
 * One side of a face, in the direction in which the face runs along it. Sides with the same control points are the
 * same edge.
 *
 * @param knots its clamped knots
 * @param points its control points
 */
public record Side(KnotVector knots, List<Vec> points) {
    /** Gives the side as the neighbouring face has it. */
    public Side reversed() {
        return new Side(knots.reversed(), List.copyOf(Lists.reverse(points)));
    }

    /** Gives the first point. */
    public Vec start() {
        return points.get(0);
    }

    /** Gives the last point. */
    public Vec end() {
        return points.get(points.size() - 1);
    }

    /** Gives the side as a curve. */
    public NurbsCurve curve() {
        return NurbsCurve.of(
                knots.degree, knots.t, points.stream().map(p -> p.toArray(3)).toArray(double[][]::new));
    }

    boolean isPoint() {
        return points.stream().allMatch(start()::equals);
    }
}
