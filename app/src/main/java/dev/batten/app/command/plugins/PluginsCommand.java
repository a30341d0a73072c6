package dev.batten.app.command.plugins;

import dev.batten.app.fault.BadData;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.job.Task;
import dev.batten.app.output.RowWriter;
import dev.batten.app.plugins.Entry;
import dev.batten.app.plugins.Inventory;
import dev.batten.app.plugins.Kind;
import dev.batten.app.plugins.Plugins;
import dev.batten.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "plugins",
        description = "List the families, methods (of kind strategy) and parametrizations, with what they declare,"
                + " as CSV.",
        footer = "%nExample:%n  batten plugins --plugins examples/plugin/target --check")
public final class PluginsCommand extends Task {
    @Option(
            names = "--check",
            description = "Run the conformance kits. A violation, a skipped plugin or an empty folder gives exit 1.")
    boolean check;

    @Override
    public void run(Job job) {
        Plugins all = Providers.plugins();
        List<String> header = new ArrayList<>(
                List.of("kind", "name", "traits", "promises", "options", "ends", "origin", "description"));
        if (check) {
            header.add("check");
        }
        List<List<String>> rows = new ArrayList<>();
        Verdicts verdicts = new Verdicts();
        for (Entry entry : all.entries()) {
            List<String> row = new ArrayList<>(List.of(
                    Words.of(entry.kind()),
                    entry.provider().name(),
                    entry.traits(),
                    entry.promises(),
                    entry.options(),
                    entry.ends(),
                    entry.origin(),
                    entry.description()));
            if (check) {
                row.add(verdicts.of(entry));
            }
            rows.add(row);
        }
        Inventory inventory = all.inventory();
        List<String> faults = check ? faults(verdicts, inventory) : List.of();
        try {
            print(job, header, rows);
        } catch (Job.ReaderLeft e) {
            // The exit code must tell of a violation even if nobody reads the list.
            if (faults.isEmpty()) {
                throw e;
            }
        }
        if (!check) {
            inventory.gaps().forEach(job::note);
            return;
        }
        inventory.lines().forEach(job::report);
        if (!faults.isEmpty()) {
            // What was loaded helps to explain the failure, so the report is not dropped.
            job.finish();
            throw new BadData("the check failed: %s", String.join("; ", faults));
        }
        summarize(job, all);
    }

    private static List<String> faults(Verdicts verdicts, Inventory inventory) {
        List<String> faults = new ArrayList<>(verdicts.faults());
        if (inventory.failures() > 0) {
            faults.add("what the warnings name could not be loaded");
        }
        faults.addAll(inventory.gaps());
        return faults;
    }

    private static void summarize(Job job, Plugins all) {
        if (all.entries().stream().allMatch(Entry::isBuiltIn)) {
            job.report("no plugin was loaded; only what is built in was checked");
        }
        // "All" would seem to speak for the files that gave nothing to check.
        String format = all.inventory().unchecked() == 0 ? "all %s %s conform" : "the %s %s that were loaded conform";
        for (Kind kind : Kind.values()) {
            long count =
                    all.entries().stream().filter(entry -> entry.kind() == kind).count();
            job.report(format.formatted(count, (Words.of(kind) + "s").replace("ys", "ies")));
        }
    }

    private static void print(Job job, List<String> header, List<List<String>> rows) {
        job.print(stream -> {
            RowWriter writer = new RowWriter(stream, "csv");
            writer.header(header);
            for (List<String> row : rows) {
                for (String cell : row) {
                    writer.text(cell);
                }
                writer.endRow();
            }
            writer.flush();
        });
    }
}
