package dev.batten.app.fault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A fault in the input or in reading or writing it: exit 1. The message names the place, the value and the remedy. */
public final class BadData extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a format whose only specifier is {@code %s}, so that no locale has a say. */
    @SuppressWarnings("AnnotateFormatMethod")
    public BadData(String format, Object... values) {
        super(format.formatted(values));
    }

    /** Words a refusal that names its own place. */
    public static BadData of(IllegalArgumentException refusal) {
        return new BadData("%s", Wording.FLAGS.of(refusal));
    }

    /** Words a failure to "read" or "write" a file. */
    public static BadData cannot(String verb, Object file, IOException cause) {
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new BadData("cannot %s %s: %s", verb, file, reason == null ? cause : reason);
    }
}
