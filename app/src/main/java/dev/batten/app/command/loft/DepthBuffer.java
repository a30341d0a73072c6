package dev.batten.app.command.loft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * Finds what can be seen of some triangles, on a raster twice as fine as the picture. Sorting by depth would not do:
 * the long triangles of a deck lie both before and behind the small ones of a side. Points are given as their
 * distances to the right, upwards and towards the eye, in units of the body's size.
 */
final class DepthBuffer {
    private static final int PIXELS = 2000;
    private static final int MARGIN = 3;

    /** How far behind the triangles a point of the true surface may lie. */
    private static final double SLACK = 0.002;

    private interface Sink {
        void accept(int pixel, float nearness);
    }

    private final double[][] points;
    private final int[][] triangles;
    private final double left;
    private final double bottom;
    private final double density;
    private final int width;
    private final int height;
    private final float[] nearest;
    private final int[] owners;

    DepthBuffer(double[][] points, int[][] triangles) {
        this.points = points;
        this.triangles = triangles;
        DoubleSummaryStatistics x = Arrays.stream(points).mapToDouble(p -> p[0]).summaryStatistics();
        DoubleSummaryStatistics y = Arrays.stream(points).mapToDouble(p -> p[1]).summaryStatistics();
        left = x.getMin();
        bottom = y.getMin();
        density = PIXELS / Math.max(1e-9, Math.max(x.getMax() - left, y.getMax() - bottom));
        width = (int) (density * (x.getMax() - left)) + 2 * MARGIN + 1;
        height = (int) (density * (y.getMax() - bottom)) + 2 * MARGIN + 1;
        nearest = new float[width * height];
        owners = new int[nearest.length];
        Arrays.fill(nearest, Float.NEGATIVE_INFINITY);
        Arrays.fill(owners, -1);
        for (int t = 0; t < triangles.length; t++) {
            int triangle = t;
            scan(t, (pixel, nearness) -> {
                if (nearness > nearest[pixel]) {
                    nearest[pixel] = nearness;
                    owners[pixel] = triangle;
                }
            });
        }
    }

    /** Lists the triangles that show, each after those that it hides in part. */
    List<Integer> order() {
        BitSet waiting = new BitSet();
        Arrays.stream(owners).filter(t -> t >= 0).forEach(waiting::set);
        Map<Integer, TreeSet<Integer>> hidden = new HashMap<>();
        waiting.stream()
                .forEach(t -> scan(t, (pixel, nearness) -> {
                    if (nearness < nearest[pixel]) {
                        hidden.computeIfAbsent(owners[pixel], owner -> new TreeSet<>())
                                .add(t);
                    }
                }));
        List<Integer> order = new ArrayList<>();
        Deque<Integer> path = new ArrayDeque<>();
        for (int root = waiting.nextSetBit(0); root >= 0; root = waiting.nextSetBit(root)) {
            waiting.clear(root);
            path.push(root);
            while (!path.isEmpty()) {
                TreeSet<Integer> behind = hidden.get(path.element());
                Integer next = behind == null ? null : behind.pollFirst();
                if (next == null) {
                    order.add(path.pop());
                } else if (waiting.get(next)) {
                    waiting.clear(next);
                    path.push(next);
                }
            }
        }
        return order;
    }

    /** Tells whether nothing lies before a point, or before a place just beside it. */
    boolean shows(double[] point) {
        return Arrays.stream(around(point, 1)).anyMatch(nearness -> nearness <= point[2] + SLACK);
    }

    /** Tells whether any triangle lies before, behind or just beside a point. */
    boolean covers(double[] point) {
        return Arrays.stream(around(point, MARGIN)).anyMatch(Double::isFinite);
    }

    private double[] around(double[] point, int reach) {
        int side = 2 * reach + 1;
        double[] values = new double[side * side];
        Arrays.setAll(values, k -> {
            double i = Math.rint(column(point)) + k % side - reach;
            double j = Math.rint(row(point)) + Math.floorDiv(k, side) - reach;
            boolean inside = i >= 0 && i < width && j >= 0 && j < height;
            return inside ? nearest[(int) (j * width + i)] : Double.NEGATIVE_INFINITY;
        });
        return values;
    }

    /** Visits the pixels of a triangle, row by row. */
    private void scan(int triangle, Sink sink) {
        double[][] p = Arrays.stream(triangles[triangle])
                .mapToObj(v -> new double[] {column(points[v]), row(points[v]), points[v][2]})
                .sorted((a, b) -> Double.compare(a[1], b[1]))
                .toArray(double[][]::new);
        for (int j = (int) Math.ceil(p[0][1]); j < p[2][1]; j++) {
            double[] one = cut(p[0], p[2], j);
            double[] other = j < p[1][1] ? cut(p[0], p[1], j) : cut(p[1], p[2], j);
            for (int i = (int) Math.ceil(Math.min(one[0], other[0])); i < Math.max(one[0], other[0]); i++) {
                sink.accept(j * width + i, (float) (one[1] + (i - one[0]) / (other[0] - one[0]) * (other[1] - one[1])));
            }
        }
    }

    /** Gives the column and the nearness at which an edge crosses a row. */
    private static double[] cut(double[] from, double[] to, int row) {
        double share = (row - from[1]) / (to[1] - from[1]);
        return new double[] {from[0] + share * (to[0] - from[0]), from[2] + share * (to[2] - from[2])};
    }

    private double column(double[] point) {
        return MARGIN + density * (point[0] - left);
    }

    private double row(double[] point) {
        return MARGIN + density * (point[1] - bottom);
    }
}
