package dev.batten.surface.model.internal;

import dev.batten.surface.Surface;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.access.SurfaceAccess;
import java.util.List;

/**
 * A lofted surface with what its outputs show beside it.
 *
 * @param name the name in files and plots
 * @param axes the labels of x, y and z
 * @param heights whether it is a height field, whose axes need not share a unit
 * @param surface the surface
 * @param points the x, y and z of each given point in turn
 * @param meshLines how its meshes space their lines, unless it is a net
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
public record Body(
        String name, List<String> axes, boolean heights, Surface surface, double[] points, MeshLines meshLines) {
    /** Where a mesh may crowd its lines round a nose. */
    public enum MeshLines {
        EVEN,
        /** Unless the user names the grid. */
        ADAPTIVE_BY_DEFAULT,
        ADAPTIVE
    }

    /** Tells whether the method net made it. */
    public boolean isNet() {
        return SurfaceAccess.skinOf(surface) instanceof NetSkin;
    }
}
