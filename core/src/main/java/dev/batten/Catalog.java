package dev.batten;

import com.google.common.base.Suppliers;
import dev.batten.family.Family;
import dev.batten.internal.text.Arguments;
import dev.batten.plugin.Registry;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Strategy;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/** The families and methods that can be chosen by name. Immutable and thread-safe. */
public final class Catalog {
    private static final Catalog EMPTY = new Catalog(Registry.empty("family"), Registry.empty("method"));

    private static final Supplier<Catalog> INSTALLED =
            Suppliers.memoize(() -> EMPTY.with(Catalog.class.getClassLoader()));

    private final Registry<Family> families;
    private final Registry<Strategy> strategies;

    private Catalog(Registry<Family> families, Registry<Strategy> strategies) {
        this.families = families;
        this.strategies = strategies;
    }

    /**
     * Gives the providers on the module path or class path that Batten itself was loaded from.
     *
     * @return the catalog
     * @throws IllegalArgumentException if two providers have one name
     */
    public static Catalog installed() {
        return INSTALLED.get();
    }

    /**
     * Adds the providers that a class loader offers.
     *
     * @param loader the class loader
     * @return the larger catalog
     * @throws IllegalArgumentException if two providers have one name
     */
    public Catalog with(ClassLoader loader) {
        return new Catalog(
                families.withAll(ServiceLoader.load(Family.class, loader)),
                strategies.withAll(ServiceLoader.load(Strategy.class, loader)));
    }

    /**
     * Adds the providers of a module layer and its parents.
     *
     * @param layer the layer
     * @return the larger catalog
     * @throws IllegalArgumentException if two providers have one name
     */
    public Catalog with(ModuleLayer layer) {
        Arguments.nonNull(layer, "layer");
        return new Catalog(
                families.withAll(ServiceLoader.load(layer, Family.class)),
                strategies.withAll(ServiceLoader.load(layer, Strategy.class)));
    }

    /**
     * Adds one family.
     *
     * @param family the family
     * @return the larger catalog
     * @throws IllegalArgumentException if its name is taken
     */
    public Catalog with(Family family) {
        Arguments.nonNull(family, "family");
        return new Catalog(families.with(family), strategies);
    }

    /**
     * Adds one method.
     *
     * @param strategy its implementation
     * @return the larger catalog
     * @throws IllegalArgumentException if its name is taken
     */
    public Catalog with(Strategy strategy) {
        Arguments.nonNull(strategy, "strategy");
        return new Catalog(families, strategies.with(strategy));
    }

    /**
     * Gives the families.
     *
     * @return them by name
     */
    public Registry<Family> families() {
        return families;
    }

    /**
     * Gives the methods.
     *
     * @return them by name
     */
    public Registry<Strategy> strategies() {
        return strategies;
    }

    /**
     * Checks a request once, for any number of fits.
     *
     * @param strategy the method's name
     * @param family the family's name
     * @param options the settings
     * @return the fitter
     * @throws IllegalArgumentException if a name is unknown, or the method cannot work with the family or a
     *     setting; the message lists what would work
     */
    public Fitter fitter(String strategy, String family, FitOptions options) {
        Arguments.nonNull(strategy, "strategy");
        Arguments.nonNull(family, "family");
        Arguments.nonNull(options, "options");
        return new Fitter(this, strategies.named(strategy), families.named(family), options);
    }

    @Override
    public String toString() {
        return "catalog of %s methods and %s families"
                .formatted(strategies.all().size(), families.all().size());
    }
}
