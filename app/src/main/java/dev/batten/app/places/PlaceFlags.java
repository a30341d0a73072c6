package dev.batten.app.places;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Terms;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.text.Input;
import dev.batten.recipe.Trace;
import dev.batten.spline.Span;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where to evaluate. */
public final class PlaceFlags {
    private static final int DEFAULT_SAMPLES = 101;
    private static final int DAYS_IN_DEFAULT = 1000;
    private static final Map<String, Integer> SECONDS = Map.of("s", 1, "min", 60, "h", 3600, "d", 86_400, "w", 604_800);

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = SampleCount.class,
            description = "Evaluate at N even places. Default: 101.")
    @Nullable
    public Integer samples;

    @Option(names = "--step", paramLabel = "H", description = "Evaluate every H; for dates also 7d, 6h, 15min, 30s.")
    @Nullable
    public String step;

    @Option(
            names = "--at",
            paramLabel = "FILE",
            description = "Evaluate at a table of x (of series and x under --by), or at a list such as 1,2.5.")
    @Nullable
    public String at;

    /** Checks the flags before any work is done. */
    public void prepare() {
        if (count() > 1) {
            throw new BadUsage("give only one of --samples, --step and --at");
        }
    }

    /** Counts the flags that were given. */
    public int count() {
        return (samples == null ? 0 : 1) + (step == null ? 0 : 1) + (at == null ? 0 : 1);
    }

    /** Finds the places on curves: values of x, or of y for the inverse. The check is that of {@link PlaceTable}. */
    public List<Places.On> find(
            Job job,
            NamedSplines curves,
            TableFlags tables,
            boolean inverse,
            BiFunction<Member, Double, String> check) {
        if (at != null) {
            return PlaceTable.read(table(job, tables, at), curves, inverse, check);
        }
        List<Places.On> places = new ArrayList<>();
        for (Member curve : curves.all()) {
            Trace trace = curve.trace();
            places.add(new Places.On(
                    curve,
                    inverse
                            ? regular(trace.range(), Unit.NUMBER, trace.recipe().isLogY())
                            : regular(
                                    trace.domain(),
                                    curves.unit(),
                                    trace.recipe().isLogX())));
        }
        return places;
    }

    /** Finds the places on a plain range. Those of --at may lie beyond it. */
    public Places between(Job job, double from, double to) {
        return at == null
                ? regular(new Span(from, to), Unit.NUMBER, false)
                : PlaceTable.plain(table(job, new TableFlags(), at));
    }

    /** Takes the flag's value as a list if it starts like a number and is no file. */
    private static Table table(Job job, TableFlags tables, String at) {
        if (new File(at).exists() || !(at.matches("[+-]?\\.?\\d[-+\\d.,:/%eETZQMW ]*") || Terms.isList(at))) {
            return tables.readFurther(job, job.read(Path.of(at)));
        }
        // Spaces part the entries too, except in a time or a term.
        String lines = at.replaceAll(at.contains(":") || Terms.isList(at) ? "," : "[, ]", "\n");
        return tables.readList(job, Input.of("--at", new ByteArrayInputStream(lines.getBytes(UTF_8))));
    }

    /** Reads a length of x, which may have a unit of time if x has. */
    public static double length(String flag, String step, Unit unit) {
        double gap = unit == Unit.YEARS ? Terms.years(step) : Double.NaN;
        for (Map.Entry<String, Integer> suffix : SECONDS.entrySet()) {
            if (unit.isTemporal() && step.endsWith(suffix.getKey())) {
                String count = step.substring(0, step.length() - suffix.getKey().length());
                gap = Choices.number(flag, count) * suffix.getValue() / unit.seconds();
            }
        }
        gap = Double.isNaN(gap) ? Choices.number(flag, step) : gap;
        if (!(gap > 0 && Double.isFinite(gap))) {
            throw new BadUsage("%s is %s; give a finite number above 0", flag, step);
        }
        return gap;
    }

    private Places regular(Span span, Unit unit, boolean log) {
        if (step != null) {
            return Places.stepping(span.from(), span.to(), length("--step", step, unit));
        }
        if (samples == null && unit == Unit.DATE) {
            double days = span.to() - span.from();
            double stride = Math.ceil(days / DAYS_IN_DEFAULT);
            return new Places((int) Math.ceil(days / stride) + 1, i -> Math.min(span.to(), span.from() + i * stride));
        }
        int count = samples == null ? DEFAULT_SAMPLES : samples;
        return log ? Places.geometric(span.from(), span.to(), count) : Places.evenly(span.from(), span.to(), count);
    }
}
