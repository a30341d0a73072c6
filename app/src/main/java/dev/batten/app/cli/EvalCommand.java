package dev.batten.app.cli;

import dev.batten.app.fault.BadData;
import dev.batten.app.model.FitModel;
import dev.batten.app.model.JsonIn;
import dev.batten.app.model.Model;
import dev.batten.app.output.Content;
import dev.batten.app.plot.Figure;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.table.Unit;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "eval",
        description = "Evaluate a model that was written by --save, with the same bits as the command that saved it.",
        footer = "%nExample:%n  batten fit examples/data/akima.csv --save akima.json%n"
                + "  batten eval akima.json --at 2.5,12")
final class EvalCommand extends Task {
    @Parameters(paramLabel = "MODEL", description = "The JSON file, or - for standard input.")
    Path file = Path.of("-");

    @Mixin
    ResultFlags results = new ResultFlags();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, in the table of --at.")
    @Nullable
    String decimal;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy, mdy or ymd, in the table of --at.")
    @Nullable
    String dates;

    /** Each kind checks the flags for itself, since they differ in their formats and places. */
    @Override
    void run(Job job) {
        JsonIn model = Model.read(job.read(file));
        switch (model.text("kind")) {
            case FitModel.KIND -> fit(job, model);
            default ->
                throw new BadData(
                        "%s: this Batten cannot evaluate a model of the kind '%s'; upgrade it",
                        model.place("kind"), model.text("kind"));
        }
    }

    /** Gives the flags by which the table of --at is read. */
    TableFlags tables() {
        TableFlags tables = new TableFlags();
        tables.decimal = decimal;
        tables.dates = dates;
        return tables;
    }

    private void fit(Job job, JsonIn json) {
        results.prepare(job);
        FitModel model = FitModel.read(json, Providers.catalog().families());
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        for (FitModel.Entry entry : model.series()) {
            x.accept(entry.spline().domain().from());
            x.accept(entry.spline().domain().to());
        }
        Unit unit = model.unit();
        int count = model.series().size();
        String method = model.method() + " with "
                + model.series().get(0).spline().family().name();
        job.report((count == 1 ? "" : count + " series, ") + "x from " + unit.format(x.getMin()) + " to "
                + unit.format(x.getMax()) + "; " + method);
        FitReport.unit(job, unit);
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
