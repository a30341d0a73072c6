package dev.batten.param.internal;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.piece.Bend;

/**
 * One interval of a tension spline, for all coordinates: Kvasov, "Local bases for generalized cubic splines", (1.2).
 * A place is t from the start and s from the end, as shares of the interval.
 *
 * @param family the defining function
 * @param bend the tensions
 * @param chord the mean velocity
 * @param start h S'' at the start
 * @param end h S'' at the end
 */
record Arc(Family family, Bend bend, Vec chord, Vec start, Vec end) {
    /** Gives what the bend at the start adds to the velocity at the end. Tension at the start takes it away. */
    Vec spillForward() {
        return start.times(bend.leftMoment(family));
    }

    /** Gives what the bend at the end adds to the velocity at the start. Tension at the end takes it away. */
    Vec spillBack() {
        return end.times(-bend.rightMoment(family));
    }

    Vec velocity(double t, double s) {
        return chord.plus(start.times(phi(1, t, s) + bend.leftMoment(family)))
                .minus(end.times(psi(1, t, s) + bend.rightMoment(family)));
    }

    Vec acceleration(double t, double s) {
        return start.times(phi(2, t, s)).plus(end.times(psi(2, t, s)));
    }

    private double phi(int order, double t, double s) {
        return family.phi(order, t, s, bend.p(), bend.q(), bend.alpha());
    }

    private double psi(int order, double t, double s) {
        return family.phi(order, s, t, bend.q(), bend.p(), 1 - bend.alpha());
    }
}
