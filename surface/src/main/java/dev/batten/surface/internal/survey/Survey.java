package dev.batten.surface.internal.survey;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.Crowding;
import dev.batten.surface.internal.Lines;
import dev.batten.surface.internal.Skin;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Slices a surface between its sections, and looks for what they did not ask for. It samples, and proves nothing. */
public final class Survey {
    private static final int LINES = 400;
    private static final int PARTS = 16;

    /** Past these numbers of slices and of points, the sampling grows coarser. */
    private static final int MOST_SLICES = 1000;

    private static final int MOST_POINTS = 2_000_000;

    /** Chords of a thin edge can cross where the edge does not, so a crossing must last on this many more lines. */
    private static final int CLOSER = 8;

    /** Parts that are far apart in w are compared on up to this many slices, and every so many lines. */
    private static final int BANDS = 200;

    private static final int STRIDE = 8;

    /** A loop folds if it advances on one side and goes back on another by this share of that. */
    private static final double FOLD = 0.02;

    /**
     * How far the surface moves against its sections.
     *
     * @param distance the most in any one coordinate
     * @param interval the first of the two stations between which that is
     */
    public record Reversal(double distance, int interval) {}

    private final BitSet crossed = new BitSet();
    private final int parts;
    private final Reversal reversal;
    private final Box box;

    public Survey(Skin skin) {
        double[] stations = skin.stations();
        parts = Math.max(2, Math.min(PARTS, MOST_SLICES / stations.length));
        double[] w = Lines.subdivided(stations, parts);
        double[] u = Crowding.inU(skin).lines(Math.max(2 * STRIDE, Math.min(LINES, MOST_POINTS / w.length)));
        Vec[][] slices = skin.points(w, u);
        box = Arrays.stream(slices).map(Box::of).reduce(Box::and).orElseThrow();
        double[] closer = Lines.subdivided(u, CLOSER);
        int[] suspects = IntStream.range(0, w.length)
                .filter(k -> SelfCrossing.within(slices[k]))
                .toArray();
        for (int from = 0; from < suspects.length; from += BANDS) {
            int[] some = Arrays.copyOfRange(suspects, from, Math.min(suspects.length, from + BANDS));
            Vec[][] again =
                    skin.points(Arrays.stream(some).mapToDouble(k -> w[k]).toArray(), closer);
            for (int k = 0; k < some.length; k++) {
                int interval = Math.min(some[k] / parts, stations.length - 2);
                crossed.set(interval, crossed.get(interval) || SelfCrossing.within(again[k]));
            }
        }
        Reversal framed = reversal(slices, Frames.of(slices));
        if (Frames.commonNormal(slices).isPresent()) {
            reversal = framed;
            return;
        }
        // Sections that merely lean have no bend to follow, so the kinder of the two views counts.
        Reversal upright = reversal(slices, Frames.upright(slices.length));
        reversal = upright.distance() < framed.distance() ? upright : framed;
        if (skin.isClosed()) {
            IntStream.range(1, w.length)
                    .filter(k -> folds(slices[k - 1], slices[k]))
                    .forEach(k -> crossed.set((k - 1) / parts));
        }
        findCollisions(slices, skin.ring());
    }

    /** Lists the intervals in which the surface crosses itself, each by the first of its stations. */
    public IntStream crossings() {
        return crossed.stream();
    }

    public Reversal reversal() {
        return reversal;
    }

    /** Gives the box round all samples. */
    public Box box() {
        return box;
    }

    private Reversal reversal(Vec[][] slices, Frames frames) {
        Reversal worst = new Reversal(0, 0);
        Vec[] line = new Vec[parts + 1];
        for (int i = 0; i < slices.length / parts; i++) {
            for (int j = 0; j < slices[0].length; j++) {
                for (int k = 0; k <= parts; k++) {
                    line[k] = frames.straightened(i * parts + k, slices[i * parts + k][j]);
                }
                for (int axis = 0; axis < 3; axis++) {
                    double distance = against(line, axis);
                    if (distance > worst.distance() && distance > box.rounding()) {
                        worst = new Reversal(distance, i);
                    }
                }
            }
        }
        return worst;
    }

    /** Gives the most that a coordinate leaves the range of its ends, or falls back within it. */
    private static double against(Vec[] line, int axis) {
        double start = line[0].get(axis);
        double rise = line[line.length - 1].get(axis) - start;
        double reached = 0;
        double most = 0;
        for (Vec point : line) {
            double gone = rise < 0 ? start - point.get(axis) : point.get(axis) - start;
            double inside = Scale.clamp(gone, 0, Math.abs(rise));
            reached = Math.max(reached, inside);
            most = Math.max(most, Math.max(reached - inside, Math.abs(gone - inside)));
        }
        return most;
    }

    /** Tells whether a flat loop passes through the plane of the one before, as on the inside of too tight a bend. */
    private static boolean folds(Vec[] before, Vec[] after) {
        Vec normal = Frames.normal(before);
        DoubleSummaryStatistics steps = IntStream.range(0, before.length)
                .mapToDouble(j -> normal.dot(after[j].minus(before[j])))
                .summaryStatistics();
        return Math.min(steps.getMax(), -steps.getMin()) > FOLD * Math.max(steps.getMax(), -steps.getMin())
                && Frames.commonNormal(new Vec[][] {before}).isPresent();
    }

    private void findCollisions(Vec[][] slices, boolean ring) {
        int count = Math.min(BANDS, slices.length - 1);
        int[] picks = IntStream.rangeClosed(0, count)
                .map(k -> (int) ((long) k * (slices.length - 1) / count))
                .toArray();
        Vec[][] paths = Arrays.stream(picks)
                .mapToObj(k -> IntStream.range(0, slices[k].length)
                        .filter(j -> j % STRIDE == 0 || j == slices[k].length - 1)
                        .mapToObj(j -> slices[k][j])
                        .toArray(Vec[]::new))
                .toArray(Vec[][]::new);
        Box[] boxes = Arrays.stream(paths).map(Box::of).toArray(Box[]::new);
        for (int band = 0; band < count; band++) {
            Box both = boxes[band].and(boxes[band + 1]);
            for (int k = 0; k <= count && !crossed.get(picks[band] / parts); k++) {
                double apart = Math.abs(k - (band + 0.5));
                if (Math.min(apart, ring ? count - apart : apart) > 2
                        && both.meets(boxes[k])
                        && SelfCrossing.pierces(paths[k], paths[band], paths[band + 1])) {
                    crossed.set(picks[band] / parts);
                }
            }
        }
    }
}
