package dev.batten.app.command.loft;

import dev.batten.app.fault.Wording;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.PointFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Task;
import dev.batten.app.table.Table;
import dev.batten.internal.json.Decimals;
import dev.batten.surface.Loft;
import dev.batten.surface.LoftFit;
import dev.batten.surface.internal.Crowding;
import dev.batten.surface.internal.access.SurfaceAccess;
import dev.batten.surface.model.internal.Body;
import dev.batten.surface.model.internal.LoftModel;
import java.nio.file.Path;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "loft",
        description = "Pass a smooth surface through cross-sections, and write it as CSV, OBJ, STL or STEP.",
        footer = "%nExample:%n  batten loft examples/data/surfaces/hull.csv --mirror --cap --output hull.stl")
public final class LoftCommand extends Task {
    /** For measured distances, which need few digits. */
    static final Wording BRIEF = Wording.FLAGS.withNumbers(value -> Decimals.rounded(value, 3));

    @Parameters(
            paramLabel = "FILE",
            description = "Rows of section, x, y and z; a table of offsets; a height field; the stations of a wing;"
                    + " or - for standard input.")
    Path file = Path.of("-");

    @Mixin
    SectionFlags sections = new SectionFlags();

    @Mixin
    LoftMethodFlags method = new LoftMethodFlags();

    @Mixin
    SurfaceFlags results = new SurfaceFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    CadFlags cad = new CadFlags();

    @Mixin
    PlotFlags plot = new PlotFlags();

    @Mixin
    SaveFlags save = new SaveFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    @Override
    public void run(Job job) {
        Loft loft = method.loft(results.axis());
        sections.prepare();
        results.prepare(job, output, cad, plot);
        save.prepare(job);

        Table table = tables.read(job, file);
        boolean wing = sections.isWing(table);
        SectionFile data = wing ? sections.wing(job, table, tables, file) : sections.read(table, tables, method);
        method.check(data.isHeights());
        if (results.writesSurface() && !method.method.equals("net")) {
            StepShapes.check(data.size());
            loft = cad.tolerance == null ? loft.withControlNetLimit() : loft;
        }
        job.progress().start("lofting", 0);
        LoftFit fit = data.fit(wing ? loft.withAlignment(false) : loft);
        Body body = data.body(file.toString().equals("-") ? "loft" : PointFlags.stem(file), fit, meshLines(fit, wing));
        sections.noteTolerances(table, fit);
        report(job, data, fit, body);
        save.write(job, new LoftModel(body));
        results.write(job, body, output, cad, plot);
    }

    /** A named method keeps even lines, as in release 1.0.0, which had no wings. */
    private Body.MeshLines meshLines(LoftFit fit, boolean wing) {
        if (fit.method().equals("net")) {
            return Body.MeshLines.EVEN;
        }
        if (wing) {
            return Body.MeshLines.ADAPTIVE;
        }
        return method.method.equals("auto")
                        && Crowding.cutsNose(SurfaceAccess.skinOf(fit.surface()), SurfaceFlags.LINES)
                ? Body.MeshLines.ADAPTIVE_BY_DEFAULT
                : Body.MeshLines.EVEN;
    }

    private void report(Job job, SectionFile data, LoftFit fit, Body body) {
        int creases = fit.surface().creases().length;
        boolean closed = fit.surface().isClosedInU();
        if (creases == 0 && sections.cornerAngle == null && !data.isHeights()) {
            data.noteSharpEdge(closed);
        }
        job.report(data.size() + (data.isHeights() ? " lines" : closed ? " closed sections" : " open sections")
                + ", " + body.points().length / 3 + " points"
                + (creases == 0 ? "" : ", " + creases + (creases == 1 ? " crease" : " creases"))
                + "; " + fit.method() + (body.isNet() ? "" : " with " + method.family));
        fit.reason().ifPresent(reason -> job.report("net was chosen because " + BRIEF.of(reason)));
        int worst = IntStream.range(0, data.size())
                .reduce((a, b) -> fit.deviation(b) > fit.deviation(a) ? b : a)
                .orElseThrow();
        job.report("largest deviation " + Decimals.rounded(fit.deviation(), 3)
                + (fit.method().equals("tension") ? "" : " in " + data.name(worst))
                + ", tolerance " + Decimals.rounded(fit.tolerance(), 3));
    }
}
