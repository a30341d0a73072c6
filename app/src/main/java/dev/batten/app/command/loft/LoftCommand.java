package dev.batten.app.command.loft;

import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.PointFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Task;
import dev.batten.app.model.Body;
import dev.batten.app.model.LoftModel;
import dev.batten.app.output.Decimals;
import dev.batten.surface.Loft;
import dev.batten.surface.LoftFit;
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
    @Parameters(
            paramLabel = "FILE",
            description = "Rows of section, x, y and z; a table of offsets; a height field; or - for standard input.")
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
        Loft loft = method.loft();
        sections.prepare();
        results.prepare(job, output, cad, plot);
        save.prepare(job);

        SectionFile data = sections.read(tables.read(job, file), tables, method);
        method.check(data.isHeights());
        job.progress().start("lofting", 0);
        LoftFit fit = data.fit(loft);
        Body body = data.body(file.toString().equals("-") ? "loft" : PointFlags.stem(file), fit);
        report(job, data, fit, body);
        save.write(job, LoftModel.KIND, json -> LoftModel.write(json, body));
        results.write(job, body, output, cad, plot);
    }

    private void report(Job job, SectionFile data, LoftFit fit, Body body) {
        int creases = fit.surface().creases().length;
        job.report(data.size() + (data.isHeights() ? " lines" : sections.closed ? " closed sections" : " open sections")
                + ", " + body.points().length / 3 + " points"
                + (creases == 0 ? "" : ", " + creases + (creases == 1 ? " crease" : " creases"))
                + "; " + method.method + " with " + method.family);
        int worst = IntStream.range(0, data.size())
                .reduce((a, b) -> fit.deviation(b) > fit.deviation(a) ? b : a)
                .orElseThrow();
        job.report("largest deviation " + Decimals.rounded(fit.deviation(), 3)
                + (method.interpolates() ? "" : " in " + data.name(worst))
                + ", tolerance " + Decimals.rounded(fit.tolerance(), 3));
    }
}
