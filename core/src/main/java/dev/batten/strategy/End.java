package dev.batten.strategy;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The condition at one end of a spline. Immutable. */
public final class End {
    /** The method's own choice, from the data near the end. */
    public static final End AUTOMATIC = new End(Kind.AUTOMATIC, 0);

    /** S'' = 0. */
    public static final End NATURAL = new End(Kind.NATURAL, 0);

    /** S, S' and S'' agree at the two ends. Both ends must be periodic. */
    public static final End PERIODIC = new End(Kind.PERIODIC, 0);

    /**
     * For approximation: the spline passes through the two samples nearest the end. This is type IV of Kvasov's
     * three-point scheme.
     */
    public static final End PINNED = new End(Kind.PINNED, 0);

    /** The kinds of condition. */
    public enum Kind {
        /** See {@link End#AUTOMATIC}. */
        AUTOMATIC,
        /** See {@link End#NATURAL}. */
        NATURAL,
        /** See {@link End#PERIODIC}. */
        PERIODIC,
        /** See {@link End#slope}. */
        SLOPE,
        /** See {@link End#secondDerivative}. */
        SECOND_DERIVATIVE,
        /** See {@link End#PINNED}. */
        PINNED
    }

    private final Kind kind;
    private final double value;

    private End(Kind kind, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the end value is %s; give a finite number".formatted(value));
        }
        this.kind = kind;
        this.value = value;
    }

    /**
     * Prescribes S'.
     *
     * @param value the slope, finite
     * @return the condition
     */
    public static End slope(double value) {
        return new End(Kind.SLOPE, value);
    }

    /**
     * Prescribes S''.
     *
     * @param value the second derivative, finite
     * @return the condition
     */
    public static End secondDerivative(double value) {
        return new End(Kind.SECOND_DERIVATIVE, value);
    }

    /**
     * Tells what is prescribed.
     *
     * @return the kind
     */
    public Kind kind() {
        return kind;
    }

    /**
     * Gives the prescribed derivative.
     *
     * @return S' or S'', or 0 for the kinds that have no value
     */
    public double value() {
        return value;
    }

    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof End that && kind == that.kind && Double.compare(value, that.value) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + Double.hashCode(value);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case SLOPE -> "S' = " + value;
            case SECOND_DERIVATIVE -> "S'' = " + value;
            default -> kind.name().toLowerCase(Locale.ROOT);
        };
    }
}
