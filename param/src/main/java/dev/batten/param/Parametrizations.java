package dev.batten.param;

import dev.batten.internal.text.Arguments;
import dev.batten.plugin.Registry;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The parametrizations that can be chosen by name. Immutable and thread-safe. */
public final class Parametrizations {
    /** The parametrization used where none is named. */
    public static final String DEFAULT = "centripetal";

    private static volatile @Nullable Parametrizations installed;

    private final Registry<Parametrization> registry;

    private Parametrizations(Registry<Parametrization> registry) {
        this.registry = registry;
    }

    /**
     * Gives the providers on the module path or class path that Batten itself was loaded from.
     *
     * @return the parametrizations
     * @throws IllegalArgumentException if two providers have one name
     */
    public static Parametrizations installed() {
        Parametrizations found = installed;
        if (found == null) {
            found = new Parametrizations(Registry.empty("parametrization"))
                    .with(Parametrizations.class.getClassLoader());
            installed = found;
        }
        return found;
    }

    /**
     * Makes the rule whose steps are a power of the distance between the points.
     *
     * @param exponent 0 for uniform, 0.5 for centripetal, 1 for chord length, or any other from 0 up
     * @return the parametrization, named like {@code power-0.75}
     * @throws IllegalArgumentException if the exponent is negative or not finite
     */
    public static Parametrization power(double exponent) {
        return new Power(exponent);
    }

    /**
     * Adds the providers that a class loader offers.
     *
     * @param loader the class loader
     * @return the larger set
     * @throws IllegalArgumentException if two providers have one name
     */
    public Parametrizations with(ClassLoader loader) {
        return new Parametrizations(registry.withAll(ServiceLoader.load(Parametrization.class, loader)));
    }

    /**
     * Adds the providers of a module layer and its parents.
     *
     * @param layer the layer
     * @return the larger set
     * @throws IllegalArgumentException if two providers have one name
     */
    public Parametrizations with(ModuleLayer layer) {
        Arguments.nonNull(layer, "layer");
        return new Parametrizations(registry.withAll(ServiceLoader.load(layer, Parametrization.class)));
    }

    /**
     * Adds one parametrization.
     *
     * @param parametrization the parametrization
     * @return the larger set
     * @throws IllegalArgumentException if its name is taken
     */
    public Parametrizations with(Parametrization parametrization) {
        Arguments.nonNull(parametrization, "parametrization");
        return new Parametrizations(registry.with(parametrization));
    }

    /**
     * Looks a parametrization up.
     *
     * @param name its name
     * @return the parametrization
     * @throws IllegalArgumentException if there is none; the message lists those present
     */
    public Parametrization named(String name) {
        Arguments.nonNull(name, "name");
        return registry.named(name);
    }

    /**
     * Gives them all, with any warnings from loading.
     *
     * @return the parametrizations by name
     */
    public Registry<Parametrization> registry() {
        return registry;
    }

    @Override
    public String toString() {
        return registry.toString();
    }
}
