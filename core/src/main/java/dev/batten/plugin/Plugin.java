package dev.batten.plugin;

/** Anything that is found through {@link java.util.ServiceLoader} and chosen by name. */
public interface Plugin {
    /**
     * Names the plugin.
     *
     * @return a stable name in lower case with hyphens, spelled the same in code and on the command line
     */
    String name();

    /**
     * Describes the plugin for listings.
     *
     * @return one short line; empty unless overridden
     */
    default String description() {
        return "";
    }
}
