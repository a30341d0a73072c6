package dev.batten.nurbs;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.text.Words;
import dev.batten.nurbs.internal.bspline.Poles;
import dev.batten.nurbs.internal.weights.Inflections;
import dev.batten.nurbs.internal.weights.Interpolant;
import dev.batten.nurbs.internal.weights.Positivity;
import dev.batten.nurbs.internal.weights.Weighting;
import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSystem;
import dev.batten.param.internal.bspline.Require;
import dev.batten.spline.SampleException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Passes a C2 rational cubic through points with assigned weights, after Wu's dissertation: an ordinary cubic spline
 * interpolates (w x, w), and its last coordinate divides the others. Time grows linearly with the points. Immutable
 * and thread-safe.
 */
public final class RationalInterpolator {
    private static final double DEFAULT_FLOOR = 0.2;
    private static final double NOTICEABLE = 1e-6;

    /** The greatest ratio of two assigned weights; beyond it the least is lost in the rounding of the greatest. */
    private static final double MAX_RATIO = 1e12;

    private final Sites parameters;
    private final double @Nullable [][] tangents;
    private final WeightRepair repair;
    private final double floorShare;
    private final boolean removeInflections;

    /** Where the parameters come from. */
    private record Sites(String description, Function<Points, double[]> rule) {
        Sites(Parametrization parametrization) {
            this("the parametrization " + parametrization.name(), parametrization::knots);
        }
    }

    private RationalInterpolator(
            Sites parameters,
            double @Nullable [][] tangents,
            WeightRepair repair,
            double floorShare,
            boolean removeInflections) {
        this.parameters = parameters;
        this.tangents = tangents;
        this.repair = repair;
        this.floorShare = floorShare;
        this.removeInflections = removeInflections;
    }

    /** {@return the interpolator with the default parametrization, Bessel ends, and least change to a floor of 0.2} */
    public static RationalInterpolator defaults() {
        Parametrization rule = Parametrizations.installed().named(Parametrizations.DEFAULT);
        return new RationalInterpolator(new Sites(rule), null, WeightRepair.LEAST_CHANGE, DEFAULT_FLOOR, false);
    }

    /**
     * Chooses the parameters of the points by a rule. They run from 0 to 1.
     *
     * @param rule the parametrization
     * @return the changed interpolator
     */
    public RationalInterpolator withParametrization(Parametrization rule) {
        Arguments.nonNull(rule, "rule");
        return new RationalInterpolator(new Sites(rule), tangents, repair, floorShare, removeInflections);
    }

    /**
     * Gives the parameters of the points outright.
     *
     * @param values strictly rising: one for each point left after merging, and one more for the return of a loop
     * @return the changed interpolator
     */
    public RationalInterpolator withParameters(double... values) {
        Arguments.nonNull(values, "values");
        double[] copy = values.clone();
        Require.finite("parameters", copy);
        for (int i = 1; i < copy.length; i++) {
            if (copy[i] <= copy[i - 1]) {
                throw new SampleException(Message.of(
                                "x-not-rising",
                                "parameters must rise, but parameters[%s] = %s follows %s",
                                i,
                                copy[i],
                                copy[i - 1])
                        .about(i)
                        .option("parametrization"));
            }
        }
        return new RationalInterpolator(
                new Sites(copy.length + " given parameters", points -> copy),
                tangents,
                repair,
                floorShare,
                removeInflections);
    }

    /**
     * Clamps the ends of an open curve.
     *
     * @param start the derivative with respect to the parameter at the first point
     * @param end the same at the last point
     * @return the changed interpolator
     */
    public RationalInterpolator withTangents(double[] start, double[] end) {
        Arguments.noNaN(start, "start", Message::refusal);
        Arguments.noNaN(end, "end", Message::refusal);
        double[][] both = Coefficients.transpose(Require.axes("tangents", new double[][] {start, end}));
        return new RationalInterpolator(parameters, both, repair, floorShare, removeInflections);
    }

    /**
     * Chooses what to do when a control point's weight would fall below the floor.
     *
     * @param method the repair
     * @return the changed interpolator
     */
    public RationalInterpolator withRepair(WeightRepair method) {
        Arguments.nonNull(method, "method");
        return new RationalInterpolator(parameters, tangents, method, floorShare, removeInflections);
    }

    /**
     * Sets the least weight that a control point may have. Control points recede as their weights fall.
     *
     * @param share the floor as a share of the least assigned weight, above 0 and at most 1
     * @return the changed interpolator
     */
    public RationalInterpolator withFloor(double share) {
        Require.that(
                share > 0 && share <= 1,
                Message.of("invalid-setting", "the floor must be above 0 and at most 1, but is %s", share)
                        .option("floor"));
        return new RationalInterpolator(parameters, tangents, repair, share, removeInflections);
    }

    /**
     * Asks for weights under which a plane curve of up to 5000 points has no more inflections than its points have.
     * This is best effort: if none are found, the weights stay and the result carries a warning.
     *
     * @param wanted whether to try
     * @return the changed interpolator
     */
    public RationalInterpolator withInflectionRemoval(boolean wanted) {
        return new RationalInterpolator(parameters, tangents, repair, floorShare, wanted);
    }

    /**
     * Interpolates with every weight 1.
     *
     * @param points an open or closed path without corners
     * @return the curve and the report
     */
    public RationalFit interpolate(Points points) {
        Arguments.nonNull(points, "points");
        return fit(points, Coefficients.filled(points.size(), 1));
    }

    /**
     * Interpolates with assigned weights. Raising one multiplies the curvature at its point by the same factor.
     *
     * @param points an open or closed path without corners
     * @param weights one for each point as it was given, all of one sign; merged points take that of the first
     * @return the curve and the report
     * @throws SampleException naming a weight that is zero, not finite, of the other sign or 1e12 times another
     */
    public RationalFit interpolate(Points points, double[] weights) {
        Arguments.nonNull(points, "points");
        Arguments.nonNull(weights, "weights");
        Require.that(
                wasGiven(points, weights.length - 1) && !wasGiven(points, weights.length),
                Message.of("unequal-lengths", "there are %s weights, which is not one for each point", weights.length));
        double[] w = Coefficients.times(weights, weights[0] < 0 ? -1 : 1);
        double greatest = Arrays.stream(w).filter(Double::isFinite).reduce(0, Math::max);
        for (int i = 0; i < w.length; i++) {
            if (!(w[i] >= Double.MIN_NORMAL && w[i] <= greatest && w[i] >= greatest / MAX_RATIO)) {
                throw new SampleException(
                        Message.of("invalid-weight", "%s has the weight %s", Term.points(i), weights[i])
                                .remedy("give finite weights of one sign, with ratios up to 1e12"));
            }
        }
        return fit(
                points,
                IntStream.range(0, points.size())
                        .mapToDouble(i -> w[points.sourceIndex(i)])
                        .toArray());
    }

    private static boolean wasGiven(Points points, int sourceIndex) {
        try {
            return points.indexOf(sourceIndex) >= 0;
        } catch (IllegalArgumentException beyondTheLast) {
            return false;
        }
    }

    private Interpolant prepare(Points points) {
        Require.that(
                points.corners().length == 0,
                Message.of("invalid-setting", "a rational interpolant is C2 and takes no corners")
                        .remedy("split the path")
                        .option("corners"));
        if (tangents != null) {
            Require.that(
                    !points.isClosed(),
                    Message.of("invalid-setting", "a closed curve has no ends")
                            .remedy("leave the tangents out")
                            .option("tangents"));
            Require.that(
                    tangents[0].length == points.dimension(),
                    Message.of(
                                    "unlike-parts",
                                    "the tangents have %s coordinates, but the points have %s",
                                    tangents[0].length,
                                    points.dimension())
                            .option("tangents"));
        }
        double[] sites = parameters.rule().apply(points);
        Require.that(
                sites.length == points.intervals() + 1,
                Message.of(
                                "unequal-lengths",
                                "there are %s parameters, but these points need %s",
                                sites.length,
                                points.intervals() + 1)
                        .option("parametrization"));
        Require.that(
                Double.isFinite(4 * Coefficients.maxAbs(sites)),
                Message.of("overflow", "the parameters overflow").remedy("scale them down"));
        double[][] axes = IntStream.range(0, points.dimension())
                .mapToObj(points::coordinates)
                .toArray(double[][]::new);
        return new Interpolant(new CubicSystem(sites, points.isClosed()), axes, tangents);
    }

    private RationalFit fit(Points points, double[] weights) {
        Interpolant interpolant = prepare(points);
        double unit = Math.scalb(1.0, Scale.exponent(Coefficients.max(weights)));
        Weighting given = new Weighting(interpolant.system, Coefficients.times(weights, 1 / unit));
        List<Diagnostic> notes = new ArrayList<>(points.diagnostics());
        List<Diagnostic> warnings = new ArrayList<>();
        Weighting used = repaired(given, unit, notes);
        if (removeInflections) {
            used = straightened(interpolant, used, notes, warnings);
        }
        NurbsCurve curve = new NurbsCurve(interpolant.curve(used, unit));
        if (!curve.hasPositiveWeights()) {
            warnings.add(Message.of("weights-not-positive", "the least control weight is %s", used.least() * unit)
                    .remedy("CAD systems refuse weights that are not positive, so choose a repair")
                    .option("repair"));
            Poles.first(curve.spline.basis, used.rational)
                    .ifPresent(u -> warnings.add(Message.of("pole", "the curve has a pole near the parameter %s", u)));
        }
        double[] after = Coefficients.times(used.assigned, unit);
        List<RationalFit.Change> changes = IntStream.range(0, after.length)
                .filter(i -> Math.abs(after[i] - weights[i]) > NOTICEABLE * weights[i])
                .mapToObj(i -> new RationalFit.Change(points.sourceIndex(i), weights[i], after[i]))
                .toList();
        boolean sufficient = Positivity.sufficient(given.system, given.assigned);
        return new RationalFit(curve, after, given.least() > 0, sufficient, changes, notes, warnings);
    }

    private Weighting repaired(Weighting given, double unit, List<Diagnostic> notes) {
        double floor = floorShare * Coefficients.min(given.assigned);
        // Between two points the weight function is linear, and only rounding could take it below the floor.
        if (repair == WeightRepair.NONE || given.least() >= floor || given.system.size == 2) {
            return given;
        }
        notes.add(Message.of(
                        "weights-repaired",
                        "the least control weight would be %s, below the floor %s; repaired by %s",
                        given.least() * unit,
                        floor * unit,
                        Words.of(repair))
                .option("repair"));
        Optional<Weighting> result = switch (repair) {
            case LEAST_CHANGE ->
                Optional.of(
                        given.leastChange(floor, remark -> notes.add(Message.of("repair-fell-short", "%s", remark))));
            // Wu's h is a weight times the width of two spans.
            case SWEEP -> given.swept(2 * floor / (given.system.sites.length - 1));
            case LEAST_SQUARES -> given.leastSquares(Positivity.rows(given.system, false));
            case SHIFT, NONE -> Optional.of(given);
        };
        if (result.isEmpty()) {
            notes.add(Message.of("repair-fell-short", "%s found no usable weights on these knots", Words.of(repair)));
        }
        Weighting last = result.orElse(given);
        if (last.least() < floor) {
            notes.add(Message.of("weights-shifted", "every weight was raised by %s", (floor - last.least()) * unit));
        }
        return last.shifted(floor);
    }

    private Weighting straightened(
            Interpolant interpolant, Weighting start, List<Diagnostic> notes, List<Diagnostic> warnings) {
        if (interpolant.offsets.length != 2 || start.system.size > Inflections.MAX_POINTS) {
            warnings.add(Message.of(
                    "inflections-remain",
                    "inflections were not removed: that takes a plane curve of up to %s points",
                    Inflections.MAX_POINTS));
            return start;
        }
        Inflections inflections = new Inflections(interpolant, floorShare);
        int unwanted = inflections.unwanted(start);
        if (unwanted == 0) {
            notes.add(Message.of("inflections-removed", "the curve has no unwanted inflections"));
            return start;
        }
        Optional<Weighting> found = inflections.remove(start);
        if (found.isPresent()) {
            notes.add(Message.of("inflections-removed", "unwanted inflections removed: %s", unwanted));
        } else {
            warnings.add(Message.of("inflections-remain", "unwanted inflections remain: %s", unwanted)
                    .remedy("no weights were found that remove them, so try another parametrization")
                    .option("parametrization"));
        }
        return found.orElse(start);
    }

    @Override
    public String toString() {
        return "rational interpolator with %s, repair %s, floor %s"
                        .formatted(parameters.description(), Words.of(repair), floorShare)
                + (tangents == null ? "" : ", tangents " + Arrays.deepToString(tangents))
                + (removeInflections ? ", removing inflections" : "");
    }
}
