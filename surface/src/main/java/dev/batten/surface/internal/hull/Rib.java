package dev.batten.surface.internal.hull;

import dev.batten.Splines;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.Curve;
import dev.batten.surface.internal.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One section of a hull, upright or leaning.
 *
 * @param w its place along the hull
 * @param points from the keel to the deck, with none repeated
 */
record Rib(double w, List<Vec> points) {
    /** Points nearer than this share of the section's size are one. */
    private static final double SAME = 1e-9;

    Rib {
        double near = SAME * Box.of(points.toArray(Vec[]::new)).size();
        List<Vec> kept = new ArrayList<>();
        for (Vec point : points) {
            if (kept.isEmpty() || point.distance(kept.get(kept.size() - 1)) > near) {
                kept.add(point);
            }
        }
        points = List.copyOf(kept);
    }

    /** Multiplies w and x by signs. */
    Rib signed(int ofW, int ofX) {
        return new Rib(
                ofW * w + 0.0,
                points.stream().map(p -> p.with(0, ofX * p.x() + 0.0)).toList());
    }

    double top() {
        return points.get(points.size() - 1).z();
    }

    /** Gives the u of each point by girth, as if the section went on up to the highest deck; the last gets 1. */
    double[] places(double deck) {
        double[] u = new double[Math.max(2, points.size())];
        for (int j = 1; j < points.size(); j++) {
            u[j] = u[j - 1] + points.get(j).distance(points.get(j - 1));
        }
        double girth = u[u.length - 1] + (deck - top());
        Arrays.setAll(u, j -> j == 0 ? 0 : j == u.length - 1 ? 1 : u[j] / girth);
        return u;
    }

    /** Passes a curve through the points that is monotone in each coordinate. */
    Curve curve(double[] places) {
        return Curve.of(
                IntStream.range(0, 3)
                        .mapToObj(axis -> Splines.monotone(
                                places,
                                IntStream.range(0, places.length)
                                        .mapToDouble(j ->
                                                points.get(j % points.size()).get(axis))
                                        .toArray()))
                        .toList(),
                false);
    }
}
