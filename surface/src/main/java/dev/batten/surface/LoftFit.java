package dev.batten.surface;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import dev.batten.surface.internal.loft.Lofting;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A lofted surface, how near it is to the data, and anything that its user should be told. Immutable. */
public final class LoftFit {
    private final Surface surface;
    private final String method;
    private final @Nullable Diagnostic reason;
    private final double tolerance;
    private final double[] deviations;
    private final List<List<Diagnostic>> notes;

    LoftFit(Lofting.Result result) {
        surface = new Surface(result.skin(), result.survey());
        method = Words.of(result.method());
        reason = result.reason();
        tolerance = result.tolerance();
        deviations = result.deviations().stream().mapToDouble(d -> d).toArray();
        notes = result.notes().stream().map(List::copyOf).toList();
    }

    /**
     * Gives the result.
     *
     * @return the surface
     */
    public Surface surface() {
        return surface;
    }

    /** {@return the method that made the surface, which is never {@code auto}} */
    public String method() {
        return method;
    }

    /** {@return why {@code auto} took {@code net}; empty if it did not, or if a method was named} */
    public Optional<Diagnostic> reason() {
        return Optional.ofNullable(reason);
    }

    /**
     * Gives the tolerance that applied to points without their own.
     *
     * @return the one that was set, or else the default for this body
     */
    public double tolerance() {
        return tolerance;
    }

    /**
     * Gives the largest deviation from the data.
     *
     * @return the greatest {@link #deviation(int)} of any section
     */
    public double deviation() {
        return Arrays.stream(deviations).max().orElseThrow();
    }

    /**
     * Gives the largest distance from a section's points to the surface at their own w and u. The nearest place on
     * the surface is no further. For a table of offsets under {@code net} it is the distance of the offsets that
     * have any breadth, at the nearest place found.
     *
     * @param section the section, counted from 0
     * @return the distance
     */
    public double deviation(int section) {
        return deviations[section];
    }

    /**
     * Lists the remarks on a section, such as that it was turned round. They count its points as given.
     *
     * @param section the section, counted from 0
     * @return one line each
     */
    public List<String> notes(int section) {
        return Message.texts(notes.get(section));
    }

    /**
     * Lists the same remarks as data.
     *
     * @param section the section, counted from 0
     * @return one for each of the {@link #notes}
     */
    public List<Diagnostic> diagnostics(int section) {
        return notes.get(section);
    }

    @Override
    public String toString() {
        return "%s, by %s, within %s of its sections".formatted(surface, method, deviation());
    }
}
