package dev.batten.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.cli.Curves.Curve;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.output.Content;
import dev.batten.app.output.Decimals;
import dev.batten.app.table.Input;
import dev.batten.app.table.Unit;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Extremum;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where splines are evaluated and what is written of them. */
final class EvaluationFlags {
    private static final int DEFAULT_SAMPLES = 101;
    private static final int DAYS_IN_DEFAULT = 1000;
    private static final Map<String, Integer> SECONDS = Map.of("s", 1, "min", 60, "h", 3600, "d", 86_400, "w", 604_800);

    @Option(names = "--samples", paramLabel = "N", description = "Evaluate at N even places. Default: 101.")
    @Nullable
    Integer samples;

    @Option(names = "--step", paramLabel = "H", description = "Evaluate every H; for dates also 7d, 6h, 15min, 30s.")
    @Nullable
    String step;

    @Option(
            names = "--at",
            paramLabel = "FILE",
            description = "Evaluate at a table of x (of series and x under --by), or at a list such as 1,2.5.")
    @Nullable
    String at;

    @Option(names = "--derivatives", paramLabel = "N", description = "1 adds S', and 2 adds S' and S''.")
    int derivatives;

    @Option(names = "--integral", description = "Add the integral from the first x.")
    boolean integral;

    @Option(names = "--inverse", description = "The places are values of y: find every x for each.")
    boolean inverse;

    @Option(
            names = "--extrapolate",
            paramLabel = "RULE",
            description = "Outside the data: error (the default), hold, linear, periodic or nan.")
    @Nullable
    String extrapolate;

    /** Checks the flags before any work is done. */
    void prepare() {
        if ((samples == null ? 0 : 1) + (step == null ? 0 : 1) + (at == null ? 0 : 1) > 1) {
            throw new BadUsage("give only one of --samples, --step and --at");
        }
        if (samples != null && (samples < 2 || samples > Places.MOST)) {
            throw new BadUsage("--samples is %s; give from 2 to %s", samples, Places.MOST);
        }
        if (derivatives < 0 || derivatives > 2) {
            throw new BadUsage("--derivatives is %s; give 0, 1 or 2", derivatives);
        }
        if (rule() != Extrapolation.ERROR && rule() != Extrapolation.NAN && inverse) {
            throw new BadUsage("--inverse looks only within the data; give --extrapolate nan or leave it out");
        }
    }

    /** Finds and checks all the places, and gives the rows, whose writing can then fail only for want of room. */
    Content rows(Job job, Curves curves, TableFlags tables, String format) {
        Extrapolation rule = rule();
        List<Curve> all = new ArrayList<>();
        for (Curve curve : curves.all()) {
            boolean same = curve.spline().extrapolation() == rule;
            all.add(
                    same
                            ? curve
                            : new Curve(
                                    curve.name(), curve.group(), curve.spline().withExtrapolation(rule)));
        }
        Unit unit = curves.unit();
        List<Places> places = new ArrayList<>();
        if (at == null) {
            double gap = step == null ? 0 : gap(step, inverse ? Unit.NUMBER : unit);
            all.forEach(curve -> places.add(regular(curve, unit, gap)));
        } else {
            places.addAll(PlaceTable.read(
                    tables.readFurther(job, input(job, at)),
                    new Curves(all, unit, curves.xName(), curves.byName()),
                    inverse,
                    (curve, place) -> rule == Extrapolation.ERROR ? complaint(curve, place, unit) : ""));
        }
        return new CurveRows(places, unit, derivatives, integral, inverse, format, job.progress());
    }

    private Extrapolation rule() {
        return Objects.requireNonNullElse(
                Choices.of("--extrapolate", extrapolate, Extrapolation.class), Extrapolation.ERROR);
    }

    /** Takes the flag's value as a list if it starts like a number and is no file. */
    private static Input input(Job job, String at) {
        if (new File(at).exists() || !at.matches("[+-]?\\.?\\d[-+\\d.,:/eETZ ]*")) {
            return job.read(Path.of(at));
        }
        return Input.of("--at", new ByteArrayInputStream(at.replace(',', '\n').getBytes(UTF_8)));
    }

    private static double gap(String step, Unit unit) {
        double gap = 0;
        boolean timed = false;
        for (Map.Entry<String, Integer> suffix : SECONDS.entrySet()) {
            if (unit.isTemporal() && step.endsWith(suffix.getKey())) {
                String count = step.substring(0, step.length() - suffix.getKey().length());
                gap = Choices.number("--step", count) * suffix.getValue() / unit.seconds();
                timed = true;
            }
        }
        gap = timed ? gap : Choices.number("--step", step);
        if (!(gap > 0 && Double.isFinite(gap))) {
            throw new BadUsage("--step is %s; give a finite number above 0", step);
        }
        return gap;
    }

    private Places regular(Curve curve, Unit unit, double gap) {
        Span span = inverse ? range(curve.spline()) : curve.spline().domain();
        if (gap > 0) {
            return Places.stepping(curve, span.from(), span.to(), gap);
        }
        if (samples == null && unit == Unit.DATE && !inverse) {
            double days = span.to() - span.from();
            double stride = Math.ceil(days / DAYS_IN_DEFAULT);
            return new Places(
                    curve, (int) Math.ceil(days / stride) + 1, i -> Math.min(span.to(), span.from() + i * stride));
        }
        return Places.evenly(curve, span.from(), span.to(), samples == null ? DEFAULT_SAMPLES : samples);
    }

    private String complaint(Curve curve, double place, Unit unit) {
        Span span = curve.spline().domain();
        if (inverse ? !curve.spline().solve(place).isEmpty() : place >= span.from() && place <= span.to()) {
            return "";
        }
        String whose = curve.name().isEmpty() ? "" : " of '" + curve.name() + "'";
        if (inverse) {
            Span range = range(curve.spline());
            return "is never reached by the curve%s, which runs from %s to %s; stay within or give --extrapolate nan"
                    .formatted(whose, Decimals.shortest(range.from()), Decimals.shortest(range.to()));
        }
        return "is outside the data%s, which run from %s to %s; give --extrapolate hold, linear, periodic or nan"
                .formatted(whose, unit.format(span.from()), unit.format(span.to()));
    }

    /** Gives the least and the greatest value. */
    private static Span range(Spline spline) {
        double first = spline.value(spline.domain().from());
        double last = spline.value(spline.domain().to());
        double low = Math.min(first, last);
        double high = Math.max(first, last);
        for (Extremum extremum : spline.extrema()) {
            low = Math.min(low, extremum.value());
            high = Math.max(high, extremum.value());
        }
        return new Span(low, high);
    }
}
