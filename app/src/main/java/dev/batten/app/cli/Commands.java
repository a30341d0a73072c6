package dev.batten.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.command.basis.BasisCommand;
import dev.batten.app.command.curve.CurveCommand;
import dev.batten.app.command.eval.EvalCommand;
import dev.batten.app.command.fit.FitCommand;
import dev.batten.app.command.loft.LoftCommand;
import dev.batten.app.command.lookup.LookupCommand;
import dev.batten.app.command.nurbs.NurbsCommand;
import dev.batten.app.command.plugins.PluginsCommand;
import dev.batten.app.fault.BadData;
import dev.batten.app.flags.Choices;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and the parsing of a command line. Only the command that is named gets loaded. */
final class Commands {
    private static final List<String> NAMES =
            List.of("fit", "eval", "basis", "curve", "loft", "nurbs", "plugins", "lookup");

    private Commands() {}

    private static Object create(String name) {
        return switch (name) {
            case "fit" -> new FitCommand();
            case "eval" -> new EvalCommand();
            case "basis" -> new BasisCommand();
            case "curve" -> new CurveCommand();
            case "loft" -> new LoftCommand();
            case "nurbs" -> new NurbsCommand();
            case "lookup" -> new LookupCommand();
            case "plugins" -> new PluginsCommand();
            default -> throw new IllegalStateException(name);
        };
    }

    /** Parses the arguments, and gives the innermost command that they name. */
    static CommandLine parse(String[] args) {
        // Picocli would load these by reflection, for converters that no flag needs.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        CommandSpec spec = CommandSpec.create().name("batten");
        spec.usageMessage()
                .description("Smooth curves and surfaces that keep the shape of their data.")
                .footer("%nExample:%n  batten fit examples/data/akima.csv --plot akima.png");
        CommandLine root = new CommandLine(spec);
        for (String name : args.length > 0 && NAMES.contains(args[0]) ? List.of(args[0]) : NAMES) {
            root.addSubcommand(name, create(name));
        }
        addHelp(root);
        List<CommandLine> named = root.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .parseArgs(args)
                .asCommandLineList();
        return named.stream()
                .filter(line -> line.isUsageHelpRequested() || line.isVersionHelpRequested())
                .findFirst()
                .orElse(named.get(named.size() - 1));
    }

    /** Words a parsing error in one line, with the nearest name if one was mistyped. */
    static String explain(ParameterException error) {
        CommandSpec spec = error.getCommandLine().getCommandSpec();
        String message = String.valueOf(error.getMessage());
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                message = Choices.unknown(
                        "option",
                        word.replaceFirst("=.*", ""),
                        spec.optionsMap().keySet());
            } else if (!spec.subcommands().isEmpty()) {
                message = Choices.unknown("command", word, spec.subcommands().keySet());
            }
        }
        return message + "; see '" + spec.qualifiedName() + " --help'";
    }

    static String version() {
        try (InputStream in = Objects.requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
            return "batten " + new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw BadData.cannot("read", "the version", e);
        }
    }

    private static void addHelp(CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .order(1001)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .order(1002)
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(24);
        line.getSubcommands().values().forEach(Commands::addHelp);
    }
}
