package dev.batten.app.plugins;

import dev.batten.Catalog;
import dev.batten.family.Family;
import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import dev.batten.plugin.Plugin;
import dev.batten.plugin.Registry;
import dev.batten.strategy.Strategy;
import java.util.List;
import java.util.stream.Stream;

/** The providers of all three kinds. */
public record Offer(Catalog catalog, Parametrizations parametrizations) {
    static Offer builtIn() {
        return new Offer(Catalog.installed(), Parametrizations.installed());
    }

    Offer with(ClassLoader loader) {
        return new Offer(catalog.with(loader), parametrizations.with(loader));
    }

    Offer with(ModuleLayer layer) {
        return new Offer(catalog.with(layer), parametrizations.with(layer));
    }

    Offer with(Kind kind, Plugin plugin) {
        return switch (kind) {
            case FAMILY -> new Offer(catalog.with((Family) plugin), parametrizations);
            case STRATEGY -> new Offer(catalog.with((Strategy) plugin), parametrizations);
            case PARAMETRIZATION -> new Offer(catalog, parametrizations.with((Parametrization) plugin));
        };
    }

    Registry<? extends Plugin> registry(Kind kind) {
        return switch (kind) {
            case FAMILY -> catalog.families();
            case STRATEGY -> catalog.strategies();
            case PARAMETRIZATION -> parametrizations.registry();
        };
    }

    List<String> warnings() {
        return Stream.of(Kind.values())
                .flatMap(kind -> registry(kind).warnings().stream())
                .toList();
    }
}
