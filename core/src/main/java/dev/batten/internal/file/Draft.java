package dev.batten.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A file that is written beside its place under another name, and moved in once it is whole. It keeps the permissions
 * of the file that it replaces, and goes through a link. A device or a pipe is written at once.
 */
public final class Draft implements AutoCloseable {
    private final Path target;

    /** Null for a device or a pipe. */
    private final @Nullable Path draft;

    /** Chooses the names, and writes nothing yet. */
    public Draft(Path file) throws IOException {
        boolean regular = Files.isRegularFile(file);
        if (regular && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        target = regular ? file.toRealPath() : file;
        draft = Files.exists(file) && !regular
                ? null
                : target.resolveSibling(".batten-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Also clears up after an interrupt, which ends the JVM without a call to close(). The JVM keeps each name. */
    public void discardOnExit() {
        if (draft != null) {
            draft.toFile().deleteOnExit();
        }
    }

    /** Opens the draft, once. Closing the stream puts its bytes on the disk. */
    public OutputStream open() throws IOException {
        if (draft == null) {
            return new BufferedOutputStream(Files.newOutputStream(target));
        }
        FileChannel channel;
        try {
            channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (NoSuchFileException e) {
            throw new NoSuchFileException(target.toString(), null, "there is no such folder");
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(target.toString(), null, "its folder cannot be written");
        }
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        return new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
            @Override
            public void close() throws IOException {
                try (channel) {
                    flush();
                    channel.force(false);
                }
            }
        };
    }

    /** Moves the file into its place. */
    public void commit() throws IOException {
        if (draft != null) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Removes the draft, unless it was committed. */
    @Override
    public void close() {
        try {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Draft.class).debug("{} is left behind", draft, e);
        }
    }
}
