package dev.batten.app.command.eval;

import dev.batten.app.cad.CadFile;
import dev.batten.app.command.curve.CurveOutputs;
import dev.batten.app.command.curve.CurveSamplingFlags;
import dev.batten.app.command.fit.FitCommand;
import dev.batten.app.command.fit.FitReport;
import dev.batten.app.command.fit.RecipeReport;
import dev.batten.app.command.fit.ResultFlags;
import dev.batten.app.command.loft.SurfaceFlags;
import dev.batten.app.command.lookup.QueryFlags;
import dev.batten.app.command.nurbs.PatchRows;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.job.Task;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.app.plot.Figure;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.text.Input;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.json.JsonIn;
import dev.batten.model.internal.FitModel;
import dev.batten.model.internal.LookupModel;
import dev.batten.model.internal.ModelFile;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.model.internal.PatchModel;
import dev.batten.param.model.internal.CurveModel;
import dev.batten.surface.model.internal.Body;
import dev.batten.surface.model.internal.LoftModel;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
        name = "eval",
        description = "Evaluate a model that was written by --save, with the same bits as the command that saved it."
                + " It takes that command's flags for sampling and output.",
        footer = "%nExample:%n  batten fit examples/data/akima.csv --save akima.json%n"
                + "  batten eval akima.json --at 2.5,12")
public final class EvalCommand extends Task {
    @Parameters(paramLabel = "MODEL", description = "The JSON file, or - for standard input.")
    Path file = Path.of("-");

    @Mixin
    ResultFlags results = new ResultFlags();

    @Mixin
    CurveSamplingFlags.Extras curves = new CurveSamplingFlags.Extras();

    @Mixin
    SurfaceFlags surfaces = new SurfaceFlags();

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--duplicates", paramLabel = "RULE", description = "jump, if the model was fitted with it.")
    @Nullable
    String duplicates;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, in the table of --at.")
    @Nullable
    String decimal;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy, mdy or ymd, in the table of --at.")
    @Nullable
    String dates;

    @Option(names = "--times", paramLabel = "PARTS", description = "hm or ms, in the table of --at.")
    @Nullable
    String times;

    @Option(names = "--encoding", paramLabel = "NAME", description = "That of the table of --at, if it is not Unicode.")
    @Nullable
    String encoding;

    /** Each kind checks the flags for itself, since they differ in their formats and places. */
    @Override
    public void run(Job job) {
        JsonIn model = read(job.read(file));
        switch (model.text("kind")) {
            case FitModel.KIND -> fit(job, model);
            case CurveModel.KIND -> curve(job, model);
            case LoftModel.KIND -> loft(job, model);
            case LookupModel.KIND -> lookup(job, model);
            case PatchModel.KIND -> patch(job, model);
            default ->
                throw new BadData(
                        "%s: this Batten cannot evaluate a model of the kind '%s'; upgrade it",
                        model.place("kind"), model.text("kind"));
        }
    }

    /** Keeps no hold on the file's bytes, which may be many. */
    private static JsonIn read(Input input) {
        return opened(() -> ModelFile.read(input.name(), input.text()));
    }

    /** Words the library's refusal of a file. */
    private static <T> T opened(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (RefusalException e) {
            throw BadData.of(e);
        }
    }

    /** Gives the flags by which the table of --at is read. */
    TableFlags tables() {
        TableFlags tables = new TableFlags();
        tables.decimal = decimal;
        tables.dates = dates;
        tables.times = times;
        tables.encoding = encoding;
        return tables;
    }

    /** Refuses any flag but those of a kind and those of all kinds. */
    private void allow(String kind, String flags) {
        List<String> allowed = List.of((flags + " --output --plot --unit --cad-tolerance").split(" ", -1));
        for (OptionSpec option : spec.options()) {
            String name = option.longestName();
            // The parser keeps no record of a flag that takes its own value.
            boolean given = name.equals("--mirror")
                    ? surfaces.mirror != null
                    : spec.commandLine().getParseResult().hasMatchedOption(option);
            if (given && !allowed.contains(name) && !name.equals("--verbose")) {
                throw new BadUsage(
                        "%s does not apply to the model of a %s; it takes %s", name, kind, String.join(", ", allowed));
            }
        }
    }

    private void curve(Job job, JsonIn json) {
        allow(
                CurveModel.KIND,
                "--samples --step --at --by-length --chord-tolerance --tangent --curvature --length --decimal"
                        + " --cosine");
        CurveSamplingFlags sampling = new CurveSamplingFlags();
        sampling.samples = results.evaluation.where.samples;
        sampling.step = results.evaluation.where.step;
        sampling.at = results.evaluation.where.at;
        sampling.extras = curves;
        CurveOutputs outputs = new CurveOutputs(sampling, results.output, results.cad, results.plot);
        String format = outputs.prepare(job, false);
        CurveModel model =
                opened(() -> CurveModel.read(json, Providers.catalog().families()));
        job.report((model.curve().isClosed() ? "closed" : "open") + " curve in "
                + model.curve().dimension() + "-D; " + model.method());
        outputs.write(job, model, tables(), format);
    }

    private void loft(Job job, JsonIn json) {
        allow(LoftModel.KIND, "--grid --mirror --cap --view --draught --cut");
        surfaces.prepare(job, results.output, results.cad, results.plot);
        Body body = opened(() -> LoftModel.read(json, Providers.catalog().families()));
        job.report(body.surface() + "; " + json.text("method") + (body.isNet() ? "" : " with " + json.text("family")));
        surfaces.write(job, body, results.output, results.cad, results.plot);
    }

    private void patch(Job job, JsonIn json) {
        allow(PatchModel.KIND, "--grid");
        if (results.plot.file != null) {
            throw new BadUsage("--plot cannot draw a NURBS surface; give --output FILE.step, and open that");
        }
        String format = results.output.prepare(job, CadFlags.formats(RowWriter.FORMATS, CadFlags.SURFACES));
        boolean step = results.cad.prepare(format);
        int[] counts = surfaces.gridCounts(format);
        NurbsSurface surface = opened(() -> PatchModel.read(json));
        job.report(surface.toString());
        if (step) {
            String name = FitCommand.title(file);
            CadFile shapes = results.cad.open(format, name).add(name, surface);
            job.report(shapes.summary());
            results.output.write(job, shapes);
        } else {
            results.output.write(job, new PatchRows(surface, counts[0], counts[1], format));
        }
    }

    private void lookup(Job job, JsonIn json) {
        allow(LookupModel.KIND, "--at --grid --derivatives --extrapolate --coefficients --log --decimal --encoding");
        ParseResult given = spec.commandLine().getParseResult();
        QueryFlags queries = new QueryFlags();
        queries.at = given.matchedOptionValue("--at", null);
        queries.grid = given.matchedOptionValue("--grid", null);
        queries.derivatives = given.matchedOptionValue("--derivatives", 0);
        queries.extrapolate = given.matchedOptionValue("--extrapolate", null);
        queries.coefficients = given.matchedOptionValue("--coefficients", null);
        results.cad.prepare(queries.prepare(job, results.output, results.plot));
        LookupModel model = LookupModel.read(json);
        QueryFlags.requireAxes(given.matchedOptionValue("--log", null), model);
        queries.answer(job, model, file, tables(), results.output, results.plot);
    }

    private void fit(Job job, JsonIn json) {
        allow(
                FitModel.KIND,
                "--samples --step --at --derivatives --integral --inverse --extrapolate --coefficients"
                        + " --bins --slope-column --log --wrap --max-gap --duplicates"
                        + " --decimal --dates --times --encoding");
        results.prepare(job);
        if (duplicates != null && !duplicates.equalsIgnoreCase("jump")) {
            throw new BadUsage(
                    "--duplicates %s merges rows of data, which a model has not; give it to batten fit", duplicates);
        }
        FitModel saved = opened(() -> FitModel.read(json, Providers.catalog().families()));
        results.known.requireIn(saved);
        FitModel model = results.evaluation.extrapolated(results.recipe.applied(saved, duplicates != null));
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        for (FitModel.Entry entry : model.series()) {
            x.accept(entry.trace().domain().from());
            x.accept(entry.trace().domain().to());
        }
        Unit unit = Unit.of(model.unit());
        int count = model.series().size();
        String method = model.method()
                + model.series().stream()
                        .flatMap(entry -> entry.trace().branches().stream())
                        .flatMap(branch -> branch.spline().stream())
                        .findFirst()
                        .map(spline -> " with " + spline.family().name())
                        .orElse("");
        job.report((count == 1 ? "" : count + " series, ") + "x from " + unit.format(x.getMin()) + " to "
                + unit.format(x.getMax()) + "; " + method);
        FitReport.unit(job, unit);
        RecipeReport.describe(job, model);
        RecipeReport.rules(job, saved);
        Content result = results.result(job, model, tables(), FitCommand.title(file));
        results.plot.write(job, () -> figure(job, model, method));
        results.output.write(job, result);
    }

    private Figure figure(Job job, FitModel model, String method) {
        SplinePlot picture = FitCommand.picture(file, model);
        int count = FitCommand.seriesDrawn(job, model);
        for (int i = 0; i < count; i++) {
            FitCommand.draw(picture, model.series().get(i), method, i, count);
        }
        return picture.figure();
    }
}
