package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.model.TensorForm;
import dev.batten.app.output.RowWriter;
import dev.batten.app.places.Places;
import dev.batten.lookup.internal.Lattice;
import dev.batten.model.internal.LookupModel;
import dev.batten.model.internal.LookupModel.Heading;
import dev.batten.spline.Extrapolation;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what becomes of a lookup table, whether just fitted or read from a model. */
public final class QueryFlags {
    /** The places on each axis of the default grid, by the number of inputs. */
    private static final int[] USUAL_COUNTS = {0, 0, 51, 21, 11};

    @Option(
            names = "--at",
            paramLabel = "FILE",
            description = "Look up each row of a table of the inputs, or a point such as 35,12.")
    @Nullable
    public String at;

    @Option(
            names = "--grid",
            paramLabel = "NxM",
            description = "Resample at so many even places on each input. Default: 51x51, 21x21x21 or 11x11x11x11.")
    @Nullable
    public String grid;

    @Option(
            names = "--derivatives",
            paramLabel = "N",
            description = "1 adds the gradient, and 2 the second derivatives too.")
    public int derivatives;

    @Option(
            names = "--extrapolate",
            paramLabel = "RULE",
            description = "Outside the table: error (the default), hold, linear, periodic or nan; or one for each"
                    + " input, as in hold,linear.")
    @Nullable
    public String extrapolate;

    @Option(
            names = "--coefficients",
            paramLabel = "FILE",
            description = "Write knots and B-spline coefficients as JSON, for SciPy's NdBSpline.")
    @Nullable
    public Path coefficients;

    private String format = "";
    private List<Extrapolation> rules = List.of();
    private List<Integer> counts = List.of();

    /** Checks the flags and the files before any work is done, and gives the format of the rows. */
    public String prepare(Job job, OutputFlags output, PlotFlags plot) {
        if (at != null && grid != null) {
            throw new BadUsage("give --at or --grid, not both");
        }
        if (derivatives < 0 || derivatives > 2) {
            throw new BadUsage("--derivatives is %s; give 0, 1 or 2", derivatives);
        }
        rules = Stream.of(Objects.requireNonNullElse(extrapolate, "error").split(",", -1))
                .map(word -> Objects.requireNonNull(Choices.of("--extrapolate", word.strip(), Extrapolation.class)))
                .toList();
        if (grid != null) {
            counts = Stream.of(grid.split("[xX]", -1))
                    .map(word -> word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0)
                    .toList();
            if (Collections.min(counts) < 2) {
                throw new BadUsage("--grid is %s; give a count of 2 or more for each input, as in 50x40", grid);
            }
        }
        format = output.prepare(job, RowWriter.FORMATS);
        plot.prepare(job);
        SaveFlags.claim(job, "--coefficients", coefficients);
        return format;
    }

    /** Refuses a --log that names other axes than a stored model has. */
    public static void requireAxes(@Nullable String log, LookupModel model) {
        if (log != null && !LogAxes.areThoseOf(log, model)) {
            throw new BadUsage(
                    "the model was not fitted with --log %s, which changes the table; give it to batten lookup"
                            + " and save again",
                    log);
        }
    }

    /** Does all that the flags ask of a stored model. */
    public void answer(Job job, LookupModel model, Path source, TableFlags tables, OutputFlags output, PlotFlags plot) {
        Queries places = places(job, tables, model.inputs(), model.lattice());
        LookupReport.describe(job, model);
        write(job, model, places, source, output, plot);
    }

    /** Finds and checks the points, which needs no fit. */
    Queries places(Job job, TableFlags tables, List<Heading> inputs, Lattice lattice) {
        List<Extrapolation> each = forEach("--extrapolate", rules, inputs);
        if (at != null) {
            return new File(at).exists() || !at.matches("[+-]?\\.?\\d[-+\\d.,;eE ]*")
                    ? Queries.read(tables.readFurther(job, job.read(Path.of(at))), inputs, lattice, each)
                    : Queries.listed(
                            Choices.numbers("--at", at.strip().replaceAll(" *[,; ] *", ",")), inputs, lattice, each);
        }
        int[] sizes =
                forEach("--grid", counts.isEmpty() ? List.of(USUAL_COUNTS[inputs.size()]) : counts, inputs).stream()
                        .mapToInt(count -> count)
                        .toArray();
        if (Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) > Places.MOST) {
            throw new BadUsage(
                    "--grid %s gives more than %s rows, which is the limit; take fewer",
                    Lattice.shape(sizes), Places.MOST);
        }
        return Queries.even(lattice, sizes, each);
    }

    private static <T> List<T> forEach(String flag, List<T> given, List<Heading> inputs) {
        if (given.size() != 1 && given.size() != inputs.size()) {
            throw new BadUsage(
                    "%s has %s parts; give one, or one for each of %s", flag, given.size(), Queries.listed(inputs));
        }
        return given.size() == 1 ? Collections.nCopies(inputs.size(), given.get(0)) : given;
    }

    void write(Job job, LookupModel model, Queries places, Path source, OutputFlags output, PlotFlags plot) {
        if (coefficients != null) {
            job.outputs().write(coefficients, TensorForm.of(model));
        }
        plot.write(
                job,
                () -> LookupPlot.figure(
                        job, model, source.toString().equals("-") ? "" : String.valueOf(source.getFileName())));
        output.write(job, new LookupRows(model, places, derivatives, format, job.progress()));
    }
}
