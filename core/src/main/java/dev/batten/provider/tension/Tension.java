package dev.batten.provider.tension;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.Periodicity;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import dev.batten.strategy.internal.tension.BendTable;
import dev.batten.strategy.internal.tension.MomentSystem;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Global interpolation by a spline in tension: Kvasov, "Local bases for generalized cubic splines", section 1. The
 * tensions are given, or raised where shape needs them. A family that has no tension gives its plain spline.
 */
public final class Tension implements Strategy {
    @Override
    public String name() {
        return "tension";
    }

    @Override
    public String description() {
        return "global interpolation, with tension given or raised where shape needs it";
    }

    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.INTERPOLATES, Promise.C2, Promise.SHAPE_WITHIN_DEVIATION);
    }

    @Override
    public Set<Promise> promises(Family family, FitOptions options) {
        boolean freeEnds = !hasValue(options.leftEnd()) && !hasValue(options.rightEnd());
        if (!isAutomatic(family, options)) {
            return Set.of(Promise.INTERPOLATES, Promise.C2, Promise.CONTINUOUS_IN_DATA);
        }
        return freeEnds ? promises() : Set.of(Promise.INTERPOLATES, Promise.C2);
    }

    private static boolean hasValue(End end) {
        return end.kind() == End.Kind.SLOPE || end.kind() == End.Kind.SECOND_DERIVATIVE;
    }

    private static boolean isAutomatic(Family family, FitOptions options) {
        return !options.has(Option.TENSION) && family.traits().contains(Trait.TENSIONABLE);
    }

    @Override
    public Set<Trait> requiredTraits(FitOptions options) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        if (!options.has(Option.TENSION)) {
            traits.add(Trait.SHAPE_PRESERVING);
            if (options.has(Option.AUTOMATIC_TENSION) || options.has(Option.TOLERANCE)) {
                traits.add(Trait.TENSIONABLE);
            }
        }
        if (options.has(Option.ALPHA)) {
            traits.add(Trait.USES_ALPHA);
        }
        return traits;
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.TENSION, Option.AUTOMATIC_TENSION, Option.ALPHA, Option.TOLERANCE, Option.SENSITIVITIES);
    }

    @Override
    public Set<End.Kind> ends() {
        return EnumSet.complementOf(EnumSet.of(End.Kind.PINNED));
    }

    @Override
    public void check(FitOptions options) {
        if (options.has(Option.SENSITIVITIES) && !options.has(Option.TENSION)) {
            throw Message.of(
                            "tension-needed",
                            "%s has sensitivities only with given tensions, since automatic ones can jump",
                            Term.strategy(name()))
                    .remedy("give a tension, or use %s", Term.strategy("monotone"))
                    .option("sensitivities")
                    .refusal();
        }
        if (options.has(Option.TENSION) && options.has(Option.TOLERANCE)) {
            throw Message.of(
                            "tension-and-tolerance",
                            "%s uses a tolerance only to choose tensions",
                            Term.strategy(name()))
                    .remedy("give a tension or a tolerance")
                    .option("tolerance")
                    .refusal();
        }
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        End left = options.leftEnd();
        End right = options.rightEnd();
        if (left.kind() == End.Kind.PERIODIC) {
            Periodicity.require(samples);
        }
        Chords chords = new Chords(samples);
        double[] p = options.leftTensions(samples);
        double[] q = options.rightTensions(samples);
        double[] alphas = options.alphas(samples);
        IntFunction<Bend> given = i -> new Bend(p[i], q[i], alphas[i]);
        if (isAutomatic(family, options)) {
            BendTable table = new BendTable(family, chords.count(), given);
            return new AutomaticTension(chords, table, left, right, new Deviation(samples, options)).fit();
        }
        Bend[] bends = new Bend[chords.count()];
        Arrays.setAll(bends, given);
        Fit fit = Fit.of(new MomentSystem(chords.widths(), family, bends, left.kind(), right.kind())
                .solve(chords, left.value(), right.value())
                .spline(chords));
        if (options.has(Option.SENSITIVITIES)) {
            fit = fit.withSensitivities(new TensionSensitivities(chords, family, bends, left.kind(), right.kind()));
        }
        boolean ignored = !family.traits().contains(Trait.TENSIONABLE)
                && Arrays.stream(bends).anyMatch(bend -> bend.p() > 0 || bend.q() > 0)
                && family.mass(1, 1, alphas[0]) == family.mass(0, 0, alphas[0]);
        return ignored
                ? fit.withDiagnostics(List.of(Message.of(
                                "tension-ignored", "%s has no tension, so it was ignored", Term.family(family.name()))
                        .option("tension")))
                : fit;
    }

    @Override
    public String toString() {
        return name();
    }
}
