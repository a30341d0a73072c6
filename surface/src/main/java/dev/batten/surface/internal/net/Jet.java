package dev.batten.surface.internal.net;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.surface.internal.Box;

/**
 * The first two derivatives by w of one control point, at one section.
 *
 * @param slope the first
 * @param bend the second
 */
record Jet(Vec slope, Vec bend) {
    Jet plus(Jet other) {
        return new Jet(slope.plus(other.slope), bend.plus(other.bend));
    }

    Jet times(double factor) {
        return new Jet(slope.times(factor), bend.times(factor));
    }

    /** Goes a share of the way to another. */
    Jet towards(Jet other, double share) {
        return plus(other.plus(times(-1)).times(share));
    }

    /** Scales each coordinate towards rest until the section's three coefficients are in a box that holds its point. */
    Jet within(Box room, Vec point, double[] w, int section) {
        double[] shares = {1, 1, 1};
        for (int row = 0; row < 3; row++) {
            Vec step = row(Vec.ZERO, w, section, row);
            for (int axis = 0; axis < 3; axis++) {
                double wanted = point.get(axis) + step.get(axis);
                double allowed = room.clamp(axis, wanted);
                if (allowed != wanted) {
                    shares[axis] =
                            Math.min(shares[axis], Scale.clamp((allowed - point.get(axis)) / step.get(axis), 0, 1));
                }
            }
        }
        return new Jet(
                Vec.of(3, axis -> shares[axis] * slope.get(axis)), Vec.of(3, axis -> shares[axis] * bend.get(axis)));
    }

    /**
     * Gives one of the three B-spline coefficients that a section has, when the knots are at the thirds: the blossom
     * of the Taylor parabola at the two knots before it, at one on each side, or at the two after.
     *
     * @param row 0, 1 or 2
     */
    Vec row(Vec point, double[] w, int section, int row) {
        double a = section == 0 ? 0 : (w[section] - w[section - 1]) / 3;
        double b = section == w.length - 1 ? 0 : (w[section + 1] - w[section]) / 3;
        double bySlope = row == 0 ? -a : row == 1 ? (b - a) / 3 : b;
        double byBend = row == 0 ? a * a / 3 : row == 1 ? -a * b / 6 : b * b / 3;
        return point.plus(slope.times(bySlope).plus(bend.times(byBend)));
    }
}
