package dev.batten.app.plugins;

import dev.batten.internal.text.Words;
import dev.batten.plugin.Plugin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The built-in providers, and those from the plugin folders. */
public final class Plugins {
    private final Inventory inventory;
    private final List<Entry> entries = new ArrayList<>();
    private Offer found = Offer.builtIn();
    private Offer guarded = found;

    private Plugins(Inventory inventory) {
        this.inventory = inventory;
        for (Kind kind : Kind.values()) {
            found.registry(kind).all().forEach(each -> entries.add(Entry.of(kind, each, Entry.BUILT_IN)));
        }
    }

    /**
     * Loads the JARs that lie directly in the folders, or the classes of a folder. A given provider replaces an
     * installed one of its kind and name. Whatever cannot be loaded is left out, with one warning that names its file.
     *
     * @throws IllegalArgumentException if two other providers have one name
     */
    public static Plugins load(List<Path> installed, List<Path> given, Consumer<String> warnings) {
        Inventory inventory = new Inventory(warnings);
        Folders folders = new Folders(inventory);
        given.forEach(folders::add);
        List<Path> rest =
                installed.stream().filter(folder -> !given.contains(folder)).toList();
        rest.forEach(folders::add);
        List<Bundle> first = folders.bundles(given);
        List<Bundle> second = folders.bundles(rest);

        Plugins plugins = new Plugins(inventory);
        first.forEach(bundle -> plugins.add(bundle, List.of()));
        List<Entry> winners = List.copyOf(plugins.entries);
        second.forEach(bundle -> plugins.add(bundle, winners));
        folders.libraries().forEach(library -> inventory.library(library, first.size() + second.size() > 0));
        if (first.isEmpty() && !given.isEmpty()) {
            inventory.noneGiven(given);
        }
        return plugins;
    }

    /** Gives the providers for use. Those from the folders report their faults as BadData. */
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

    public Inventory inventory() {
        return inventory;
    }

    private void add(Bundle bundle, List<Entry> winners) {
        Path file = bundle.plugin().file();
        int failures = inventory.failures();
        List<Entry> offered = offered(bundle);
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : offered) {
            Optional<Entry> winner = winners.stream()
                    .filter(other -> other.title().equals(entry.title()))
                    .findFirst();
            if (winner.isPresent()) {
                inventory.replaced(entry, winner.get());
            } else {
                // Unguarded first, so that the error for a name given twice can tell where both came from.
                found = found.with(entry.kind(), entry.provider());
                guarded = guarded.with(entry.kind(), Guard.around(entry));
                kept.add(entry);
            }
        }
        entries.addAll(kept);
        if (!kept.isEmpty()) {
            inventory.loaded(file, kept);
        } else if (offered.isEmpty() && inventory.failures() == failures) {
            inventory.offeredNothing(file);
        }
    }

    private List<Entry> offered(Bundle bundle) {
        String file = bundle.plugin().file().toString();
        // Against the built-in providers alone, so that a failure leaves no trace in what was found before.
        Offer builtIn = Offer.builtIn();
        Offer own;
        try {
            own = bundle.addTo(builtIn);
        } catch (IllegalArgumentException duplicate) {
            throw duplicate;
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            inventory.skipped(file, e);
            return List.of();
        }
        own.warnings().forEach(warning -> inventory.failed(file + ": " + warning));
        List<Entry> offered = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (Plugin provider : own.registry(kind).all()) {
                try {
                    if (builtIn.registry(kind).find(provider.name()).isEmpty()) {
                        offered.add(Entry.of(kind, provider, file));
                    }
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    inventory.skipped("%s: the %s '%s'".formatted(file, Words.of(kind), provider.name()), e);
                }
            }
        }
        return offered;
    }
}
