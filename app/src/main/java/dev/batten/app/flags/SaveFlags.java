package dev.batten.app.flags;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.job.Job;
import dev.batten.app.json.JsonOut;
import dev.batten.app.model.Model;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that keeps a command's result as a model. */
public final class SaveFlags {
    @Option(names = "--save", paramLabel = "FILE", description = "Keep the result as a JSON model, for batten eval.")
    @Nullable
    public Path file;

    /** Checks the file before any work is done. */
    public void prepare(Job job) {
        claim(job, "--save", file);
    }

    /** Writes the header and then the fields of the kind, if a model was asked for. */
    public void write(Job job, String kind, Consumer<JsonOut> fields) {
        write(job, kind, 1, fields);
    }

    /** Does the same for a model that needs a later version. */
    public void write(Job job, String kind, int version, Consumer<JsonOut> fields) {
        if (file != null) {
            job.progress().start("saving", 0);
            job.outputs().write(file, Model.of(kind, version, fields));
        }
    }

    /** Claims a JSON file that is written beside a command's main result. */
    public static void claim(Job job, String flag, @Nullable Path file) {
        if (file == null) {
            return;
        }
        if (file.toString().matches("(?i)-|.*\\.(csv|tsv|txt|xlsx|png|svg|dxf|step|stp|obj|stl)")) {
            throw new BadUsage("%s writes a JSON file, not '%s'; give a name such as model.json", flag, file);
        }
        job.outputs().claim(file);
    }
}
