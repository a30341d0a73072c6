package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.family.Traits;
import dev.batten.internal.text.Message;
import dev.batten.spline.Measurements;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import dev.batten.strategy.internal.fairing.Repeats;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Smoothing whose derivatives can be used. It has no more wiggles than a taut string through the data's errors, and is
 * the smoothest cubic spline near the data that has those. {@link FairFit} has the method.
 */
public final class Fair implements Strategy {
    @Override
    public String name() {
        return "fair";
    }

    @Override
    public String description() {
        return "for noisy or rounded data: a C2 curve with smooth derivatives, and only the wiggles that stand out";
    }

    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.C2, Promise.WITHIN_TOLERANCE, Promise.NO_EXTRA_EXTREMA, Promise.NO_EXTRA_INFLECTIONS);
    }

    /** A given slope may run against the data. With no band, it or a known direction may also bend against them. */
    @Override
    public Set<Promise> promises(Family family, FitOptions options) {
        Set<Promise> promises = EnumSet.copyOf(promises());
        boolean sloped = FairFit.order(options.leftEnd()) == 1 || FairFit.order(options.rightEnd()) == 1;
        if (sloped) {
            promises.remove(Promise.NO_EXTRA_EXTREMA);
        }
        if (!options.has(Option.TOLERANCE)) {
            promises.remove(Promise.WITHIN_TOLERANCE);
            if (sloped || KnownShape.of(options).monotone()) {
                promises.remove(Promise.NO_EXTRA_INFLECTIONS);
            }
        }
        return Set.copyOf(promises);
    }

    @Override
    public Set<Trait> requiredTraits(FitOptions options) {
        return Traits.CUBICS;
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.TOLERANCE, Option.BOUNDS, Option.MONOTONE, Option.SHAPE);
    }

    @Override
    public Set<End.Kind> ends() {
        return EnumSet.complementOf(EnumSet.of(End.Kind.PINNED));
    }

    @Override
    public void check(FitOptions options) {
        KnownShape shape = KnownShape.of(options);
        for (End end : List.of(options.leftEnd(), options.rightEnd())) {
            int sign = FairFit.order(end) == 1 ? shape.direction() : shape.bend();
            if (sign * end.value() < 0 || (end.equals(End.PERIODIC) && (shape.monotone() || shape.bend() != 0))) {
                throw Message.of(
                                "end-against-shape",
                                "the end condition %s contradicts the shape that was asked for",
                                end)
                        .remedy("leave out the one or the other")
                        .option("ends")
                        .refusal();
            }
        }
    }

    @Override
    public boolean takesRepeats() {
        return true;
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        return fitMeasurements(Measurements.of(samples.x(), samples.y()), family, options);
    }

    @Override
    public Fit fitMeasurements(Measurements measurements, Family family, FitOptions options) {
        Fairing fairing = new Fairing(Repeats.of(measurements.x(), measurements.y()), family, options);
        return options.has(Option.TOLERANCE) ? fairing.within(options.tolerancesOf(measurements)) : fairing.free();
    }

    @Override
    public String toString() {
        return name();
    }
}
