package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.Coefficients;
import java.util.Arrays;

/** A triangle mesh while it is built. Each corner of a triangle has a vertex and a normal. */
public final class Facets {
    /** In place of a normal: that of the facet itself. */
    static final int FLAT = -1;

    private static final int REMOVED = -1;

    final Triples vertices = new Triples();
    final Triples normals = new Triples();

    /** For each triangle, three vertices and then three normals. */
    private int[] entries = new int[96];

    private int count;

    /** The vertex that each was welded to. */
    private int[] aliases = new int[0];

    /** A growing list of vectors. */
    static final class Triples {
        private double[] values = new double[48];
        private int size;

        int size() {
            return size;
        }

        int add(Vec vector) {
            if (3 * size == values.length) {
                values = Arrays.copyOf(values, 3 * (size + size / 2));
            }
            values[3 * size] = vector.x();
            values[3 * size + 1] = vector.y();
            values[3 * size + 2] = vector.z();
            return size++;
        }

        Vec get(int index) {
            return new Vec(values[3 * index], values[3 * index + 1], values[3 * index + 2]);
        }

        double get(int index, int axis) {
            return values[3 * index + axis];
        }

        void set(int index, int axis, double value) {
            values[3 * index + axis] = value;
        }
    }

    Facets() {}

    /** Counts the triangles, with any that were removed. */
    public int count() {
        return count;
    }

    /** Counts the vertices. */
    public int vertexCount() {
        return vertices.size();
    }

    /** Gives a copy of a vertex. */
    public Vec position(int vertex) {
        return vertices.get(vertex);
    }

    /** Gives the vertex at a corner of a triangle; corners count round and round. */
    public int vertex(int triangle, int corner) {
        return entries[6 * triangle + corner % 3];
    }

    /** Gives the normal at a corner of a triangle of a {@link #compact} mesh. */
    public Vec normal(int triangle, int corner) {
        return normals.get(shade(triangle, corner));
    }

    int shade(int triangle, int corner) {
        return entries[6 * triangle + 3 + corner % 3];
    }

    Vec corner(int triangle, int corner) {
        return vertices.get(vertex(triangle, corner));
    }

    boolean isLive(int triangle) {
        return entries[6 * triangle] != REMOVED;
    }

    void remove(int triangle) {
        entries[6 * triangle] = REMOVED;
    }

    void add(int a, int b, int c) {
        add(a, b, c, FLAT, FLAT, FLAT);
    }

    /** Adds a triangle from three vertices and three normals, unless two vertices are one. */
    void add(int... six) {
        if (6 * count == entries.length) {
            entries = Arrays.copyOf(entries, 6 * (count + count / 2));
        }
        set(count++, six);
    }

    void set(int triangle, int... six) {
        System.arraycopy(six, 0, entries, 6 * triangle, 6);
        removeIfCollapsed(triangle);
    }

    private void removeIfCollapsed(int t) {
        if (vertex(t, 0) == vertex(t, 1) || vertex(t, 1) == vertex(t, 2) || vertex(t, 2) == vertex(t, 0)) {
            remove(t);
        }
    }

    /** Splits a triangle at a vertex on the edge from one of its corners; the second part goes to another slot. */
    void split(int t, int k, int middle, int slot) {
        int[] second = {middle, vertex(t, k + 1), vertex(t, k + 2), shade(t, k), shade(t, k + 1), shade(t, k + 2)};
        set(t, vertex(t, k), middle, vertex(t, k + 2), shade(t, k), shade(t, k), shade(t, k + 2));
        if (slot == count) {
            add(second);
        } else {
            set(slot, second);
        }
    }

    /** Gives the vertex that now stands for one that may have been welded. */
    int resolve(int vertex) {
        int v = vertex;
        while (v < aliases.length && aliases[v] != v) {
            v = aliases[v];
        }
        return v;
    }

    /** Makes two vertices one, from the next {@link #applyWelds} on. */
    void weld(int a, int b) {
        int old = aliases.length;
        if (old < vertices.size()) {
            aliases = Arrays.copyOf(aliases, vertices.size());
            for (int v = old; v < aliases.length; v++) {
                aliases[v] = v;
            }
        }
        int first = resolve(a);
        int second = resolve(b);
        aliases[Math.max(first, second)] = Math.min(first, second);
    }

    void applyWelds() {
        for (int t = 0; t < count; t++) {
            if (isLive(t)) {
                for (int k = 0; k < 3; k++) {
                    entries[6 * t + k] = resolve(entries[6 * t + k]);
                }
                removeIfCollapsed(t);
            }
        }
    }

    /** Gives the extent along each axis. One that is lost in rounding counts as somewhat more. */
    double[] extents() {
        double[] extents = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int v = 0; v < vertices.size(); v++) {
                low = Math.min(low, vertices.get(v, axis));
                high = Math.max(high, vertices.get(v, axis));
            }
            extents[axis] = Math.max(Math.max(high - low, 0x1p-26 * Math.max(high, -low)), Double.MIN_NORMAL);
        }
        return extents;
    }

    Vec facetNormal(int t) {
        Vec a = corner(t, 0);
        return corner(t, 1).minus(a).unit().cross(corner(t, 2).minus(a).unit()).unit();
    }

    /** Copies the triangles that remain, with only the vertices and normals that they use, and none left flat. */
    Facets compact(boolean insideOut) {
        Facets out = new Facets();
        int[] vertexMap = new int[vertices.size()];
        int[] normalMap = new int[normals.size()];
        Arrays.fill(vertexMap, -1);
        Arrays.fill(normalMap, -1);
        int sign = insideOut ? -1 : 1;
        int[] six = new int[6];
        for (int t = 0; t < count; t++) {
            int own = -1;
            for (int k = 0; k < 3 && isLive(t); k++) {
                int v = vertex(t, 3 + sign * k);
                int n = shade(t, 3 + sign * k);
                if (vertexMap[v] < 0) {
                    vertexMap[v] = out.vertices.add(vertices.get(v));
                }
                if (n == FLAT && own < 0) {
                    own = out.normals.add(facetNormal(t).over(sign));
                } else if (n != FLAT && normalMap[n] < 0) {
                    normalMap[n] = out.normals.add(normals.get(n).over(sign));
                }
                six[k] = vertexMap[v];
                six[3 + k] = n == FLAT ? own : normalMap[n];
            }
            if (isLive(t)) {
                out.add(six);
            }
        }
        return out;
    }

    /** Sums the areas of the triangles. */
    public double area() {
        // A power of two changes no bit, and keeps the products finite.
        double unit = Math.scalb(1.0, Scale.exponent(Coefficients.max(extents())));
        double sum = 0;
        for (int t = 0; t < count; t++) {
            if (isLive(t)) {
                Vec a = corner(t, 0);
                sum += corner(t, 1)
                        .minus(a)
                        .over(unit)
                        .cross(corner(t, 2).minus(a).over(unit))
                        .norm();
            }
        }
        return sum / 2 * unit * unit;
    }

    /** Gives the volume within a closed mesh; negative if it faces inward. */
    public double volume() {
        double[] extents = extents();
        return boxShare(extents) * extents[0] * extents[1] * extents[2];
    }

    /** Gives the signed volume as a share of the box, which neither overflows nor depends on the origin. */
    double boxShare(double[] extents) {
        double sum = 0;

        for (int t = 0; t < count; t++) {
            if (isLive(t)) {
                sum += arm(vertex(t, 0), 0, extents)
                        .dot(arm(vertex(t, 1), 0, extents).cross(arm(vertex(t, 2), 0, extents)));
            }
        }
        return sum / 6;
    }

    /** Gives the place of a vertex as seen from another, in shares of the extents. */
    Vec arm(int vertex, int origin, double[] extents) {
        Vec step = vertices.get(vertex).minus(vertices.get(origin));
        return new Vec(step.x() / extents[0], step.y() / extents[1], step.z() / extents[2]);
    }

    /** Tells whether exactly two triangles meet at every edge, running along it in opposite directions. */
    public boolean isClosed() {
        Edges edges = new Edges(this);
        for (int t = 0; t < count; t++) {
            for (int k = 0; k < 3 && isLive(t); k++) {
                if (edges.count(vertex(t, k + 1), vertex(t, k)) != 1) {
                    return false;
                }
            }
        }
        return true;
    }
}
