package dev.batten.contract;

import dev.batten.Catalog;
import dev.batten.family.Family;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Words;
import dev.batten.spline.Samples;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.List;
import java.util.Optional;

/**
 * The conformance kit: checks that a {@link Strategy} keeps what it declares.
 *
 * <p>With each family it fits 240 seeded tables of 2 to 15 points: rising, convex, oscillating, with level and straight
 * runs, rounded, far from the origin, and at scales from 1e-300 to 1e300. It draws the options and end conditions from
 * those declared. A pass is evidence, not proof.
 */
public final class StrategyConformance {
    private StrategyConformance() {}

    /**
     * Checks a strategy. Whatever it throws, other than a refusal, becomes a violation.
     *
     * @param strategy the strategy
     * @param families those to try it with, where they have the traits that it requires; if none, all that are
     *     {@linkplain Catalog#installed installed}
     * @return the simplest violation of each broken property, in the order of {@link Property}; empty if it conforms
     */
    public static List<Violation> check(Strategy strategy, Family... families) {
        Arguments.nonNull(strategy, "strategy");
        Arguments.noneNull(families, "families");
        return new Examination(strategy, Examination.SEEDS)
                .run(families.length == 0 ? Catalog.installed().families().all() : List.of(families));
    }

    /** What a strategy must satisfy. Later releases may add properties. */
    public enum Property {
        /** The name is in lower case with hyphens, the declarations are constant, and some family suits. */
        DECLARATION,
        /** No method gives null or throws, except to refuse by an {@link IllegalArgumentException}. */
        NO_EXCEPTION,
        /** At most half of the tables are refused. */
        REFUSALS,
        /** The same request gives the same spline again. */
        REPEATABLE,
        /** The spline reaches from the first sample to the last. */
        DOMAIN,
        /** Given slopes and second derivatives at the ends are met, and periodic ends join smoothly. */
        ENDS,
        /** Bounds, and a shape that was asked for, are kept. */
        OPTIONS,
        /** {@link Promise#INTERPOLATES}, to the rounding of the largest value. */
        INTERPOLATES,
        /** {@link Promise#C1}, to 1e-9 of the slope's size. */
        C1,
        /** {@link Promise#C2}, to 1e-9 of each derivative's size. */
        C2,
        /** {@link Promise#MONOTONE}, to the rounding of the largest value. */
        MONOTONE,
        /** {@link Promise#CONVEX}. */
        CONVEX,
        /** {@link Promise#WITHIN_TOLERANCE}. */
        WITHIN_TOLERANCE,
        /** {@link Promise#NO_EXTRA_EXTREMA}. */
        NO_EXTRA_EXTREMA,
        /** {@link Promise#NO_EXTRA_INFLECTIONS}. */
        NO_EXTRA_INFLECTIONS,
        /** {@link Promise#SHAPE_WITHIN_DEVIATION}: the largest tolerance, or else 1e-4 of the range of y. */
        SHAPE_WITHIN_DEVIATION,
        /** {@link Promise#CONTINUOUS_IN_DATA}, as one value sweeps the range. */
        CONTINUOUS_IN_DATA
    }

    /**
     * A request to a strategy, with all that it takes to make it again.
     *
     * @param samples the table
     * @param family the family
     * @param options the settings
     */
    public record Request(Samples samples, Family family, FitOptions options) {
        /** Describes the request in one line, which ends in the rows x,y of the table. */
        @Override
        public String toString() {
            return "with %s%s on the table %s"
                    .formatted(
                            family.name(),
                            options.equals(FitOptions.DEFAULTS) ? "" : " (" + options + ")",
                            Words.rows(samples.x(), samples.y()));
        }
    }

    /**
     * A broken property and how to break it again.
     *
     * @param property the property
     * @param detail what was found
     * @param request the request that shows it; empty for a fault of declaration
     */
    public record Violation(Property property, String detail, Optional<Request> request) {
        /** Describes the violation in one line. */
        @Override
        public String toString() {
            return Words.of(property) + ": " + detail
                    + request.map(shown -> ", " + shown).orElse("");
        }
    }
}
