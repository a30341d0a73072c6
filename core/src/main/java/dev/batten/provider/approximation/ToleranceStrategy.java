package dev.batten.provider.approximation;

import dev.batten.family.Trait;
import dev.batten.internal.family.Traits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Set;

/** What the strategies that work within a tolerance declare alike. */
abstract class ToleranceStrategy implements Strategy {
    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.C2, Promise.WITHIN_TOLERANCE, Promise.NO_EXTRA_EXTREMA, Promise.NO_EXTRA_INFLECTIONS);
    }

    @Override
    public Set<Trait> requiredTraits(FitOptions options) {
        return Traits.SHAPING;
    }

    @Override
    public void check(FitOptions options) {
        if (!options.has(Option.TOLERANCE)) {
            throw Message.of(
                            "tolerance-needed",
                            "%s needs a tolerance, which is how far the curve may be from each point",
                            Term.strategy(name()))
                    .remedy("give one")
                    .option("tolerance")
                    .refusal();
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
