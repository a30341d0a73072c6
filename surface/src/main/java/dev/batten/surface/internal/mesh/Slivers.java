package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Removes triangles without area, and leaves no hole. The ends of a vanishing edge are welded; a triangle whose
 * corners lie on one line gives its middle corner to the triangle across its longest edge. Lengths are shares of the
 * mesh's extent along each axis, so the axes may have different units.
 */
final class Slivers {
    /** Edges this short are welded: a few steps of a float. */
    static final double SHORT = 0x1p-21;

    /** A triangle is flat if its height is below this share of the welding length. */
    private static final double LOW = 0x1p-5;

    private static final int MOST_ROUNDS = 16;

    private final Facets mesh;
    private final double[] extents;
    private final double shortest;

    /** For the edges near flat triangles: 3 times the triangle, plus the corner that the edge leaves. */
    private final Map<Edge, Integer> owners = new HashMap<>();

    private record Edge(int from, int to) {}

    Slivers(Facets mesh, double shortest) {
        this.mesh = mesh;
        this.shortest = shortest;
        extents = mesh.extents();
    }

    /** Tells whether there is nothing to remove. */
    boolean isClean() {
        return IntStream.range(0, mesh.count()).noneMatch(this::isFlat);
    }

    void remove() {
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            weld();
            changed = flip();
        }
    }

    private void weld() {
        BitSet welded = new BitSet();
        for (int t = 0; t < mesh.count(); t++) {
            for (int k = 0; k < 3 && mesh.isLive(t); k++) {
                if (square(t, k) <= shortest * shortest) {
                    mesh.weld(mesh.vertex(t, k), mesh.vertex(t, k + 1));
                    welded.set(mesh.resolve(mesh.vertex(t, k)));
                }
            }
        }
        mesh.applyWelds();
        // A weld can lay two triangles back to back, as a fin with no thickness.
        Map<List<Integer>, Integer> seen = new HashMap<>();
        touching(welded).forEach(t -> {
            int k = IntStream.range(0, 3)
                    .reduce((i, j) -> mesh.vertex(t, i) < mesh.vertex(t, j) ? i : j)
                    .orElseThrow();
            Integer twin = seen.remove(List.of(mesh.vertex(t, k), mesh.vertex(t, k + 2), mesh.vertex(t, k + 1)));
            if (twin == null) {
                seen.put(List.of(mesh.vertex(t, k), mesh.vertex(t, k + 1), mesh.vertex(t, k + 2)), t);
            } else {
                mesh.remove(t);
                mesh.remove(twin);
            }
        });
    }

    private IntStream touching(BitSet vertices) {
        return IntStream.range(0, vertices.isEmpty() ? 0 : mesh.count())
                .filter(t -> mesh.isLive(t)
                        && (vertices.get(mesh.vertex(t, 0))
                                || vertices.get(mesh.vertex(t, 1))
                                || vertices.get(mesh.vertex(t, 2))));
    }

    private boolean flip() {
        int[] flat = IntStream.range(0, mesh.count()).filter(this::isFlat).toArray();
        BitSet near = new BitSet();
        for (int t : flat) {
            IntStream.range(0, 3).forEach(k -> near.set(mesh.vertex(t, k)));
        }
        owners.clear();
        touching(near).forEach(t -> own(t, true));
        boolean changed = false;
        for (int pass = 0; pass < flat.length; pass++) {
            boolean again = false;
            for (int t : flat) {
                again |= isFlat(t) && flip(t);
            }
            if (!again) {
                break;
            }
            changed = true;
        }
        return changed;
    }

    private boolean flip(int t) {
        int k = longest(t);
        int a = mesh.vertex(t, k);
        int b = mesh.vertex(t, k + 1);
        int middle = mesh.vertex(t, k + 2);
        Integer across = owners.get(new Edge(b, a));
        if (across == null) {
            own(t, false);
            mesh.remove(t);
            return true;
        }
        int other = across / 3;
        int far = mesh.vertex(other, across % 3 + 2);
        boolean helps = isFlat(other)
                ? square(other, longest(other)) <= square(t, k)
                : Math.min(height(a, far, middle), height(far, b, middle)) > height(a, b, middle);
        int behindB = triangle(middle, b, far);
        int behindA = triangle(a, middle, far);
        boolean joined = owners.containsKey(new Edge(middle, far)) || owners.containsKey(new Edge(far, middle));
        if (!helps || (joined && behindA < 0 && behindB < 0)) {
            return false;
        }
        own(t, false);
        own(other, false);
        mesh.split(other, across % 3, middle, t);
        cancel(other, behindB);
        cancel(t, behindA);
        own(t, true);
        own(other, true);
        return true;
    }

    /** Finds the triangle with three given corners in turn; -1 if there is none. */
    private int triangle(int a, int b, int c) {
        Integer owner = owners.get(new Edge(a, b));
        return owner != null && mesh.vertex(owner / 3, owner % 3 + 2) == c ? owner / 3 : -1;
    }

    /** Removes a new triangle together with the one that lies back to back with it, if there is one. */
    private void cancel(int fresh, int behind) {
        if (behind >= 0) {
            own(behind, false);
            mesh.remove(behind);
            mesh.remove(fresh);
        }
    }

    private void own(int t, boolean present) {
        for (int k = 0; k < 3 && mesh.isLive(t); k++) {
            Edge edge = new Edge(mesh.vertex(t, k), mesh.vertex(t, k + 1));
            if (present) {
                owners.put(edge, 3 * t + k);
            } else {
                owners.remove(edge);
            }
        }
    }

    private boolean isFlat(int t) {
        return mesh.isLive(t) && height(mesh.vertex(t, 0), mesh.vertex(t, 1), mesh.vertex(t, 2)) <= LOW * shortest;
    }

    private int longest(int t) {
        int k = square(t, 1) > square(t, 0) ? 1 : 0;
        return square(t, 2) > square(t, k) ? 2 : k;
    }

    private double square(int t, int k) {
        Vec edge = between(mesh.vertex(t, k), mesh.vertex(t, k + 1));
        return edge.dot(edge);
    }

    private double height(int a, int b, int c) {
        Vec first = between(a, b);
        Vec second = between(a, c);
        Vec third = between(b, c);
        Vec area = first.cross(second);
        double base = Math.max(first.dot(first), Math.max(second.dot(second), third.dot(third)));
        return base == 0 ? 0 : Math.sqrt(area.dot(area) / base);
    }

    private Vec between(int from, int to) {
        return mesh.arm(to, from, extents);
    }
}
