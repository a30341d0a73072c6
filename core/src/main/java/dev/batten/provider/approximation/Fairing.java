package dev.batten.provider.approximation;

import static dev.batten.provider.approximation.FairPattern.each;
import static dev.batten.spline.internal.SplineAccess.splineOf;

import com.google.common.base.Suppliers;
import dev.batten.diagnostic.RefusalException;
import dev.batten.family.Family;
import dev.batten.internal.family.Traits;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.plugin.Registry;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Extremum;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.fairing.Noise;
import dev.batten.strategy.internal.fairing.Repeats;
import dev.batten.strategy.internal.fairing.WeightedMeans;
import dev.batten.strategy.internal.fairing.WildPoints;
import dev.batten.strategy.internal.monotone.MonotoneKnots;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@link Fair} does round a {@link FairFit}: it weighs the points, leaves out wild ones, and has a last resort.
 */
final class Fairing {
    private static final int MOST_NAMED = 8;

    /** A point that the curve passes within so many deviations was not wild after all. */
    private static final double TAME = 4;

    /** Noise that is so many times greater in one place is worth a note. */
    private static final double UNEVEN = 3;

    /** The last resort needs tension, which the plain cubic lacks. Its pieces are cubics all the same. */
    private static final Supplier<Family> TENSIONED = Suppliers.memoize(() -> Registry.<Family>empty("family")
            .withAll(ServiceLoader.load(Family.class, Fairing.class.getClassLoader()))
            .named("extra-knots"));

    private final Repeats all;
    private final Family family;
    private final FitOptions options;
    private final KnownShape shape;
    private final Span domain;

    Fairing(Repeats all, Family family, FitOptions options) {
        this.all = all;
        this.family = family;
        this.options = options;
        shape = KnownShape.of(options);
        domain = new Span(all.x()[0], all.x()[all.places() - 1]);
    }

    /** Fits within a tolerance for each of the given points.  */
    Fit within(double[] tolerances) {
        Band band = Band.of(all, tolerances, options);
        TautFit taut = TautFit.widest(band, shape);
        double least = Arrays.stream(tolerances).filter(e -> e > 0).min().orElse(0);
        WeightedMeans data = inBand(all, row -> Math.max(tolerances[all.origin(row)], least));
        Spline spline = line(all)
                .or(() -> lineOfTwoMeans(data))
                .filter(band::admits)
                .or(() -> attempt(() -> new FairFit(data, family, options).within(taut, shape)))
                .orElseGet(() -> lastResort(taut));
        return noteSwing(Fit.of(spline).withDiagnostics(band.notes()));
    }

    /**
     * Weighs points by their tolerances, with errors uniform within those. On the tread of a staircase all have nearly
     * one error, which is not what rounding hid; the edges tell more, since the curve is halfway up there.
     */
    private WeightedMeans inBand(Repeats data, IntToDoubleFunction tolerance) {
        double[] shared = new double[data.rows()];
        Arrays.fill(shared, 1);
        for (int from = 0, to = 0; from < shared.length && data.rows() == data.places(); from = to) {
            while (to < shared.length && data.y(to) == data.y(from)) {
                to++;
            }
            double step = 2.1 * tolerance.applyAsDouble(from);
            boolean before = from > 0 && Math.abs(data.y(from - 1) - data.y(from)) <= step;
            boolean after = to < shared.length && Math.abs(data.y(to) - data.y(from)) <= step;
            if (to - from > 2 && (before || after)) {
                Arrays.fill(shared, before ? from + 1 : from, after ? to - 1 : to, Math.sqrt(to - from));
            }
        }
        return new WeightedMeans(
                data, (place, row) -> tolerance.applyAsDouble(row) * shared[row] / Math.sqrt(3), domain);
    }

    /** Fits with an estimate of the noise. */
    Fit free() {
        Noise first = Noise.of(all);
        BitSet wild = WildPoints.among(all, first);
        Fit fit = without(wild, first);
        int suspects = wild.cardinality();
        for (int row = 0; suspects > 0 && row < all.rows(); row++) {
            if (wild.get(all.origin(row))
                    && Math.abs(miss(fit, row)) < TAME * fit.noise().orElse(0) * first.excess()[all.place(row)]) {
                wild.clear(all.origin(row));
            }
        }
        return noteSwing(noteOutliers(wild.cardinality() < suspects ? without(wild, first) : fit));
    }

    private double miss(Fit fit, int row) {
        return all.y(row) - fit.spline().value(all.x()[all.place(row)]);
    }

    private Fit without(BitSet wild, Noise ofAll) {
        Repeats kept = all.without(wild);
        Noise guess = wild.isEmpty() ? ofAll : Noise.of(kept);
        // A parabola fits any three points, so they tell nothing of the noise and count as exact.
        boolean estimable = kept.rows() > 3 || kept.rows() > kept.places();
        List<Integer> outliers = wild.stream().boxed().toList();
        WeightedMeans data = new WeightedMeans(kept, (place, row) -> estimable ? guess.at(place) : 0, domain);
        Optional<Spline> line = line(kept);
        if (line.isPresent()) {
            return kept.rows() > 2 ? Fit.of(line.get()).withNoise(0, outliers) : Fit.of(line.get());
        }
        Optional<Spline> stairs = guess.quantum() > 0 && data.scatter == 0
                ? attempt(() -> stairs(kept, guess.quantum()))
                : Optional.empty();
        if (stairs.isPresent()) {
            return Fit.of(stairs.get())
                    .withNoise(guess.quantum() / Math.sqrt(12), outliers)
                    .withDiagnostics(List.of(Message.of(
                            "rounded-values",
                            "the values move in steps of %s, so the curve keeps within half a step of them",
                            Term.derived(guess.quantum()))));
        }
        FairFit fair = new FairFit(data, family, options);
        Optional<Spline> spline = attempt(() -> fair.free(kept.rows(), shape));
        double noise = guess.deviation() * (spline.isPresent() ? fair.noise() : 1);
        Fit fit = lineOfTwoMeans(data).or(() -> spline).map(Fit::of).orElseGet(() -> lastResort(data, 3 * noise));
        int worst = IntStream.range(0, kept.places())
                .reduce((a, b) -> guess.at(b) > guess.at(a) ? b : a)
                .orElseThrow();
        // Where the curve follows nearly all of it, the roughness was the function's own.
        if (guess.excess()[worst] > UNEVEN && noise > guess.deviation() / 10) {
            fit = noting(
                    fit,
                    Message.of(
                            "uneven-noise",
                            "the noise is about %s times its usual size near %s, so the points there count for less",
                            Math.round(guess.excess()[worst]),
                            Term.place(kept.x()[worst])));
        }
        return estimable ? fit.withNoise(Math.min(noise, Double.MAX_VALUE), outliers) : fit;
    }

    /**
     * Keeps within half a step. Where the values flicker between two steps, a little more lets the curve go straight
     * on.
     */
    private Optional<Spline> stairs(Repeats kept, double quantum) {
        boolean flickers = IntStream.range(2, kept.rows())
                .anyMatch(row -> kept.y(row) != kept.y(row - 1) && kept.y(row) == kept.y(row - 2));
        double tolerance = quantum * (flickers ? 0.51 : 0.505);
        WeightedMeans data = inBand(kept, row -> tolerance);
        return new FairFit(data, family, options).within(TautFit.widest(band(data, tolerance), shape), shape);
    }

    /** Gives the line through points that lie on one, if it is allowed. The solver would bend it by a hair. */
    private Optional<Spline> line(Repeats data) {
        if (data.places() < 2 || data.x()[0] > domain.from() || data.x()[data.places() - 1] < domain.to()) {
            return Optional.empty();
        }
        double[] ends = {data.y(0), data.y(data.rows() - 1)};
        double[] knots = {domain.from(), domain.to()};
        Chords chord = new Chords(Samples.of(knots, ends));
        PieceWriter writer = new PieceWriter(family, knots, ends, Limits.MONOTONE);
        writer.cubicInterval(chord.slope(0), 0, 0, chord.exponent());
        Spline line = splineOf(writer.finish());
        double rounding = 4 * Math.ulp(Math.max(Math.abs(ends[0]), Math.abs(ends[1])));
        boolean allowed = Stream.of(options.leftEnd(), options.rightEnd())
                        .allMatch(end -> end.equals(End.AUTOMATIC)
                                || (end.value() == 0 && (FairFit.order(end) == 2 || ends[0] == ends[1])))
                && Arrays.stream(ends).allMatch(y -> y >= options.lowerBound() && y <= options.upperBound())
                && shape.isShapeOf(line)
                && IntStream.range(0, data.rows())
                        .allMatch(row -> Math.abs(line.value(data.x()[data.place(row)]) - data.y(row)) <= rounding);
        return allowed ? Optional.of(line) : Optional.empty();
    }

    /** Data at the limits of double can make a step overflow, or two places one. That counts as a failure. */
    private Optional<Spline> attempt(Supplier<Optional<Spline>> fit) {
        try {
            return fit.get().filter(shape::isShapeOf);
        } catch (RefusalException beyondDouble) {
            return Optional.empty();
        }
    }

    /** Gives the means in true units, within the bounds. */
    private Repeats means(WeightedMeans data) {
        int n = data.x.length;
        return Repeats.of(
                each(n, i -> i == 0 ? domain.from() : i == n - 1 ? domain.to() : Math.scalb(data.x[i], data.xExponent)),
                each(n, i -> Scale.clamp(data.trueValue(data.y[i]), options.lowerBound(), options.upperBound())));
    }

    /** Two places tell nothing of a bend, however often they were measured. */
    private Optional<Spline> lineOfTwoMeans(WeightedMeans data) {
        return data.x.length == 2 ? line(means(data)) : Optional.empty();
    }

    /** Gives the means one tolerance, except where they have no weight. */
    private Band band(WeightedMeans data, double tolerance) {
        int n = data.x.length;
        double wide = Math.max(tolerance, Math.scalb(1.0, data.yExponent));
        return Band.of(
                means(data), each(n, i -> Math.min(data.weights[i] > 0 ? tolerance : wide, Double.MAX_VALUE)), options);
    }

    /** Widens a tolerance until it allows the shape and the ends, as one of the whole range does. */
    private Fit lastResort(WeightedMeans data, double least) {
        for (double tolerance = Math.max(least, Double.MIN_NORMAL); ; tolerance *= 4) {
            try {
                Band band = band(data, tolerance);
                return Fit.of(lastResort(TautFit.widest(band, shape))).withDiagnostics(band.notes());
            } catch (SampleException refusal) {
                if (!(data.scaledRise(tolerance) < 4)) {
                    throw refusal;
                }
            }
        }
    }

    /** Rounds the taut string. That has no ends of its own, so the one-point scheme is tried first for given ones. */
    private Spline lastResort(TautFit taut) {
        Band band = taut.band();
        Family tensioned = family.traits().containsAll(Traits.SHAPING) ? family : TENSIONED.get();
        End left = options.leftEnd().equals(End.AUTOMATIC) ? End.NATURAL : options.leftEnd();
        End right = options.rightEnd().equals(End.AUTOMATIC) ? End.NATURAL : options.rightEnd();
        boolean given = !left.equals(End.NATURAL) || !right.equals(End.NATURAL);
        Spline spline;
        String method = "one-point";
        try {
            spline = given ? GuardedScheme.fit(band, tensioned, left, right, false) : null;
            if (spline == null || !shape.isShapeOf(spline)) {
                method = "taut";
                spline = taut.shaped(shape).round(tensioned, left, right);
            }
        } catch (SampleException refusal) {
            if (given || shape.bend() != 0 || !refusal.diagnostic().code().equals("unlike-steps")) {
                throw refusal;
            }
            // Steps that differ by over a hundred orders are beyond any tension.
            method = "monotone";
            Samples string =
                    Samples.of(band.samples.x(), taut.shaped(shape).string().values());
            spline = splineOf(MonotoneKnots.fit(family, new Chords(string), left, right));
        }
        if (given && !shape.isShapeOf(spline)) {
            throw new SampleException(Message.of(
                            "end-against-shape",
                            "no curve of that shape was found with the ends %s and %s",
                            left,
                            right)
                    .remedy("leave out the one or the other, or widen the tolerance")
                    .option("ends")
                    .about(all.origin(0), all.origin(all.rows() - 1)));
        }
        band.note(Message.of(
                        "fair-gave-up",
                        "no fair curve was found, so this is that of %s, whose derivatives are rough",
                        Term.strategy(method))
                .remedy("a wider tolerance or fewer demands may help"));
        return spline;
    }

    private Fit noteOutliers(Fit fit) {
        int[] points = fit.outliers().stream().mapToInt(i -> i).toArray();
        if (points.length == 0) {
            return fit;
        }
        Term named = Term.points(Arrays.copyOf(points, Math.min(points.length, MOST_NAMED)));
        return noting(
                fit,
                Message.of(
                                "outliers",
                                "left out %s%s, for lying far off %s neighbours",
                                named,
                                points.length > MOST_NAMED ? " and " + (points.length - MOST_NAMED) + " more" : "",
                                points.length == 1 ? "its" : "their")
                        .remedy("a tolerance keeps every point")
                        .about(points));
    }

    /** Across a wide gap the smoothest curve keeps its slope, and can leave the values by more than their range. */
    private Fit noteSwing(Fit fit) {
        DoubleSummaryStatistics values = IntStream.range(0, all.rows())
                .mapToDouble(row -> Scale.clamp(all.y(row), options.lowerBound(), options.upperBound()))
                .summaryStatistics();
        double range = values.getMax() - values.getMin();
        ToDoubleFunction<Extremum> beyond =
                peak -> Math.max(peak.value() - values.getMax(), values.getMin() - peak.value());
        return fit.spline().extrema().stream()
                .filter(peak -> range > 0 && beyond.applyAsDouble(peak) > range)
                .max(Comparator.comparingDouble(beyond))
                .map(peak -> noting(
                        fit,
                        Message.of(
                                        "wide-swing",
                                        "the curve swings to %s near %s, far beyond all the points",
                                        Term.derived(peak.value()),
                                        Term.place(peak.where().from()))
                                .remedy("give bounds, or fit each side of a gap by itself")))
                .orElse(fit);
    }

    private static Fit noting(Fit fit, Message note) {
        return fit.withDiagnostics(
                Stream.concat(fit.diagnostics().stream(), Stream.of(note)).toList());
    }
}
