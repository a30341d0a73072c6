package dev.batten.app.job;

import dev.batten.Catalog;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.plugins.Plugins;
import dev.batten.param.Parametrizations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one place where commands get their families, strategies and parametrizations. */
public final class Providers {
    /** Null unless the running command has plugin folders, since loading them slows the start. */
    private static volatile @Nullable Plugins loaded;

    private Providers() {}

    /** Runs a command with the plugins of the package and of the given folders. */
    public static void with(List<Path> given, Consumer<String> warnings, Consumer<String> notes, Runnable command) {
        String home = System.getProperty("batten.home", "");
        Path own = Path.of(home, "plugins");
        List<Path> installed = !home.isEmpty() && holdsAJar(own) ? List.of(own) : List.of();
        for (Path folder : given) {
            // An empty path, as from an unset variable, would mean the working directory.
            if (folder.toString().isEmpty() || !Files.isDirectory(folder)) {
                throw new BadUsage(
                        "--plugins: '%s' is not a folder; give the folder that holds the JARs or classes", folder);
            }
        }
        Plugins plugins = installed.isEmpty() && given.isEmpty() ? null : Plugins.load(installed, given, warnings);
        if (plugins != null) {
            plugins.inventory().notes().forEach(notes);
        }
        loaded = plugins;
        try {
            command.run();
        } finally {
            loaded = null;
        }
    }

    private static boolean holdsAJar(Path folder) {
        String[] names = folder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            if (name.endsWith(".jar")) {
                return true;
            }
        }
        return false;
    }

    public static Catalog catalog() {
        Plugins plugins = loaded;
        return plugins == null ? Catalog.installed() : plugins.offer().catalog();
    }

    public static Parametrizations parametrizations() {
        Plugins plugins = loaded;
        return plugins == null ? Parametrizations.installed() : plugins.offer().parametrizations();
    }

    public static Plugins plugins() {
        Plugins plugins = loaded;
        return plugins == null ? Plugins.load(List.of(), List.of(), warning -> {}) : plugins;
    }
}
