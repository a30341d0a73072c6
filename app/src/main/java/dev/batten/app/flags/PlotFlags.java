package dev.batten.app.flags;

import dev.batten.app.job.Job;
import dev.batten.app.output.Outputs;
import dev.batten.app.plot.Figure;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that draws a command's result. */
public final class PlotFlags {
    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the result as PNG or SVG.")
    @Nullable
    public Path file;

    /** Checks the file before any work is done. */
    public void prepare(Job job) {
        if (file != null) {
            job.outputs().claim(file);
            Outputs.format(file, Figure.FORMATS);
        }
    }

    /** Makes and writes the figure, if one was asked for. */
    public void write(Job job, Supplier<Figure> figure) {
        if (file != null) {
            String format = Outputs.format(file, Figure.FORMATS);
            job.progress().start("drawing", 0);
            job.outputs().write(file, out -> figure.get().write(out, format));
        }
    }
}
