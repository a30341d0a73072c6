package dev.batten.app.command.nurbs;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.PointFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Task;
import dev.batten.app.table.series.PointFile;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.json.Decimals;
import dev.batten.nurbs.RationalFit;
import dev.batten.nurbs.RationalInterpolator;
import dev.batten.nurbs.WeightRepair;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.param.Points;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "interpolate",
        description = "Pass a C2 rational cubic through weighted points, and write it as JSON, DXF, STEP or SVG.",
        footer = "%nExample:%n  batten nurbs interpolate examples/data/nurbs/weighted.csv --plot weighted.png")
final class NurbsInterpolateCommand extends Task {
    private static final int MOST_NAMED = 8;
    private static final Wording BRIEF = Wording.FLAGS.withNumbers(value -> Decimals.rounded(value, 4));

    @Parameters(
            paramLabel = "FILE",
            description = "A table of x, y[, z] and perhaps weight, an aerofoil, or - for standard input.")
    Path file = Path.of("-");

    @Mixin
    PointFlags path = new PointFlags();

    @Option(names = "--weight", paramLabel = "COL", description = "The column of weights. Default: weight, if any.")
    @Nullable
    String weight;

    @Option(
            names = "--ends",
            paramLabel = "ENDS",
            description = "bessel (the default: a parabola through three points), closed, or clamped.")
    @Nullable
    String ends;

    @Option(
            names = "--start-tangent",
            paramLabel = "X,Y[,Z]",
            description = "Clamp the start to this derivative by the parameter, which runs from 0 to 1.")
    @Nullable
    String startTangent;

    @Option(names = "--end-tangent", paramLabel = "X,Y[,Z]", description = "The same for the end.")
    @Nullable
    String endTangent;

    @Option(
            names = "--repair",
            paramLabel = "NAME",
            description = "How to keep the control weights positive: least-change (the default), Wu's shift, sweep"
                    + " or least-squares, or none.")
    @Nullable
    String repair;

    @Option(
            names = "--floor",
            paramLabel = "SHARE",
            description = "The least control weight, as a share of the least weight given. Default: 0.2.")
    @Nullable
    String floor;

    @Option(names = "--remove-inflections", description = "Look for weights that remove unwanted inflections.")
    boolean removeInflections;

    @Mixin
    NurbsOutputFlags output = new NurbsOutputFlags();

    @Mixin
    PlotFlags plot = new PlotFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    private enum Ends {
        BESSEL,
        AUTO,
        CLAMPED,
        CLOSED,
        PERIODIC
    }

    @Override
    public void run(Job job) {
        Ends kind = ends();
        RationalInterpolator interpolator = interpolator();
        output.prepare(job);
        plot.prepare(job);

        PointFile table = path.read(job, tables, file, weight);
        Points points = table.points(kind == Ends.CLOSED);
        if (points.withCorners(table.corners()).corners().length > 0) {
            job.note("a rational interpolant is C2, so it rounds the corners; 'batten curve' keeps them");
        }
        double[] weights = table.weights(weight);
        job.progress().start("fitting", 0);
        RationalFit fit = table.explained(
                () -> interpolator.withParametrization(path.rule(table)).interpolate(points, weights));
        report(job, table, points, fit, kind);

        String name = PointFlags.stem(file);
        double[] given = new double[points.size()];
        Arrays.setAll(given, i -> Math.abs(weights[points.sourceIndex(i)]));
        plot.write(
                job,
                () -> NurbsPlot.interpolant(name, table.labels(), fit.curve(), points, given, fit.assignedWeights()));
        output.write(job, name, new CurveFile(List.of(new Named<>("", fit.curve())), null), null);
    }

    /** Gives BESSEL, CLAMPED or CLOSED, which the other flags imply where --ends is left out. */
    private Ends ends() {
        Ends asked = Choices.of("--ends", ends, Ends.class);
        boolean closed = path.closed || asked == Ends.CLOSED || asked == Ends.PERIODIC;
        boolean clamped = startTangent != null || endTangent != null || asked == Ends.CLAMPED;
        if ((closed && clamped) || (asked == Ends.BESSEL && (closed || clamped))) {
            throw new BadUsage("the ends are Bessel, closed or clamped by tangents; ask for only one of these");
        }
        if (clamped && (startTangent == null || endTangent == null)) {
            throw new BadUsage("clamped ends need both --start-tangent and --end-tangent");
        }
        return closed ? Ends.CLOSED : clamped ? Ends.CLAMPED : Ends.BESSEL;
    }

    private RationalInterpolator interpolator() {
        WeightRepair method = Choices.of("--repair", repair, WeightRepair.class);
        RationalInterpolator chosen = RationalInterpolator.defaults()
                .withParametrization(path.rule())
                .withRepair(Objects.requireNonNullElse(method, WeightRepair.LEAST_CHANGE))
                .withInflectionRemoval(removeInflections);
        if (floor != null) {
            double share = Choices.number("--floor", floor);
            if (!(share > 0 && share <= 1)) {
                throw new BadUsage("--floor is %s; give a share above 0 and at most 1", floor);
            }
            chosen = chosen.withFloor(share);
        }
        if (startTangent == null || endTangent == null) {
            return chosen;
        }
        double[] start = Choices.numbers("--start-tangent", startTangent);
        double[] end = Choices.numbers("--end-tangent", endTangent);
        if (start.length != end.length || start.length < 2 || start.length > 3) {
            throw new BadUsage("the tangents are %s and %s; give both as X,Y or X,Y,Z", startTangent, endTangent);
        }
        return chosen.withTangents(start, end);
    }

    private void report(Job job, PointFile table, Points points, RationalFit fit, Ends kind) {
        List<Diagnostic> remarks = fit.diagnostics();
        remarks.subList(0, fit.notes().size()).forEach(note -> job.note(table.worded(note, BRIEF)));
        job.report(points + (kind == Ends.CLOSED ? "" : kind == Ends.CLAMPED ? ", clamped ends" : ", Bessel ends")
                + "; parametrization " + path.rule(table).name());
        job.report("positive control weights from the weights as given: exact test "
                + (fit.passesExactTest() ? "passed" : "failed") + ", sufficient test "
                + (fit.passesSufficientTest() ? "passed" : "failed"));
        List<RationalFit.Change> changes = fit.changes();
        String named = changes.stream()
                .limit(MOST_NAMED)
                .map(change -> table.place(change.point()) + " from " + Decimals.rounded(change.from(), 7) + " to "
                        + Decimals.rounded(change.to(), 7))
                .collect(Collectors.joining(", "));
        job.report("weights changed: " + (changes.isEmpty() ? "none" : named)
                + (changes.size() > MOST_NAMED ? " and " + (changes.size() - MOST_NAMED) + " more" : ""));
        DoubleSummaryStatistics range = Arrays.stream(fit.curve().weights()).summaryStatistics();
        job.report(range.getCount() + " control points, with weights from " + Decimals.rounded(range.getMin(), 4)
                + " to " + Decimals.rounded(range.getMax(), 4));
        remarks.subList(fit.notes().size(), remarks.size())
                .forEach(warning -> job.report("warning: " + BRIEF.of(warning)));
    }
}
