package dev.batten.app.cli;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.job.Task;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The entry point: it runs one command, and turns whatever goes wrong into one line and an exit code. */
public final class Main {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;

    private Main() {}

    /** Runs the command line and exits. */
    public static void main(String[] args) {
        // Logback takes longer to start than a small fit takes, so it starts only on request.
        if (List.of(args).contains("--verbose")) {
            System.setProperty("batten.log", "DEBUG");
        } else {
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
        System.exit(run(
                args, new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out), System.err));
    }

    /** Runs the command line on the given streams, and gives the exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, PrintStream err) {
        Job job = new Job(in, out, err);
        try (job) {
            try {
                dispatch(args, job, err);
            } catch (Job.ReaderLeft e) {
                job.fallSilent();
            }
            job.finish();
            return 0;
        } catch (ParameterException e) {
            return job.fail(BAD_USAGE, Commands.explain(e));
        } catch (BadUsage e) {
            return job.fail(BAD_USAGE, e.getMessage());
        } catch (BadData | IllegalArgumentException e) {
            return job.fail(BAD_DATA, e.getMessage());
        } catch (OutOfMemoryError e) {
            return job.fail(
                    BAD_DATA,
                    "out of memory with " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; allow more, as with JAVA_OPTS=-Xmx8g, or split the input");
        } catch (RuntimeException e) {
            if (List.of(args).contains("--verbose")) {
                e.printStackTrace(err);
            }
            return job.fail(BAD_DATA, "internal error: " + e + "; --verbose shows where");
        }
    }

    private static void dispatch(String[] args, Job job, PrintStream err) {
        CommandLine line = Commands.parse(args);
        if (line.isVersionHelpRequested()) {
            job.print(Commands.version() + "\n");
        } else if (line.isUsageHelpRequested()) {
            job.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else if (line.getCommand() instanceof Task task) {
            // Unlike a note, a warning is shown at once: it may explain why the command then fails.
            Providers.with(
                    task.pluginFolders,
                    warning -> err.println("warning: " + warning.replaceAll("\\p{Cc}", " ")),
                    job::note,
                    () -> task.run(job));
        } else {
            throw new BadUsage(
                    "give a command: %s; see '%s --help'",
                    String.join(", ", line.getSubcommands().keySet()),
                    line.getCommandSpec().qualifiedName());
        }
    }
}
