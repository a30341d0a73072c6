package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.internal.text.Message;
import dev.batten.shape.internal.Periodicity;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import java.util.EnumSet;
import java.util.Set;

/** The two schemes of Kvasov, "GB-splines and algorithms of shape preserving approximation", sections 4 and 5. */
abstract class LocalApproximation extends ToleranceStrategy {
    private final boolean threePoint;

    LocalApproximation(boolean threePoint) {
        this.threePoint = threePoint;
    }

    @Override
    public Set<Promise> promises(Family family, FitOptions options) {
        return options.has(Option.UNGUARDED) ? Set.of(Promise.C2, Promise.WITHIN_TOLERANCE) : promises();
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.TOLERANCE, Option.BOUNDS, Option.UNGUARDED);
    }

    @Override
    public Set<End.Kind> ends() {
        return EnumSet.allOf(End.Kind.class);
    }

    @Override
    public void check(FitOptions options) {
        super.check(options);
        if (options.has(Option.UNGUARDED) && options.has(Option.BOUNDS)) {
            throw Message.of("unguarded-bounds", "the unguarded scheme cannot keep bounds")
                    .remedy("leave out one of the two")
                    .option("bounds")
                    .refusal();
        }
        boolean pinned =
                options.leftEnd().equals(End.PINNED) || options.rightEnd().equals(End.PINNED);
        if (options.has(Option.UNGUARDED) && pinned && !threePoint) {
            throw Message.of("unguarded-pinned-end", "the unguarded one-point scheme cannot pin an end")
                    .remedy("its type IV ends are the natural ones")
                    .option("ends")
                    .refusal();
        }
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        if (options.leftEnd().equals(End.PERIODIC)) {
            Periodicity.require(samples);
        }
        Band band = Band.of(samples, options);
        Spline spline = options.has(Option.UNGUARDED)
                ? new PrintedScheme(band, family, options.leftEnd(), options.rightEnd(), threePoint).fit()
                : GuardedScheme.fit(band, family, options.leftEnd(), options.rightEnd(), threePoint);
        return Fit.of(spline).withDiagnostics(band.notes());
    }
}
