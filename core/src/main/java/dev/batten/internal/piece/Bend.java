package dev.batten.internal.piece;

import dev.batten.family.Family;

/**
 * The tensions of one generalized cubic piece.
 *
 * @param p the tension at its left end
 * @param q the tension at its right end
 * @param alpha the place of its inner knot, for families that have one
 */
public record Bend(double p, double q, double alpha) {
    /** Makes the tensions of a piece with the default alpha. */
    public static Bend of(double p, double q) {
        return new Bend(p, q, Family.DEFAULT_ALPHA);
    }

    /** Gives a = phi(0). */
    public double leftMoment(Family family) {
        return family.moment(p, q, alpha);
    }

    /** Gives b = psi(1). */
    public double rightMoment(Family family) {
        return family.moment(q, p, 1 - alpha);
    }

    /** Gives d = -phi'(0). */
    public double leftMass(Family family) {
        return family.mass(p, q, alpha);
    }

    /** Gives e = psi'(1). */
    public double rightMass(Family family) {
        return family.mass(q, p, 1 - alpha);
    }
}
