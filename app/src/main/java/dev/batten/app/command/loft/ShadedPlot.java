package dev.batten.app.command.loft;

import dev.batten.app.plot.Figure;
import dev.batten.app.plot.Panel;
import dev.batten.app.plot.Style;
import dev.batten.surface.Grid;
import dev.batten.surface.Mesh;
import dev.batten.surface.Surface;
import dev.batten.surface.model.internal.Body;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The picture of a loft: lit facets, with its sections, edges, creases and given points where they show. */
final class ShadedPlot {
    private static final Style SECTION = new Style(0x16324A, 0.8, false);
    private static final Style CREASE = new Style(0xD55E00, 1, false);
    private static final int OUTSIDE = 0x9CCBEE;
    private static final int INSIDE = 0xEBD9B8;

    /** The direction of the lamp, as seen by the eye: from the left, above and in front. */
    private static final double[] LAMP = {-0.36, 0.48, 0.8};

    private static final int MOST_SECTIONS = 70;
    private static final int MOST_DOTS = 600;
    private static final int STEPS = 600;

    private final Body body;
    private final Mesh mesh;
    private final int mirror;
    private final int[][] triangles;
    private final double[] centre = new double[3];
    private final double[] scales = new double[3];
    private final List<double[][]> sections = new ArrayList<>();
    private final List<double[][]> creases = new ArrayList<>();

    private ShadedPlot(Body body, Mesh mesh, int mirror) {
        this.body = body;
        this.mesh = mesh;
        this.mirror = mirror;
        triangles = IntStream.range(0, mesh.triangleCount())
                .mapToObj(mesh::triangle)
                .toArray(int[][]::new);
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range = range(vertices(), axis);
            centre[axis] = range.getMin() / 2 + range.getMax() / 2;
            scales[axis] = range.getMax() - range.getMin();
        }
        // A height field fills a low box, whatever its units. A body keeps its proportions.
        double size = Arrays.stream(scales).max().orElseThrow();
        Arrays.setAll(scales, axis -> body.heights() && scales[axis] > 0 ? scales[axis] * (axis == 2 ? 2 : 1) : size);
        trace(body.surface());
    }

    /** Draws one view, or four. The axis to mirror is that of the mesh, or -1. */
    static Figure of(Body body, Mesh mesh, int mirror, List<View> views) {
        ShadedPlot plot = new ShadedPlot(body, mesh, mirror);
        boolean single = views.size() == 1;
        int height = 150 + (int) ((single ? 850 : 500) * plot.tallness(views.get(single ? 0 : 2)));
        Figure figure = single ? new Figure(body.name(), 1000, height) : new Figure(body.name(), 1300, 2 * height);
        figure.columns(single ? 1 : 2);
        views.forEach(view -> plot.draw(figure.panel().title(single ? "" : view.name()), view, single));
        return figure;
    }

    private void trace(Surface surface) {
        double[] stations = surface.stations();
        int count = Math.min(stations.length, MOST_SECTIONS);
        double[] w = IntStream.range(0, count)
                .mapToDouble(i -> stations[(int) ((long) i * (stations.length - 1) / (count - 1))])
                .toArray();
        double[] edges = surface.creases();
        double[] u = DoubleStream.concat(Arrays.stream(GridRows.even(surface.uDomain(), STEPS)), Arrays.stream(edges))
                .sorted()
                .toArray();
        Grid across = surface.grid(w, u, ForkJoinPool.commonPool());
        for (int i = 0; i < count; i++) {
            int row = i;
            addWithImage(
                    sections,
                    IntStream.range(0, u.length)
                            .mapToObj(j -> across.point(row, j))
                            .toList());
        }
        for (double crease : edges) {
            addWithImage(creases, along(surface, crease));
        }
        if (!surface.isClosedInU()) {
            addWithImage(sections, along(surface, u[0]));
            addWithImage(sections, along(surface, u[u.length - 1]));
        }
    }

    private static List<double[]> along(Surface surface, double u) {
        Grid line = surface.grid(GridRows.even(surface.wDomain(), STEPS), new double[] {u});
        return IntStream.range(0, STEPS).mapToObj(i -> line.point(i, 0)).toList();
    }

    private void addWithImage(List<double[][]> lines, List<double[]> line) {
        lines.add(line.toArray(double[][]::new));
        if (mirror >= 0) {
            double[][] image = line.stream().map(double[]::clone).toArray(double[][]::new);
            Arrays.stream(image).forEach(point -> point[mirror] = -point[mirror]);
            lines.add(image);
        }
    }

    private double tallness(View view) {
        double[][] seen = seen(view, vertices());
        DoubleSummaryStatistics x = range(seen, 0);
        DoubleSummaryStatistics y = range(seen, 1);
        double ratio = (y.getMax() - y.getMin()) / (x.getMax() - x.getMin());
        return ratio < 0.7 ? Math.max(0.25, ratio) : 0.7;
    }

    private void draw(Panel panel, View view, boolean dotted) {
        if (view.across() < 0) {
            panel.withoutAxes().equalAxes();
        } else {
            panel.labels(body.axes().get(view.across()), body.axes().get(view.up()));
        }
        if (!body.heights()) {
            panel.equalAxes();
        }
        double[][] seen = seen(view, vertices());
        DepthBuffer depths = new DepthBuffer(seen, triangles);
        for (int t : depths.order()) {
            double[][] corners =
                    Arrays.stream(triangles[t]).mapToObj(v -> seen[v]).toArray(double[][]::new);
            panel.polygon(colour(view, t, corners), drawn(view, corners, 0), drawn(view, corners, 1));
        }
        for (List<double[][]> lines : List.of(sections, creases)) {
            for (double[][] line : lines) {
                double[][] shown = shown(view, depths, line);
                panel.line("", lines.equals(sections) ? SECTION : CREASE, drawn(view, shown, 0), drawn(view, shown, 1));
            }
        }
        double[] points = body.points();
        if (dotted && points.length <= 3 * MOST_DOTS) {
            List<double[][]> halves = new ArrayList<>();
            addWithImage(
                    halves,
                    IntStream.range(0, points.length / 3)
                            .mapToObj(i -> Arrays.copyOfRange(points, 3 * i, 3 * i + 3))
                            .toList());
            for (double[][] dots : halves) {
                double[][] shown = shown(view, depths, dots);
                panel.markers("", SECTION.sized(1.7), drawn(view, shown, 0), drawn(view, shown, 1));
            }
        }
    }

    /** Projects points, with NaN for the hidden ones, and for those on a part that mirroring has left out. */
    private double[][] shown(View view, DepthBuffer depths, double[][] points) {
        double[][] seen = seen(view, points);
        for (int i = 0; i < seen.length; i++) {
            boolean onPlane = mirror >= 0 && Math.abs(points[i][mirror]) < 1e-4 * scales[mirror];
            if (!depths.shows(seen[i]) || (onPlane && !depths.covers(seen[i]))) {
                Arrays.fill(seen[i], Double.NaN);
            }
        }
        return seen;
    }

    /** Lights a facet by the mean of the surface's normals at its corners. */
    private int colour(View view, int triangle, double[][] p) {
        double[] sum = new double[3];
        double size = Arrays.stream(scales).max().orElseThrow();
        for (int corner = 0; corner < 3; corner++) {
            double[] normal = mesh.normal(triangle, corner);
            Arrays.setAll(sum, axis -> sum[axis] + normal[axis] * (scales[axis] / size));
        }
        double[] n = view.project(sum);
        boolean outside = (p[1][0] - p[0][0]) * (p[2][1] - p[0][1]) >= (p[2][0] - p[0][0]) * (p[1][1] - p[0][1]);
        double length = Math.max(Double.MIN_NORMAL, Math.hypot(Math.hypot(n[0], n[1]), n[2]));
        double facing = (outside ? 1 : -1) * (n[0] * LAMP[0] + n[1] * LAMP[1] + n[2] * LAMP[2]) / length;
        double light = 0.42 + 0.58 * Math.pow((1 + facing) / 2, 2);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = (int) (light * (((outside ? OUTSIDE : INSIDE) >> shift) & 0xFF));
            colour |= channel << shift;
        }
        return colour;
    }

    private double[][] vertices() {
        return IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::vertex).toArray(double[][]::new);
    }

    private double[][] seen(View view, double[][] points) {
        return Arrays.stream(points)
                .map(point -> view.project(IntStream.range(0, 3)
                        .mapToDouble(axis -> (point[axis] - centre[axis]) / scales[axis])
                        .toArray()))
                .toArray(double[][]::new);
    }

    /** Gives one coordinate of projected points for the panel: the user's own, in a view along an axis. */
    private double[] drawn(View view, double[][] seen, int direction) {
        int axis = direction == 0 ? view.across() : view.up();
        return Arrays.stream(seen)
                .mapToDouble(point -> axis < 0 ? point[direction] : centre[axis] + scales[axis] * point[direction])
                .toArray();
    }

    private static DoubleSummaryStatistics range(double[][] points, int axis) {
        return Arrays.stream(points).mapToDouble(point -> point[axis]).summaryStatistics();
    }
}
