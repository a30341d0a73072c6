package dev.batten.app.plugins;

import com.google.common.base.Throwables;
import dev.batten.app.fault.BadData;
import dev.batten.internal.text.Words;
import dev.batten.plugin.Plugin;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.slf4j.LoggerFactory;

/** The built-in providers, and those from the JARs in some folders. */
public final class Plugins {
    private final Consumer<String> listener;
    private final List<Entry> entries = new ArrayList<>();
    private Offer found = Offer.builtIn();
    private Offer guarded = found;
    private int warnings;

    private Plugins(Consumer<String> listener) {
        this.listener = listener;
    }

    /**
     * Loads the JARs that lie directly in the folders. Whatever cannot be loaded is left out, with one line to the
     * listener that names its file.
     *
     * @throws IllegalArgumentException if two providers have one name
     */
    public static Plugins load(List<Path> folders, Consumer<String> listener) {
        Plugins plugins = new Plugins(listener);
        for (Kind kind : Kind.values()) {
            plugins.found.registry(kind).all().forEach(each -> plugins.entries.add(Entry.of(kind, each, "built-in")));
        }
        List<PluginJar> jars = plugins.read(folders);
        List<Path> libraries =
                jars.stream().filter(PluginJar::isLibrary).map(PluginJar::file).toList();
        for (PluginJar jar : jars) {
            LoggerFactory.getLogger(Plugins.class).debug("found {}", jar);
            if (!jar.isLibrary()) {
                plugins.add(jar, libraries);
            }
        }
        if (libraries.size() == jars.size()) {
            libraries.forEach(file -> plugins.warn(
                    file, "it declares no provider; list one in META-INF/services or in module-info.java"));
        }
        return plugins;
    }

    /** Gives the providers for use. Those from JARs report their faults as BadData. */
    public Offer offer() {
        return guarded;
    }

    /** Lists the providers by kind and name. */
    public List<Entry> entries() {
        return entries.stream()
                .sorted(Comparator.comparing(Entry::kind)
                        .thenComparing(entry -> entry.provider().name()))
                .toList();
    }

    /** Counts the JARs and providers that were left out. */
    public int warnings() {
        return warnings;
    }

    private List<PluginJar> read(List<Path> folders) {
        List<PluginJar> jars = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path folder : folders) {
            List<Path> files = new ArrayList<>();
            try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, "[!.]*.jar")) {
                stream.forEach(files::add);
            } catch (IOException e) {
                throw BadData.cannot("read", "the plugin folder " + folder, e);
            }
            for (Path file : files.stream().sorted().toList()) {
                try {
                    if (seen.add(file.toRealPath())) {
                        jars.add(PluginJar.read(file));
                    }
                } catch (IOException | RuntimeException e) {
                    warn(file, reason(e));
                }
            }
        }
        return jars;
    }

    private void add(PluginJar jar, List<Path> libraries) {
        // Against the built-in providers alone, so that a failure leaves no trace in what was found before.
        Offer builtIn = Offer.builtIn();
        Offer own;
        try {
            own = jar.addTo(builtIn, libraries);
        } catch (IllegalArgumentException duplicate) {
            throw duplicate;
        } catch (IOException | RuntimeException | LinkageError e) {
            warn(jar.file(), reason(e));
            return;
        }
        own.warnings().forEach(warning -> warn(jar.file() + ": " + warning));
        for (Kind kind : Kind.values()) {
            for (Plugin provider : own.registry(kind).all()) {
                if (builtIn.registry(kind).find(provider.name()).isEmpty()) {
                    add(kind, provider, jar.file());
                }
            }
        }
    }

    private void add(Kind kind, Plugin provider, Path file) {
        Entry entry;
        try {
            entry = Entry.of(kind, provider, file.toString());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            warn("%s: the %s '%s' was skipped: %s".formatted(file, Words.of(kind), provider.name(), reason(e)));
            return;
        }
        // Unguarded first, so that the error for a name given twice can tell where both came from.
        found = found.with(kind, provider);
        guarded = guarded.with(kind, Guard.around(entry));
        entries.add(entry);
    }

    private static String reason(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        if (cause instanceof ZipException) {
            return "it is damaged or not a JAR (" + cause.getMessage() + "); replace or remove it";
        }
        return cause.getClass() == IOException.class ? String.valueOf(cause.getMessage()) : cause.toString();
    }

    private void warn(Path file, String reason) {
        warn(file + " was skipped: " + reason);
    }

    private void warn(String line) {
        warnings++;
        listener.accept(line);
    }
}
