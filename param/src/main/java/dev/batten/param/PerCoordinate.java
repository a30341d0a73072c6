package dev.batten.param;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.Fitter;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.param.internal.Joining;
import dev.batten.param.internal.Refining;
import dev.batten.param.internal.SmoothRun;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** One fit of each coordinate by a one-dimensional strategy, a section at a time. */
final class PerCoordinate {
    private final Fitter fitter;
    private final Points points;
    private final double[] knots;
    private final List<Diagnostic> notes;
    private final NavigableSet<Integer> corners = new TreeSet<>();

    PerCoordinate(Fitter fitter, Points points, double[] knots) {
        this.fitter = fitter;
        this.points = points;
        this.knots = knots;
        notes = new ArrayList<>(points.diagnostics());
        Arrays.stream(points.corners()).forEach(corners::add);
    }

    CurveFit fit() {
        List<SmoothRun> sections = SmoothRun.split(points.polygon(), points.corners());
        List<Spline> coordinates = new ArrayList<>();
        for (int axis = 0; axis < points.dimension(); axis++) {
            double[] values = points.polygon().knotValues(axis);
            List<Spline> parts = new ArrayList<>();
            for (SmoothRun section : sections) {
                parts.add(fit("xyz".charAt(axis), values, section));
            }
            coordinates.add(points.corners().length == 0 ? parts.get(0) : join(sections, parts));
        }
        int[] all = corners.stream().mapToInt(i -> i).toArray();
        return new CurveFit(Curve.of(coordinates, points.isClosed(), all), List.of(), notes);
    }

    private Spline fit(char axis, double[] values, SmoothRun section) {
        int n = points.intervals();
        double[] t = new double[section.count() + 1];
        double[] y = new double[t.length];
        for (int k = 0; k < t.length; k++) {
            int i = section.first() + k;
            t[k] = i <= n ? knots[i] : knots[n] + (knots[i - n] - knots[0]);
            y[k] = values[i <= n ? i : i - n];
        }
        FitOptions options = options(section);
        fitter.strategy().check(options);
        boolean countsAsGiven = section.first() == 0 && points.diagnostics().isEmpty();
        Term place = countsAsGiven
                ? Term.phrase("%s against the parameter", axis)
                : Term.phrase(
                        "%s against the parameter, counting different points from %s",
                        axis, Term.points(source(section, 0)));
        UnaryOperator<Message> recounted = own -> (countsAsGiven ? own : own.spelled())
                .about(own.indices().stream().mapToInt(k -> source(section, k)).toArray());
        try {
            Fit fit = fitToCorners(Samples.of(t, y), section, options);
            fit.diagnostics()
                    .forEach(note ->
                            notes.add(recounted.apply(Message.from(note)).within("%s", place)));
            if (options.has(Option.CORNERS)) {
                fit.clashes().stream()
                        .map(section::interval)
                        .filter(i -> i > 0 || points.isClosed())
                        .forEach(corners::add);
            }
            return onKnots(fit.spline(), t);
        } catch (SampleException e) {
            Message fault = recounted.apply(Message.from(e));
            SampleException renamed =
                    new SampleException(fault.within("at %s, in %s", new Term.Indices(fault.indices()), place));
            renamed.initCause(e);
            throw renamed;
        }
    }

    /** A strategy that lets its ends move has them pinned at corners, where the next section must meet them. */
    private Fit fitToCorners(Samples samples, SmoothRun section, FitOptions options) {
        Fit fit = fitter.strategy().fit(samples, fitter.family(), options);
        if (points.corners().length == 0 || !options.has(Option.TOLERANCE) || options.has(Option.UNGUARDED)) {
            return fit;
        }
        double[] tolerances = options.tolerances(samples);
        boolean missed = false;
        for (int k : new int[] {0, section.count()}) {
            boolean open = !points.isClosed() && (section.first() + k) % points.intervals() == 0;
            if (!open && samples.y(k) >= options.lowerBound() && samples.y(k) <= options.upperBound()) {
                tolerances[k] = 0;
                missed |= fit.spline().value(samples.x(k)) != samples.y(k);
            }
        }
        return missed ? fitter.strategy().fit(samples, fitter.family(), options.withTolerances(tolerances)) : fit;
    }

    private Spline onKnots(Spline spline, double[] t) {
        if (Arrays.equals(spline.knots(), t)) {
            return spline;
        }
        if (!spline.isPolynomial()) {
            throw Message.of(
                            "own-knots",
                            "%s chooses its own knots, which coordinates cannot share in %s",
                            strategy(),
                            Term.family(fitter.family().name()))
                    .remedy("use a polynomial family, such as extra-knots")
                    .option("family")
                    .refusal();
        }
        return Refining.onto(spline, t);
    }

    private Term strategy() {
        return Term.strategy(fitter.strategy().name());
    }

    private int source(SmoothRun section, int local) {
        return points.sourceIndex((section.first() + local) % points.size());
    }

    private FitOptions options(SmoothRun section) {
        FitOptions options = fitter.options();
        if (section.periodic()) {
            if (!fitter.strategy().ends().contains(End.Kind.PERIODIC)) {
                throw Message.of("no-smooth-loop", "%s has no periodic ends, which a smooth loop needs", strategy())
                        .remedy("mark a corner or choose another")
                        .option("ends")
                        .refusal();
            }
            return options.withEnds(End.PERIODIC);
        }
        if (!options.leftEnd().equals(End.PERIODIC)) {
            return options;
        }
        if (!points.isClosed()) {
            throw Message.of("open-but-periodic", "the ends are periodic but the points are open")
                    .remedy("close them or choose other ends")
                    .option("ends")
                    .refusal();
        }
        return options.withEnds(End.AUTOMATIC);
    }

    private Spline join(List<SmoothRun> sections, List<Spline> parts) {
        for (int s = points.isClosed() ? 0 : 1; s < sections.size(); s++) {
            Spline before = parts.get(Math.floorMod(s - 1, parts.size()));
            if (tableOf(before).knotValue(tableOf(before).intervals())
                    != tableOf(parts.get(s)).knotValue(0)) {
                throw new SampleException(Message.of(
                                "gap-at-corner",
                                "%s leaves a gap at the corner at %s",
                                strategy(),
                                Term.points(source(sections.get(s), 0)))
                        .remedy("use natural ends or no corners")
                        .option("ends"));
            }
        }
        return Joining.join(knots, sections, parts);
    }
}
