package dev.batten.param;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Words;
import dev.batten.param.internal.TensionCurve;
import dev.batten.param.internal.Tightening;
import dev.batten.param.internal.Turns;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The two methods in which all coordinates share their tensions. */
final class SharedTensions {
    private static final int MOST_NAMED = 8;

    private SharedTensions() {}

    static BiFunction<Points, double[], CurveFit> turning(Family family) {
        require(family, "turn as its polygon does", Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);
        return (points, knots) -> {
            int[] marked = points.corners();
            Turns turns = new Turns(points.polygon(), marked);
            int[] corners =
                    IntStream.range(0, points.size()).filter(turns::isCorner).toArray();
            Tightening.Result result = Tightening.run(points.polygon(), knots, turns, corners, family);
            List<String> notes = new ArrayList<>(points.notes());
            note(
                    notes,
                    points,
                    "the path goes straight back at %s, so the curve has a corner there",
                    Arrays.stream(corners).filter(i -> Arrays.binarySearch(marked, i) < 0));
            note(
                    notes,
                    points,
                    "straight runs meet at %s, so the curve turns very tightly there; consider marking corners",
                    IntStream.range(0, points.size()).filter(turns::joinsRuns));
            note(
                    notes,
                    points,
                    "gave up making the curve turn as its polygon does after %s; mark a corner or move a point there",
                    result.faults().stream().mapToInt(i -> i));
            return new CurveFit(
                    Curve.of(result.coordinates(), points.isClosed(), corners),
                    result.faults().stream().map(points::sourceIndex).toList(),
                    notes);
        };
    }

    static BiFunction<Points, double[], CurveFit> given(Family family, double[] tensions) {
        for (int i = 0; i < tensions.length; i++) {
            if (!(tensions[i] >= 0 && Double.isFinite(tensions[i]))) {
                throw new IllegalArgumentException(
                        "tension %s is %s; give a finite number from 0 up".formatted(i, tensions[i]));
            }
            if (tensions[i] > 0) {
                require(family, "take tension", Trait.TENSIONABLE);
            }
        }
        return (points, knots) -> {
            Bend[] bends = new Bend[points.intervals()];
            if (tensions.length != 1 && tensions.length != bends.length) {
                throw new IllegalArgumentException("there are %s tensions for %s intervals; give one, or one for each"
                        .formatted(tensions.length, bends.length));
            }
            Arrays.setAll(bends, i -> Bend.of(tensions[i % tensions.length], tensions[i % tensions.length]));
            List<Spline> coordinates = new TensionCurve(points.polygon(), knots, points.corners(), family)
                    .splines(bends, TensionCurve.Ends.PARABOLA);
            return new CurveFit(Curve.of(coordinates, points.isClosed(), points.corners()), List.of(), points.notes());
        };
    }

    private static void require(Family family, String aim, Trait... traits) {
        List<Trait> missing = Arrays.stream(traits)
                .filter(trait -> !family.traits().contains(trait))
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(
                    "a curve cannot %s with family '%s', which is not %s; use one such as extra-knots"
                            .formatted(aim, family.name(), Words.of(missing)));
        }
    }

    private static void note(List<String> notes, Points points, String format, IntStream indices) {
        int[] sources = indices.map(points::sourceIndex).toArray();
        if (sources.length > 0) {
            String named = Arrays.stream(sources)
                    .limit(MOST_NAMED)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", "));
            String more = sources.length > MOST_NAMED ? " and " + (sources.length - MOST_NAMED) + " more" : "";
            notes.add(format.replace("%s", (sources.length == 1 ? "point " : "points ") + named + more));
        }
    }
}
