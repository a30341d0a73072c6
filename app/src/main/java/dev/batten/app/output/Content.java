package dev.batten.app.output;

import java.io.IOException;
import java.io.OutputStream;

/** Something that can write itself. */
@FunctionalInterface
public interface Content {
    /** Writes it all, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
