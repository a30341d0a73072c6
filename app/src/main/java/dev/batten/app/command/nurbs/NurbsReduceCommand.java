package dev.batten.app.command.nurbs;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.PointFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Task;
import dev.batten.app.table.text.Input;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Reduction;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.DxfDocument;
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
        description = "Turn NURBS curves of any degree into cubics with positive weights, within a certified bound."
                + " From DXF to DXF, all else in the drawing is kept.",
        footer = "%nExample:%n  batten nurbs reduce examples/data/nurbs/quartic.json --tolerance 1e-3 --plot q.png")
final class NurbsReduceCommand extends Task {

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
        String name = PointFlags.stem(file);
        if (output.isDxf() && CurveFile.isDxf(input)) {
            DxfDocument drawing = CurveFile.drawing(input, job::note);
            Reductions all = new Reductions(job, input.name(), drawing.splines().size(), limit, how);
            DxfDocument reduced;
            try {
                reduced = drawing.withSplines(
                        spline -> all.next(spline.name(), spline.curve(), spline.magnification(), 1));
            } catch (IllegalArgumentException e) {
                throw new BadData("%s: %s", input.name(), Wording.FLAGS.of(e));
            }
            all.finish(plot, name);
            output.write(job, reduced);
            return;
        }
        CurveFile given = CurveFile.read(input, job::note);
        Reductions all = new Reductions(job, input.name(), given.curves().size(), limit, how);
        List<Named<NurbsCurve>> cubics = new ArrayList<>();
        for (Named<NurbsCurve> named : given.curves()) {
            // SVG has no weights, and getting rid of them takes the other half of the tolerance.
            double share = output.isSvg() && named.shape().isRational() ? 0.5 : 1;
            cubics.add(new Named<>(named.name(), all.next(named.name(), named.shape(), 1, share)));
        }
        all.finish(plot, name);
        output.write(job, name, new CurveFile(cubics, given.unit(), given.millimetres()), limit / 2);
    }
}
