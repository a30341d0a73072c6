package dev.batten.surface;

import dev.batten.spline.Span;
import dev.batten.surface.internal.survey.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What a surface does between its sections that they did not ask for. It is found by sampling, on up to 16 slices an
 * interval and 400 lines, so a smaller flaw may be missed. Immutable and thread-safe.
 *
 * <p>There are fewer samples above 60 sections. A crossing is a slice that crosses itself, also on 8 times as many
 * lines, a loop that folds on the inside of a bend, or distant parts that pass through each other.
 */
public final class Flaws {
    private final Survey survey;
    private final double[] stations;

    Flaws(Survey survey, double[] stations) {
        this.survey = survey;
        this.stations = stations;
    }

    /** {@return the ranges of w, each from one station to another, in which the surface crosses itself} */
    public List<Span> crossings() {
        List<Span> spans = new ArrayList<>();
        survey.crossings().forEach(i -> {
            boolean goesOn = !spans.isEmpty() && spans.get(spans.size() - 1).to() == stations[i];
            spans.add(new Span(goesOn ? spans.remove(spans.size() - 1).from() : stations[i], stations[i + 1]));
        });
        return List.copyOf(spans);
    }

    /**
     * Tells how far the surface moves against its sections: the most that any coordinate, on its way from a point of
     * one section to the matching point of the next, turns back or leaves their range. A bend is straightened first.
     *
     * @return the distance
     */
    public double reversal() {
        return survey.reversal().distance();
    }

    /** {@return the w of the two stations between which the {@link #reversal} is greatest} */
    public Span reversalSpan() {
        int i = survey.reversal().interval();
        return new Span(stations[i], stations[i + 1]);
    }

    /**
     * Tells how far half a body reaches across its mirror plane.
     *
     * @param axis the coordinate that is zero on the plane: 0 for x, 1 for y, 2 for z
     * @return the distance, or 0 if the surface stays on one side
     */
    public double overshoot(int axis) {
        return survey.box().across(Objects.checkIndex(axis, 3));
    }

    @Override
    public String toString() {
        return "crossings %s, reversal %s, overshoot %s, %s and %s"
                .formatted(crossings(), reversal(), overshoot(0), overshoot(1), overshoot(2));
    }
}
