package org.example.degree;

import dev.batten.basis.Basis;
import dev.batten.basis.GeneralizedSplines;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Set;

/** Rounds the corners of the polygon through the samples. The higher the tension, the closer the curve stays. */
public final class Rounded implements Strategy {
    @Override
    public String name() {
        return "rounded";
    }

    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.C2, Promise.NO_EXTRA_EXTREMA);
    }

    @Override
    public Set<Trait> requiredTraits(FitOptions options) {
        return Set.of(Trait.SHAPE_PRESERVING);
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.TENSION);
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        double[] left = options.leftTensions(samples);
        double[] right = options.rightTensions(samples);
        double[] straight = new double[samples.size()];
        Spline polygon = GeneralizedSplines.fromSecondDerivatives(family, samples, straight, left, right);
        Basis basis = Basis.clamped(family, samples.x()).withTensions(left, right);
        return Fit.of(basis.approximateOnePoint(polygon).toSpline());
    }
}
