package dev.batten.param;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.family.Traits;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.param.internal.RoundedRuns;
import dev.batten.param.internal.TensionCurve;
import dev.batten.param.internal.TurningTensions;
import dev.batten.param.internal.Turns;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The two methods in which all coordinates share their tensions. */
final class SharedTensions {
    private static final int MOST_NAMED = 8;

    private SharedTensions() {}

    static BiFunction<Points, double[], CurveFit> turning(Family family) {
        Traits.require(family, Traits.SHAPING, "a curve cannot turn as its polygon does with", List.of());
        return (points, knots) -> {
            int[] marked = points.corners();
            Turns turns = new Turns(points.polygon(), marked);
            int[] corners =
                    IntStream.range(0, points.size()).filter(turns::isCorner).toArray();
            TurningTensions.Result result = TurningTensions.run(points.polygon(), knots, turns, corners, family);
            List<Diagnostic> notes = new ArrayList<>(points.diagnostics());
            note(
                            points,
                            Arrays.stream(corners).filter(i -> Arrays.binarySearch(marked, i) < 0),
                            at -> Message.of(
                                    "path-reverses",
                                    "the path goes straight back at %s, so the curve has a corner there",
                                    at))
                    .ifPresent(notes::add);
            Optional<RoundedRuns> rounded = RoundedRuns.of(points.polygon(), turns);
            rounded.map(SharedTensions::note).ifPresent(notes::add);
            note(
                            points,
                            IntStream.range(0, points.size())
                                    .filter(i -> turns.joinsRuns(i)
                                            && !(rounded.isPresent()
                                                    && rounded.get().explains(i))),
                            at -> Message.of(
                                            "runs-meet",
                                            "straight runs meet at %s, so the curve turns very tightly there",
                                            at)
                                    .remedy("consider marking corners"))
                    .ifPresent(notes::add);
            note(
                            points,
                            result.faults().stream().mapToInt(i -> i),
                            at -> Message.of(
                                            "turning-gave-up",
                                            "gave up making the curve turn as its polygon does after %s",
                                            at)
                                    .remedy("mark a corner or move a point there"))
                    .ifPresent(notes::add);
            return new CurveFit(
                    Curve.of(result.coordinates(), points.isClosed(), corners),
                    result.faults().stream().map(points::sourceIndex).toList(),
                    notes);
        };
    }

    static BiFunction<Points, double[], CurveFit> given(Family family, double[] tensions) {
        for (int i = 0; i < tensions.length; i++) {
            if (!(tensions[i] >= 0 && Double.isFinite(tensions[i]))) {
                throw Message.of("invalid-setting", "tension %s is %s", i, tensions[i])
                        .remedy("give a finite number from 0 up")
                        .option("tension")
                        .refusal();
            }
            if (tensions[i] > 0) {
                Traits.require(
                        Arguments.nonNull(family, "family"),
                        Set.of(Trait.TENSIONABLE),
                        "a curve cannot take tension with",
                        List.of());
            }
        }
        return (points, knots) -> {
            Bend[] bends = new Bend[points.intervals()];
            if (tensions.length != 1 && tensions.length != bends.length) {
                throw Message.of(
                                "unequal-lengths",
                                "there are %s tensions for %s intervals",
                                tensions.length,
                                bends.length)
                        .remedy("give one, or one for each")
                        .option("tension")
                        .refusal();
            }
            Arrays.setAll(bends, i -> Bend.of(tensions[i % tensions.length], tensions[i % tensions.length]));
            List<Spline> coordinates = new TensionCurve(points.polygon(), knots, points.corners(), family)
                    .splines(bends, TensionCurve.Ends.PARABOLA);
            return new CurveFit(
                    Curve.of(coordinates, points.isClosed(), points.corners()), List.of(), points.diagnostics());
        };
    }

    private static Message note(RoundedRuns runs) {
        String digit = runs.digit().toPlainString();
        return Message.of(
                        "rounded-runs",
                        "rounding to %s explains %s straight runs, beside which the curvature has false peaks",
                        digit,
                        runs.count())
                .remedy("fit a fair curve with a tolerance of %s", digit);
    }

    /** Makes a note that names the first few of some points, if there are any. */
    private static Optional<Message> note(Points points, IntStream indices, Function<Term, Message> note) {
        int[] sources = indices.map(points::sourceIndex).toArray();
        if (sources.length == 0) {
            return Optional.empty();
        }
        Term named = Term.points(Arrays.copyOf(sources, Math.min(sources.length, MOST_NAMED)));
        Term all =
                sources.length > MOST_NAMED ? Term.phrase("%s and %s more", named, sources.length - MOST_NAMED) : named;
        return Optional.of(note.apply(all).about(sources));
    }
}
