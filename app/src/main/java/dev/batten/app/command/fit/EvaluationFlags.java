package dev.batten.app.command.fit;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.output.Content;
import dev.batten.app.places.NamedSplines;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.app.places.PlaceFlags;
import dev.batten.app.places.Places;
import dev.batten.app.table.cell.Unit;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.text.Words;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import dev.batten.strategy.Sensitivities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where splines are evaluated and what is written of them. */
public final class EvaluationFlags {
    @Mixin
    public PlaceFlags where = new PlaceFlags();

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
        where.prepare();
        if (derivatives < 0 || derivatives > 2) {
            throw new BadUsage("--derivatives is %s; give 0, 1 or 2", derivatives);
        }
        if (rule() != Extrapolation.ERROR && rule() != Extrapolation.NAN && inverse) {
            throw new BadUsage("--inverse looks only within the data; give --extrapolate nan or leave it out");
        }
    }

    /** Refuses the flags that do not go with --sensitivities. */
    void prepareSensitivities() {
        if (derivatives > 0 || integral || inverse) {
            throw new BadUsage(
                    "--sensitivities are those of the value; leave out --derivatives, --integral and --inverse");
        }
        if (rule() == Extrapolation.LINEAR || rule() == Extrapolation.PERIODIC) {
            throw new BadUsage("--sensitivities cannot follow --extrapolate %s; give hold or nan", Words.of(rule()));
        }
    }

    /** Tells whether any of the flags was given. */
    boolean isGiven() {
        return where.count() > 0 || derivatives > 0 || integral || inverse || extrapolate != null;
    }

    /**
     * Finds and checks all the places, and gives the rows, whose writing can then fail only for want of room. They are
     * those of the sensitivities, if there are any: one for each curve, in order.
     */
    Content rows(Job job, NamedSplines curves, List<Sensitivities> sensitivities, TableFlags tables, String format) {
        Extrapolation rule = rule();
        List<Member> all = new ArrayList<>();
        for (Member curve : curves.all()) {
            boolean same = curve.spline().extrapolation() == rule;
            all.add(
                    same
                            ? curve
                            : new Member(
                                    curve.name(), curve.group(), curve.spline().withExtrapolation(rule)));
        }
        Unit unit = curves.unit();
        List<Places.On> places = where.find(
                job,
                new NamedSplines(all, unit, curves.xName(), curves.byName()),
                tables,
                inverse,
                (curve, place) -> rule == Extrapolation.ERROR ? complaint(curve, place, unit) : "");
        // Two series may have the same name.
        Map<Member, Sensitivities> byCurve = new HashMap<>();
        for (int i = 0; i < sensitivities.size(); i++) {
            byCurve.put(all.get(i), sensitivities.get(i));
        }
        return !byCurve.isEmpty()
                ? new SensitivityRows(places, byCurve, unit, format, job.progress())
                : new SplineRows(places, unit, derivatives, integral, inverse, format, job.progress());
    }

    private Extrapolation rule() {
        return Objects.requireNonNullElse(
                Choices.of("--extrapolate", extrapolate, Extrapolation.class), Extrapolation.ERROR);
    }

    private String complaint(Member curve, double place, Unit unit) {
        Span span = curve.spline().domain();
        if (inverse ? !curve.spline().solve(place).isEmpty() : place >= span.from() && place <= span.to()) {
            return "";
        }
        String whose = curve.name().isEmpty() ? "" : " of '" + curve.name() + "'";
        if (inverse) {
            Span range = PlaceFlags.range(curve.spline());
            return "is never reached by the curve%s, which runs from %s to %s; stay within or give --extrapolate nan"
                    .formatted(whose, Decimals.shortest(range.from()), Decimals.shortest(range.to()));
        }
        return "is outside the data%s, which run from %s to %s; give --extrapolate hold, linear, periodic or nan"
                .formatted(whose, unit.format(span.from()), unit.format(span.to()));
    }
}
