package dev.batten.provider.approximation;

import static dev.batten.provider.approximation.FairPattern.each;
import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.solver.SumOfSquares;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.CubicSpace;
import dev.batten.strategy.internal.fairing.Gates;
import dev.batten.strategy.internal.fairing.KnotChoice;
import dev.batten.strategy.internal.fairing.Noise;
import dev.batten.strategy.internal.fairing.Pilot;
import dev.batten.strategy.internal.fairing.Strip;
import dev.batten.strategy.internal.fairing.TautString;
import dev.batten.strategy.internal.fairing.WeightedMeans;
import dev.batten.strategy.internal.fairing.Wiggles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One fair spline: a smooth pilot, the wiggles that the data demand, and then the spline nearest the pilot's ideal that
 * has no others. It gives nothing if the finished spline fails its check. Not thread-safe.
 *
 * <ol>
 *   <li>Choose knots. Up to 40 points, they are the points and their midpoints. Otherwise spans are halved until least
 *       squares leaves only noise, and then cut in four.
 *   <li>Fit a pilot: least squares plus a weighted sum of the squared jumps of S''' (of S''' itself, under eight
 *       points). The weights' size has the greatest marginal likelihood, and so has an unknown noise, from 1/30 to 4
 *       times what the median fourth difference suggests. Three times the weights are raised where the pilot is plain.
 *   <li>Pull the taut string through the band, or through the pilot plus and minus 1.5 standard errors. It gives the
 *       signs of S' and S''. Each inflection goes where the pilot is steepest.
 *   <li>Solve the pilot's problem under those signs and the band, by an interior-point method. Where the band is
 *       missed, halve the spans, lower their weights, and solve again.
 * </ol>
 */
final class FairFit {
    private static final Logger LOG = LoggerFactory.getLogger(FairFit.class);

    private static final int ADAPTATIONS = 3;
    private static final int MOST_ROUNDS = 40;

    /** With fewer points than this, S''' itself is kept small rather than smooth. */
    private static final int FEW = 8;

    /** How often a solution that meets the band may fail the check by rounding, and be solved again from there. */
    private static final int MOST_SPOILT = 2;

    /** Without a band, misses are only a sign that the knots are too coarse for the signs. */
    private static final int MOST_FREE_ROUNDS = 6;

    /** A wiggle stands out from the noise if no curve without it keeps within so many standard errors of the pilot. */
    private static final double GATE = 1.5;

    /** The most by which a pin, a bound or a given end may move the end of a span, as a share of its values. */
    private static final double SEAMLESS = 1e-12;

    /** The half-width of the gate at an end whose point was left out, in ranges of the values. */
    private static final double UNMEASURED = 100;

    /**
     * The first weights go as this power of the spans' widths. It is mild, since points crowd where a curve is busy.
     */
    private static final int POWER = -1;

    /** How firmly the pilot is held to a given end, against one point. */
    private static final double FIRM = 100;

    private final WeightedMeans data;
    private final Family family;
    private final FitOptions options;
    private final boolean closed;
    private final Limits bounds;

    /** The noise as a multiple of the means' deviations. */
    private double noise = 1;

    FairFit(WeightedMeans data, Family family, FitOptions options) {
        this.data = data;
        this.family = family;
        this.options = options;
        closed = options.leftEnd().equals(End.PERIODIC);
        bounds = new Limits(false, options.lowerBound(), options.upperBound());
    }

    /** Gives the noise that {@link #free} found, as a multiple of the means' deviations. */
    double noise() {
        return noise;
    }

    /** Fits within a band, with the wiggles of its string. */
    Optional<Spline> within(TautFit taut, KnownShape shape) {
        Band band = taut.band();
        Corridor corridor = new Corridor(data, taut);
        Strip strip = pilot(corridor.pins, 0);
        Gates gates = band.gates(taut.share());
        FairPattern pattern = new FairPattern(data, strip.series(), options);
        Wiggles wiggles = corridor.settle(closed ? pattern.ofLoop(gates) : pattern.of(gates, taut.string(), shape));
        Optional<Spline> spline =
                closed && wiggles.flips().isEmpty() ? Optional.of(level(gates)) : squeeze(strip, wiggles, corridor);
        return spline.filter(band::admits);
    }

    /** Solves again and again, with finer and suppler spans wherever the band is missed. */
    private Optional<Spline> squeeze(Strip pilot, Wiggles wiggles, Corridor corridor) {
        Strip strip = wiggles.separate(pilot);
        double[] values = strip.series().values(data.x, new double[data.x.length]);
        corridor.watch(strip.space(), values);
        int spoilt = 0;
        for (int round = 0; round < MOST_ROUNDS && strip.space().spans() < 20L * values.length + 1000; round++) {
            if (LOG.isDebugEnabled()) {
                LOG.debug("fairing round {}: {} spans", round + 1, strip.space().spans());
            }
            FairProgram program = program(strip, wiggles, corridor);
            CubicSeries series = program.solve();
            series.values(data.x, values);
            strip = strip.bentTo(series);
            if (!corridor.watch(strip.space(), values)) {
                if (IntStream.range(0, values.length).noneMatch(i -> corridor.misses(i, values[i]))) {
                    Optional<Spline> spline = finish(series, wiggles, corridor);
                    if (spline.isPresent() || ++spoilt > MOST_SPOILT) {
                        return spline;
                    }
                }
                boolean[] spans = near(strip.space(), i -> corridor.misses(i, values[i]));
                program.markObstacles(spans);
                strip = wiggles.separate(strip.yielded().halved(spans));
            }
        }
        return Optional.empty();
    }

    /**
     * Fits with no band, and with the wiggles that stand out from the noise.
     *
     * @param measurements how many the means were made from
     */
    Optional<Spline> free(int measurements, KnownShape known) {
        Strip strip = pilot(new BitSet(), measurements);
        double[] smooth = strip.series().values(data.x, new double[data.x.length]);
        Gates gates = gates(strip.space(), smooth, true);
        if (closed) {
            Wiggles wiggles = new FairPattern(data, strip.series(), options).ofLoop(gates);
            return wiggles.flips().isEmpty()
                    ? Optional.of(level(gates))
                    : relax(strip, wiggles, smooth, MOST_FREE_ROUNDS);
        }
        TautString string = gates.string();
        KnownShape shape = known;
        boolean agreed = known.isShapeOf(string);
        CubicSeries guide = strip.series();
        if (!agreed && known.monotone()) {
            shape = known.direction() == 0 ? known.towards(trend()) : known;
            FairProgram program = program(strip);
            program.direct(shape.direction());
            guide = program.solve();
            gates = gates(strip.space(), guide.values(data.x, new double[smooth.length]), false);
            string = gates.string();
        }
        Wiggles wiggles = new FairPattern(data, guide, options).of(gates, string, shape);
        return relax(strip, wiggles, smooth, agreed ? MOST_FREE_ROUNDS : 0);
    }

    /** Solves, and refines a few times where the signs have pushed the spline far from both pilot and data. */
    private Optional<Spline> relax(Strip pilot, Wiggles wiggles, double[] smooth, int rounds) {
        Strip strip = wiggles.separate(pilot);
        double[] values = new double[smooth.length];
        double lower = data.scaled(bounds.lower());
        double upper = data.scaled(bounds.upper());
        IntPredicate pushed = i -> {
            double y = Scale.clamp(data.y[i], lower, upper);
            double further = Math.abs(values[i] - y) - Math.abs(smooth[i] - y);
            return further * Math.sqrt(data.weights[i]) > 4 * noise;
        };
        Optional<Spline> best = Optional.empty();
        for (int round = 0; ; round++) {
            CubicSeries series = program(strip, wiggles, null).solve();
            series.values(data.x, values);
            boolean near = round >= rounds || IntStream.range(0, values.length).noneMatch(pushed);
            Optional<Spline> spline = finish(series, wiggles, null);
            best = spline.isPresent() ? spline : best;
            if ((near && best.isPresent()) || round == rounds + MOST_FREE_ROUNDS) {
                return best;
            }
            Strip bent = spline.isPresent()
                    ? strip.bentTo(series)
                    : strip.bentTo(series).yielded();
            strip = near ? bent : wiggles.separate(bent.halved(near(strip.space(), pushed)));
        }
    }

    private boolean[] near(CubicSpace space, IntPredicate points) {
        boolean[] near = new boolean[space.spans()];
        IntStream.range(0, data.x.length).filter(points).forEach(i -> space.mark(near, space.span(data.x[i])));
        return near;
    }

    /** Fits without constraints. Given the number of measurements, it also estimates the noise. */
    private Strip pilot(BitSet knots, int measurements) {
        CubicSeries base = KnotChoice.of(data, closed, knots);
        int order = data.x.length < FEW ? 3 : 4;
        int freedom = Math.max(0, measurements - (closed ? 1 : order));
        SumOfSquares squares = data.squares(base, 1 / (noise * noise));
        Pilot pilot = new Pilot(base, order, squares, freedom, data.scatter);
        // Only now, or the firm ends would raise the limit of stiffness until a few points drowned in its rounding.
        addEnds(squares, base);
        pilot.survey(POWER);
        for (int k = 0; k < ADAPTATIONS; k++) {
            pilot.adapt(pilot.strip(1));
        }
        noise = Math.max(pilot.noise(), Noise.FLOOR * data.precision(data.x[0]) * (freedom > 0 ? 1 : 0));
        return pilot.strip(1 / (noise * noise));
    }

    /** Adds the given ends to the means' squares, so that the pilot leans to them. Two points get a natural end. */
    private void addEnds(SumOfSquares squares, CubicSeries base) {
        CubicSpace space = base.space();
        for (int side = 0; side < 2; side++) {
            End end = end(side);
            int order = order(end) == 0 && data.x.length == 2 && !closed ? 2 : order(end);
            if (order > 0) {
                int span = side * (space.spans() - 1);
                double x = space.knot(side * space.spans());
                double[] row = space.row(span, order, x, new double[CubicSpace.ORDER]);
                double value = data.scaledDerivative(order, end.value()) * Math.pow(space.width(span), order);
                squares.add(span, row, value - base.dot(span, row, 0), FIRM * Math.pow(data.precision(x) / noise, 2));
            }
        }
    }

    /**
     * Opens gates of a few standard errors about smooth values.
     *
     * @param toData whether each also takes in its mean, so that the string has no wiggle that the data lack
     */
    private Gates gates(CubicSpace space, double[] smooth, boolean toData) {
        double[] hold = new double[space.spans()];
        for (int i = 0, span = 0; i < smooth.length; i++) {
            span = space.spanFrom(span, data.x[i]);
            hold[span] += data.weights[i];
        }
        double[] centres = new double[smooth.length];
        double[] low = new double[smooth.length];
        double[] high = new double[smooth.length];
        for (int i = 0, span = 0; i < smooth.length; i++) {
            span = space.spanFrom(span, data.x[i]);
            double reach = data.weights[i] > 0 ? GATE * noise / Math.sqrt(hold[span]) : UNMEASURED;
            double y = toData && data.weights[i] > 0 ? data.y[i] : smooth[i];
            centres[i] = bounded(y);
            low[i] = bounded(Math.min(smooth[i] - reach, y));
            high[i] = bounded(Math.max(smooth[i] + reach, y));
        }
        return new Gates(Samples.of(trueX(data.x), centres), low, high);
    }

    private double bounded(double value) {
        return Scale.clamp(data.trueValue(value), bounds.lower(), bounds.upper());
    }

    /** Gives a number with the sign of the least-squares line's slope. */
    private double trend() {
        double x = mean(i -> data.x[i] - data.x[0]);
        double y = mean(i -> data.y[i]);
        return mean(i -> (data.x[i] - data.x[0] - x) * (data.y[i] - y));
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, data.x.length)
                        .mapToDouble(i -> data.weights[i] * value.applyAsDouble(i))
                        .sum()
                / Arrays.stream(data.weights).sum();
    }

    /** Gives the constant within some gates that is nearest the mean. */
    private Spline level(Gates gates) {
        double value = Scale.clamp(
                data.trueValue(mean(i -> data.y[i])),
                Arrays.stream(gates.low()).max().orElseThrow(),
                Arrays.stream(gates.high()).min().orElseThrow());
        double[] ends = trueX(new double[] {data.x[0], data.x[data.x.length - 1]});
        PieceWriter writer = new PieceWriter(family, ends, new double[] {value, value}, bounds);
        writer.cubicInterval(0, 0, 0, 0);
        return splineOf(writer.finish());
    }

    private FairProgram program(Strip strip) {
        SumOfSquares squares = data.squares(strip.series(), 1 / (noise * noise));
        addEnds(squares, strip.series());
        return new FairProgram(data, strip, squares, noise);
    }

    private FairProgram program(Strip strip, Wiggles wiggles, @Nullable Corridor corridor) {
        FairProgram program = program(strip);
        if (corridor != null) {
            corridor.constrain(program);
        }
        program.follow(wiggles, end(0), end(1));
        for (int side = 0; side < 2; side++) {
            int order = order(end(side));
            if (order > 0) {
                program.pin(
                        order,
                        data.x[side * (data.x.length - 1)],
                        data.scaledDerivative(order, end(side).value()));
            }
            double bound = side == 0 ? bounds.lower() : bounds.upper();
            if (Math.abs(data.scaled(bound)) < 1e9) {
                program.bound(data.scaled(bound), 1 - 2 * side, x -> corridor != null && corridor.isPinned(x, bound));
            }
        }
        return program;
    }

    /** Takes the rounding out of pins and ends, writes the pieces, and checks them. */
    private Optional<Spline> finish(CubicSeries series, Wiggles wiggles, @Nullable Corridor corridor) {
        CubicSpace space = series.space();
        int spans = space.spans();
        double[] own = series.knotValues(0);
        double[] values = each(spans + 1, j -> bounded(own[j]));
        if (corridor != null) {
            corridor.pins.stream()
                    .forEach(i -> values[i == data.x.length - 1 ? spans : space.span(data.x[i])] =
                            corridor.band.samples.y(i));
        }
        double[] moved = each(spans + 1, j -> Math.abs(values[j] - data.trueValue(own[j])));
        double[] sides = series.sides(0);
        for (int side = 0; side < 2; side++) {
            int outer = side * (spans + 1);
            int inward = 1 - 2 * side;
            int order = order(end(side));
            double given = data.scaledDerivative(order, end(side).value());
            double h = space.width(side * (spans - 1));
            double slope =
                    order == 1 ? given : order == 2 ? sides[outer + inward] - inward * given * h / 2 : sides[outer];
            moved[side * spans] += Math.scalb(Math.abs(slope - sides[outer]) * h, data.yExponent);
            sides[outer] = slope;
        }
        IntPredicate seamless =
                j -> moved[j] + moved[j + 1] <= SEAMLESS * Math.max(Math.abs(values[j]), Math.abs(values[j + 1]));
        if (!IntStream.range(0, spans).allMatch(seamless)) {
            return Optional.empty();
        }
        PieceWriter writer = new PieceWriter(family, trueX(each(spans + 1, space::knot)), values, bounds);
        series.write(writer, sides, data.yExponent - data.xExponent, 0, spans);
        Spline spline = splineOf(writer.finish());
        boolean sloped = order(end(0)) == 1 || order(end(1)) == 1;
        boolean kept = spline.inflections().size() <= wiggles.flips().size()
                && (sloped || spline.extrema().size() <= wiggles.extrema());
        return kept ? Optional.of(spline) : Optional.empty();
    }

    private double[] trueX(double[] x) {
        return each(x.length, i -> Math.scalb(x[i], data.xExponent));
    }

    private End end(int side) {
        return side == 0 ? options.leftEnd() : options.rightEnd();
    }

    /** Gives the order of the derivative that an end prescribes, or 0. */
    static int order(End end) {
        return switch (end.kind()) {
            case SLOPE -> 1;
            case NATURAL, SECOND_DERIVATIVE -> 2;
            default -> 0;
        };
    }
}
