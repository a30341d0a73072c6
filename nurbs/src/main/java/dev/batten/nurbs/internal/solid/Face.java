package dev.batten.nurbs.internal.solid;

import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.NurbsSurface;
import java.util.List;

/** One face of a solid. */
public sealed interface Face {
    /** Gives its sides, anticlockwise as seen from outside. A side that is a point is left out. */
    List<Side> sides();

    /**
     * A whole B-spline surface.
     *
     * @param surface its normal points out
     * @param sides its sides
     */
    record Curved(NurbsSurface surface, List<Side> sides) implements Face {}

    /**
     * A part of a plane.
     *
     * @param normal the unit normal, which points out
     * @param sides its sides
     */
    record Flat(Vec normal, List<Side> sides) implements Face {}
}
