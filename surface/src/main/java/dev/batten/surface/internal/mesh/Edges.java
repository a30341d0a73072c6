package dev.batten.surface.internal.mesh;

/** The directed edges of a mesh as it was when they were gathered, listed by the vertex that they leave. */
final class Edges {
    private final int[] starts;
    private final int[] targets;

    Edges(Facets mesh) {
        starts = new int[mesh.vertexCount() + 2];
        for (int t = 0; t < mesh.count(); t++) {
            for (int k = 0; k < 3 && mesh.isLive(t); k++) {
                starts[mesh.vertex(t, k) + 2]++;
            }
        }
        for (int v = 2; v < starts.length; v++) {
            starts[v] += starts[v - 1];
        }
        targets = new int[starts[starts.length - 1]];
        for (int t = 0; t < mesh.count(); t++) {
            for (int k = 0; k < 3 && mesh.isLive(t); k++) {
                targets[starts[mesh.vertex(t, k) + 1]++] = mesh.vertex(t, k + 1);
            }
        }
    }

    /** Counts the triangles that run from one vertex to another. */
    int count(int from, int to) {
        int count = 0;
        for (int e = starts[from]; e < starts[from + 1]; e++) {
            count += targets[e] == to ? 1 : 0;
        }
        return count;
    }

    /** Tells whether a triangle runs along an edge and none runs back. */
    boolean isRim(int from, int to) {
        return count(to, from) == 0 && count(from, to) > 0;
    }
}
