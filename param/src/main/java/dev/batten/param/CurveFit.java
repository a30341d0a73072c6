package dev.batten.param;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import java.util.List;
import java.util.OptionalDouble;

/** A fitted curve, and anything that its user should be told. Immutable. */
public final class CurveFit {
    private final Curve curve;
    private final List<Integer> faults;
    private final List<Diagnostic> notes;
    private final OptionalDouble distance;

    CurveFit(Curve curve, List<Integer> faults, List<Diagnostic> notes) {
        this(curve, faults, notes, OptionalDouble.empty());
    }

    CurveFit(Curve curve, List<Integer> faults, List<Diagnostic> notes, OptionalDouble distance) {
        this.distance = distance;
        this.curve = curve;
        this.faults = List.copyOf(faults);
        this.notes = List.copyOf(notes);
    }

    /**
     * Gives the result.
     *
     * @return the curve
     */
    public Curve curve() {
        return curve;
    }

    /**
     * Measures how far a {@linkplain CurveFitter#fair fair} curve misses the points.
     *
     * @return the greatest distance of a point from its part of the curve; empty for the other methods
     */
    public OptionalDouble largestDistance() {
        return distance;
    }

    /**
     * Lists the points after which the default method gave up making the curve turn as its polygon does.
     *
     * @return their indices as they were given; empty if the promise holds, and for methods that do not make it
     */
    public List<Integer> faults() {
        return faults;
    }

    /**
     * Lists the remarks, such as that points were merged. They count the points as they were given.
     *
     * @return one line each
     */
    public List<String> notes() {
        return Message.texts(notes);
    }

    /**
     * Lists the same remarks as data.
     *
     * @return one for each of the {@link #notes}
     */
    public List<Diagnostic> diagnostics() {
        return notes;
    }

    @Override
    public String toString() {
        return "%s, faults %s, notes %s".formatted(curve, faults, notes());
    }
}
