package dev.batten.param.internal;

import dev.batten.internal.text.Message;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;

/** Checks the parts that a curve is assembled from. */
public final class Parts {
    private Parts() {}

    public static List<Spline> checked(List<Spline> source, boolean closed) {
        List<Spline> coordinates = List.copyOf(source);
        if (coordinates.size() != 2 && coordinates.size() != 3) {
            throw Message.of("unlike-parts", "there are %s splines", coordinates.size())
                    .remedy("give x and y, or x, y and z")
                    .refusal();
        }
        double[] knots = coordinates.get(0).knots();
        if (!Double.isFinite(knots[knots.length - 1] - knots[0])) {
            throw Message.of(
                            "overflow",
                            "the knots run from %s to %s, which is too far",
                            knots[0],
                            knots[knots.length - 1])
                    .remedy("scale them down")
                    .refusal();
        }
        for (int axis = 0; axis < coordinates.size(); axis++) {
            Spline spline = coordinates.get(axis);
            char name = "xyz".charAt(axis);
            int differs = Arrays.mismatch(knots, spline.knots());
            if (differs >= 0) {
                throw Message.of("unlike-parts", "the knots of x and %s differ from knot %s on", name, differs)
                        .remedy("fit every coordinate on the same ones")
                        .refusal();
            }
            double first = spline.value(knots[0]);
            double last = spline.value(knots[knots.length - 1]);
            if (closed && first != last && Math.abs(last - first) > Polygon.NEGLIGIBLE * largest(spline, knots)) {
                throw Message.of("unlike-parts", "%s starts at %s and ends at %s", name, first, last)
                        .remedy("make them equal or leave the curve open")
                        .refusal();
            }
        }
        return coordinates;
    }

    private static double largest(Spline spline, double[] knots) {
        return Arrays.stream(knots).map(t -> Math.abs(spline.value(t))).max().orElseThrow();
    }

    public static void checkCorners(int[] corners, boolean closed, int intervals) {
        int least = closed ? 0 : 1;
        for (int k = 0; k < corners.length; k++) {
            if (corners[k] < (k == 0 ? least : corners[k - 1] + 1) || corners[k] >= intervals) {
                throw Message.of("corner-out-of-order", "corner %s is at knot %s", k, corners[k])
                        .remedy("give rising knots from %s to %s", least, intervals - 1)
                        .option("corners")
                        .refusal();
            }
        }
    }
}
