package dev.batten;

import dev.batten.family.Family;
import dev.batten.internal.family.Traits;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.text.Words;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.Bins;
import dev.batten.spline.Measurements;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import dev.batten.strategy.internal.bins.BinCurve;
import dev.batten.strategy.internal.bins.Histogram;
import dev.batten.strategy.internal.promise.Breaches;
import dev.batten.strategy.internal.slopes.KnownSlopes;
import dev.batten.strategy.internal.slopes.SlopeRepair;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A method, a family and options that have been checked against each other. Immutable and thread-safe. */
public final class Fitter {
    private static final Logger LOG = LoggerFactory.getLogger(Fitter.class);

    private final Catalog catalog;
    private final Strategy strategy;
    private final Family family;
    private final FitOptions options;

    Fitter(Catalog catalog, Strategy strategy, Family family, FitOptions options) {
        this.catalog = catalog;
        this.strategy = strategy;
        this.family = family;
        this.options = options;
        Term subject = Term.strategy(strategy.name());
        for (Option option : Option.values()) {
            if (options.has(option) && !strategy.options().contains(option)) {
                throw Message.of("unsupported-option", "%s has no %s", subject, Term.option(Words.of(option)))
                        .remedy(
                                "leave it out or use one of: %s",
                                Term.list(catalog.strategies().all().stream()
                                        .filter(other -> other.options().contains(option))
                                        .map(Strategy::name)
                                        .toList()))
                        .option(Words.of(option))
                        .refusal();
            }
        }
        for (End end : List.of(options.leftEnd(), options.rightEnd())) {
            if (!strategy.ends().contains(end.kind())) {
                throw Message.of("unsupported-end", "%s has no end condition '%s'", subject, term(end.kind()))
                        .remedy(
                                "use one of: %s",
                                Term.list(strategy.ends().stream()
                                        .sorted()
                                        .map(Fitter::term)
                                        .toList()))
                        .option("ends")
                        .refusal();
            }
        }
        Traits.require(
                family,
                strategy.requiredTraits(options),
                Term.phrase("%s cannot keep its promise with", subject),
                catalog.families().all());
        strategy.check(options);
    }

    private static Term term(End.Kind kind) {
        return Term.end(Words.of(kind));
    }

    /**
     * Fits a spline.
     *
     * @param samples the data
     * @return the spline, with any remarks
     * @throws IllegalArgumentException if the options contradict the data
     */
    public Fit fit(Samples samples) {
        Arguments.nonNull(samples, "samples");
        if (LOG.isDebugEnabled()) {
            LOG.debug("fitting {} by {}", samples, this);
        }
        return strategy.fit(samples, family, options);
    }

    /**
     * Fits a spline to points in any order and with repeated x, if the method {@linkplain Strategy#takesRepeats takes
     * those}.
     *
     * @param measurements the data
     * @return the spline, with any remarks
     * @throws IllegalArgumentException if the method cannot take the data, or the options contradict them
     */
    public Fit fitMeasurements(Measurements measurements) {
        Arguments.nonNull(measurements, "measurements");
        LOG.debug("fitting {} by {}", measurements, this);
        return strategy.fitMeasurements(measurements, family, options);
    }

    /**
     * Changes the options.
     *
     * @param changed the new ones, in place of all that it has
     * @return a fitter of the same method and family
     * @throws IllegalArgumentException if those do not take the options
     */
    public Fitter withOptions(FitOptions changed) {
        Arguments.nonNull(changed, "changed");
        return new Fitter(catalog, strategy, family, changed);
    }

    /**
     * Fits a spline that also has the given slopes. It is C2 and monotone between the samples, and where both ends of
     * an interval have a known slope it inflects only if they force it to. Away from known slopes it is the curve of
     * {@link #fit}.
     *
     * <p>A slope other than 0 at a sampled peak or dip puts the true extremum in the interval on that side, where the
     * curve then turns once. So samples of a sine take their true slopes.
     *
     * @param samples the data
     * @param slopes S' at each sample, or NaN where it is not known
     * @return the spline, with any remarks
     * @throws IllegalArgumentException if any other slope runs against the values, or if the method does not promise
     *     a monotone C2 interpolant, as {@code hermite} and {@code monotone} do
     */
    public Fit fitWithSlopes(Samples samples, double[] slopes) {
        Arguments.nonNull(samples, "samples");
        Arguments.nonNull(slopes, "slopes");
        SlopeRepair.require(strategy.name(), promises(), options);
        KnownSlopes known = new KnownSlopes(samples, slopes, options);
        Fit usual = fit(samples);
        // A strategy that takes a family without tension writes plain cubics, as the default family does.
        return known.isEmpty()
                ? usual
                : SlopeRepair.apply(
                        known,
                        usual,
                        family.traits().containsAll(Traits.SHAPING)
                                        || !usual.spline().isPolynomial()
                                ? family
                                : catalog.families().named(Splines.DEFAULT_FAMILY));
    }

    /**
     * Fits a spline with the mean of each bin, as {@link Splines#fromBins(Bins)} describes.
     *
     * @param bins the data
     * @return the spline, with any remarks
     * @throws IllegalArgumentException unless this is the default method with a polynomial family, and has no option
     *     but periodic ends
     */
    public Fit fitBins(Bins bins) {
        Arguments.nonNull(bins, "bins");
        BinCurve.require(strategy.name(), Splines.DEFAULT_STRATEGY, family, options);
        LOG.debug("fitting {} by {}", bins, this);
        return BinCurve.fit(
                new Histogram(bins, options.leftEnd().equals(End.PERIODIC)),
                family,
                options.executor().orElse(null));
    }

    /**
     * Tells what every fit guarantees, with this family and these options.
     *
     * @return the promises
     */
    public Set<Promise> promises() {
        return strategy.promises(family, options);
    }

    /**
     * Finds the {@link #promises} that a fit breaks by more than rounding, in time linear in its size. One fit cannot
     * show a breach of {@link Promise#CONTINUOUS_IN_DATA}.
     *
     * @param samples the data
     * @param fit what {@link #fit} gave for them
     * @return the broken promises; none, unless the method or the family is faulty or a note says that it gave up
     * @throws IllegalArgumentException if the spline does not reach over the samples
     */
    public Set<Promise> brokenPromises(Samples samples, Fit fit) {
        Arguments.nonNull(samples, "samples");
        Arguments.nonNull(fit, "fit");
        ShapeReport report = options.leftEnd().equals(End.PERIODIC)
                ? ShapeReport.ofPeriodic(fit.spline(), samples)
                : ShapeReport.of(fit.spline(), samples);
        return new Breaches(promises(), family, options, options.tolerances(samples), fit).ofSamples(samples, report);
    }

    /**
     * Finds the {@link #promises} that a fit of measurements breaks. Unless their x rise strictly they have no shape
     * of their own, and only smoothness and nearness are judged.
     *
     * @param measurements the data
     * @param fit what {@link #fitMeasurements} gave for them
     * @return the broken promises
     * @throws IllegalArgumentException if the spline does not reach over the measurements
     */
    public Set<Promise> brokenPromises(Measurements measurements, Fit fit) {
        Arguments.nonNull(measurements, "measurements");
        Arguments.nonNull(fit, "fit");
        double[] x = measurements.x();
        double[] y = measurements.y();
        return IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1])
                ? brokenPromises(Samples.of(x, y), fit)
                : new Breaches(promises(), family, options, options.tolerancesOf(measurements), fit).ofPoints(x, y);
    }

    /**
     * Gives the method.
     *
     * @return its implementation
     */
    public Strategy strategy() {
        return strategy;
    }

    /**
     * Gives the family.
     *
     * @return the family
     */
    public Family family() {
        return family;
    }

    /**
     * Gives the options.
     *
     * @return the options
     */
    public FitOptions options() {
        return options;
    }

    @Override
    public String toString() {
        return "%s with %s (%s)".formatted(strategy.name(), family.name(), options);
    }
}
