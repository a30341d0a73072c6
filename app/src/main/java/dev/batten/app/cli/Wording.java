package dev.batten.app.cli;

import dev.batten.app.table.Unit;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the library's refusals and notes in the terms of the command line: flags, lines and dates. */
final class Wording {
    private static final Pattern OPTION = Pattern.compile("has no option '([a-z-]+)'; leave it out or use one of:");
    private static final Pattern POINT = Pattern.compile("\\bpoint (\\d{1,9})\\b(?!\\.\\d)");
    private static final Pattern PLACE = Pattern.compile("\\bx = (-?\\d+\\.\\d+(?:E-?\\d+)?)");
    private static final Map<String, String> FLAGS =
            Map.of("local-slopes", "--local", "automatic-tension", "--tension", "bounds", "--lower or --upper");

    private Wording() {}

    /** Names flags in place of strategies, families and options. */
    static String flags(String message) {
        return OPTION.matcher(message)
                .replaceAll(option -> "takes no " + FLAGS.getOrDefault(option.group(1), "--" + option.group(1))
                        + "; leave it out or set --method to one of:")
                .replaceAll("\\bstrategy '([\\w-]+)' (?=takes|has|needs|cannot|uses)", "--method $1 ")
                .replaceAll("\\bfamily '([\\w-]+)'(?=, which| has)", "--family $1")
                .replaceAll("\\b(use|try) '([\\w-]+)'", "$1 --method $2")
                .replaceAll("has no end condition '([\\w-]+)'", "takes no --ends $1")
                .replaceAll("^.* with (--family \\S+), which is not uses-alpha", "$1 has no inner knot for --alpha")
                .replace("second-derivative", "second")
                .replace("from each point; give one", "from each point; give --tolerance")
                .replace("give a tension or a tolerance", "give --tension P or --tolerance, not both")
                .replace("the unguarded scheme cannot keep bounds", "--unguarded cannot keep --lower or --upper")
                .replaceAll("use the guarded (one|scheme)", "leave out --unguarded")
                .replace("use natural ends", "use --ends natural")
                .replace("choose other ends", "choose other --ends")
                .replace("leave the end automatic", "leave the end auto in --ends")
                .replace("widen the one or the other", "widen the tolerance, or --lower or --upper")
                .replace("give them more than", "leave out --monotone, or give them a tolerance above")
                .replaceAll("^the ends are", "--ends are");
    }

    /** Also names each point by its place in the file, and writes x as the file does. */
    static String places(String message, IntFunction<String> point, Unit unit) {
        String named = POINT.matcher(flags(message))
                .replaceAll(index -> Matcher.quoteReplacement(point.apply(Integer.parseInt(index.group(1)))));
        return PLACE.matcher(named).replaceAll(x -> "x = " + unit.format(Double.parseDouble(x.group(1))));
    }
}
