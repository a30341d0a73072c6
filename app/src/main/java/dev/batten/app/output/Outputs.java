package dev.batten.app.output;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.internal.file.Draft;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The files of one run. Each is written beside its place under another name, and all are moved in once the run has
 * succeeded, so a failed run leaves what was there.
 */
public final class Outputs implements AutoCloseable {
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> claimed = new ArrayList<>();
    private final Map<Path, Draft> drafts = new LinkedHashMap<>();

    /** Gives the format that a file's extension names. A file with none gets the first format. */
    public static String format(Path file, List<String> formats) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        String extension = dot < 0 ? formats.get(0) : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        if (!formats.contains(extension)) {
            throw new BadUsage("cannot write %s: end its name in .%s", file, String.join(" or .", formats));
        }
        return extension;
    }

    /** Records an input, which no output may replace. */
    public void protect(Path input) {
        inputs.add(input);
        claimed.forEach(this::refuseInput);
    }

    /** Checks, before any work is done, that a file can be an output. */
    public void claim(Path file) {
        refuseInput(file);
        if (claimed.stream().anyMatch(other -> same(other, file))) {
            throw new BadUsage("%s is named for two outputs; give each its own name", file);
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadUsage("cannot write %s: it is a folder; name a file", file);
        }
        if (!Files.isDirectory(folder)) {
            throw new BadData("cannot write %s: there is no folder %s; create it first", file, folder);
        }
        claimed.add(file);
    }

    /** Writes a file, which takes its place at {@link #commit}. A device or a pipe is written at once. */
    public void write(Path file, Content content) {
        if (!claimed.contains(file)) {
            claim(file);
        }
        try {
            Draft draft = new Draft(file);
            drafts.put(file, draft);
            draft.discardOnExit();
            try (OutputStream out = draft.open()) {
                content.writeTo(out);
            }
        } catch (IOException e) {
            throw BadData.cannot("write", file, e);
        }
    }

    /** Moves every file into its place. */
    public void commit() {
        drafts.forEach((target, draft) -> {
            try {
                draft.commit();
            } catch (IOException e) {
                throw BadData.cannot("write", target, e);
            }
        });
        drafts.clear();
    }

    /** Removes whatever was not committed. */
    @Override
    public void close() {
        // A method reference would load the class in a run that writes no file.
        for (Draft draft : drafts.values()) {
            draft.close();
        }
    }

    private void refuseInput(Path output) {
        if (Files.isRegularFile(output) && inputs.stream().anyMatch(input -> same(input, output))) {
            throw new BadUsage("%s is an input, and writing it would destroy the data; choose another name", output);
        }
    }

    private static boolean same(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
