package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import dev.batten.surface.internal.Meridian;
import dev.batten.surface.internal.Skin;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Turns a grid on a surface into triangles, and completes them to a body. */
public final class Sheet {
    private final Skin skin;
    private final Facets mesh = new Facets();
    private final double[] w;
    private final double[] u;
    private final int rows;
    private final int columns;

    /** For each column, where its normals begin: those of the side before it, and those of the side after. */
    private final int[] before;

    private final int[] after;

    /** Evaluates the vertices and normals. A closed direction shares the vertices of its seam. */
    public Sheet(Skin skin, double[] w, double[] u, Executor executor) {
        this.skin = skin;
        this.w = w;
        this.u = u;
        rows = w.length - (skin.ring() ? 1 : 0);
        columns = u.length - (skin.isClosed() ? 1 : 0);
        before = new int[columns];
        after = new int[columns];
        double[] creases = skin.creases();
        int shades = 0;
        for (int j = 0; j < columns; j++) {
            before[j] = shades;
            after[j] = shades + (Arrays.binarySearch(creases, u[j]) >= 0 ? rows : 0);
            shades = after[j] + rows;
        }

        for (int n = 0; n < shades; n++) {
            mesh.normals.add(Vec.ZERO);
        }
        for (int v = 0; v < rows * columns; v++) {
            mesh.vertices.add(Vec.ZERO);
        }
        Meridian.forEach(skin, Arrays.copyOf(u, columns), executor, (column, j) -> {
            for (int i = 0; i < rows; i++) {
                store(mesh.vertices, vertex(i, j), column.value(0, w[i]));
                store(mesh.normals, after[j] + i, column.normal(1, w[i]));
                if (before[j] != after[j]) {
                    store(mesh.normals, before[j] + i, column.normal(-1, w[i]));
                }
            }
        });
    }

    private static void store(Facets.Triples list, int index, Vec vector) {
        for (int axis = 0; axis < 3; axis++) {
            list.set(index, axis, vector.get(axis));
        }
    }

    private int vertex(int i, int j) {
        return (j % columns) * rows + i % rows;
    }

    private int shade(int[] side, int i, int j) {
        int n = side[j % columns] + i % rows;
        return mesh.normals.get(n).norm() == 0 ? Facets.FLAT : n;
    }

    /**
     * Makes the mesh, once.
     *
     * @param mirrorAxis the coordinate that changes sign in the image, or -1 for no image
     * @param capped whether to close the deck and the ends
     */
    public Facets finish(int mirrorAxis, boolean capped) {
        Mirror mirror = mirrorAxis < 0 ? null : new Mirror(mesh, mirrorAxis, skin.range(mirrorAxis));
        if (mirror != null) {
            flatten(mirror, mirrorAxis);
        }
        triangulate();
        new Slivers(mesh, Slivers.SHORT).remove();
        if (mirror != null) {
            mirror.reflect();
        }
        if (capped) {
            if (!skin.isClosed()) {
                Edges edges = new Edges(mesh);
                IntUnaryOperator first = i -> mesh.resolve(vertex(i, 0));
                IntUnaryOperator last = i -> mesh.resolve(vertex(i, columns - 1));
                if (mirror == null) {
                    bridge(edges, first, last);
                } else {
                    bridge(edges, first, first.andThen(mirror::image));
                    bridge(edges, last, last.andThen(mirror::image));
                }
                new Slivers(mesh, Slivers.SHORT).remove();
            }
            Caps.fill(mesh);
            new Slivers(mesh, Slivers.SHORT).remove();
        }
        boolean insideOut = mesh.boxShare(mesh.extents()) < 0 && mesh.isClosed();
        return mesh.compact(insideOut);
    }

    /** Puts on the plane what touches it, and any ripple between two sections that both do. */
    private void flatten(Mirror mirror, int axis) {
        double[] stations = skin.stations();
        for (int j = 0; j < columns; j++) {
            double[] offsets = skin.sections(axis, u[j]);
            int k = 0;
            for (int i = 0; i < rows; i++) {
                while (stations[k + 1] < w[i]) {
                    k++;
                }

                if (mirror.touches(mesh.vertices.get(vertex(i, j), axis))
                        || (mirror.touches(offsets[k]) && mirror.touches(offsets[k + 1]))) {
                    mesh.vertices.set(vertex(i, j), axis, 0);
                }
            }
        }
    }

    /** Cuts each cell along its shorter diagonal. */
    private void triangulate() {
        int step = skin.flipped() ? 3 : 1;
        for (int j = 0; j < columns - (skin.isClosed() ? 0 : 1); j++) {
            for (int i = 0; i < rows - (skin.ring() ? 0 : 1); i++) {
                int[] v = {vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1), vertex(i, j + 1)};
                int[] n = {
                    shade(after, i, j), shade(after, i + 1, j), shade(before, i + 1, j + 1), shade(before, i, j + 1)
                };
                int first = diagonal(k -> mesh.position(v[k]));
                for (int a = first; a < 4; a += 2) {
                    int b = (a + step) % 4;
                    int c = (a + 2) % 4;
                    mesh.add(v[a], v[b], v[c], n[a], n[b], n[c]);
                }
            }
        }
    }

    /** Gives the corner of a cell, 0 or 1, at which its shorter diagonal starts. */
    static int diagonal(IntFunction<Vec> corner) {
        // The margin keeps rounding from choosing between equal diagonals.
        return corner.apply(1).distance(corner.apply(3))
                        < (1 - Slivers.SHORT) * corner.apply(0).distance(corner.apply(2))
                ? 1
                : 0;
    }

    /** Joins two edges of the body, row to row, by straight lines. */
    private void bridge(Edges edges, IntUnaryOperator near, IntUnaryOperator far) {
        for (int i = 0; i < rows - (skin.ring() ? 0 : 1); i++) {
            int a = near.applyAsInt(i);
            int b = near.applyAsInt(i + 1);
            int c = far.applyAsInt(i + 1);
            int d = far.applyAsInt(i);
            if (edges.isRim(b, a) || edges.isRim(d, c)) {
                mesh.add(a, b, c);
                mesh.add(a, c, d);
            } else if (edges.isRim(a, b) || edges.isRim(c, d)) {
                mesh.add(a, c, b);
                mesh.add(a, d, c);
            }
        }
    }
}
