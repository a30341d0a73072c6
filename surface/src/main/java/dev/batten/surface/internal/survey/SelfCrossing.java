package dev.batten.surface.internal.survey;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.Distances;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds where polygons cross themselves, or pass through the band between two others. To touch is not to cross. */
public final class SelfCrossing {
    /** An end is on a side of a line if it is this far from it at unit size. */
    private static final double CLEAR = 1e-9;

    /** Edges that cross as seen along the normal meet if they are this near along it, at unit size. */
    private static final double NEAR = 1e-3;

    private SelfCrossing() {}

    /** Tells whether a path crosses itself, as seen square to its plane. A loop repeats its first point. */
    public static boolean within(Vec[] path) {
        Box box = Box.of(path);
        double size = box.clearSize();
        Vec[] arms = Arrays.stream(path).map(p -> p.minus(path[0]).over(size)).toArray(Vec[]::new);
        Vec along = Collections.max(Arrays.asList(arms), Comparator.comparingDouble(Vec::norm))
                .unit();
        Vec normal = Arrays.stream(arms)
                .map(along::cross)
                .max(Comparator.comparingDouble(Vec::norm))
                .orElseThrow()
                .unit();
        Vec across = normal.cross(along);
        Vec[] flat = Arrays.stream(arms)
                .map(p -> new Vec(p.dot(along), p.dot(across), p.dot(normal)))
                .toArray(Vec[]::new);
        return size > 0 && sweep(flat, CLEAR + box.rounding() / size);
    }

    /** Tests only the edges whose ranges of x overlap. */
    private static boolean sweep(Vec[] p, double clear) {
        double[] lows = new double[p.length - 1];
        Arrays.setAll(lows, j -> Math.min(p[j].x(), p[j + 1].x()));
        int[] order = IntStream.range(0, lows.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> lows[j]))
                .mapToInt(j -> j)
                .toArray();
        for (int a = 0; a < order.length; a++) {
            int j = order[a];
            double high = Math.max(p[j].x(), p[j + 1].x());
            for (int b = a + 1; b < order.length && lows[order[b]] <= high; b++) {
                int k = order[b];
                double here = cut(p, j, k, clear);
                double there = Double.isNaN(here) || Math.abs(j - k) < 2 ? Double.NaN : cut(p, k, j, clear);
                if (Math.abs(here - there) <= NEAR) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Gives the z at which edge j passes from one side of the line of edge k to the other, or NaN. If it ends on the
     * line, the next edge decides, so that a crossing at a vertex is not missed.
     */
    private static double cut(Vec[] p, int j, int k, double clear) {
        double dx = p[k + 1].x() - p[k].x();
        double dy = p[k + 1].y() - p[k].y();
        double margin = clear * (Math.abs(dx) + Math.abs(dy));
        double from = dx * (p[j].y() - p[k].y()) - dy * (p[j].x() - p[k].x());
        double to = dx * (p[j + 1].y() - p[k].y()) - dy * (p[j + 1].x() - p[k].x());
        // The last edge of a loop is followed by its first.
        int next = j + 2 < p.length ? j + 2 : p[j + 1].distance(p[0]) <= clear ? 1 : j + 1;
        double beyond = Math.abs(to) > margin ? to : dx * (p[next].y() - p[k].y()) - dy * (p[next].x() - p[k].x());
        boolean passes = Math.min(from, beyond) < -margin && Math.max(from, beyond) > margin;
        return passes ? KnotVector.mix(p[j].z(), p[j + 1].z(), from / (from - to)) : Double.NaN;
    }

    /** Tells whether a path passes through the band of triangles between two others. */
    static boolean pierces(Vec[] path, Vec[] near, Vec[] far) {
        Box all = Box.of(path);
        for (int k = 0; k + 1 < near.length; k++) {
            Box cell = Box.of(near[k], near[k + 1], far[k], far[k + 1]);
            for (int j = 0; j + 1 < path.length && cell.meets(all); j++) {
                if (cell.meets(Box.of(path[j], path[j + 1]))
                        && (pierces(path[j], path[j + 1], near[k], near[k + 1], far[k])
                                || pierces(path[j], path[j + 1], far[k + 1], far[k], near[k + 1]))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean pierces(Vec from, Vec to, Vec a, Vec b, Vec c) {
        Box box = Box.of(from, to, a, b, c);
        double clear = CLEAR * box.size() + box.rounding();
        Vec normal = b.minus(a).unit().cross(c.minus(a).unit()).unit();
        double before = normal.dot(from.minus(a));
        double after = normal.dot(to.minus(a));
        return Math.min(before, after) < -clear
                && Math.max(before, after) > clear
                && Distances.toTriangle(from.plus(to.minus(from).times(before / (before - after))), a, b, c) <= clear;
    }
}
