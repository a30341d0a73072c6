package dev.batten.surface;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.surface.internal.loft.Lofting;
import java.util.Arrays;
import java.util.List;

/** A lofted surface, how near it is to the data, and anything that its user should be told. Immutable. */
public final class LoftFit {
    private final Surface surface;
    private final double tolerance;
    private final double[] deviations;
    private final List<List<Diagnostic>> notes;

    LoftFit(Lofting.Result result) {
        surface = new Surface(result.skin());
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
     * the surface is no further.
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
}
