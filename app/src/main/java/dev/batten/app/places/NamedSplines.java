package dev.batten.app.places;

import dev.batten.app.table.cell.Unit;
import dev.batten.recipe.Trace;
import java.util.List;

/**
 * Splines that are ready to be evaluated, whether just fitted or read from a model.
 *
 * @param all the splines
 * @param unit what x stands for
 * @param xName the name of the data's column of x, by which a table of places may name its own; or empty
 * @param byName the same for the column that tells series apart
 */
public record NamedSplines(List<Member> all, Unit unit, String xName, String byName) {
    /** One curve, with the name and the group of its series. */
    public record Member(String name, String group, Trace trace) {}

    /** Tells whether the output has a column of series. */
    boolean named() {
        return !all.get(0).name().isEmpty();
    }
}
