package dev.batten.provider.monotone;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.family.Traits;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.Periodicity;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import dev.batten.strategy.internal.monotone.MonotoneKnots;
import dev.batten.strategy.internal.monotone.MonotoneSensitivities;
import java.util.EnumSet;
import java.util.Set;

/**
 * C2 interpolation that keeps the data's monotonicity, and moves continuously with them. It gives up convexity for
 * that: near two straight runs that meet, any curve that keeps convexity must jump. Its pieces are plain cubics.
 */
public final class Monotone implements Strategy {

    @Override
    public String name() {
        return "monotone";
    }

    @Override
    public String description() {
        return "C2 interpolation, monotone wherever the data are, that never jumps when they move";
    }

    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.INTERPOLATES, Promise.C2, Promise.MONOTONE, Promise.CONTINUOUS_IN_DATA);
    }

    @Override
    public Set<Trait> requiredTraits(FitOptions options) {
        return Traits.CUBICS;
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.SENSITIVITIES);
    }

    @Override
    public Set<End.Kind> ends() {
        return EnumSet.complementOf(EnumSet.of(End.Kind.PINNED));
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        End left = options.leftEnd();
        End right = options.rightEnd();
        if (left.kind() == End.Kind.PERIODIC) {
            Periodicity.require(samples);
        }
        Chords chords = new Chords(samples, options.executor().orElse(null));
        MonotoneKnots.fault(chords, left, right).ifPresent(fault -> {
            throw new SampleException(fault.also("%s takes it", Term.strategy("tension")));
        });
        Fit fit = Fit.of(splineOf(MonotoneKnots.fit(family, chords, left, right)));
        return options.has(Option.SENSITIVITIES)
                ? fit.withSensitivities(new MonotoneSensitivities(chords, left, right))
                : fit;
    }

    @Override
    public String toString() {
        return name();
    }
}
