package dev.batten.app.cli;

import picocli.CommandLine.Option;

/** A command that does work. It fails by throwing BadUsage or BadData; the library's refusals count as bad data. */
abstract class Task {
    /** Read by {@link Main} before parsing, since logging must be set up first. */
    @Option(names = "--verbose", order = 1000, description = "Log what the library does.")
    boolean verbose;

    abstract void run(Job job);
}
