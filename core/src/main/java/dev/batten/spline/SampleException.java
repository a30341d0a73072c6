package dev.batten.spline;

import java.util.Arrays;
import java.util.List;

/** A refusal caused by particular samples. It carries their indices, so that a caller can name them its own way. */
public final class SampleException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The samples at fault. */
    private final int[] indices;

    /**
     * Makes the exception.
     *
     * @param message what is wrong, where, and the remedy
     * @param indices the samples at fault, counted from 0
     */
    public SampleException(String message, int... indices) {
        super(message);
        this.indices = indices.clone();
    }

    /**
     * Names the samples at fault.
     *
     * @return their indices, counted from 0
     */
    public List<Integer> indices() {
        return Arrays.stream(indices).boxed().toList();
    }
}
