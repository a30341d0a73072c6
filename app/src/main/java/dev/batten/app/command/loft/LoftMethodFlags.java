package dev.batten.app.command.loft;

import dev.batten.Splines;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.Choices;
import dev.batten.app.job.Providers;
import dev.batten.surface.Loft;
import dev.batten.surface.LoftEnd;
import dev.batten.surface.Spacing;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose how a surface passes through its sections. */
final class LoftMethodFlags {

    private static final List<String> ENDS = List.of("auto", "natural", "periodic", "slope=X:Y:Z", "second=X:Y:Z");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "tension passes through every point; one-point and three-point pass within the tolerance; net"
                    + " follows bends and keeps thin edges. auto (the default) takes tension unless net does better.")
    String method = "auto";

    @Option(names = "--family", paramLabel = "NAME", description = "The family of the pieces. Default: extra-knots.")
    String family = Splines.DEFAULT_FAMILY;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "How far the surface may bulge between sections, or miss a point. Default: a thousandth of"
                    + " the size.")
    @Nullable
    String tolerance;

    @Option(
            names = "--ends",
            paramLabel = "END[,END]",
            description = "auto, natural, periodic, slope=X:Y:Z or second=X:Y:Z: at both end sections, or the first"
                    + " and the last. A height field takes one number.")
    String ends = "auto";

    @Option(
            names = "--w-spacing",
            paramLabel = "RULE",
            description = "automatic (by station where there is one), chord-length or averaged.")
    @Nullable
    String wSpacing;

    @Option(names = "--u-spacing", paramLabel = "RULE", description = "automatic, chord-length or averaged.")
    @Nullable
    String uSpacing;

    @Option(names = "--no-align", description = "Join first points to first points, for a twist that is meant.")
    boolean noAlign;

    /** Checks the request. What the library refuses here is bad usage, since no data are involved. */
    Loft loft(int mirror) {
        if (!Loft.methods().contains(method)) {
            throw new BadUsage(
                    "--method: %s; use one of: %s",
                    Choices.unknown("method", method, Loft.methods()), String.join(", ", Loft.methods()));
        }
        String[] words = ends.split(",", -1);
        if (words.length > 2) {
            throw new BadUsage("--ends is %s; give one end or two, with colons in a vector, as in slope=1:0:0", ends);
        }
        if (tolerance() < 0) {
            throw new BadUsage("--tolerance is %s; give a distance from 0 up", String.valueOf(tolerance));
        }
        try {
            Loft loft = Loft.defaults()
                    .withMethod(method)
                    .withFamily(Providers.catalog().families().named(family))
                    .withEnds(end(words[0]), end(words[words.length - 1]))
                    .withSpacing(spacing("--w-spacing", wSpacing), spacing("--u-spacing", uSpacing))
                    .withAlignment(!noAlign);
            loft = mirror < 0 ? loft : loft.withMirror(mirror);
            return tolerance == null ? loft : loft.withTolerance(tolerance());
        } catch (IllegalArgumentException e) {
            throw new BadUsage("%s", Wording.FLAGS.of(e));
        }
    }

    /** Refuses what does not suit the kind of the data. */
    void check(boolean heights) {
        if (heights && (wSpacing != null || uSpacing != null || noAlign)) {
            throw new BadUsage("a height field has its own w and u; leave out --w-spacing, --u-spacing and --no-align");
        }
        for (String end : ends.split(",", -1)) {
            if (end.contains("=") && end.contains(":") == heights) {
                throw new BadUsage(
                        "--ends has %s; give %s",
                        end, heights ? "one number for a height field" : "the derivative by w as a vector X:Y:Z");
            }
        }
    }

    /** Gives the tolerance, or NaN if it is left to the size. */
    double tolerance() {
        return tolerance == null ? Double.NaN : Choices.number("--tolerance", tolerance);
    }

    private static Spacing spacing(String flag, @Nullable String word) {
        return Objects.requireNonNullElse(Choices.of(flag, word, Spacing.class), Spacing.AUTOMATIC);
    }

    private static LoftEnd end(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split("=", 2);
        double[] v = parts.length == 1 ? new double[3] : vector(parts[1]);
        return switch (parts.length == 1 ? parts[0] : parts[0] + "=") {
            case "auto", "automatic" -> LoftEnd.AUTOMATIC;
            case "natural" -> LoftEnd.NATURAL;
            case "periodic" -> LoftEnd.PERIODIC;
            case "slope=" -> LoftEnd.slope(v[0], v[1], v[2]);
            case "second=" -> LoftEnd.secondDerivative(v[0], v[1], v[2]);
            default ->
                throw new BadUsage(
                        "--ends: %s; use one of: %s",
                        Choices.unknown("condition", text, ENDS), String.join(", ", ENDS));
        };
    }

    private static double[] vector(String text) {
        double[] numbers = Arrays.stream(text.split(":", -1))
                .mapToDouble(word -> Choices.number("--ends", word))
                .toArray();
        if (numbers.length != 1 && numbers.length != 3) {
            throw new BadUsage("--ends has the derivative %s; give X:Y:Z, or one number for a height field", text);
        }
        return numbers.length == 1 ? new double[] {0, 0, numbers[0]} : numbers;
    }
}
