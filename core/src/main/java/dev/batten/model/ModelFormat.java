package dev.batten.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import dev.batten.Catalog;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.file.Draft;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.model.internal.Codec;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type of value as JSON, in the format of the command line. What is read back gives the same bits,
 * in this release and every later one. Immutable and thread-safe. {@link Models} has the formats of core.
 *
 * <p>Reading and writing need Jackson's streaming core, {@code tools.jackson.core:jackson-core}, which is an optional
 * dependency. Without it they throw an {@link IllegalStateException} that says how to add it.
 *
 * @param <T> the type of value
 */
public final class ModelFormat<T> {
    private static final int MOST_BYTES = 1 << 30;

    private final String name;
    private final Codec<T> codec;

    /** Null for the installed one, which is not looked up until a file is read. */
    private final @Nullable Catalog catalog;

    ModelFormat(String name, Codec<T> codec) {
        this(name, codec, null);
    }

    private ModelFormat(String name, Codec<T> codec, @Nullable Catalog catalog) {
        this.name = name;
        this.codec = codec;
        this.catalog = catalog;
    }

    /**
     * Chooses where the families that a file names are looked up. The default is {@link Catalog#installed}.
     *
     * @param families a catalog, such as one with a plugin's family
     * @return the format that reads with it
     */
    public ModelFormat<T> withCatalog(Catalog families) {
        Arguments.nonNull(families, "families");
        return new ModelFormat<>(name, codec, families);
    }

    /**
     * Reads a file.
     *
     * @param file JSON in UTF-8, of at most 1 GiB
     * @return its value
     * @throws IOException if it cannot be read
     * @throws RefusalException if it is damaged, holds another type, is from a newer Batten or names an absent family
     */
    public T read(Path file) throws IOException {
        Arguments.nonNull(file, "file");
        String source = file.toString();
        requireFile(file);
        requireSize(source, Files.size(file));
        try (InputStream in = Files.newInputStream(file)) {
            return read(source, in);
        }
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @param in JSON in UTF-8, of at most 1 GiB
     * @return its value
     * @throws IOException if it cannot be read
     * @throws RefusalException as {@link #read(Path)} does
     */
    public T read(InputStream in) throws IOException {
        Objects.requireNonNull(in, "the argument 'in' is null; if it is a resource, check its name");
        return read("the stream", in);
    }

    /**
     * Writes a file whole, or else leaves what was there.
     *
     * @param value the value
     * @param file the file, in a folder that exists
     * @throws IOException if it cannot be written
     * @throws RefusalException if the format cannot hold the value
     */
    public void write(T value, Path file) throws IOException {
        Arguments.nonNull(value, "value");
        Arguments.nonNull(file, "file");
        requireFile(file);
        try (Draft draft = new Draft(file)) {
            try (OutputStream out = draft.open()) {
                write(value, out);
            }
            draft.commit();
        }
    }

    /**
     * Writes to a stream, and leaves it flushed and open. After an exception, discard what it was given.
     *
     * @param value the value
     * @param out the stream
     * @throws IOException if it cannot be written
     * @throws RefusalException if the format cannot hold the value
     */
    public void write(T value, OutputStream out) throws IOException {
        Arguments.nonNull(value, "value");
        Arguments.nonNull(out, "out");
        codec.write(value, out);
        out.flush();
    }

    @Override
    public String toString() {
        return "model format for " + name;
    }

    private T read(String source, InputStream in) throws IOException {
        return codec.read(source, text(source, in), (catalog == null ? Catalog.installed() : catalog).families());
    }

    private static String text(String source, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        requireSize(source, bytes.length);
        if (!Utf8.isWellFormed(bytes)) {
            throw Message.of("not-a-model", "%s is not text in UTF-8", source)
                    .remedy("give a file as Batten saved it")
                    .refusal();
        }
        String text = new String(bytes, UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static void requireFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder; name a file");
        }
    }

    private static void requireSize(String source, long size) {
        if (size > MOST_BYTES) {
            throw Message.of("model-too-large", "%s is larger than 1 GiB, which is the limit", source)
                    .remedy("give a file that Batten saved")
                    .refusal();
        }
    }
}
