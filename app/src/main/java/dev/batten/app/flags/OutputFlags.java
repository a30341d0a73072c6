package dev.batten.app.flags;

import dev.batten.app.job.Job;
import dev.batten.app.output.Content;
import dev.batten.app.output.HeldText;
import dev.batten.app.output.Outputs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that sends a command's result to a file. */
public final class OutputFlags {
    @Option(names = "--output", paramLabel = "FILE", description = "Write here, in the format of the extension.")
    @Nullable
    Path file;

    /** Checks the file before any work is done, and gives its format. Standard output gets the first. */
    public String prepare(Job job, List<String> formats) {
        if (file == null || file.toString().equals("-")) {
            return formats.get(0);
        }
        job.outputs().claim(file);
        return Outputs.format(file, formats);
    }

    /** Writes a result that may yet be refused half way. Unless it goes to a regular file, it is finished first. */
    public void writeWhole(Job job, Content content) {
        boolean drafted =
                file != null && !file.toString().equals("-") && (Files.isRegularFile(file) || !Files.exists(file));
        write(job, drafted ? content : HeldText.of(content));
    }

    /** Writes the result. Do it last, since standard output cannot be taken back. */
    public void write(Job job, Content content) {
        if (file == null || file.toString().equals("-")) {
            job.print(content);
        } else {
            job.outputs().write(file, content);
        }
    }
}
