package dev.batten.diagnostic;

import java.util.Objects;

/** A refusal of data or settings, with its reason as a {@link Diagnostic}. */
public class RefusalException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The reason. */
    private final Diagnostic diagnostic;

    /**
     * Makes the exception, with the diagnostic's message as its own.
     *
     * @param diagnostic the reason
     */
    public RefusalException(Diagnostic diagnostic) {
        super(Objects.requireNonNull(diagnostic, "the argument 'diagnostic' is null; pass a value")
                .message());
        this.diagnostic = diagnostic;
    }

    /**
     * Gives the reason as data.
     *
     * @return the code, the points and the option
     */
    public final Diagnostic diagnostic() {
        return diagnostic;
    }
}
