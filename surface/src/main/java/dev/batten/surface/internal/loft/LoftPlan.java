package dev.batten.surface.internal.loft;

import dev.batten.family.Family;
import dev.batten.surface.internal.LoftMethod;
import java.util.OptionalDouble;

/**
 * The settings of one loft.
 *
 * @param method the way from section to section
 * @param family that of the pieces
 * @param tolerance empty for the default
 * @param first the condition at the first section
 * @param last that at the last
 * @param u the spacing along each section
 * @param w the spacing of the sections
 * @param aligned whether sections are turned to match
 * @param mirror the coordinate that is zero on the mirror plane, or -1
 * @param limited whether to refuse a loft whose exact control net would be too large
 */
public record LoftPlan(
        LoftMethod method,
        Family family,
        OptionalDouble tolerance,
        EndTerm first,
        EndTerm last,
        Steps u,
        Steps w,
        boolean aligned,
        int mirror,
        boolean limited) {
    /** The exported spacings, for the code below them. */
    public enum Steps {
        AUTOMATIC,
        CHORD_LENGTH,
        AVERAGED
    }
}
