package dev.batten.strategy.internal;

import dev.batten.internal.text.Term;
import dev.batten.strategy.End;

/** An end condition in a message. */
public final class StatedEnd {
    private StatedEnd() {}

    /** States the condition at a point, so that a slope can be restated in other units. */
    public static Term of(End end, int point) {
        return end.kind() == End.Kind.SLOPE ? Term.phrase("S' = %s", new Term.Slope(end.value(), point)) : Term.of(end);
    }
}
