package dev.batten.lookup.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the derivatives at the nodes. With all of them 0 the control net repeats the data, and so keeps their shape.
 * From there the fields move towards their {@link LineTargets}, as far as the {@link Rooms} allow. The fields of one
 * <em>level</em>, which is the sum of their orders, move together, so no axis comes first. Every state on the way is a
 * valid surface, and nothing has to converge.
 *
 * <p>It makes up to three passes. Neighbours that limit each other are reconciled by shortest paths.
 */
public final class FieldFit {
    /** A later pass uses the room that the higher levels of an earlier one have freed. */
    private static final int PASSES = 3;

    private final Lattice lattice;
    private final double[][] fields;
    private final int[][] levels;
    private final List<LineTargets> lines;
    private final List<Move> moves;
    private final Rooms rooms;
    private final Envelope envelope;

    private FieldFit(Faces faces, double[][] fields) {
        this.fields = fields;
        lattice = faces.lattice;
        levels = IntStream.rangeClosed(1, 2 * lattice.dimension())
                .mapToObj(level -> IntStream.range(0, fields.length)
                        .filter(field -> level(field) == level)
                        .toArray())
                .toArray(int[][]::new);
        int most = levels[lattice.dimension() - 1].length;
        lines = IntStream.range(0, lattice.dimension())
                .mapToObj(k -> new LineTargets(faces, k))
                .toList();
        moves = Stream.generate(() -> new Move(lattice)).limit(most).toList();
        rooms = new Rooms(faces, fields, most);
        envelope = new Envelope(lattice);
    }

    /** Counts the steps of a fit's progress. */
    public static long steps(Lattice lattice) {
        return (long) PASSES * lattice.size() * (lattice.fields() - 1);
    }

    /** Fits a table, and hands on the number of steps that each piece of the work has made. */
    public static TensorSpline fit(Faces faces, LongConsumer progress) {
        double[][] fields = new double[faces.lattice.fields()][faces.values.length];
        double scale = Math.scalb(1.0, -faces.exponent);
        Arrays.setAll(fields[0], node -> faces.values[node] * scale);
        new FieldFit(faces, fields).run(progress);
        double[] byNode = new double[fields.length * faces.values.length];
        for (int node = 0, at = 0; node < faces.values.length; node++) {
            for (double[] field : fields) {
                byNode[at++] = field[node];
            }
        }
        return new TensorSpline(faces, byNode);
    }

    private void run(LongConsumer progress) {
        boolean cut = true;
        for (int pass = 0; pass < PASSES; pass++) {
            if (!cut) {
                progress.accept(steps(lattice) / PASSES);
                continue;
            }
            cut = false;
            for (int[] level : levels) {
                for (int m = 0; m < level.length; m++) {
                    findWish(level[m], moves.get(m).wish);
                }
                rooms.share(level, moves, nodes -> progress.accept((long) nodes * level.length));
                for (int m = 0; m < level.length; m++) {
                    cut |= moves.get(m).apply(level[m], fields[level[m]], envelope);
                }
            }
        }
    }

    private int level(int field) {
        return IntStream.range(0, lattice.dimension())
                .map(k -> lattice.order(field, k))
                .sum();
    }

    /** A mixed derivative can be reached along any of its axes, and its target is the mean of those ways. */
    private void findWish(int field, double[] wish) {
        Arrays.fill(wish, 0);
        int ways = 0;
        for (int k = 0; k < lattice.dimension(); k++) {
            int order = lattice.order(field, k);
            int base = field - order * lattice.slope(k);
            if (order == 1) {
                lines.get(k).addSlopes(fields[base], base == 0, wish);
            } else if (order == 2) {
                lines.get(k).addCurvatures(fields[base], fields[base + lattice.slope(k)], wish);
            }
            ways += order > 0 ? 1 : 0;
        }
        double[] now = fields[field];
        for (int node = 0; node < wish.length; node++) {
            wish[node] = wish[node] / ways - now[node];
        }
    }
}
