package dev.batten.app.flags;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.job.Providers;
import dev.batten.spline.Span;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a strategy, a family and their options. */
public final class MethodFlags {
    private static final List<String> ENDS = List.of("auto", "natural", "periodic", "pinned", "slope=V", "second=V");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "hermite (the default), monotone, tension, one-point, three-point, taut, fair, or a plugin's.")
    public String method = Splines.DEFAULT_STRATEGY;

    @Option(names = "--family", paramLabel = "NAME", description = "The family of the pieces. Default: extra-knots.")
    public String family = Splines.DEFAULT_FAMILY;

    @Option(
            names = "--ends",
            paramLabel = "END[,END]",
            description = "auto, natural, periodic, pinned, slope=V or second=V: for both ends, or left and right.")
    public String ends = "auto";

    @Option(names = "--local", description = "Take slopes from the nearest points alone.")
    public boolean local;

    @Option(names = "--corners", description = "Keep straight runs straight, with corners where they meet.")
    boolean corners;

    @Option(
            names = "--tension",
            paramLabel = "P",
            description = "For --method tension: auto (the default), P or LEFT:RIGHT, or a list with one per interval.")
    @Nullable
    public String tension;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The inner knot of a parabolic family, as a share of the interval; or a list. Default: 0.5.")
    @Nullable
    public String alpha;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "How far the curve may be from each point: a number, a percentage such as 2%%, or"
                    + " digits for half a unit of the last digit.")
    @Nullable
    public String tolerance;

    @Option(names = "--lower", paramLabel = "Y", description = "The least value that an approximation may take.")
    @Nullable
    public String lower;

    @Option(names = "--upper", paramLabel = "Y", description = "The greatest value that an approximation may take.")
    @Nullable
    public String upper;

    @Option(names = "--monotone", description = "For --method taut or fair: only rise, or only fall.")
    public boolean monotone;

    @Option(
            names = "--shape",
            paramLabel = "SHAPE[,SHAPE]",
            description = "For --method fair: rising or falling, convex or concave, or one of each.")
    @Nullable
    String shape;

    @Option(names = "--unguarded", description = "Use one-point or three-point as published; it may add wiggles.")
    public boolean unguarded;

    /** Checks the request. What the library refuses here is bad usage, since no data are involved. */
    public Fitter fitter() {
        return fitter(options());
    }

    /** Checks a request whose options were changed after {@link #options}. */
    public Fitter fitter(FitOptions options) {
        return usage(() -> Providers.catalog().fitter(method, family, options));
    }

    /** Gives the options with the lists as they were typed. */
    public FitOptions options() {
        return usage(() -> options(0));
    }

    /** Gives the options for data with so many intervals, or for 0 with the lists as they were typed. */
    public FitOptions options(int intervals) {
        String[] both = ends.split(",", -1);
        if (both.length > 2) {
            throw new BadUsage("--ends is '%s'; give one condition, or two for left and right", ends);
        }
        FitOptions options = FitOptions.DEFAULTS.withEnds(end(both[0]), end(both[both.length - 1]));
        options = local ? options.withLocalSlopes() : options;
        options = corners ? options.withCorners() : options;
        options = monotone ? options.withMonotone() : options;
        if (shape != null) {
            Shape[] shapes = Arrays.stream(shape.split(",", -1))
                    .map(word -> Objects.requireNonNull(Choices.of("--shape", word.strip(), Shape.class)))
                    .toArray(Shape[]::new);
            options = options.withShape(shapes[0], shapes);
        }
        options = unguarded ? options.withUnguarded() : options;
        return bounded(tolerating(tensioned(options, intervals)));
    }

    private FitOptions tensioned(FitOptions given, int intervals) {
        FitOptions options = given;
        if (alpha != null) {
            double[] alphas = TensionList.alphas(alpha);
            options = alphas.length == 1
                    ? options.withAlpha(alphas[0])
                    : options.withAlphas(intervals == 0 ? alphas : TensionList.spread("--alpha", alphas, intervals));
        }
        if (tension == null) {
            return options;
        }
        if (TensionList.isAutomatic(tension)) {
            return options.withAutomaticTension();
        }
        TensionList list = new TensionList(tension);
        int count = intervals == 0 ? list.entries() : intervals;
        return list.isUniform()
                ? options.withTension(list.left(1)[0])
                : options.withTensions(list.left(count), list.right(count));
    }

    private FitOptions tolerating(FitOptions options) {
        if (tolerance == null) {
            return options;
        }
        String word = tolerance.strip();
        return word.endsWith("%")
                ? options.withPercentTolerance(TensionList.size("--tolerance", word.substring(0, word.length() - 1)))
                : options.withTolerance(TensionList.size("--tolerance", word));
    }

    private FitOptions bounded(FitOptions options) {
        Span bounds = Choices.bounds(lower, upper);
        return lower == null && upper == null ? options : options.withBounds(bounds.from(), bounds.to());
    }

    private static <T> T usage(Supplier<T> request) {
        try {
            return request.get();
        } catch (IllegalArgumentException e) {
            throw new BadUsage("%s", Wording.FLAGS.of(e));
        }
    }

    private static End end(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        int value = word.indexOf('=') + 1;
        return switch (value == 0 ? word : word.substring(0, value)) {
            case "auto", "automatic" -> End.AUTOMATIC;
            case "natural" -> End.NATURAL;
            case "periodic" -> End.PERIODIC;
            case "pinned" -> End.PINNED;
            case "slope=" -> End.slope(Choices.number("--ends", word.substring(value)));
            case "second=" -> End.secondDerivative(Choices.number("--ends", word.substring(value)));
            default ->
                throw new BadUsage(
                        "--ends: %s; use one of: %s",
                        Choices.unknown("condition", text, ENDS), String.join(", ", ENDS));
        };
    }
}
