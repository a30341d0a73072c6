package dev.batten.app.plugins;

import dev.batten.family.Family;
import dev.batten.param.Parametrization;
import dev.batten.plugin.Plugin;
import dev.batten.strategy.Strategy;

/** The interfaces that a plugin can provide. */
public enum Kind {
    FAMILY(Family.class),
    STRATEGY(Strategy.class),
    PARAMETRIZATION(Parametrization.class);

    final Class<? extends Plugin> service;

    Kind(Class<? extends Plugin> service) {
        this.service = service;
    }
}
