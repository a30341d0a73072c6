package dev.batten.param.internal.fair;

import static dev.batten.strategy.internal.fairing.CubicSpace.ORDER;

import dev.batten.internal.numeric.Vec;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.CubicSpace;

/**
 * A B-spline curve on [0, 1], read as a moving point. The first axis of its series is x.
 *
 * @param series its coefficients
 */
record Track(CubicSeries series) {
    private static final int NEWTON_STEPS = 8;

    /** A step along the curve that is shorter than this ends the search for a foot. Lengths are in tolerances. */
    private static final double SETTLED = 1e-3;

    CubicSpace space() {
        return series.space();
    }

    /** Gives a control point. The index wraps round. */
    Vec control(int k) {
        return new Vec(
                series.coefficient(k, 0),
                series.coefficient(k, 1),
                series.dimension() == 2 ? 0 : series.coefficient(k, 2));
    }

    /** Gives the point or a derivative. A loop takes any parameter. */
    Vec at(int order, double t) {
        double place = space().inside(t);
        int span = space().span(place);
        Vec value = combine(span, space().row(span, order, place, new double[ORDER]));
        double h = space().width(span);
        return order == 0 ? value : value.over(order == 1 ? h : h * h);
    }

    /** Combines the control points from one on. */
    Vec combine(int first, double[] weights) {
        Vec sum = Vec.ZERO;
        for (int k = 0; k < weights.length; k++) {
            sum = sum.plus(control(first + k).times(weights[k]));
        }
        return sum;
    }

    /** Gives the mean of a control point's three inner knots, where it has the most say. */
    double greville(int k) {
        CubicSpace space = space();

        return space.middleKnot(k) + (space.width(k - 1) - space.width(k - 2)) / 3;
    }

    /** Gives unit vectors at right angles to the curve and each other: the left one in the plane, and two in space. */
    Vec[] normals(double t) {
        Vec tangent = at(1, t).unit();
        if (series.dimension() == 2) {
            return new Vec[] {left(tangent)};
        }
        Vec first = tangent.cross(Math.abs(tangent.x()) < 0.6 ? new Vec(1, 0, 0) : new Vec(0, 1, 0))
                .unit();
        return new Vec[] {first, tangent.cross(first)};
    }

    static Vec left(Vec v) {
        return new Vec(-v.y(), v.x(), 0);
    }

    /** Gives the angle from one plane vector to another, to the left. */
    static double turn(Vec from, Vec to) {
        return Math.atan2(from.cross(to).z(), from.dot(to));
    }

    /** Moves each parameter towards the foot of its point. Open ends stay. */
    double[] feet(Vec[] points, double[] start) {
        double[] feet = start.clone();
        int held = space().isClosed() ? 0 : 1;
        for (int i = held; i < feet.length - held; i++) {
            feet[i] = foot(points[i], feet[i]);
        }
        return feet;
    }

    /** Newton's method. A step that comes no nearer is tried again at a quarter of its length. */
    private double foot(Vec point, double start) {
        double t = start;
        double share = 1;
        Vec miss = point.minus(at(0, t));
        for (int k = 0; k < NEWTON_STEPS; k++) {
            Vec velocity = at(1, t);
            double square = velocity.dot(velocity);
            double step = share * miss.dot(velocity) / Math.max(square - miss.dot(at(2, t)), square / 2);
            if (!(step * step * square > SETTLED * SETTLED)) {
                break;
            }
            double next = space().inside(t + step);
            Vec other = point.minus(at(0, next));
            boolean nearer = other.dot(other) < miss.dot(miss);
            t = nearer ? next : t;
            miss = nearer ? other : miss;
            share = nearer ? 1 : share / 4;
        }
        return t;
    }

    /** Gives the total variation of the cube root of the curvature from knot to knot. */
    double lumpiness() {
        double sum = 0;
        double before = 0;
        for (int j = 0; j <= space().spans(); j++) {
            Vec velocity = at(1, space().knot(j));
            Vec cross = velocity.cross(at(2, space().knot(j)));
            double root = Math.cbrt(series.dimension() == 2 ? cross.z() : cross.norm()) / velocity.norm();
            sum += j == 0 ? 0 : Math.abs(root - before);
            before = root;
        }
        return sum;
    }
}
