package dev.batten.app.command.plugins;

import dev.batten.app.fault.BadData;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.job.Task;
import dev.batten.app.output.RowWriter;
import dev.batten.app.plugins.Entry;
import dev.batten.app.plugins.Kind;
import dev.batten.app.plugins.Plugins;
import dev.batten.family.Conformance;
import dev.batten.family.Family;
import dev.batten.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "plugins",
        description = "List the families, strategies and parametrizations, with what they declare, as CSV.",
        footer = "%nExample:%n  batten plugins --plugins examples/plugin/target --check")
public final class PluginsCommand extends Task {
    @Option(
            names = "--check",
            description = "Run the conformance kit on every family. A violation or a skipped plugin gives exit 1.")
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
        List<String> faults = new ArrayList<>();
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
                row.add(entry.kind() == Kind.FAMILY ? verdict(entry, faults) : "");
            }
            rows.add(row);
        }
        if (check && all.warnings() > 0) {
            faults.add("what the warnings name could not be loaded");
        }
        try {
            print(job, header, rows);
        } catch (Job.ReaderLeft e) {
            // The exit code must tell of a violation even if nobody reads the list.
            if (faults.isEmpty()) {
                throw e;
            }
        }
        if (!faults.isEmpty()) {
            throw new BadData("the check failed: %s", String.join("; ", faults));
        }
        if (check) {
            job.report("all " + Providers.catalog().families().all().size() + " families conform");
        }
    }

    private static String verdict(Entry entry, List<String> faults) {
        List<String> violations = Conformance.check((Family) entry.provider()).stream()
                .map(String::valueOf)
                .toList();
        if (violations.isEmpty()) {
            return "ok";
        }
        String rest = violations.size() == 1 ? "" : " (and " + (violations.size() - 1) + " more in the column 'check')";
        faults.add(entry + ": " + violations.get(0) + rest);
        return String.join("; ", violations);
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
