package dev.batten.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Fills the bands of sampled heights, by marching squares. A rim of endless depth around the samples closes every
 * contour. Contours never cross, so painting the larger loops first leaves each place in the colour of its band.
 */
public final class Contours {
    /** A loop and the band just inside it. Its area is counted in samples. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Loop(double[] x, double[] y, double area, int band) {}

    private final double[] x;
    private final double[] y;
    private final double[][] heights;

    /** The samples with their rim are numbered along y first. Edge 2n leaves sample n along x, and 2n + 1 along y. */
    private final int column;

    private Contours(double[] x, double[] y, double[][] heights) {
        this.x = x;
        this.y = y;
        this.heights = heights;
        column = y.length + 2;
    }

    /**
     * Draws heights[i][j] at x[i] and y[j], with their label and scale above the panel. The scale may be logarithmic.
     */
    public static void draw(Panel panel, String label, double[] x, double[] y, double[][] given, boolean log) {
        double[][] heights =
                Arrays.stream(given).map(row -> Panel.along(row, log)).toArray(double[][]::new);
        ColourScale scale = new ColourScale(
                label, Range.of(List.of(heights)), Range.of(List.of(given)).low(), log);
        Contours contours = new Contours(x, y, heights);
        List<Loop> loops = new ArrayList<>();
        contours.trace(Double.NEGATIVE_INFINITY, 0, loops);
        for (int i = 0; i < scale.levels.size(); i++) {
            contours.trace(scale.levels.get(i).value(), i + 1, loops);
        }
        loops.sort(Comparator.comparingDouble(loop -> -loop.area()));
        loops.forEach(loop -> panel.polygon(scale.colour(loop.band()), loop.x(), loop.y()));
        panel.scale = scale;
    }

    private double height(int sample) {
        int i = sample / column - 1;
        int j = sample % column - 1;
        return i < 0 || j < 0 || i == x.length || j == y.length ? Double.NEGATIVE_INFINITY : heights[i][j];
    }

    /** Joins each edge that a contour crosses to the next one, with the higher ground on the left. */
    private void trace(double level, int band, List<Loop> loops) {
        int[] next = new int[2 * column * (x.length + 2)];
        for (int i = 0; i <= x.length; i++) {
            for (int n = i * column; n <= i * column + y.length; n++) {
                int[] corners = {n, n + column, n + column + 1, n + 1};
                int[] edges = {2 * n, 2 * (n + column) + 1, 2 * (n + 1), 2 * n + 1};
                for (int side = 0; side < 4; side++) {
                    if (height(corners[side]) > level && height(corners[(side + 1) % 4]) <= level) {
                        int back = side + 1;
                        while (height(corners[(back + 1) % 4]) <= level) {
                            back++;
                        }
                        next[edges[side]] = edges[back % 4];
                    }
                }
            }
        }
        for (int start = 0; start < next.length; start++) {
            if (next[start] != 0) {
                loops.add(follow(next, start, level, band));
            }
        }
    }

    /** Follows a loop and rubs it out. */
    private Loop follow(int[] next, int start, double level, int band) {
        List<double[]> points = new ArrayList<>();
        for (int edge = start; next[edge] != 0; ) {
            points.add(crossing(edge, level));
            int after = next[edge];
            next[edge] = 0;
            edge = after;
        }
        double area = 0;
        for (int k = 0; k < points.size(); k++) {
            double[] one = points.get(k);
            double[] other = points.get((k + 1) % points.size());
            area += (other[1] - one[1]) * (one[0] + other[0]) / 2;
        }
        return new Loop(
                points.stream().mapToDouble(point -> between(x, point[0])).toArray(),
                points.stream().mapToDouble(point -> between(y, point[1])).toArray(),
                Math.abs(area),
                area < 0 ? band - 1 : band);
    }

    /** Gives the place as fractional indices of the samples. */
    private double[] crossing(int edge, double level) {
        int from = edge / 2;
        boolean alongX = edge % 2 == 0;
        double one = height(from);
        double other = height(from + (alongX ? column : 1));
        double share = Double.isInfinite(one) ? 1 : Double.isInfinite(other) ? 0 : new Range(one, other).share(level);
        int i = from / column - 1;
        int j = from % column - 1;
        return new double[] {i + (alongX ? share : 0), j + (alongX ? 0 : share)};
    }

    private static double between(double[] places, double index) {
        int i = Math.min((int) index, places.length - 2);
        return places[i] * (i + 1 - index) + places[i + 1] * (index - i);
    }
}
