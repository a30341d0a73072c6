package dev.batten.nurbs;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import java.util.List;
import java.util.stream.Stream;

/** A rational cubic through points, with a report on its weights. Immutable. */
public final class RationalFit {
    /**
     * An assigned weight that was changed.
     *
     * @param point the point, counted from 0 as given
     * @param from the weight given
     * @param to the weight used
     */
    public record Change(int point, double from, double to) {}

    private final NurbsCurve curve;
    private final double[] weights;
    private final boolean exact;
    private final boolean sufficient;
    private final List<Change> changes;
    private final List<Diagnostic> notes;
    private final List<Diagnostic> warnings;

    RationalFit(
            NurbsCurve curve,
            double[] weights,
            boolean exact,
            boolean sufficient,
            List<Change> changes,
            List<Diagnostic> notes,
            List<Diagnostic> warnings) {
        this.curve = curve;
        this.weights = weights;
        this.exact = exact;
        this.sufficient = sufficient;
        this.changes = List.copyOf(changes);
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    /** {@return the C2 curve, which passes through the points at its breakpoints} */
    public NurbsCurve curve() {
        return curve;
    }

    /** {@return a copy of the assigned weights that were used, one for each point left after merging repeats} */
    public double[] assignedWeights() {
        return weights.clone();
    }

    /** {@return whether the weights as given make every control point's weight positive: the exact test} */
    public boolean passesExactTest() {
        return exact;
    }

    /** {@return whether the weights as given meet Wu's condition, corrected, which implies the exact test} */
    public boolean passesSufficientTest() {
        return sufficient;
    }

    /** {@return the assigned weights that changed by more than a millionth, in the order of the points} */
    public List<Change> changes() {
        return changes;
    }

    /** {@return a few lines on what was done: merged points, repairs and removed inflections} */
    public List<String> notes() {
        return Message.texts(notes);
    }

    /** {@return a few lines on what is wrong with the curve: weights that are not positive, a pole, inflections} */
    public List<String> warnings() {
        return Message.texts(warnings);
    }

    /**
     * Lists the remarks as data.
     *
     * @return one for each of the {@link #notes}, and then one for each of the {@link #warnings}
     */
    public List<Diagnostic> diagnostics() {
        return Stream.concat(notes.stream(), warnings.stream()).toList();
    }

    @Override
    public String toString() {
        return curve + ", " + changes.size() + " weights changed";
    }
}
