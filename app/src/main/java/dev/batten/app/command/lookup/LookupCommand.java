package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Task;
import dev.batten.lookup.internal.FieldFit;
import dev.batten.lookup.internal.Latitude;
import dev.batten.lookup.internal.LookupFunction;
import dev.batten.model.internal.LookupModel;
import dev.batten.model.internal.LookupModel.Output;
import dev.batten.spline.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "lookup",
        description = "Interpolate a table of 2 to 4 inputs on a grid: smoothly, monotone where the data are, and"
                + " within their range.",
        footer = "%nExample:%n  batten lookup examples/data/lookup/cell-voltage.csv --at 35,12 --plot voltage.png")
public final class LookupCommand extends Task {
    @Parameters(
            paramLabel = "FILE",
            description = "Rows of inputs and a value; a matrix with numbers over its columns and before its rows; or -"
                    + " for standard input.")
    Path file = Path.of("-");

    @Option(
            names = "--inputs",
            paramLabel = "COL,COL",
            description = "The columns of the inputs. Default: all the others.")
    @Nullable
    String inputs;

    @Option(names = "--value", paramLabel = "COL[,COL]", description = "The columns of the values. Default: the last.")
    @Nullable
    String values;

    @Option(
            names = "--merge",
            paramLabel = "PERCENT",
            description =
                    "Take an input's values as one node if they differ by at most this much of its span, as in 0.01%%.")
    @Nullable
    String merge;

    @Option(names = "--peaks", description = "Let a peak or a dip fall between nodes, where a grid line turns.")
    boolean peaks;

    @Option(names = "--free", paramLabel = "A,B", description = "Keep no monotonicity along these inputs.")
    @Nullable
    String free;

    @Option(names = "--lower", paramLabel = "Y", description = "The least value under --peaks and --free.")
    @Nullable
    String lower;

    @Option(names = "--upper", paramLabel = "Y", description = "The greatest value under --peaks and --free.")
    @Nullable
    String upper;

    @Option(
            names = "--log",
            paramLabel = "COL[,COL]",
            description = "Fit and plot these columns on log axes; also inputs, values, or xy for all.")
    @Nullable
    String log;

    @Mixin
    QueryFlags queries = new QueryFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    PlotFlags plot = new PlotFlags();

    @Mixin
    SaveFlags save = new SaveFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    @Override
    public void run(Job job) {
        double share = mergeShare();
        Span bounds = Choices.bounds(lower, upper);
        queries.prepare(job, output, plot);
        save.prepare(job);

        Readings readings = new ReadingsReader(tables.read(job, file))
                .read(inputs, values, tables)
                .merged(share);
        readings.checkBounds(bounds.from(), bounds.to());
        LogAxes logs = new LogAxes(log, readings);
        Gridded grid = Gridded.of(readings, logs);
        Latitude latitude = new Latitude(peaks, freeAxes(readings), bounds.from(), bounds.to());
        Queries places = queries.places(job, tables, readings.inputs(), grid.lattice());

        job.progress()
                .start(
                        "fitting",
                        FieldFit.steps(grid.lattice()) * readings.outputs().size());
        List<Output> outputs = new ArrayList<>();
        for (int j = 0; j < readings.outputs().size(); j++) {
            outputs.add(new Output(
                    readings.outputs().get(j),
                    LookupFunction.fit(
                            grid.lattice(), grid.values()[j], latitude, logs.hasValue(j), job.progress()::advance)));
        }
        LookupModel model = new LookupModel(readings.inputs(), outputs);
        LookupReport.describe(job, model);
        LookupReport.measure(job, model, readings);
        save.write(job, model);
        queries.write(job, model, places, file, output, plot);
    }

    private double mergeShare() {
        if (merge == null) {
            return 0;
        }
        double percent = merge.endsWith("%") ? Choices.number("--merge", merge.substring(0, merge.length() - 1)) : -1;
        if (percent < 0 || percent >= 50) {
            throw new BadUsage("--merge is %s; give a share of each input's span below 50%%, such as 0.01%%", merge);
        }
        return percent / 100;
    }

    private int freeAxes(Readings readings) {
        int mask = 0;
        for (String name : free == null ? new String[0] : free.split(",", -1)) {
            mask |= 1 << readings.input("--free", name.strip());
        }
        return mask;
    }
}
