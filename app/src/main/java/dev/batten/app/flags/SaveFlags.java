package dev.batten.app.flags;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.job.Job;
import dev.batten.diagnostic.RefusalException;
import dev.batten.model.internal.ModelFile;
import dev.batten.model.internal.Saved;
import java.nio.file.Path;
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

    /** Writes the model, if one was asked for. */
    public void write(Job job, Saved model) {
        if (file != null) {
            job.progress().start("saving", 0);
            try {
                job.outputs().write(file, out -> ModelFile.write(out, model));
            } catch (RefusalException e) {
                throw BadData.of(e);
            }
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
