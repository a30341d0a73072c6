package dev.batten.param.internal;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.piece.Evaluator;
import dev.batten.internal.text.Message;
import dev.batten.spline.Spline;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Splines on shared knots, read as one moving point.
 *
 * @param coordinates one spline for each axis
 */
public record Path(List<Spline> coordinates) {
    /** Gives the point or a derivative, within the knots. At a knot it is the one from the right, bar the last. */
    public Vec at(int order, double t) {
        return in(order, tableOf(coordinates.get(0)).interval(t), t);
    }

    /** Gives the point or a derivative on a known interval. */
    Vec in(int order, int interval, double t) {
        Vec value =
                Vec.of(coordinates.size(), axis -> Evaluator.in(tableOf(coordinates.get(axis)), order, interval, t));
        if (order > 0 && !Double.isFinite(2 * value.norm())) {
            throw Message.of("overflow", "the curve's derivatives overflow at t = %s", t)
                    .remedy("give the points in a larger unit")
                    .refusal();
        }
        return value;
    }

    /** Gives the unit tangent. Where the point stands still it is the direction in which it leaves, or arrives. */
    public Vec tangent(double t) {
        Vec velocity = at(1, t);
        if (velocity.norm() > 0) {
            return velocity.unit();
        }
        var table = tableOf(coordinates.get(0));
        int i = table.interval(t);
        boolean arriving = t == table.knot(i + 1);
        Vec direction = at(2, t).times(arriving ? -1 : 1);
        for (int halvings = 20; halvings >= 0 && direction.norm() == 0; halvings--) {
            direction = in(1, i, t + Math.scalb(table.knot(arriving ? i : i + 1) - t, -halvings - 1));
        }
        return direction.unit();
    }

    /** Gives rising places, the knots among them, between which every coordinate is smooth and has no thin layer. */
    double[] cuts() {
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (Spline spline : coordinates) {
            double[] joints = spline.breakpoints();
            var table = tableOf(spline);
            cuts.add(joints[0]);
            for (int k = 1; k < joints.length; k++) {
                double from = joints[k - 1];
                double to = joints[k];
                cuts.add(to);
                if (!spline.isPolynomial()) {
                    int i = table.interval(from);
                    Layers.cut(
                            table.tension(i, 0),
                            table.tension(i, 1),
                            t -> cuts.add(Math.min(from + t * (to - from), to)));
                }
            }
        }
        return cuts.build().sorted().distinct().toArray();
    }
}
