package dev.batten.spline;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import java.util.List;

/** A refusal caused by particular samples. It carries their indices, so that a caller can name them its own way. */
public final class SampleException extends RefusalException {
    private static final long serialVersionUID = 1;

    /**
     * Makes the exception.
     *
     * @param message what is wrong, where, and the remedy
     * @param indices the samples at fault, counted from 0
     */
    public SampleException(String message, int... indices) {
        this(Message.of("invalid-samples", "%s", String.valueOf(message)).about(Arguments.nonNull(indices, "indices")));
    }

    /**
     * Makes the exception from its reason as data.
     *
     * @param diagnostic the reason, with the samples at fault
     */
    public SampleException(Diagnostic diagnostic) {
        super(diagnostic);
    }

    /**
     * Names the samples at fault.
     *
     * @return their indices, counted from 0
     */
    public List<Integer> indices() {
        return diagnostic().indices();
    }
}
