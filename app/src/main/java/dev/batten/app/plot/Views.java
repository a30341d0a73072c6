package dev.batten.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A shape on equal axes: one panel in the plane, and three in space. Points come as one array for each axis. */
public final class Views {
    private static final int[][] PAIRS = {{0, 1}, {0, 2}, {1, 2}};

    private final List<Panel> panels = new ArrayList<>();

    public Views(Figure figure, boolean spatial, List<String> labels, double weight) {
        for (int i = 0; i < (spatial ? PAIRS.length : 1); i++) {
            panels.add(
                    figure.panel().equalAxes().weight(weight).labels(labels.get(PAIRS[i][0]), labels.get(PAIRS[i][1])));
        }
    }

    /** Gives the extent of points along one axis, which is 0 for an axis that they lack. */
    public static double extent(double[][] points, int axis) {
        return axis < points.length ? 2 * Range.of(List.of(points[axis])).halfSpan() : 0;
    }

    public static double size(double[][] points) {
        return Math.max(extent(points, 0), Math.max(extent(points, 1), extent(points, 2)));
    }

    /** Tells whether z varies by more than rounding. */
    public static boolean isSpatial(double[][] points) {
        return extent(points, 2) > 1e-9 * size(points);
    }

    /** Turns an array of points into one array for each axis. */
    public static double[][] byAxis(double[][] points) {
        double[][] axes = new double[points[0].length][];
        Arrays.setAll(
                axes,
                axis -> Arrays.stream(points).mapToDouble(point -> point[axis]).toArray());
        return axes;
    }

    public void line(String label, Style style, double[][] points) {
        for (int i = 0; i < panels.size(); i++) {
            panels.get(i).line(i == 0 ? label : "", style, axis(points, PAIRS[i][0]), axis(points, PAIRS[i][1]));
        }
    }

    /** Draws dots, smaller where they are many. */
    public void markers(String label, Style style, double[][] points) {
        int count = points[0].length;
        Style dots = style.sized(style.size() * (count > 400 ? 0.35 : count > 40 ? 0.6 : 1));
        for (int i = 0; i < panels.size(); i++) {
            panels.get(i).markers(i == 0 ? label : "", dots, axis(points, PAIRS[i][0]), axis(points, PAIRS[i][1]));
        }
    }

    private static double[] axis(double[][] points, int axis) {
        return axis < points.length ? points[axis] : new double[points[0].length];
    }
}
