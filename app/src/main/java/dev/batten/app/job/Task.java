package dev.batten.app.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** A command that does work. It fails by throwing BadUsage or BadData; the library's refusals count as bad data. */
public abstract class Task {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 999,
            description = "Load the plugin JARs or classes in this folder too. They run with your full rights.")
    public List<Path> pluginFolders = new ArrayList<>();

    /** Read by {@link Main} before parsing, since logging must be set up first. */
    @Option(names = "--verbose", order = 1000, description = "Log what the library does.")
    boolean verbose;

    /** Does the work. */
    public abstract void run(Job job);
}
