package dev.batten.param;

import dev.batten.param.internal.Polygon;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;

/** Checks the parts that a curve is assembled from. */
final class Parts {
    private Parts() {}

    static List<Spline> checked(List<Spline> source, boolean closed) {
        List<Spline> coordinates = List.copyOf(source);
        if (coordinates.size() != 2 && coordinates.size() != 3) {
            throw new IllegalArgumentException(
                    "there are %s splines; give x and y, or x, y and z".formatted(coordinates.size()));
        }
        double[] knots = coordinates.get(0).knots();
        if (!Double.isFinite(knots[knots.length - 1] - knots[0])) {
            throw new IllegalArgumentException("the knots run from %s to %s, which is too far; scale them down"
                    .formatted(knots[0], knots[knots.length - 1]));
        }
        for (int axis = 0; axis < coordinates.size(); axis++) {
            Spline spline = coordinates.get(axis);
            char name = "xyz".charAt(axis);
            int differs = Arrays.mismatch(knots, spline.knots());
            if (differs >= 0) {
                throw new IllegalArgumentException(
                        "the knots of x and %s differ from knot %s on; fit every coordinate on the same ones"
                                .formatted(name, differs));
            }
            double first = spline.value(knots[0]);
            double last = spline.value(knots[knots.length - 1]);
            if (closed && first != last && Math.abs(last - first) > Polygon.NEGLIGIBLE * largest(spline, knots)) {
                throw new IllegalArgumentException(
                        "%s starts at %s and ends at %s; make them equal or leave the curve open"
                                .formatted(name, first, last));
            }
        }
        return coordinates;
    }

    private static double largest(Spline spline, double[] knots) {
        return Arrays.stream(knots).map(t -> Math.abs(spline.value(t))).max().orElseThrow();
    }

    static void checkCorners(int[] corners, boolean closed, int intervals) {
        int least = closed ? 0 : 1;
        for (int k = 0; k < corners.length; k++) {
            if (corners[k] < (k == 0 ? least : corners[k - 1] + 1) || corners[k] >= intervals) {
                throw new IllegalArgumentException("corner %s is at knot %s; give rising knots from %s to %s"
                        .formatted(k, corners[k], least, intervals - 1));
            }
        }
    }
}
