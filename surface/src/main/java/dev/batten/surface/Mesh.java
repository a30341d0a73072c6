package dev.batten.surface;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.param.internal.bspline.Require;
import dev.batten.surface.internal.mesh.Facets;
import dev.batten.surface.internal.mesh.MeshFiles;
import dev.batten.surface.internal.mesh.Slices;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** Triangles that share their vertices, each anticlockwise as seen from outside. Immutable and thread-safe. */
public final class Mesh {
    private final Facets facets;
    private final boolean closed;
    private final DoubleSupplier deviation;

    Mesh(Facets facets, DoubleSupplier deviation) {
        this.deviation = deviation;
        this.facets = facets;
        closed = facets.isClosed();
    }

    /**
     * Counts the vertices.
     *
     * @return three or more
     */
    public int vertexCount() {
        return facets.vertexCount();
    }

    /**
     * Counts the triangles.
     *
     * @return one or more
     */
    public int triangleCount() {
        return facets.count();
    }

    /**
     * Gives one vertex.
     *
     * @param index the vertex, counted from 0
     * @return x, y and z
     */
    public double[] vertex(int index) {
        return facets.position(Objects.checkIndex(index, vertexCount())).toArray(3);
    }

    /**
     * Gives one triangle.
     *
     * @param index the triangle, counted from 0
     * @return the indices of its three vertices
     */
    public int[] triangle(int index) {
        Objects.checkIndex(index, triangleCount());
        return new int[] {facets.vertex(index, 0), facets.vertex(index, 1), facets.vertex(index, 2)};
    }

    /**
     * Gives the normal to shade a corner with. It is the surface's own, from this triangle's side of any crease.
     *
     * @param triangle the triangle, counted from 0
     * @param corner 0, 1 or 2
     * @return a unit vector
     */
    public double[] normal(int triangle, int corner) {
        return facets.normal(Objects.checkIndex(triangle, triangleCount()), Objects.checkIndex(corner, 3))
                .toArray(3);
    }

    /**
     * Tells whether the mesh is watertight.
     *
     * @return whether exactly two triangles meet at every edge, facing the same way
     */
    public boolean isClosed() {
        return closed;
    }

    /**
     * Measures the triangles, with any image and caps. The error falls with the square of the grid's step.
     *
     * @return the area
     */
    public double area() {
        return facets.area();
    }

    /**
     * Measures what the triangles enclose. The error falls with the square of the grid's step.
     *
     * @return the volume; empty unless the mesh {@link #isClosed}
     */
    public OptionalDouble volume() {
        return closed ? OptionalDouble.of(facets.volume()) : OptionalDouble.empty();
    }

    /**
     * Measures how far the surface is from the triangles, at the middles of the grid's cells and of their edges, or at
     * more places if the grid is coarse. It costs about as much as making the mesh.
     *
     * @return the greatest distance found, not counting what a mirror cuts back
     */
    public double deviation() {
        return deviation.getAsDouble();
    }

    /**
     * Measures the part of the body below a level.
     *
     * @param draught the z of the water's surface
     * @return its volume and centre; empty if nothing lies below it
     * @throws IllegalArgumentException if the draught is not finite, or the mesh {@link #isClosed is not closed}
     */
    public Optional<Displacement> displacement(double draught) {
        Require.that(
                closed,
                Message.of("invalid-setting", "an open mesh has no displacement")
                        .remedy("give it caps"));
        return Slices.below(facets, finite("draught", draught))
                .map(part -> new Displacement(part.volume(), part.centre(), part.waterplane(), part.wetted()));
    }

    /**
     * Cuts the mesh with a plane.
     *
     * @param axis the coordinate that is constant on the plane: 0 for x, 1 for y, 2 for z
     * @param level its value
     * @return the polylines, each a list of x, y and z; a closed one ends with its first point again
     * @throws IllegalArgumentException if the level is not finite
     */
    public List<double[][]> cut(int axis, double level) {
        return Slices.cut(facets, Objects.checkIndex(axis, 3), finite("level", level));
    }

    private static double finite(String name, double value) {
        Require.that(
                Double.isFinite(value),
                Message.of("not-finite", "the %s is %s", name, value).remedy("give a finite number"));
        return value;
    }

    /**
     * Writes Wavefront OBJ with normals, in UTF-8 and at full precision.
     *
     * @param out the stream, which is flushed and left open
     * @param name the object's name; spaces, control characters, # and backslashes become underscores
     * @throws IOException if the stream fails
     */
    public void writeObj(OutputStream out, String name) throws IOException {
        Arguments.nonNull(out, "out");
        Arguments.nonNull(name, "name");
        MeshFiles.writeObj(facets, name, out);
    }

    /**
     * Writes binary STL. Any facet that rounding to floats would flatten is removed without leaving a hole.
     *
     * @param out the stream, which is flushed and left open
     * @param name for the header, changed as for {@link #writeObj} and cut to fit
     * @throws IOException if the stream fails
     * @throws IllegalArgumentException before writing anything, if floats cannot hold the mesh
     */
    public void writeStl(OutputStream out, String name) throws IOException {
        Arguments.nonNull(out, "out");
        Arguments.nonNull(name, "name");
        MeshFiles.writeStl(facets, closed, name, out);
    }

    @Override
    public String toString() {
        return "%s mesh of %s triangles".formatted(closed ? "closed" : "open", triangleCount());
    }
}
