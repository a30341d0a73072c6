package dev.batten.nurbs.cad;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.internal.solid.Face;
import dev.batten.nurbs.internal.solid.Sewing;
import dev.batten.param.internal.bspline.Require;
import java.util.List;

/**
 * A closed body for a STEP file, made from a surface whose sections run along its second parameter. Open sections get a
 * deck of straight lines, and the ends get planes; an end that is not flat gets straight lines to its centre. The
 * surface is cut into faces at its creases. Immutable and thread-safe.
 */
public final class Solid {
    final List<List<Face>> shells;
    private final double deviation;
    private final boolean flatEnds;

    private Solid(NurbsSurface surface, int mirror) {
        Require.that(
                !surface.isRational(),
                Message.of("not-a-solid", "a rational surface cannot be closed").remedy("give a polynomial one"));
        Sewing sewn = Sewing.of(surface, mirror);
        shells = sewn.shells();
        deviation = sewn.moved();
        flatEnds = sewn.hasFlatEnds();
    }

    /**
     * Closes a surface. The deck joins the two ends of each section.
     *
     * @param surface a polynomial surface, facing either way
     * @return the solid
     * @throws IllegalArgumentException if the surface is rational or bounds no solid
     */
    public static Solid capped(NurbsSurface surface) {
        Arguments.nonNull(surface, "surface");
        return new Solid(surface, -1);
    }

    /**
     * Closes half a body together with its image. The deck joins each end of each section to its image.
     *
     * @param half a polynomial surface, facing either way; control points across the plane are moved on to it
     * @param axis the coordinate that changes sign: 0 for x, 1 for y, 2 for z
     * @return the solid, in two parts if the half does not reach the plane
     * @throws IllegalArgumentException if there is no such axis, or the surface is rational or bounds no solid
     */
    public static Solid mirrored(NurbsSurface half, int axis) {
        Arguments.nonNull(half, "half");
        return new Solid(half, Require.mirror(axis));
    }

    /** {@return the most that a control point was moved to close the solid, which bounds the change of shape} */
    public double deviation() {
        return deviation;
    }

    /** {@return whether every cap is a plane; any other is one of many ways to fill its end, and affects the volume} */
    public boolean hasFlatEnds() {
        return flatEnds;
    }

    @Override
    public String toString() {
        return "solid of %s faces"
                .formatted(shells.stream().mapToInt(List::size).sum());
    }
}
