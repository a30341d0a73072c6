package dev.batten.provider.approximation;

import dev.batten.family.Trait;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Set;

/** What the strategies that work within a tolerance declare alike. */
abstract class Approximation implements Strategy {
    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.C2, Promise.WITHIN_TOLERANCE, Promise.NO_EXTRA_EXTREMA, Promise.NO_EXTRA_INFLECTIONS);
    }

    @Override
    public Set<Trait> requiredTraits(FitOptions options) {
        return Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);
    }

    @Override
    public void check(FitOptions options) {
        if (!options.has(Option.TOLERANCE)) {
            throw new IllegalArgumentException(
                    "strategy '%s' needs a tolerance, which is how far the curve may be from each point; give one"
                            .formatted(name()));
        }
    }
}
