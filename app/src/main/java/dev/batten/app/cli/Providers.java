package dev.batten.app.cli;

import dev.batten.Catalog;

/** The one place where commands get their families and strategies. */
final class Providers {
    private Providers() {}

    static Catalog catalog() {
        return Catalog.installed();
    }
}
