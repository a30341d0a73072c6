package dev.batten.app.command.nurbs;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.PointFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Task;
import dev.batten.app.output.Decimals;
import dev.batten.app.table.text.Input;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Reduction;
import dev.batten.nurbs.cad.Drawing.Named;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reduce",
        description = "Turn NURBS curves of any degree into cubics with positive weights, within a certified bound.",
        footer = "%nExample:%n  batten nurbs reduce examples/data/nurbs/quartic.json --tolerance 1e-3 --plot q.png")
final class NurbsReduceCommand extends Task {
    private static final int MOST_LISTED = 12;
    private static final int MOST_DRAWN = 50;

    @Parameters(paramLabel = "FILE", description = "Curve JSON, geomdl's JSON, DXF, or - for standard input.")
    Path file = Path.of("-");

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            required = true,
            description = "The greatest distance between points of equal parameter. Required.")
    String tolerance = "";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "adaptive (the default), or equal spans by Wu's Algorithm I (wu-1, for a Bezier curve)"
                    + " or II (wu-2).")
    @Nullable
    String method;

    @Mixin
    NurbsOutputFlags output = new NurbsOutputFlags();

    @Mixin
    PlotFlags plot = new PlotFlags();

    @Override
    public void run(Job job) {
        double limit = Choices.number("--tolerance", tolerance);
        if (!(limit > 0)) {
            throw new BadUsage("--tolerance is %s; give a number above 0", tolerance);
        }
        Reduction.Method how = Objects.requireNonNullElse(
                Choices.of("--method", method, Reduction.Method.class), Reduction.Method.ADAPTIVE);
        output.prepare(job);
        plot.prepare(job);

        Input input = job.read(file);
        CurveFile given = CurveFile.read(input, job::note);
        int count = given.curves().size();
        List<Named<NurbsCurve>> cubics = new ArrayList<>();
        double bound = 0;
        long spans = 0;
        job.progress().start("reducing", count);
        for (Named<NurbsCurve> named : given.curves()) {
            String which = count == 1
                    ? ""
                    : "curve " + (cubics.size() + 1) + (named.name().isEmpty() ? "" : " '" + named.name() + "'") + ": ";
            Reduction result = reduce(named.shape(), limit, how, input.name() + ": " + which);
            if (cubics.size() < MOST_LISTED) {
                job.report(which + "degree " + named.shape().degree() + " with "
                        + spans(named.shape().spans()) + " to degree 3 with "
                        + spans(result.curve().spans()) + ", " + certified(result.bound(), limit));
            }
            cubics.add(new Named<>(named.name(), result.curve()));
            bound = Math.max(bound, result.bound());
            spans += result.curve().spans();
            job.progress().advance(1);
        }
        if (count > 1) {
            job.report("all " + count + " curves: " + spans(spans) + ", " + certified(bound, limit));
        }
        if (plot.file != null && count > MOST_DRAWN) {
            job.note("the plot shows the first " + MOST_DRAWN + " of " + count + " curves");
        }
        String name = PointFlags.stem(file);
        plot.write(job, () -> NurbsPlot.reduction(name, drawn(given.curves()), drawn(cubics), limit));
        output.write(job, name, new CurveFile(cubics, given.unit()));
    }

    private static Reduction reduce(NurbsCurve curve, double limit, Reduction.Method how, String where) {
        try {
            return Reduction.of(curve, limit, how);
        } catch (IllegalArgumentException e) {
            throw new BadData("%s%s", where, Wording.FLAGS.of(e));
        }
    }

    private static String spans(long count) {
        return count + (count == 1 ? " span" : " spans");
    }

    /** Rounds a bound up, so that it stays one. */
    private static String certified(double bound, double limit) {
        double shown =
                new BigDecimal(bound).round(new MathContext(3, RoundingMode.UP)).doubleValue();
        return "certified bound " + Decimals.shortest(Math.min(shown, limit));
    }

    private static List<NurbsCurve> drawn(List<Named<NurbsCurve>> curves) {
        return curves.stream().limit(MOST_DRAWN).map(Named::shape).toList();
    }
}
