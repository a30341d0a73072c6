package dev.batten.app.command.curve;

import dev.batten.Splines;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.MethodFlags;
import dev.batten.app.flags.TensionList;
import dev.batten.app.job.Providers;
import dev.batten.app.table.series.PointFile;
import dev.batten.family.Family;
import dev.batten.param.CurveFitter;
import dev.batten.param.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose how a curve passes through its points, and where it has corners. */
final class CurveMethodFlags {
    private static final String TURNING = "turning";
    private static final String FAIR = "fair";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "turning (the default) turns as the polygon does. fair is the smoothest curve within"
                    + " --tolerance. Any other method of 'batten fit', such as hermite, fits each coordinate"
                    + " by itself.")
    String method = TURNING;

    @Option(names = "--family", paramLabel = "NAME", description = "The family of the pieces. Default: extra-knots.")
    String family = Splines.DEFAULT_FAMILY;

    @Option(
            names = "--tension",
            paramLabel = "P",
            description = "auto (the default), a number, or a list with one for each interval. 0 gives the plain"
                    + " cubic spline.")
    @Nullable
    String tension;

    @Option(
            names = "--tolerance",
            paramLabel = "E",
            description = "With fair: the greatest distance from a point. Otherwise as in 'batten fit'.")
    @Nullable
    String tolerance;

    @Option(names = "--ends", paramLabel = "END[,END]", description = "For each coordinate, as in 'batten fit'.")
    @Nullable
    String ends;

    @Option(names = "--local", description = "For each coordinate, as in 'batten fit'.")
    boolean local;

    @Option(names = "--alpha", paramLabel = "A", description = "For each coordinate, as in 'batten fit'.")
    @Nullable
    String alpha;

    @Option(
            names = "--lower",
            paramLabel = "V",
            description = "The least value of every coordinate, as in 'batten fit'.")
    @Nullable
    String lower;

    @Option(
            names = "--upper",
            paramLabel = "V",
            description = "The greatest value of every coordinate, as in 'batten fit'.")
    @Nullable
    String upper;

    @Option(names = "--monotone", description = "Every coordinate only rises or only falls, as in 'batten fit'.")
    boolean monotone;

    @Option(names = "--unguarded", description = "For each coordinate, as in 'batten fit'.")
    boolean unguarded;

    @Option(
            names = "--corner-at",
            paramLabel = "N[,N...]",
            description = "Put corners at these points, counted from 1. A 1 in a column named corner does so too.")
    @Nullable
    String cornerAt;

    @Option(
            names = "--corner-angle",
            paramLabel = "DEGREES",
            description = "Put a corner wherever the polygon turns by more than this.")
    @Nullable
    String cornerAngle;

    /** Checks the request. What the library refuses here is bad usage, since no data are involved. */
    CurveFitter fitter() {
        if (isFair()) {
            return fair();
        }
        MethodFlags strategy = new MethodFlags();
        strategy.method = method;
        strategy.family = family;
        strategy.tension = tension;
        strategy.tolerance = tolerance;
        strategy.ends = ends == null ? strategy.ends : ends;
        strategy.local = local;
        strategy.alpha = alpha;
        strategy.lower = lower;
        strategy.upper = upper;
        strategy.monotone = monotone;
        strategy.unguarded = unguarded;
        if (!method.equals(TURNING)) {
            return CurveFitter.perCoordinate(strategy.fitter());
        }
        needsStrategy("--tolerance", tolerance != null);
        strategyFlags().forEach(flag -> needsStrategy(flag, true));
        try {
            Family pieces = Providers.catalog().families().named(family);
            return tension == null || TensionList.isAutomatic(tension)
                    ? CurveFitter.turning(pieces)
                    : CurveFitter.tensioned(pieces, tensions(tension));
        } catch (IllegalArgumentException e) {
            String hint = family.equals("cubic") && tension == null ? ", or give --tension 0" : "";
            throw new BadUsage("%s%s", Wording.FLAGS.of(e), hint);
        }
    }

    private CurveFitter fair() {
        List<String> others = strategyFlags();
        if (tension != null || !family.equals(Splines.DEFAULT_FAMILY)) {
            others.add(tension != null ? "--tension" : "--family");
        }
        if (!others.isEmpty()) {
            throw new BadUsage("a fair curve takes no %s; leave it out or choose another --method", others.get(0));
        }
        double distance = tolerance == null ? 0 : Choices.number("--tolerance", tolerance);
        if (!(distance > 0)) {
            throw new BadUsage("a fair curve needs a --tolerance above 0: how far it may be from each point,"
                    + " such as one unit of the last digit");
        }
        return CurveFitter.fair(distance);
    }

    /** Lists the given flags that only a strategy for each coordinate takes. */
    private List<String> strategyFlags() {
        String[] names = {"--ends", "--local", "--alpha", "--lower", "--upper", "--monotone", "--unguarded"};
        boolean[] given = {ends != null, local, alpha != null, lower != null, upper != null, monotone, unguarded};
        return IntStream.range(0, names.length)
                .filter(k -> given[k])
                .mapToObj(k -> names[k])
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Tells whether the curve is to be the smoothest within a tolerance, on knots of its own. */
    boolean isFair() {
        return method.equals(FAIR);
    }

    /** Tells whether the curve is to turn as its polygon does. */
    boolean turns() {
        return method.equals(TURNING) && (tension == null || TensionList.isAutomatic(tension));
    }

    /** Names the choice, for reports and plots. */
    String describe() {
        if (isFair()) {
            return FAIR + " within " + tolerance;
        }
        String how = turns()
                ? TURNING
                : !method.equals(TURNING)
                        ? method + " per coordinate"
                        : String.valueOf(tension).contains(",") ? "given tensions" : "tension " + tension;
        return how + " with " + family;
    }

    /** Validates the path, and marks the corners that the file and the flags ask for. */
    Points points(PointFile file, boolean closed) {
        Points points = file.points(closed).withCorners(file.corners());
        if (cornerAt != null) {
            double[] numbers = Choices.numbers("--corner-at", cornerAt);
            if (Arrays.stream(numbers).anyMatch(n -> n < 1 || n > file.size() || n != Math.rint(n))) {
                throw new BadUsage("--corner-at is %s; give numbers of points from 1 to %s", cornerAt, file.size());
            }
            points = points.withCorners(
                    Arrays.stream(numbers).mapToInt(n -> (int) n - 1).toArray());
        }
        if (cornerAngle != null) {
            double degrees = Choices.number("--corner-angle", cornerAngle);
            if (degrees < 0 || degrees > 180) {
                throw new BadUsage("--corner-angle is %s; give 0 to 180 degrees", cornerAngle);
            }
            points = points.withCornersAbove(degrees);
        }
        return points;
    }

    private void needsStrategy(String flag, boolean given) {
        if (given) {
            throw new BadUsage(
                    "%s applies to a method that fits each coordinate; give --method NAME too%s",
                    flag, tolerance == null ? "" : ", or --chord-tolerance to sample the curve");
        }
    }

    private static double[] tensions(String text) {
        TensionList list = new TensionList(text);
        double[] left = list.left(list.entries());
        if (!Arrays.equals(left, list.right(list.entries()))) {
            throw new BadUsage("--tension has a LEFT:RIGHT; give one number for an interval, or --method tension too");
        }
        return left;
    }
}
