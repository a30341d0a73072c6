package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A mesh and a plane square to an axis: the lines in which they meet, and the part on one side. */
public final class Slices {
    /** A vertex this near the plane, as a share of the extent, is on it. */
    private static final double ON = 0x1p-36;

    /**
     * The part of a closed mesh below a level of z.
     *
     * @param volume its volume
     * @param centre its centroid
     * @param waterplane the area of its top
     * @param wetted the area of the rest of its surface
     */
    public record Immersed(double volume, Vec centre, double waterplane, double wetted) {}

    /** An edge from a vertex before the plane to one on it or beyond. */
    private record Straddle(int before, int beyond) {}

    private final Facets mesh;
    private final int axis;
    private final double level;

    /** How far each vertex is beyond the plane. */
    private final double[] heights;

    private Slices(Facets mesh, int axis, double level, int side) {
        this.mesh = mesh;
        this.axis = axis;
        this.level = level;
        double near = ON * mesh.extents()[axis] + 16 * Math.ulp(level);
        heights = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> side * (mesh.vertices.get(v, axis) - level))
                .map(height -> Math.abs(height) <= near ? 0 : height)
                .toArray();
    }

    /** Gives the polylines of a cut. A plane that only touches the body gives the outline of what lies in it. */
    public static List<double[][]> cut(Facets mesh, int axis, double level) {
        List<double[][]> lines = new Slices(mesh, axis, level, 1).lines();
        return lines.isEmpty() ? new Slices(mesh, axis, level, -1).lines() : lines;
    }

    private Vec meeting(Straddle edge) {
        Vec beyond = mesh.position(edge.beyond());
        double share = heights[edge.beyond()] / (heights[edge.beyond()] - heights[edge.before()]);
        return beyond.plus(mesh.position(edge.before()).minus(beyond).times(share))
                .with(axis, level);
    }

    /** Each triangle that the plane cuts leads from one edge to another, and its neighbour leads on from there. */
    private List<double[][]> lines() {
        Map<Straddle, Straddle> onward = new LinkedHashMap<>();
        for (int t = 0; t < mesh.count(); t++) {
            Straddle up = null;
            Straddle down = null;
            for (int k = 0; k < 3; k++) {
                int a = mesh.vertex(t, k);
                int b = mesh.vertex(t, k + 1);
                up = heights[a] < 0 && heights[b] >= 0 ? new Straddle(a, b) : up;
                down = heights[b] < 0 && heights[a] >= 0 ? new Straddle(b, a) : down;
            }
            if (up != null && down != null) {
                onward.put(down, up);
            }
        }
        Set<Straddle> reached = new HashSet<>(onward.values());
        List<Straddle> starts = new ArrayList<>(onward.keySet());
        starts.sort(Comparator.comparing(reached::contains));
        List<double[][]> lines = new ArrayList<>();
        for (Straddle start : starts) {
            List<Vec> points = new ArrayList<>();
            for (Straddle edge = start; edge != null; edge = onward.remove(edge)) {
                Vec point = meeting(edge);
                if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0) {
                    points.add(point);
                }
            }
            if (points.size() > 1) {
                lines.add(points.stream().map(point -> point.toArray(3)).toArray(double[][]::new));
            }
        }
        return List.copyOf(lines);
    }

    /** Sums tetrahedra from a point of the plane, so that the top, which no triangle covers, adds nothing. */
    public static Optional<Immersed> below(Facets mesh, double draught) {
        double top = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> mesh.vertices.get(v, 2))
                .max()
                .orElseThrow();
        Slices slices = new Slices(mesh, 2, draught, 1);
        Vec apex = mesh.position(0).with(2, Math.min(draught, top));
        double size = Vec.of(mesh.extents()).norm();
        double volume = 0;
        double waterplane = 0;
        double wetted = 0;
        Vec moment = Vec.ZERO;
        for (int t = 0; t < mesh.count(); t++) {
            Vec[] p = slices.clipped(t).stream()
                    .map(v -> v.minus(apex).over(size))
                    .toArray(Vec[]::new);
            for (int k = 2; k < p.length; k++) {
                Vec area = Vec.area(p[0], p[k - 1], p[k]).times(0.5);
                double part = area.dot(p[0]) / 3;
                volume += part;
                moment = moment.plus(p[0].plus(p[k - 1]).plus(p[k]).times(part / 4));
                waterplane -= area.z();
                wetted += area.norm();
            }
        }
        return volume > 0
                ? Optional.of(new Immersed(
                        volume * size * size * size,
                        apex.plus(moment.over(volume).times(size)),
                        waterplane > ON * wetted ? waterplane * size * size : 0,
                        wetted * size * size))
                : Optional.empty();
    }

    /** Gives the corners of the part of a triangle that is before the plane. */
    private List<Vec> clipped(int t) {
        List<Vec> corners = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int a = mesh.vertex(t, k);
            int b = mesh.vertex(t, k + 1);
            if (heights[a] < 0) {
                corners.add(mesh.position(a));
            }
            if ((heights[a] < 0) != (heights[b] < 0)) {
                corners.add(meeting(heights[a] < 0 ? new Straddle(a, b) : new Straddle(b, a)));
            }
        }
        return corners;
    }
}
