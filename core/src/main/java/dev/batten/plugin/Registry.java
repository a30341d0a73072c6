package dev.batten.plugin;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.MergedJars;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Spelling;
import dev.batten.internal.text.Term;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.slf4j.LoggerFactory;

/**
 * The plugins of one kind, by name. Immutable and thread-safe.
 *
 * @param <T> the kind of plugin
 */
public final class Registry<T extends Plugin> {
    /** A service loader promises only a best effort to move on after an error, so the errors are counted. */
    private static final int MOST_FAILURES = 100;

    private final String kind;
    private final ImmutableSortedMap<String, T> byName;
    private final ImmutableList<String> warnings;

    private Registry(String kind, Map<String, T> byName, List<String> warnings) {
        this.kind = kind;
        this.byName = ImmutableSortedMap.copyOf(byName);
        this.warnings = ImmutableList.copyOf(warnings);
    }

    /**
     * Makes a registry with nothing in it.
     *
     * @param <T> the kind of plugin
     * @param kind what messages call one such plugin, such as "family"
     * @return the registry
     */
    public static <T extends Plugin> Registry<T> empty(String kind) {
        return new Registry<T>(kind, Map.of(), List.of());
    }

    /**
     * Adds one plugin.
     *
     * @param plugin the plugin
     * @return a registry with this one's plugins and the new one
     * @throws IllegalArgumentException if another plugin has its name
     */
    public Registry<T> with(T plugin) {
        Arguments.nonNull(plugin, "plugin");
        Map<String, T> all = new TreeMap<>(byName);
        add(all, plugin.name(), plugin);
        return new Registry<>(kind, all, warnings);
    }

    /**
     * Adds all that a service loader finds. A provider that cannot be loaded becomes one of the {@link #warnings},
     * and a provider class that is already here is passed over.
     *
     * @param loader the loader
     * @return a registry with this one's plugins and the new ones
     * @throws IllegalArgumentException if two providers have one name
     */
    public Registry<T> withAll(ServiceLoader<T> loader) {
        Arguments.nonNull(loader, "loader");
        Map<String, T> all = new TreeMap<>(byName);
        List<String> failures = new ArrayList<>(warnings);
        Iterator<ServiceLoader.Provider<T>> providers = loader.stream().iterator();
        while (failures.size() < warnings.size() + MOST_FAILURES) {
            String source = "";
            T plugin;
            String name;
            try {
                if (!providers.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<T> provider = providers.next();
                source = " from " + origin(provider.type());
                plugin = provider.get();
                name = Objects.requireNonNull(plugin.name(), "its name is null");
            } catch (ServiceConfigurationError | LinkageError | AssertionError | RuntimeException e) {
                failures.add("a %s%s was skipped: %s".formatted(kind, source, Throwables.getRootCause(e)));
                continue;
            }
            T known = all.get(name);
            if (known == null || known.getClass() != plugin.getClass()) {
                add(all, name, plugin);
            }
        }
        LoggerFactory.getLogger(Registry.class).debug("{} plugins: {}; skipped: {}", kind, all.keySet(), failures);
        return new Registry<>(kind, all, failures);
    }

    /**
     * Looks a plugin up.
     *
     * @param name its name
     * @return the plugin
     * @throws IllegalArgumentException if there is none; the message lists those present
     */
    public T named(String name) {
        Arguments.nonNull(name, "name");
        T plugin = byName.get(name);
        if (plugin == null) {
            String hint = Spelling.nearest(name, byName.keySet())
                    .map(near -> " (did you mean '" + near + "'?)")
                    .orElse("");
            Message unknown = Message.of("unknown-name", "no %s is named '%s'%s", kind, name, hint)
                    .remedy("those present are: %s", Term.list(byName.keySet()))
                    .option(kind);
            throw MergedJars.explain(unknown, kind).refusal();
        }
        return plugin;
    }

    /**
     * Looks a plugin up, if it is there.
     *
     * @param name its name
     * @return the plugin, or nothing
     */
    public Optional<T> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /**
     * Lists the plugins.
     *
     * @return all of them, in the order of their names
     */
    public List<T> all() {
        return byName.values().asList();
    }

    /**
     * Tells which providers could not be loaded.
     *
     * @return one line for each, with the cause
     */
    public List<String> warnings() {
        return warnings;
    }

    private void add(Map<String, T> all, String name, T plugin) {
        T other = all.put(name, plugin);
        if (other != null) {
            throw new IllegalArgumentException("two providers give a %s named '%s': %s and %s; remove one of them"
                    .formatted(kind, name, origin(other.getClass()), origin(plugin.getClass())));
        }
    }

    private static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return type.getName();
        }
        try {
            return type.getName() + " in " + Path.of(source.getLocation().toURI());
        } catch (URISyntaxException | RuntimeException notAFile) {
            return type.getName() + " in " + source.getLocation();
        }
    }

    @Override
    public String toString() {
        return "%s plugins %s".formatted(kind, byName.keySet());
    }
}
