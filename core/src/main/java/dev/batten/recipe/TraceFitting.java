package dev.batten.recipe;

import dev.batten.Fitter;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.axis.AngleRuler;
import dev.batten.internal.axis.ChainRule;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.numeric.Reach;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.Measurements;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One fit by a recipe: it checks the points, parts them into branches, and fits each on the recipe's axes. */
final class TraceFitting {
    /** How often a branch is fitted again to meet an end slope on a log axis of y. */
    private static final int MOST_ROUNDS = 30;

    /** The change in the logarithm of an end value, and so in its slope, at which those rounds stop. */
    private static final double SETTLED = 1e-12;

    private final Recipe recipe;
    private final Fitter fitter;

    /** The points in order of x, and the index that each was given at. */
    private final double[] x;

    private final double[] y;
    private final double @Nullable [] slopes;
    private final int[] given;

    /** The first point of each branch, and then the number of points. */
    private final int[] starts;

    private final BranchOptions options;
    private final List<Branch> branches = new ArrayList<>();
    private final List<TraceFit.Part> parts = new ArrayList<>();
    private final List<Diagnostic> notes = new ArrayList<>();
    private final List<Integer> outliers = new ArrayList<>();
    private final @Nullable Fit[] fits;

    /** The intervals between different x that lie before the branch in hand. */
    private int interval;

    private TraceFitting(Recipe recipe, Fitter fitter, double[] places, double[] values, double @Nullable [] known) {
        Measurements all = Measurements.of(places, values);
        if (recipe.isLogX()) {
            requirePositive("x", places);
        }
        if (recipe.isLogY()) {
            requirePositive("y", values);
        }
        this.recipe = recipe.rangedFor(values);
        this.fitter = fitter;
        given = order(places, recipe.hasJumps(), fitter.strategy().takesRepeats());
        x = pick(places);
        y = pick(values);
        slopes = known == null ? null : pick(known);
        starts = starts(x, recipe.maxGap(), recipe.hasJumps());
        fits = new Fit[starts.length - 1];
        FitOptions whole = fitter.options();
        double[] tolerances = whole.has(Option.TOLERANCE) ? pick(whole.tolerancesOf(all)) : new double[0];
        options = new BranchOptions(this.recipe, whole, x, tolerances, fits.length);
    }

    static TraceFit fit(Recipe recipe, Fitter fitter, double[] x, double[] y, double @Nullable [] slopes) {
        return new TraceFitting(recipe, fitter, x, y, slopes).fit();
    }

    static void requirePositive(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] <= 0) {
                throw new SampleException(
                        LogRuler.notPositive(Term.phrase("%s at %s", name, Term.points(i)), values[i]));
            }
        }
    }

    /** Gives the first of some rising places in each branch, and then their number. */
    static int[] starts(double[] x, double maxGap, boolean jumps) {
        return IntStream.rangeClosed(0, x.length)
                .filter(i ->
                        i == 0 || i == x.length || (jumps && x[i] == x[i - 1]) || Reach.exceeds(x[i - 1], x[i], maxGap))
                .toArray();
    }

    private static int[] order(double[] x, boolean jumps, boolean takesRepeats) {
        for (int i = 1; i < x.length; i++) {
            if (jumps && i > 1 && x[i] == x[i - 1] && x[i] == x[i - 2]) {
                throw new SampleException(Message.of(
                                "crowded-jump",
                                "a jump has two points, but %s are all at %s",
                                Term.points(i - 2, i - 1, i),
                                Term.place(x[i]))
                        .remedy("keep the one before the step and the one after it"));
            }
            if (x[i] < x[i - 1] && takesRepeats && !jumps) {
                return IntStream.range(0, x.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(k -> x[k] + 0.0))
                        .mapToInt(k -> k)
                        .toArray();
            }
            if (x[i] < x[i - 1] || (x[i] == x[i - 1] && !jumps && !takesRepeats)) {
                throw new SampleException(Message.of(
                                "x-not-rising",
                                "x must rise, but x[%s] = %s follows x[%s] = %s",
                                i,
                                x[i],
                                i - 1,
                                x[i - 1])
                        .remedy(jumps ? "sort the points" : "sort the points, and merge repeats or take them as jumps")
                        .about(i - 1, i));
            }
        }
        return IntStream.range(0, x.length).toArray();
    }

    private double[] pick(double[] values) {
        return Arrays.stream(given).mapToDouble(i -> values[i]).toArray();
    }

    private TraceFit fit() {
        for (int b = 0; b < fits.length; b++) {
            interval += b > 0 && x[starts[b]] > x[starts[b] - 1] ? 1 : 0;
            fitBranch(b);
        }
        outliers.sort(null);
        Trace trace = Trace.of(recipe, branches);
        return new TraceFit(trace, parts, notes, outliers, () -> residuals(trace.inside()), () -> {
            if (!fitter.options().has(Option.SENSITIVITIES)) {
                throw new IllegalStateException(
                        "this fit has no sensitivities; fit with FitOptions.withSensitivities()");
            }
            return new TraceSensitivities(trace.inside(), starts, y, fits);
        });
    }

    private void fitBranch(int b) {
        int first = starts[b];
        double[] xs = Arrays.copyOfRange(x, first, starts[b + 1]);
        double[] ys = Arrays.copyOfRange(y, first, starts[b + 1]);
        Ruler across = recipe.across(xs);
        Ruler up = recipe.up(ys);
        double[] u = Arrays.stream(xs).map(across::fitted).toArray();
        double[] v = up instanceof AngleRuler angle
                ? angle.unwrapped(ys)
                : Arrays.stream(ys).map(up::fitted).toArray();
        int[] places = places(first, u);
        int count = places.length - 1;
        End left = end(fitter.options().leftEnd(), b == 0, count, first);
        End right = end(fitter.options().rightEnd(), b == fits.length - 1, count, first);
        if (count == 1) {
            branches.add(Branch.point(xs[0], ys.length == 1 ? ys[0] : up.given(mean(v, 0, v.length))));
            return;
        }
        if (left.equals(End.PERIODIC) && up instanceof AngleRuler angle) {
            requireNoWholeTurn(angle, v);
        }
        try {
            Samples samples = count == u.length ? Samples.of(u, v) : Samples.of(atPlaces(u, places), means(v, places));
            FitOptions own = options.of(ys, v, up, first, interval, count - 1);
            Optional<Measurements> repeats = count == u.length ? Optional.empty() : Optional.of(Measurements.of(u, v));
            TraceFit.Part part = meetingSlopes(left, right, across, up, samples, ends -> {
                Fitter tuned = fitter.withOptions(own.withEnds(ends[0], ends[1]));
                return new TraceFit.Part(
                        tuned,
                        samples,
                        repeats,
                        slopes != null
                                ? tuned.fitWithSlopes(samples, fitted(slopes, first, u.length, across, up))
                                : repeats.map(tuned::fitMeasurements).orElseGet(() -> tuned.fit(samples)));
            });
            Fit fit = part.fit();
            fits[b] = fit;
            parts.add(part);
            fit.diagnostics().forEach(note -> notes.add(translated(Message.from(note), first, across, up)));
            fit.outliers().forEach(i -> outliers.add(given[first + i]));
            branches.add(
                    recipe.isLinear()
                            ? Branch.of(fit.spline())
                            : new Branch(atPlaces(xs, places), atPlaces(ys, places), fit.spline()));
        } catch (RefusalException e) {
            Message fault = translated(Message.from(e), first, across, up);
            fault = fits.length == 1 ? fault : fault.within("in the branch that starts at %s", Term.place(xs[0]));
            RefusalException refusal = e instanceof SampleException ? new SampleException(fault) : fault.refusal();
            refusal.initCause(e);
            throw refusal;
        }
        interval += count - 1;
    }

    /** Gives the first point at each different place of a branch, and then the number of its points. */
    private int[] places(int first, double[] u) {
        for (int i = 1; i < u.length; i++) {
            if (u[i] <= u[i - 1] && x[first + i] > x[first + i - 1]) {
                throw new SampleException(Message.of(
                                "x-not-rising",
                                "%s are so close that their x have the same logarithm",
                                Term.points(given[first + i - 1], given[first + i]))
                        .remedy("drop one of them, or keep x linear"));
            }
        }
        return IntStream.rangeClosed(0, u.length)
                .filter(i -> i == 0 || i == u.length || u[i] > u[i - 1])
                .toArray();
    }

    /** Gives a branch's slopes on the fitted axes. */
    private double[] fitted(double[] known, int first, int count, Ruler across, Ruler up) {
        return IntStream.range(first, first + count)
                .mapToDouble(i -> BranchOptions.fitted(known[i], across, x[i], up, y[i]))
                .toArray();
    }

    private static double[] atPlaces(double[] values, int[] places) {
        return Arrays.stream(places, 0, places.length - 1)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    private static double[] means(double[] values, int[] places) {
        return IntStream.range(0, places.length - 1)
                .mapToDouble(k -> mean(values, places[k], places[k + 1]))
                .toArray();
    }

    private static double mean(double[] values, int from, int to) {
        if (Arrays.stream(values, from, to).allMatch(value -> value == values[from])) {
            return values[from];
        }
        double sum = Arrays.stream(values, from, to).sum();
        return Double.isFinite(sum)
                ? sum / (to - from)
                : Arrays.stream(values, from, to)
                        .map(value -> value / (to - from))
                        .sum();
    }

    private End end(End end, boolean outer, int places, int first) {
        if (BranchOptions.isValued(end) && outer && places == 1) {
            throw new SampleException(BranchOptions.unsuited(
                            "%s stands alone beside a gap or a jump, so it has no derivative to give",
                            Term.points(given[first]))
                    .remedy("leave that end automatic")
                    .option("ends"));
        }
        return outer || !BranchOptions.isValued(end) ? end : End.AUTOMATIC;
    }

    private static void requireNoWholeTurn(AngleRuler angle, double[] v) {
        if (Math.abs(v[v.length - 1] - v[0]) > Math.abs(angle.turned(0, 0.5))) {
            throw BranchOptions.unsuited(
                            "periodic ends need an angle that turns back to its start, but this goes round")
                    .remedy("choose other ends; periodic extrapolation still repeats it")
                    .option("ends")
                    .refusal();
        }
    }

    /**
     * Fits with the ends in the fitted coordinates. A slope on a log axis of y depends on the end's value, which an
     * approximation moves; so it is fitted again until that value stays.
     */
    private TraceFit.Part meetingSlopes(
            End left, End right, Ruler across, Ruler up, Samples samples, Function<End[], TraceFit.Part> fitting) {
        End[] ends = {left, right};
        double[] u = {samples.x(0), samples.x(samples.size() - 1)};
        double[] v = {samples.y(0), samples.y(samples.size() - 1)};
        for (int round = 1; ; round++) {
            End[] fitted = new End[2];
            Arrays.setAll(fitted, k -> BranchOptions.fitted(ends[k], across, across.given(u[k]), up, up.given(v[k])));
            TraceFit.Part part = fitting.apply(fitted);
            double moved = 0;
            for (int k = 0; k < 2 && recipe.isLogY(); k++) {
                double reached = part.fit().spline().value(u[k]);
                moved = Math.max(moved, ends[k].value() == 0 ? 0 : Math.abs(reached - v[k]));
                v[k] = reached;
            }
            if (moved <= SETTLED) {
                return part;
            }
            if (round == MOST_ROUNDS) {
                notes.add(Message.of(
                        "end-slope-unmet",
                        "after %s fits an end slope is still off by %s of itself",
                        MOST_ROUNDS,
                        Term.derived(Math.expm1(moved))));
                return part;
            }
        }
    }

    /**
     * Makes a branch's message count the points as they were given, and name places, values and slopes in their units.
     */
    private Message translated(Message message, int first, Ruler across, Ruler up) {
        Message counted = message.restated(up::given, slope -> {
                    int i = first + slope.point();
                    return ChainRule.first(across, x[i], up, y[i], slope.value());
                })
                .mapped(i -> first + i < given.length ? given[first + i] : i, across::given);
        if (recipe.isLogX() || recipe.isLogY()) {
            // These state the derivatives of an end as text.
            return message.hasNumerals()
                            || List.of("end-against-shape", "end-adds-inflection")
                                    .contains(message.code())
                    ? counted.also(
                            "but for places, these numbers are those of %s against %s, as it is fitted",
                            recipe.isLogY() ? "ln y" : "y", recipe.isLogX() ? "ln x" : "x")
                    : counted;
        }
        return recipe.isLinear() || !message.hasNumerals()
                ? counted
                : counted.also("these angles may have whole turns added");
    }

    private double[] residuals(TraceInside inside) {
        double[] misses = new double[x.length];
        for (int b = 0; b < fits.length; b++) {
            BranchCurve curve = inside.curve(b);
            for (int i = starts[b]; i < starts[b + 1]; i++) {
                double value = curve.at(0, x[i]);
                misses[given[i]] = curve.up instanceof AngleRuler angle ? angle.between(value, y[i]) : y[i] - value;
            }
        }
        return misses;
    }
}
