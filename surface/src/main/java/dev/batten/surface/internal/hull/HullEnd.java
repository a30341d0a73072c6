package dev.batten.surface.internal.hull;

import dev.batten.Splines;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The hull from its deepest station to one end, in a table that starts there and whose x rises. Stations serve as
 * sections while they are whole. Past them the sections lean more and more, until the last one is the stem.
 */
final class HullEnd {
    private final HalfBreadths table;
    private final List<Waterline> waterlines;

    /** The last of the unbroken run of whole stations. */
    private final int last;

    /** The height of the keel by x, if the table shows enough of it. */
    private final @Nullable Spline profile;

    HullEnd(HalfBreadths table) {
        this.table = table;
        waterlines = IntStream.range(0, table.z.length)
                .mapToObj(j -> new Waterline(table, j))
                .toList();
        int whole = 0;
        while (whole + 1 < table.size() && isWhole(whole + 1) && table.wet(whole + 1)[0] <= table.wet(whole)[0] + 1) {
            whole++;
        }
        last = whole;
        List<Integer> levels = new ArrayList<>();
        double reached = Double.NEGATIVE_INFINITY;
        for (int j = 0; j <= table.wet(last)[0] + 1 && j < table.z.length; j++) {
            if (waterlines.get(j).end > reached) {
                reached = waterlines.get(j).end;
                levels.add(j);
            }
        }
        profile = levels.size() < 2
                ? null
                : Splines.monotone(
                        levels.stream().mapToDouble(j -> waterlines.get(j).end).toArray(),
                        levels.stream().mapToDouble(j -> table.z[j]).toArray());
    }

    /** Tells whether a station has breadth, and no zero above the lowest. */
    private boolean isWhole(int station) {
        int[] wet = table.wet(station);
        return wet.length > 0
                && Arrays.stream(table.y[station], wet[0], table.z.length).noneMatch(y -> y == 0);
    }

    /** Tells whether the sections hold every offset. They lose a waterline in two parts, or one that starts late. */
    boolean losesNothing() {
        return isWhole(0) && waterlines.stream().allMatch(line -> line.runsOnFrom(last));
    }

    /** Gives the sections, with so many leaning ones for each station that they replace. */
    List<Rib> ribs(int density) {
        List<Rib> ribs = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            ribs.add(rib(table.x[i], table.points(i), table.wet(i)[0]));
        }
        int[] levels = table.wet(last);
        List<Waterline> lines = Arrays.stream(levels).mapToObj(waterlines::get).toList();
        List<DoubleUnaryOperator> breadths =
                lines.stream().map(Waterline::breadth).toList();
        double start = table.x[last];
        double reach = lines.stream()
                .mapToDouble(line -> line.stem() - start)
                .average()
                .orElseThrow();
        int count = reach > 0 ? density * (table.size() - 1 - last) : 0;
        for (int k = 1; k <= count; k++) {
            List<Vec> points = new ArrayList<>();
            for (int j = 0; j < levels.length; j++) {
                double x = KnotVector.mix(start, lines.get(j).stem(), (double) k / count);
                points.add(new Vec(x, Math.max(0, breadths.get(j).applyAsDouble(x)), table.z[levels[j]]));
            }
            ribs.add(rib(start + reach * k / count, points, levels[0]));
        }
        return ribs;
    }

    /** Starts a section at the keel. Three points in line keep a bottom flat. */
    private Rib rib(double w, List<Vec> offsets, int lowest) {
        Vec first = offsets.get(0);
        Vec foot = new Vec(first.x(), 0, keel(first.x(), lowest));
        List<Vec> points = new ArrayList<>(List.of(foot));
        if (foot.z() == first.z()) {
            points.add(Vec.mean(foot, first));
        }
        points.addAll(offsets);
        return new Rib(w, points);
    }

    /** Gives the height of the keel under a waterline. Beyond the profile it goes on along the end chords. */
    private double keel(double x, int level) {
        if (level == 0 || profile == null) {
            return table.z[Math.max(level - 1, 0)];
        }
        double[] knots = profile.knots();
        double inside = Scale.clamp(x, knots[0], knots[knots.length - 1]);
        int k = x < knots[0] ? 0 : knots.length - 2;
        double slope = (profile.value(knots[k + 1]) - profile.value(knots[k])) / (knots[k + 1] - knots[k]);
        return Scale.clamp(profile.value(inside) + slope * (x - inside), table.z[level - 1], table.z[level]);
    }
}
