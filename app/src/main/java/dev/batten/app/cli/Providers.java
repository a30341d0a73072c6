package dev.batten.app.cli;

import dev.batten.Catalog;
import dev.batten.param.Parametrizations;

/** The one place where commands get their families, strategies and parametrizations. */
final class Providers {
    private Providers() {}

    static Catalog catalog() {
        return Catalog.installed();
    }

    static Parametrizations parametrizations() {
        return Parametrizations.installed();
    }
}
