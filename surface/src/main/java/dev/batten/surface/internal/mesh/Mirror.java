package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.spline.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Completes a half body by its image in a coordinate plane. The halves share the vertices on that plane. */
public final class Mirror {
    /** Points may cross the plane by this share of the breadth, as measured ones do. */
    private static final double SLACK = 0.01;

    /** How far a pinch is opened, as a share of the breadth beside it. */
    private static final double OPENING = 0.125;

    private final Facets mesh;
    private final int axis;
    private final double side;
    private final double margin;
    private int[] images = new int[0];

    /**
     * Finds the side that the half lies on.
     *
     * @param given the range of the sections' points along the axis
     */
    Mirror(Facets mesh, int axis, Span given) {
        this.mesh = mesh;
        this.axis = axis;
        double low = given.from();
        double high = given.to();
        double breadth = Math.max(high, -low);
        char name = "xyz".charAt(axis);
        if (!isHalf(given)) {
            throw Message.of(
                            "not-half-a-body",
                            "%s runs from %s to %s, so this is not half a body on one side of %s = 0",
                            name,
                            low,
                            high,
                            name)
                    .remedy("mirror in another plane or in none")
                    .option("mirror")
                    .refusal();
        }
        side = high >= -low ? 1 : -1;
        margin = 4 * Slivers.SHORT * breadth;
    }

    /** Tells whether a range of the mirrored coordinate is that of half a body. */
    public static boolean isHalf(Span range) {
        double breadth = Math.max(range.to(), -range.from());
        return Math.min(range.to(), -range.from()) <= SLACK * breadth && breadth > 0;
    }

    /** Tells whether a value of the mirrored coordinate is on the plane, nearly on it or across it. */
    boolean touches(double offset) {
        return side * offset <= margin;
    }

    private double offset(int vertex) {
        return mesh.vertices.get(vertex, axis);
    }

    /** Drops what has no thickness, and adds the image of the rest. */
    void reflect() {
        for (int t = 0; t < mesh.count(); t++) {
            if (mesh.isLive(t) && isOnPlane(t, 0) && isOnPlane(t, 2)) {
                mesh.remove(t);
            }
        }
        openPinches();
        images = IntStream.range(0, mesh.vertexCount())
                .map(v -> offset(v) == 0 ? v : mesh.vertices.add(reflected(mesh.vertices.get(v))))
                .toArray();
        int normals = mesh.normals.size();
        for (int n = 0; n < normals; n++) {
            mesh.normals.add(reflected(mesh.normals.get(n)));
        }
        int[] six = new int[6];
        int half = mesh.count();
        for (int t = 0; t < half; t++) {
            if (mesh.isLive(t)) {
                for (int k = 0; k < 3; k++) {
                    int shade = mesh.shade(t, 3 - k);
                    six[k] = images[mesh.vertex(t, 3 - k)];
                    six[3 + k] = shade == Facets.FLAT ? shade : shade + normals;
                }
                mesh.add(six);
            }
        }
    }

    int image(int vertex) {
        return images[vertex];
    }

    private boolean isOnPlane(int t, int edge) {
        return offset(mesh.vertex(t, edge)) == 0 && offset(mesh.vertex(t, edge + 1)) == 0;
    }

    private Vec reflected(Vec vector) {
        return vector.with(axis, -vector.get(axis));
    }

    /** Where the half only touches the plane along an edge, four triangles would meet. Its middle is lifted off. */
    private void openPinches() {
        List<int[]> touching = new ArrayList<>();
        for (int t = 0; t < mesh.count(); t++) {
            for (int k = 0; k < 3 && mesh.isLive(t); k++) {
                if (isOnPlane(t, k)) {
                    touching.add(new int[] {t, k, mesh.vertex(t, k), mesh.vertex(t, k + 1)});
                }
            }
        }
        touching.sort(
                Comparator.<int[]>comparingInt(e -> Math.min(e[2], e[3])).thenComparingInt(e -> Math.max(e[2], e[3])));
        for (int j = 1; j < touching.size(); j++) {
            int[] one = touching.get(j - 1);
            int[] other = touching.get(j);
            if (one[2] == other[3] && one[3] == other[2]) {
                Vec middle = Vec.mean(mesh.position(one[2]), mesh.position(one[3]));
                double opening = OPENING
                        * (offset(mesh.vertex(one[0], one[1] + 2)) + offset(mesh.vertex(other[0], other[1] + 2)))
                        / 2;
                int vertex = mesh.vertices.add(middle.with(axis, opening));
                mesh.split(one[0], one[1], vertex, mesh.count());
                mesh.split(other[0], other[1], vertex, mesh.count());
            }
        }
    }
}
