package dev.batten.app.cli;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.app.fault.BadUsage;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The flags that choose a strategy, a family and their options. */
final class MethodFlags {
    private static final List<String> ENDS = List.of("auto", "natural", "periodic", "slope=V", "second=V");

    @Option(names = "--method", paramLabel = "NAME", description = "The strategy. Default: hermite.")
    String method = Splines.DEFAULT_STRATEGY;

    @Option(names = "--family", paramLabel = "NAME", description = "The family of the pieces. Default: extra-knots.")
    String family = Splines.DEFAULT_FAMILY;

    @Option(
            names = "--ends",
            paramLabel = "END[,END]",
            description = "auto, natural, periodic, slope=V or second=V: for both ends, or left and right.")
    String ends = "auto";

    @Option(names = "--local", description = "Take slopes from the nearest points alone.")
    boolean local;

    @Option(names = "--corners", description = "Keep straight runs straight, with corners where they meet.")
    boolean corners;

    /** Checks the request. What the library refuses here is bad usage, since no data are involved. */
    Fitter fitter() {
        try {
            return Providers.catalog().fitter(method, family, options());
        } catch (IllegalArgumentException e) {
            throw new BadUsage("%s", String.valueOf(e.getMessage()));
        }
    }

    private FitOptions options() {
        String[] both = ends.split(",", -1);
        if (both.length > 2) {
            throw new BadUsage("--ends is '%s'; give one condition, or two for left and right", ends);
        }
        FitOptions options = FitOptions.DEFAULTS.withEnds(end(both[0]), end(both[both.length - 1]));
        if (local) {
            options = options.withLocalSlopes();
        }
        if (corners) {
            options = options.withCorners();
        }
        return options;
    }

    private static End end(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        int value = word.indexOf('=') + 1;
        return switch (value == 0 ? word : word.substring(0, value)) {
            case "auto", "automatic" -> End.AUTOMATIC;
            case "natural" -> End.NATURAL;
            case "periodic" -> End.PERIODIC;
            case "slope=" -> End.slope(Choices.number("--ends", word.substring(value)));
            case "second=" -> End.secondDerivative(Choices.number("--ends", word.substring(value)));
            default ->
                throw new BadUsage(
                        "--ends: %s; use one of: %s",
                        Commands.unknown("condition", text, ENDS), String.join(", ", ENDS));
        };
    }
}
