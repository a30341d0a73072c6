package dev.batten.app.table.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import dev.batten.app.fault.BadData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or a stream, read within the limits. Every reader starts here. */
public final class Input {
    static final int MOST_BYTES = 1 << 30;
    static final int MOST_LINES = 50_000_000;
    static final int LONGEST_LINE = 8 << 20;

    private static final int CHUNK = 1 << 16;

    private final String name;
    private final byte[] bytes;

    private Input(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /** Reads a file. One that is past the limits is refused before any memory is set aside for it. */
    public static Input of(Path file) {
        String name = file.toString();
        try (InputStream stream = Files.newInputStream(file)) {
            if (!Files.isRegularFile(file)) {
                return of(name, stream);
            }
            long size = Files.size(file);
            checkSize(name, size);
            if (size > LONGEST_LINE) {
                copy(name, stream, OutputStream.nullOutputStream());
            }
            return new Input(name, whole(file, (int) size));
        } catch (IOException e) {
            throw BadData.cannot("read", name, e);
        }
    }

    /** Reads a file of about some size in chunks, since one call would pass it through a second buffer as large. */
    private static byte[] whole(Path file, int size) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = new byte[size];
            int length = 0;
            for (int count = 1; count > 0; length += count) {
                count = stream.readNBytes(bytes, length, Math.min(CHUNK, size - length));
            }
            byte[] rest = stream.readAllBytes();
            return length == size && rest.length == 0 ? bytes : Bytes.concat(Arrays.copyOf(bytes, length), rest);
        }
    }

    /** Reads a stream to its end. One that outgrows the heap is still held to the limits, which no heap would lift. */
    public static Input of(String name, InputStream stream) {
        Store all = new Store();
        try {
            copy(name, stream, all);
        } catch (IOException e) {
            throw BadData.cannot("read", name, e);
        }
        return new Input(name, all.bytes());
    }

    /** Keeps bytes while there is room, and puts off the lack of it until they are asked for. */
    private static final class Store extends OutputStream {
        private ByteArrayOutputStream kept = new ByteArrayOutputStream();
        private @Nullable OutOfMemoryError full;

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] chunk, int from, int count) {
            try {
                if (full == null) {
                    kept.write(chunk, from, count);
                }
            } catch (OutOfMemoryError e) {
                full = e;
                kept = new ByteArrayOutputStream(0);
            }
        }

        byte[] bytes() {
            if (full != null) {
                throw full;
            }
            return kept.toByteArray();
        }
    }

    /** Gives what messages call the input. */
    public String name() {
        return name;
    }

    /** Decodes the input as UTF-8, UTF-16 or Windows-1252, whichever it is. */
    public String text() {
        return new String(utf8(null, note -> {}), UTF_8);
    }

    /** Gives the bytes as they are, for a format that declares its own encoding. */
    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    public byte[] bytes() {
        return bytes;
    }

    public boolean isZip() {
        return startsWith('P', 'K', 3, 4);
    }

    /**
     * Gives the text as UTF-8 with no byte-order mark; often the input's own array. The encoding is for text that is
     * not Unicode.
     */
    public byte[] utf8(@Nullable Charset encoding, Consumer<String> notes) {
        if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadData("%s is an old or encrypted Excel workbook; save it as plain xlsx or as CSV", name);
        }
        byte[] text = bytes;
        Charset wide = wideCharset();
        if (wide == null && encoding != null && !Utf8.isWellFormed(bytes)) {
            wide = encoding;
        }
        if (wide != null) {
            text = new String(bytes, wide).getBytes(UTF_8);
        }
        if (text.length >= 3 && text[0] == (byte) 0xEF && text[1] == (byte) 0xBB && text[2] == (byte) 0xBF) {
            text = Arrays.copyOfRange(text, 3, text.length);
        }
        if (new ByteScan(text).isAscii()) {
            return text;
        }
        for (byte b : text) {
            if (b == 0) {
                throw new BadData("%s is not text; unpack it, or save it as CSV or xlsx", name);
            }
        }
        return Utf8.isWellFormed(text)
                ? text
                : Encodings.mend(
                        text,
                        line -> notes.accept(
                                name + ", line " + line + " is not UTF-8, so such text is read as Windows-1252;"
                                        + " if names come out wrong, give --encoding"));
    }

    private @Nullable Charset wideCharset() {
        if (startsWith(0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return UTF_16LE;
        }
        return startsWith(0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0) ? UTF_16BE : null;
    }

    private boolean startsWith(int... magic) {
        for (int i = 0; i < magic.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) magic[i]) {
                return false;
            }
        }
        return true;
    }

    private static void copy(String name, InputStream from, OutputStream to) throws IOException {
        byte[] chunk = new byte[CHUNK];
        ByteScan scan = new ByteScan(chunk);
        long size = 0;
        long lineStart = 0;
        int feeds = 0;
        int returns = 0;
        for (int count = from.read(chunk); count >= 0; count = from.read(chunk)) {
            feeds += scan.count('\n', count);
            returns += scan.count('\r', count);
            int last = count - 1;
            while (last >= 0 && chunk[last] != '\n' && chunk[last] != '\r') {
                last--;
            }
            lineStart = last < 0 ? lineStart : size + last;
            size += count;
            checkSize(name, size);
            int lines = Math.max(feeds, returns);
            if (lines > MOST_LINES) {
                throw new BadData("%s has more than %s lines, which is the limit; split it", name, MOST_LINES);
            }
            if (size - lineStart > LONGEST_LINE) {
                throw new BadData(
                        "%s, line %s: longer than 8 MiB, which is the limit; put one row on each line",
                        name, lines + 1);
            }
            to.write(chunk, 0, count);
        }
    }

    private static void checkSize(String name, long size) {
        if (size > MOST_BYTES) {
            throw new BadData("%s is larger than 1 GiB, which is the limit; split it", name);
        }
    }
}
