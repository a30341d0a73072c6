package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.Set;

/**
 * Smoothing of noisy data: a taut string takes one share of the tolerance, and the one-point scheme rounds its
 * corners within the rest.
 */
public final class Taut extends ToleranceStrategy {
    @Override
    public String name() {
        return "taut";
    }

    @Override
    public String description() {
        return "for noisy data: the C2 curve with the fewest wiggles within a tolerance";
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.TOLERANCE, Option.BOUNDS, Option.MONOTONE);
    }

    @Override
    public Set<End.Kind> ends() {
        return Set.of(End.Kind.AUTOMATIC, End.Kind.NATURAL);
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        Band band = Band.of(samples, options);
        Spline spline =
                TautFit.widest(band, KnownShape.of(options)).narrowest().round(family, End.NATURAL, End.NATURAL);
        return Fit.of(spline).withDiagnostics(band.notes());
    }
}
