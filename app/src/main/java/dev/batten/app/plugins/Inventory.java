package dev.batten.app.plugins;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipException;

/** What was and was not loaded from the plugin folders, in the words that the user sees. */
public final class Inventory {
    private static final String DECLARE = "list one in META-INF/services or in module-info.java";

    private final Consumer<String> warnings;
    private final List<String> lines = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> gaps = new ArrayList<>();
    private int failures;
    private int unchecked;

    Inventory(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Gives a line for each plugin and library. What could not be loaded has had a warning instead. */
    public List<String> lines() {
        return List.copyOf(lines);
    }

    /** Tells which installed providers were replaced. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Tells where plugins were asked for and none was there. */
    public List<String> gaps() {
        return List.copyOf(gaps);
    }

    /** Counts the files and providers that could not be loaded. */
    public int failures() {
        return failures;
    }

    /** Counts the files that are sound but gave no provider. */
    public int unchecked() {
        return unchecked;
    }

    void loaded(Path file, List<Entry> entries) {
        lines.add("loaded from %s: %s"
                .formatted(file, entries.stream().map(Entry::title).collect(Collectors.joining(", "))));
    }

    void replaced(Entry installed, Entry given) {
        notes.add("the %s replaces the installed one (%s)".formatted(given, installed.origin()));
    }

    void passedOver(Object what, String reason) {
        unchecked++;
        lines.add("nothing loaded from %s: %s".formatted(what, reason));
    }

    void library(PluginFile file, boolean hasUser) {
        if (hasUser) {
            passedOver(file.file(), "it declares no provider, and serves as a library");
        } else {
            failed(file.file() + " was skipped: it declares no provider; " + DECLARE);
        }
    }

    void copy(PluginFile file) {
        unchecked++;
        ModuleDescriptor module = file.module();
        warnings.accept("%s was skipped: it is a copy of %s, which is built in; remove it"
                .formatted(file.file(), module == null ? "a module" : "the module " + module.name()));
    }

    void empty(Path folder) {
        Path classes = folder.resolve("classes");
        gaps.add("the folder %s holds no JAR, and no classes that declare a provider; %s"
                .formatted(
                        folder,
                        Files.isDirectory(classes)
                                ? "pack a JAR, or give " + classes
                                : "give the folder of the JAR, or " + DECLARE));
    }

    void noneGiven(List<Path> folders) {
        if (gaps.isEmpty() && failures == 0) {
            gaps.add("there is no plugin in %s, since nothing there declares a provider; %s"
                    .formatted(folders.stream().map(Path::toString).collect(Collectors.joining(" or ")), DECLARE));
        }
    }

    void offeredNothing(Path file) {
        failed(file + " was skipped: it lists no provider of its own; " + DECLARE);
    }

    void skipped(String what, Throwable failure) {
        failed(what + " was skipped: " + reason(failure));
    }

    void failed(String line) {
        failures++;
        warnings.accept(line);
    }

    private static String reason(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        if (cause instanceof ZipException) {
            return "it is damaged or not a JAR (" + cause.getMessage() + "); replace or remove it";
        }
        return cause.getClass() == IOException.class ? String.valueOf(cause.getMessage()) : cause.toString();
    }
}
