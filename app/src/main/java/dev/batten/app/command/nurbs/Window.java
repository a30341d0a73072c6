package dev.batten.app.command.nurbs;

import dev.batten.app.plot.Range;
import dev.batten.app.plot.Views;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A box about a shape. What runs beyond it is cut off: a control point of small weight, or a curve near a pole, would
 * shrink the rest of the picture to a dot. Points come as one array for each axis.
 */
final class Window {
    private static final double MARGIN = 0.6;

    private final Range[] sides;

    private Window(Range[] sides) {
        this.sides = sides;
    }

    static Window around(double[][] points) {
        double margin = MARGIN * Views.size(points);
        return new Window(Arrays.stream(points)
                .map(axis -> Range.of(List.of(axis)))
                .map(range -> new Range(range.low() - margin, range.high() + margin))
                .toArray(Range[]::new));
    }

    /** Copies points, with NaN for those outside. */
    double[][] inside(double[][] points) {
        double[][] kept = new double[points.length][points[0].length];
        for (int k = 0; k < points[0].length; k++) {
            int index = k;
            boolean in = IntStream.range(0, sides.length)
                    .allMatch(axis ->
                            points[axis][index] >= sides[axis].low() && points[axis][index] <= sides[axis].high());
            for (int axis = 0; axis < sides.length; axis++) {
                kept[axis][k] = in ? points[axis][k] : Double.NaN;
            }
        }
        return kept;
    }

    /** Gives the part inside of each edge of a polyline, with a break after it. */
    double[][] edges(double[][] points) {
        double[][] cut = new double[points.length][3 * (points[0].length - 1)];
        for (int k = 0; k + 1 < points[0].length; k++) {
            double enter = 0;
            double leave = 1;
            for (int axis = 0; axis < sides.length; axis++) {
                double step = points[axis][k + 1] - points[axis][k];
                double low = (sides[axis].low() - points[axis][k]) / step;
                double high = (sides[axis].high() - points[axis][k]) / step;
                enter = Math.max(enter, Math.min(low, high));
                leave = Math.min(leave, Math.max(low, high));
            }
            for (int axis = 0; axis < sides.length; axis++) {
                double step = enter <= leave ? points[axis][k + 1] - points[axis][k] : Double.NaN;
                cut[axis][3 * k] = points[axis][k] + enter * step;
                cut[axis][3 * k + 1] = points[axis][k] + leave * step;
                cut[axis][3 * k + 2] = Double.NaN;
            }
        }
        return cut;
    }
}
