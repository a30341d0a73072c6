package dev.batten.family;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Words;
import java.util.List;

/**
 * The conformance kit: checks that a {@link Family} is what the interface and its own traits say.
 *
 * <p>It samples tensions from 0 to 1e12, three values of alpha, and places graded towards both ends and the breaks.
 * Errors count beyond 1e-9 of the size of the function concerned. A pass is evidence, not proof.
 */
public final class Conformance {
    private Conformance() {}

    /**
     * Checks a family. Whatever the family throws becomes a violation.
     *
     * @param family the family
     * @return the first violation of each broken property, in the order of {@link Property}; empty if it conforms
     */
    public static List<Violation> check(Family family) {
        Arguments.nonNull(family, "family");
        return Audit.run(family);
    }

    /** What a family must satisfy. Later releases may add properties. */
    public enum Property {
        /** The name is in lower case with hyphens, and the traits are constant and go together. */
        DECLARATION,
        /** No method throws. */
        NO_EXCEPTION,
        /** Every result is finite. */
        FINITE,
        /** The breaks rise, strictly between 0 and 1. */
        BREAKS,
        /** phi, phi' and phi'' are 0 at t = 1, and phi'' is 1 at t = 0. */
        NORMALIZATION,
        /** phi and phi' are continuous at the breaks, and so is phi'' of a {@link Trait#C2} family. */
        CONTINUITY,
        /** phi' and phi'' are the derivatives of phi. */
        DERIVATIVES,
        /** The tail is the integral of phi. */
        TAIL,
        /** The moment is phi(0) and positive, and the mass is -phi'(0) and more than twice the moment. */
        MOMENTS,
        /** q matters only if {@link Trait#COUPLED}, alpha only if {@link Trait#USES_ALPHA}, and both phi agree. */
        ARGUMENTS,
        /** phi is continuous as the tension goes to 0, where a {@link Trait#C2} family is the cubic. */
        ZERO_TENSION,
        /** A {@link Trait#POLYNOMIAL} family is a cubic between its breaks. */
        POLYNOMIAL,
        /** A {@link Trait#SHAPE_PRESERVING} family has no negative phi''. */
        CONVEXITY,
        /** In a {@link Trait#SHAPE_PRESERVING} family psi'' / phi'' never falls, so a piece inflects once at most. */
        SINGLE_INFLECTION,
        /** The moment, mass and centre of a {@link Trait#TENSIONABLE} family fall towards 0 as the tension rises. */
        TENSION,
        /** The inverses of a {@link Trait#TENSIONABLE} family meet their targets, with 0 where no tension is needed. */
        INVERSES,
        /** A batch gives the same values as single calls. */
        BATCH
    }

    /**
     * A broken property and where it broke. One that concerns no particular place has t = 0, and a fault of
     * declaration has zero tensions too.
     *
     * @param property the property
     * @param p the tension at t = 0
     * @param q the tension at t = 1
     * @param alpha the place of the inner knot
     * @param t the place in the interval
     * @param detail what was found
     */
    public record Violation(Property property, double p, double q, double alpha, double t, String detail) {
        /** Describes the violation in one line. */
        @Override
        public String toString() {
            return property == Property.DECLARATION
                    ? "%s: %s".formatted(Words.of(property), detail)
                    : "%s at p = %s, q = %s, alpha = %s, t = %s: %s"
                            .formatted(Words.of(property), p, q, alpha, t, detail);
        }
    }
}
