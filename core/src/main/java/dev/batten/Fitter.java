package dev.batten;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.text.Words;
import dev.batten.plugin.Plugin;
import dev.batten.plugin.Registry;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A strategy, a family and options that have been checked against each other. Immutable and thread-safe. */
public final class Fitter {
    private static final Logger LOG = LoggerFactory.getLogger(Fitter.class);

    private final Strategy strategy;
    private final Family family;
    private final FitOptions options;

    Fitter(Catalog catalog, Strategy strategy, Family family, FitOptions options) {
        this.strategy = strategy;
        this.family = family;
        this.options = options;
        for (Option option : Option.values()) {
            if (options.has(option) && !strategy.options().contains(option)) {
                throw new IllegalArgumentException("strategy '%s' has no option '%s'; leave it out or use one of: %s"
                        .formatted(
                                strategy.name(),
                                Words.of(option),
                                names(
                                        catalog.strategies(),
                                        other -> other.options().contains(option))));
            }
        }
        for (End end : List.of(options.leftEnd(), options.rightEnd())) {
            if (!strategy.ends().contains(end.kind())) {
                throw new IllegalArgumentException("strategy '%s' has no end condition '%s'; use one of: %s"
                        .formatted(strategy.name(), Words.of(end.kind()), Words.of(strategy.ends())));
            }
        }
        requireTraits(catalog, "strategy '" + strategy.name() + "'", family, strategy.requiredTraits(options));
        strategy.check(options);
    }

    static void requireTraits(Catalog catalog, String user, Family family, Set<Trait> required) {
        List<Trait> missing = required.stream()
                .filter(trait -> !family.traits().contains(trait))
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(
                    "%s cannot keep its promise with family '%s', which is not %s; use one of: %s"
                            .formatted(
                                    user,
                                    family.name(),
                                    Words.of(missing),
                                    names(
                                            catalog.families(),
                                            other -> other.traits().containsAll(required))));
        }
    }

    private static <T extends Plugin> String names(Registry<T> registry, Predicate<T> suitable) {
        return String.join(
                ", ", registry.all().stream().filter(suitable).map(Plugin::name).toList());
    }

    /**
     * Fits a spline.
     *
     * @param samples the data
     * @return the spline, with any remarks
     * @throws IllegalArgumentException if the options contradict the data
     */
    public Fit fit(Samples samples) {
        if (LOG.isDebugEnabled()) {
            LOG.debug("fitting {} by {}", samples, this);
        }
        return strategy.fit(samples, family, options);
    }

    /**
     * Tells what every fit guarantees, with this family and these options.
     *
     * @return the promises
     */
    public Set<Promise> promises() {
        return strategy.promises(family, options);
    }

    /**
     * Gives the strategy.
     *
     * @return the strategy
     */
    public Strategy strategy() {
        return strategy;
    }

    /**
     * Gives the family.
     *
     * @return the family
     */
    public Family family() {
        return family;
    }

    /**
     * Gives the options.
     *
     * @return the options
     */
    public FitOptions options() {
        return options;
    }

    @Override
    public String toString() {
        return "%s with %s (%s)".formatted(strategy.name(), family.name(), options);
    }
}
