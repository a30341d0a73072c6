package dev.batten.app.fault;

/** A fault in the command line: exit 2. */
public final class BadUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a format whose only specifier is {@code %s}, so that no locale has a say. */
    @SuppressWarnings("AnnotateFormatMethod")
    public BadUsage(String format, Object... values) {
        super(format.formatted(values));
    }
}
