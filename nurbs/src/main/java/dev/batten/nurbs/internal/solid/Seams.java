package dev.batten.nurbs.internal.solid;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prepares a surface for sewing. What nearly meets is made to meet, and the surface is cut so that each side of each
 * part meets either the whole of another or none of it.
 */
final class Seams {
    /** Tangents that differ by more than this angle make a crease. */
    private static final double CREASE = 1e-4;

    private Seams() {}

    /** Puts on the plane the control points that are near it, or on the side that has less of them. */
    static Patch flattened(Patch patch, int axis, double near) {
        DoubleSummaryStatistics range =
                patch.points().mapToDouble(p -> p.get(axis)).summaryStatistics();
        double side = range.getMax() >= -range.getMin() ? 1 : -1;
        return new Patch(
                patch.u(),
                patch.v(),
                Arrays.stream(patch.net())
                        .map(row -> Arrays.stream(row)
                                .map(p -> side * p.get(axis) <= near ? p.with(axis, 0) : p)
                                .toArray(Vec[]::new))
                        .toArray(Vec[][]::new));
    }

    /** Welds near control points of the border: those of a span that stands still, and those on opposite sides. */
    static Patch welded(Patch patch, double near) {
        return weldedRows(weldedRows(patch.transposed(), near).transposed(), near);
    }

    private static Patch weldedRows(Patch patch, double near) {
        Vec[][] net = Arrays.stream(patch.net()).map(Vec[]::clone).toArray(Vec[][]::new);
        Vec[] first = net[0];
        Vec[] last = net[net.length - 1];
        for (Vec[] row : List.of(first, last)) {
            for (int span : patch.v().spans()) {
                int from = span - patch.v().degree;
                if (Arrays.stream(row, from, span + 1).allMatch(p -> p.distance(row[from]) <= near)) {
                    Arrays.fill(row, from, span + 1, row[from]);
                }
            }
        }
        for (int j = 0; j < first.length; j++) {
            last[j] = last[j].distance(first[j]) <= near ? first[j] : last[j];
        }
        return new Patch(patch.u(), patch.v(), net);
    }

    /** Gives the parts, in strips that each cross the whole range of v. The axis of the mirror plane may be -1. */
    static List<List<Patch>> strips(Patch patch, int mirror) {
        double[] along = cuts(patch, mirror);
        Patch across = patch.transposed();
        return across.split(cuts(across, mirror)).stream()
                .map(strip -> strip.transposed().split(along))
                .toList();
    }

    /** Lists the v of each crease, and of each change in what the two borders do. A loop is cut at least once. */
    private static double[] cuts(Patch patch, int mirror) {
        KnotVector v = patch.v();
        int[] spans = v.spans();
        double[] cuts = IntStream.range(1, spans.length)
                .filter(k -> isCrease(patch, spans[k])
                        || !state(patch, spans[k], mirror).equals(state(patch, spans[k - 1], mirror)))
                .mapToDouble(k -> v.t[spans[k]])
                .toArray();
        boolean loop = Arrays.stream(patch.net())
                .anyMatch(row -> row[0].equals(row[v.count - 1]) && !row[0].equals(row[v.count / 2]));
        if (cuts.length > 0 || !loop) {
            return cuts;
        }
        return new double[] {spans.length > 1 ? v.t[spans[spans.length / 2]] : KnotVector.mix(v.start(), v.end(), 0.5)};
    }

    private static boolean isCrease(Patch patch, int span) {
        int j = span - patch.v().degree;
        return patch.v().multiplicity(span) == patch.v().degree
                && Arrays.stream(patch.net())
                        .anyMatch(row -> row[j].minus(row[j - 1]).angle(row[j + 1].minus(row[j])) > CREASE);
    }

    /** Tells, on one span, whether the borders coincide, and whether each stands still or lies in the mirror plane. */
    private static List<Boolean> state(Patch patch, int span, int mirror) {
        List<Vec> first = Arrays.asList(patch.net()[0]).subList(span - patch.v().degree, span + 1);
        List<Vec> last = Arrays.asList(patch.net()[patch.u().count - 1]).subList(span - patch.v().degree, span + 1);
        List<Boolean> state = new ArrayList<>(List.of(first.equals(last)));
        for (List<Vec> border : List.of(first, last)) {
            state.add(border.stream().allMatch(border.get(0)::equals));
            state.add(mirror >= 0 && border.stream().allMatch(p -> p.get(mirror) == 0));
        }
        return state;
    }
}
