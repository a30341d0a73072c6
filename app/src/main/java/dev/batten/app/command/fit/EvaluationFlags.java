package dev.batten.app.command.fit;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.places.NamedSplines;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.app.places.PlaceFlags;
import dev.batten.app.places.Places;
import dev.batten.app.table.cell.Unit;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.json.Decimals;
import dev.batten.model.internal.FitModel;
import dev.batten.recipe.Beyond;
import dev.batten.recipe.Trace;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import java.util.ArrayList;
import java.util.List;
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
            paramLabel = "RULE[,RULE]",
            description = "Outside the data: error (the default), hold, linear, periodic, nan or a fill value;"
                    + " or one for each side.")
    @Nullable
    String extrapolate;

    /** Checks the flags before any work is done. */
    void prepare() {
        where.prepare();
        if (derivatives < 0 || derivatives > 2) {
            throw new BadUsage("--derivatives is %s; give 0, 1 or 2", derivatives);
        }
        if (!List.of(Beyond.ERROR, Beyond.NAN).containsAll(rules()) && inverse) {
            throw new BadUsage("--inverse looks only within the data; give --extrapolate nan or leave it out");
        }
    }

    /** Refuses the flags that do not go with --sensitivities. */
    void prepareSensitivities() {
        if (derivatives > 0 || integral || inverse) {
            throw new BadUsage(
                    "--sensitivities are those of the value; leave out --derivatives, --integral and --inverse");
        }
        for (Beyond rule : rules()) {
            if (!List.of(Beyond.ERROR, Beyond.HOLD, Beyond.NAN).contains(rule)) {
                throw new BadUsage(
                        "--sensitivities cannot follow --extrapolate %s; give hold or nan", RecipeReport.spelled(rule));
            }
        }
    }

    /** Tells whether any of the flags was given. */
    boolean isGiven() {
        return where.count() > 0 || derivatives > 0 || integral || inverse || extrapolate != null;
    }

    /** Gives the curves the rules of --extrapolate, in place of any that they have. */
    public FitModel extrapolated(FitModel model) {
        List<Beyond> rules = rules();
        if (rules.contains(Beyond.PERIODIC)
                && model.series().stream()
                        .anyMatch(entry -> entry.trace().recipe().isLogX())) {
            throw new BadUsage("a curve cannot repeat along a log axis of x; give --extrapolate hold, linear or nan");
        }
        return rules.isEmpty()
                ? model
                : model.map(trace -> trace.withExtrapolation(rules.get(0), rules.get(rules.size() - 1)));
    }

    /** Finds and checks all the places, and gives the rows, whose writing can then fail only for want of room. */
    SplineRows rows(Job job, NamedSplines curves, TableFlags tables, String format) {
        Unit unit = curves.unit();
        List<Places.On> places = where.find(
                job,
                curves,
                tables,
                inverse,
                (curve, place) -> inverse ? unreached(curve, place) : outside(curve, place, unit));
        return new SplineRows(places, unit, derivatives, integral, inverse, format, job.progress());
    }

    /** Gives no rule, one for both sides, or one for each. */
    private List<Beyond> rules() {
        List<Beyond> rules = new ArrayList<>();
        for (String part : extrapolate == null ? new String[0] : extrapolate.split(",", -1)) {
            rules.add(
                    part.strip().matches("[-+.\\d].*")
                            ? Beyond.fill(Choices.number("--extrapolate", part))
                            : Beyond.of(Objects.requireNonNull(
                                    Choices.of("--extrapolate", part.strip(), Extrapolation.class))));
        }
        if (rules.size() > 2) {
            throw new BadUsage(
                    "--extrapolate is '%s'; give one rule, or two for left and right", String.valueOf(extrapolate));
        }
        return rules;
    }

    private static String outside(Member curve, double place, Unit unit) {
        Trace trace = curve.trace();
        Span span = trace.domain();
        boolean refusing = (place < span.from() ? trace.left() : trace.right()).equals(Beyond.ERROR);
        if ((place >= span.from() && place <= span.to())
                || !(refusing || trace.recipe().isLogX())) {
            return "";
        }
        try {
            // The curve itself knows what is outside by rounding alone.
            trace.value(place);
            return "";
        } catch (RefusalException e) {
            return refusing
                    ? "is outside the data%s, which run from %s to %s; give --extrapolate hold, linear%s or nan"
                            .formatted(
                                    whose(curve),
                                    unit.format(span.from()),
                                    unit.format(span.to()),
                                    trace.recipe().isLogX() ? "" : ", periodic")
                    : "is not above 0, so no tangent on a log axis reaches it;"
                            + " give --extrapolate hold, nan or a fill value";
        }
    }

    private static String unreached(Member curve, double level) {
        Trace trace = curve.trace();
        if (trace.left().equals(Beyond.NAN)
                || trace.right().equals(Beyond.NAN)
                || !trace.solve(level).isEmpty()) {
            return "";
        }
        Span range = trace.range();
        if (level > range.from() && level < range.to() && trace.branches().size() > 1) {
            return "is never reached by the curve%s, which passes it in a gap or a jump; give --extrapolate nan"
                    .formatted(whose(curve));
        }
        return "is never reached by the curve%s, which runs from %s to %s; stay within or give --extrapolate nan"
                .formatted(whose(curve), Decimals.shortest(range.from()), Decimals.shortest(range.to()));
    }

    private static String whose(Member curve) {
        return curve.name().isEmpty() ? "" : " of '" + curve.name() + "'";
    }
}
