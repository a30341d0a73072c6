package dev.batten.strategy;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.plugin.Plugin;
import dev.batten.spline.Measurements;
import dev.batten.spline.Samples;
import java.util.Set;

/**
 * A way of turning samples into a spline. Look-up, help, errors and tests all read its declarations, and a
 * {@code Fitter} checks a request against them before it calls {@link #fit}. Implementations are stateless and
 * thread-safe.
 */
public interface Strategy extends Plugin {
    /**
     * Declares what the strategy guarantees at its best: with its usual settings and a family that suits it.
     *
     * @return the promises
     */
    Set<Promise> promises();

    /**
     * Declares what the strategy guarantees for one request.
     *
     * @param family a family with the required traits
     * @param options the settings of the request
     * @return the promises; those of {@link #promises()} unless overridden
     */
    default Set<Promise> promises(Family family, FitOptions options) {
        return promises();
    }

    /**
     * Declares what a family must be for the promises to hold.
     *
     * @param options the settings of the request
     * @return the traits that the family must have; none unless overridden
     */
    default Set<Trait> requiredTraits(FitOptions options) {
        return Set.of();
    }

    /**
     * Declares the settings that the strategy honours.
     *
     * @return the settings; none unless overridden
     */
    default Set<Option> options() {
        return Set.of();
    }

    /**
     * Declares the end conditions that the strategy honours.
     *
     * @return the kinds; only the automatic one unless overridden
     */
    default Set<End.Kind> ends() {
        return Set.of(End.Kind.AUTOMATIC);
    }

    /**
     * Refuses settings that are incomplete or at odds with each other, whatever the data. Unless overridden, it
     * refuses none.
     *
     * @param options settings that the strategy has declared
     * @throws IllegalArgumentException if no fit is possible with them
     */
    default void check(FitOptions options) {}

    /**
     * Fits a spline.
     *
     * @param samples the data
     * @param family a family with the required traits
     * @param options settings that the strategy has declared
     * @return the spline, with any remarks
     * @throws IllegalArgumentException if the settings contradict the data
     */
    Fit fit(Samples samples, Family family, FitOptions options);

    /**
     * Declares whether {@link #fitMeasurements} takes points in any order, and a repeated x as repeated measurements.
     *
     * @return false unless overridden
     */
    default boolean takesRepeats() {
        return false;
    }

    /**
     * Fits a spline to measurements. Unless overridden, it takes them as {@link Samples}, whose x must rise strictly.
     *
     * @param measurements the data
     * @param family a family with the required traits
     * @param options settings that the strategy has declared
     * @return the spline, with any remarks
     * @throws IllegalArgumentException if the strategy cannot take the data, or the settings contradict them
     */
    default Fit fitMeasurements(Measurements measurements, Family family, FitOptions options) {
        return fit(Samples.of(measurements.x(), measurements.y()), family, options);
    }
}
