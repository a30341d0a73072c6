package dev.batten.strategy.internal.hermite;

import dev.batten.family.Family;
import dev.batten.internal.family.Ramp;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.writer.PieceWriter;

/**
 * Two generalized cubics that solve any Hermite problem without an inflection. Kvasov, "Shape Preserving Spline
 * Approximation via Local Algorithms", section 3.
 *
 * <p>Seen from the end where the bend is concentrated, h S'' / (d1 - d0) is a density with mass 1 and mean tau, at
 * most 1/2. The tensions are the least that satisfy the paper's (3.9) with a margin. The two conditions on the
 * density then give a quadratic for the joint, which replaces the paper's (3.7).
 */
final class TensionPair {
    private static final double MARGIN = 0.75;
    private static final double ALPHA = Family.DEFAULT_ALPHA;

    private TensionPair() {}

    static void write(PieceWriter out, Family family, Stretch data) {
        boolean mirrored = Math.abs(data.v()) > Math.abs(data.u());
        double turn = data.v() - data.u();
        double tau = (mirrored ? -data.u() : data.v()) / turn;
        double gNear = data.width() * (mirrored ? data.m1() : data.m0()) / turn;
        double gFar = data.width() * (mirrored ? data.m0() : data.m1()) / turn;

        Side inner = Side.centred(family, MARGIN * tau);
        double z = family instanceof Ramp ? Math.min(MARGIN * tau, 1.0 / 3) : inner.moment() / inner.mass();
        Side near = Side.carrying(family, gNear, MARGIN * (1 - tau - z));
        Side far = Side.carrying(family, gFar, MARGIN * (tau - z));

        double a0 = near.mass() * gNear;
        double b0 = near.moment() * gNear;
        double a1 = far.mass() * gFar;
        double b1 = far.moment() * gFar;
        double k = 1 - 2 * z;
        double c2 = b0 - b1 + (a1 - a0) * k;
        double c1 = (1 - a1) * k + (a1 - a0) * z - a1 + 2 * b1;
        double c0 = (1 - a1) * z + a1 - b1 - tau;
        double mu = -2 * c0 / (c1 + Math.sqrt(c1 * c1 - 4 * c2 * c0));
        double joint = (1 - a0 * mu - a1 * (1 - mu)) * (turn / (inner.mass() * data.width()));

        Side left = mirrored ? far : near;
        Side right = mirrored ? near : far;
        double w0 = data.width() * (mirrored ? 1 - mu : mu);
        double w1 = data.width() * (mirrored ? mu : 1 - mu);
        // Each piece's chord slope less its first slope, and its last slope less its chord slope: (1.2) of Kvasov,
        // "Local bases for generalized cubic splines".
        double in0 = w0 * (left.rest() * data.m0() + inner.moment() * joint);
        double out0 = w0 * (left.moment() * data.m0() + inner.rest() * joint);
        double in1 = w1 * (inner.rest() * joint + right.moment() * data.m1());
        double out1 = w1 * (inner.moment() * joint + right.rest() * data.m1());
        // Summing from the flatter end keeps every slope to full relative precision.
        boolean fromLeft = Math.abs(data.d0()) <= Math.abs(data.d1());
        double slope = fromLeft ? data.d0() + in0 + out0 : data.d1() - out1 - in1;
        double chord0 = fromLeft ? data.d0() + in0 : slope - out0;
        double chord1 = fromLeft ? slope + in1 : data.d1() - out1;
        out.tensioned(w0, data.d0(), chord0, slope, data.m0(), joint, Bend.of(left.tension(), inner.tension()));
        out.tensioned(w1, slope, chord1, data.d1(), joint, data.m1(), Bend.of(inner.tension(), right.tension()));
    }

    /** A ramp's three numbers all follow from its length, which shortens the chain of divisions by half. */
    private record Side(double tension, double mass, double moment) {
        /** Gives the side of least tension whose curvature has its centre at most so far from its end. */
        static Side centred(Family family, double centre) {
            return family instanceof Ramp
                    ? ofRamp(Math.min(3 * centre, 1))
                    : of(family, family.tensionForCentre(centre, ALPHA));
        }

        /** Gives the side of least tension on which the curvature g has at most the given mass. */
        static Side carrying(Family family, double g, double mass) {
            return family instanceof Ramp
                    ? ofRamp(Math.min(mass * (2 / Math.abs(g)), 1))
                    : of(family, g / 2 <= mass ? 0 : family.tensionForMass(mass / g, ALPHA));
        }

        private static Side of(Family family, double tension) {
            return new Side(tension, family.mass(tension, tension, ALPHA), family.moment(tension, tension, ALPHA));
        }

        private static Side ofRamp(double length) {
            return new Side(1 / length - 1, length / 2, length * length * (1.0 / 6));
        }

        double rest() {
            return mass - moment;
        }
    }
}
