package dev.batten.surface.internal.loft;

import java.util.Arrays;
import java.util.List;

/**
 * Gives matching corners one u, the mean of their places, so that they make one edge. The sections with the most
 * corners define the creases. One with fewer puts each on the nearest crease, and the others fade out there.
 */
final class Creases {
    private Creases() {}

    /** Stretches each section's knots between its corners. On loops, the first crease becomes u = 0. */
    static void pin(List<Outline> outlines) {
        int count = outlines.stream().mapToInt(o -> o.corners().length).max().orElse(0);
        if (count == 0) {
            return;
        }
        boolean closed = outlines.get(0).isClosed();
        List<Outline> full =
                outlines.stream().filter(o -> o.corners().length == count).toList();
        double[] latest = places(full.get(0));
        double[] means = new double[count];
        int[][] matches = new int[outlines.size()][];
        for (int i = 0; i < matches.length; i++) {
            double[] places = places(outlines.get(i));
            matches[i] = match(places, latest, closed);
            if (places.length == count) {
                follow(places, matches[i], latest, closed);
                Arrays.setAll(means, c -> means[c] + latest[c] / full.size());
            }
        }
        double origin = closed ? means[0] : 0;
        Arrays.setAll(means, c -> Outline.grained(means[c] - origin));
        for (int i = 0; i < matches.length; i++) {
            if (matches[i].length > 0) {
                stretch(outlines.get(i), matches[i], means);
            } else if (closed) {
                outlines.get(i).shift(-origin);
            }
        }
    }

    private static double[] places(Outline outline) {
        double[] knots = outline.knots();
        return Arrays.stream(outline.corners()).mapToDouble(j -> knots[j]).toArray();
    }

    /** Gives each corner a crease, in order. On a loop the numbers go on rising past the last crease. */
    private static int[] match(double[] places, double[] creases, boolean closed) {
        int count = creases.length;
        int[] best = new int[0];
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; places.length > 0 && first <= count - (closed ? 1 : places.length); first++) {
            int[] match = new int[places.length];
            double cost = 0;
            for (int j = 0; j < places.length; j++) {
                int from = j == 0 ? first : match[j - 1] + 1;
                int to = j == 0 ? first : (closed ? first : 0) + count - places.length + j;
                double nearest = Double.POSITIVE_INFINITY;
                for (int c = from; c <= to; c++) {
                    double gap = places[j] - creases[c % count];
                    gap = Math.abs(closed ? Math.IEEEremainder(gap, 1) : gap);
                    if (gap < nearest) {
                        nearest = gap;
                        match[j] = c;
                    }
                }
                cost += nearest;
            }
            if (cost < least) {
                least = cost;
                best = match;
            }
        }
        return best;
    }

    /** Moves the creases to a section that has them all, by less than half a period. */
    private static void follow(double[] places, int[] match, double[] creases, boolean closed) {
        int count = creases.length;
        double periods = closed ? Math.rint(creases[match[0]] - places[0]) : 0;
        for (int j = 0; j < count; j++) {
            creases[match[j] % count] = places[j] + periods - (match[j] < count ? 0 : 1);
        }
    }

    private static void stretch(Outline outline, int[] match, double[] creases) {
        if (outline.isClosed()) {
            outline.rotate(outline.corners()[0]);
        }
        int[] corners = outline.corners();
        double[] old = outline.knots();
        double[] knots = new double[old.length];
        knots[0] = outline.isClosed() ? creases[match[0]] : 0;
        int from = 0;
        for (int j = 0; j <= corners.length; j++) {
            int to = j < corners.length ? corners[j] : old.length - 1;
            knots[to] = j == corners.length
                    ? knots[0] + 1
                    : creases[match[j] % creases.length] + (match[j] < creases.length ? 0 : 1);
            for (int k = from + 1; k < to; k++) {
                knots[k] = knots[from] + (knots[to] - knots[from]) * ((old[k] - old[from]) / (old[to] - old[from]));
            }
            from = to;
        }
        outline.setKnots(knots);
    }
}
