package dev.batten.internal.json;

/** Text that is not JSON, or is past a limit. The message is the bare reason, which each format words for itself. */
public final class JsonFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong with the text. */
    public enum Flaw {
        INVALID,
        CUT_SHORT,
        PAST_A_LIMIT
    }

    private final Flaw flaw;
    private final int line;

    JsonFault(Flaw flaw, int line, String reason) {
        super(reason);
        this.flaw = flaw;
        this.line = line;
    }

    public Flaw flaw() {
        return flaw;
    }

    /** Gives the line, from 1, at which reading stopped. */
    public int line() {
        return line;
    }
}
