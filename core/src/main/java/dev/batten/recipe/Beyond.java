package dev.batten.recipe;

import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import dev.batten.spline.Extrapolation;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a {@link Trace} answers beyond one end: an {@link Extrapolation}, or a fill value. Immutable. */
public final class Beyond implements Serializable {
    /** Throws an {@link IllegalArgumentException}. The default. */
    public static final Beyond ERROR = of(Extrapolation.ERROR);

    /** Holds the end's value. */
    public static final Beyond HOLD = of(Extrapolation.HOLD);

    /** Follows the tangent as the axes show it: a power law on two log axes. From a lone point it is level. */
    public static final Beyond LINEAR = of(Extrapolation.LINEAR);

    /** Repeats the whole trace. A log axis of x does not take it. */
    public static final Beyond PERIODIC = of(Extrapolation.PERIODIC);

    /** Answers NaN. */
    public static final Beyond NAN = of(Extrapolation.NAN);

    private static final long serialVersionUID = 1;

    /** The rule, or null for a fill value. */
    private final @Nullable Extrapolation rule;

    /** The fill value, or 0 beside a rule. */
    private final double fill;

    private Beyond(@Nullable Extrapolation rule, double fill) {
        this.rule = rule;
        this.fill = fill;
    }

    /**
     * Follows a rule.
     *
     * @param rule the rule
     * @return the same for one side
     */
    public static Beyond of(Extrapolation rule) {
        Arguments.nonNull(rule, "rule");
        return new Beyond(rule, 0);
    }

    /**
     * Answers a constant, whose derivatives are 0 and which counts in integrals.
     *
     * @param value finite, and given as it is whatever the axes
     * @return the fill
     */
    public static Beyond fill(double value) {
        if (!Double.isFinite(value)) {
            throw Message.of("invalid-setting", "the fill value is %s", value)
                    .remedy("give a finite number, or the rule for NaN")
                    .option("extrapolation")
                    .refusal();
        }
        return new Beyond(null, value);
    }

    /**
     * Gives the rule.
     *
     * @return the rule, unless this is a fill value
     */
    public Optional<Extrapolation> rule() {
        return Optional.ofNullable(rule);
    }

    /**
     * Gives the fill value.
     *
     * @return the value, unless this is a rule
     */
    public OptionalDouble fillValue() {
        return rule == null ? OptionalDouble.of(fill) : OptionalDouble.empty();
    }

    boolean is(Extrapolation other) {
        return rule == other;
    }

    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Beyond that && rule == that.rule && Double.compare(fill, that.fill) == 0;
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return rule == null ? Double.toString(fill) : Words.of(rule);
    }

    /**
     * Checks what was read.
     *
     * @return an equal value
     * @throws InvalidObjectException if the stream is damaged
     */
    private Object readResolve() throws InvalidObjectException {
        return Serials.restore("extrapolation", () -> rule == null ? fill(fill) : of(rule));
    }
}
