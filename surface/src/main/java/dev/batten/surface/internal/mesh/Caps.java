package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Fills one hole by cutting off ears, the best shaped first, as seen along its mean normal. O(n^2). */
final class Caps {
    /** At unit size, areas below this are rounding. */
    private static final double NONE = 0x1p-44;

    private final int[] loop;
    private final double[] x;
    private final double[] y;
    private final int[] next;
    private final int[] previous;

    private Caps(Facets mesh, double[] extents, int[] loop) {
        this.loop = loop;
        int n = loop.length;
        Vec[] points =
                Arrays.stream(loop).mapToObj(v -> mesh.arm(v, loop[0], extents)).toArray(Vec[]::new);
        Vec longest = Arrays.stream(points)
                .reduce((a, b) -> b.norm() > a.norm() ? b : a)
                .orElseThrow();
        Vec normal = Vec.area(points).unit();
        Vec up = normal.cross(longest).unit();
        Vec across = up.norm() == 0 ? longest.unit() : up.cross(normal);
        double size = longest.norm();
        x = Arrays.stream(points).mapToDouble(p -> p.dot(across) / size).toArray();
        y = Arrays.stream(points).mapToDouble(p -> p.dot(up) / size).toArray();
        next = new int[n];
        previous = new int[n];
        Arrays.setAll(next, j -> (j + 1) % n);
        Arrays.setAll(previous, j -> (j + n - 1) % n);
    }

    /** Fills every hole. A rim that touches itself is taken as several. */
    static void fill(Facets mesh) {
        Edges edges = new Edges(mesh);
        TreeMap<Integer, Deque<Integer>> rim = new TreeMap<>();
        for (int t = 0; t < mesh.count(); t++) {
            for (int k = 0; k < 3 && mesh.isLive(t); k++) {
                if (edges.isRim(mesh.vertex(t, k), mesh.vertex(t, k + 1))) {
                    rim.computeIfAbsent(mesh.vertex(t, k + 1), v -> new ArrayDeque<>())
                            .add(mesh.vertex(t, k));
                }
            }
        }
        double[] extents = mesh.extents();
        while (!rim.isEmpty()) {
            List<Integer> path = new ArrayList<>();
            Map<Integer, Integer> seen = new HashMap<>();
            for (Integer v = rim.firstKey(); v != null; v = take(rim, v)) {
                Integer before = seen.get(v);
                if (before != null) {
                    List<Integer> loop = path.subList(before, path.size());
                    new Caps(mesh, extents, loop.stream().mapToInt(j -> j).toArray()).clip(mesh);
                    loop.forEach(seen::remove);
                    loop.clear();
                }
                seen.put(v, path.size());
                path.add(v);
            }
        }
    }

    private static @Nullable Integer take(Map<Integer, Deque<Integer>> rim, int from) {
        Deque<Integer> onward = rim.get(from);
        if (onward != null && onward.size() == 1) {
            rim.remove(from);
        }
        return onward == null ? null : onward.poll();
    }

    private void clip(Facets mesh) {
        double[] merits = new double[loop.length];
        Arrays.setAll(merits, this::merit);
        int start = 0;
        for (int left = loop.length; left >= 3; left--) {
            int ear = start;
            for (int j = next[start]; j != start; j = next[j]) {
                ear = merits[j] > merits[ear] ? j : ear;
            }
            start = previous[ear];
            int end = next[ear];
            mesh.add(loop[start], loop[ear], loop[end]);
            next[start] = end;
            previous[end] = start;
            merits[start] = merit(start);
            merits[end] = merit(end);
        }
    }

    /**
     * Rates a corner: an ear above 0, by its shape; any other below, so that a rim that is flat or crosses itself is
     * still closed, by its shortest diagonals.
     */
    private double merit(int b) {
        int a = previous[b];
        int c = next[b];
        double area = area(a, b, c);
        boolean ear = area > NONE;
        for (int j = next[c]; ear && j != a; j = next[j]) {
            ear = area(c, a, j) < -NONE || area(a, b, j) < -NONE || area(b, c, j) < -NONE;
        }
        return ear ? area / (square(a, b) + square(b, c) + square(c, a)) : -square(c, a);
    }

    private double area(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    private double square(int a, int b) {
        return (x[b] - x[a]) * (x[b] - x[a]) + (y[b] - y[a]) * (y[b] - y[a]);
    }
}
