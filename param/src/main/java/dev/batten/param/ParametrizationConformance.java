package dev.batten.param;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The conformance kit: checks that a {@link Parametrization} is what the interface says.
 *
 * <p>It tries 400 seeded paths of 2 to 11 points, open and closed, in the plane and in space: random walks, rising
 * ones, and walks on a grid, which run straight and double back. A pass is evidence, not proof.
 */
public final class ParametrizationConformance {
    private ParametrizationConformance() {}

    /**
     * Checks a parametrization. Whatever it throws, other than a refusal, becomes a violation.
     *
     * @param parametrization the parametrization
     * @return the simplest violation of each broken property, in the order of {@link Property}; empty if it conforms
     */
    public static List<Violation> check(Parametrization parametrization) {
        Arguments.nonNull(parametrization, "parametrization");
        return new PathTrials(parametrization).run();
    }

    /** What a parametrization must satisfy. Later releases may add properties. */
    public enum Property {
        /** The name is in lower case with hyphens. */
        DECLARATION,
        /** No method gives null or throws, except to refuse by an {@link IllegalArgumentException}. */
        NO_EXCEPTION,
        /** At most half of the paths are refused. */
        REFUSALS,
        /** There is one positive, finite step for each interval. */
        STEPS,
        /** The knots rise strictly from 0 to 1, in the ratios of the steps. */
        KNOTS,
        /** The same path gives the same steps again. */
        REPEATABLE,
        /** The knots of a random walk stay within 1e-9 when it is moved, and scaled by 1e-300 to 1e300. */
        UNITS,
        /** Where {@link Parametrization#provesMonotone} is true, the cubic spline is monotone. */
        PROVES_MONOTONE
    }

    /**
     * A broken property and how to break it again.
     *
     * @param property the property
     * @param detail what was found
     * @param points the path that shows it; empty for a fault of declaration
     */
    public record Violation(Property property, String detail, Optional<Points> points) {
        /** Describes the violation in one line, which ends in the rows x,y or x,y,z of the path. */
        @Override
        public String toString() {
            return Words.of(property) + ": " + detail
                    + points.map(Violation::table).orElse("");
        }

        private static String table(Points path) {
            double[][] columns = IntStream.range(0, path.dimension())
                    .mapToObj(path::coordinates)
                    .toArray(double[][]::new);
            return ", on the %s path %s".formatted(path.isClosed() ? "closed" : "open", Words.rows(columns));
        }
    }
}
