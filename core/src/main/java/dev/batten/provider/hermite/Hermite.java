package dev.batten.provider.hermite;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.family.Traits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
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
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * C2 interpolation that keeps the data's monotonicity, and their convexity except beside a clash. It chooses a slope
 * and a curvature at each knot, and solves on each interval the Hermite problem with constraints of Kvasov, "Shape
 * Preserving Spline Approximation via Local Algorithms". The slopes start as the cubic spline's and move only where
 * shape needs it.
 */
public final class Hermite implements Strategy {
    @Override
    public String name() {
        return "hermite";
    }

    @Override
    public String description() {
        return "C2 interpolation, monotone and convex wherever the data are, except that a straight run bends"
                + " where it ends in a corner";
    }

    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.INTERPOLATES, Promise.C2, Promise.MONOTONE, Promise.CONVEX);
    }

    @Override
    public Set<Trait> requiredTraits(FitOptions options) {
        return Traits.SHAPING;
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.LOCAL_SLOPES, Option.CORNERS);
    }

    @Override
    public Set<End.Kind> ends() {
        return Set.of(
                End.Kind.AUTOMATIC, End.Kind.NATURAL, End.Kind.PERIODIC, End.Kind.SLOPE, End.Kind.SECOND_DERIVATIVE);
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        if (options.leftEnd().kind() == End.Kind.PERIODIC) {
            Periodicity.require(samples);
        }
        Executor executor = options.executor().orElse(null);
        Chords chords = new Chords(samples, executor);
        try {
            return chords.count() == 1
                    ? Fit.of(SingleInterval.fit(family, chords, options))
                    : fit(chords, family, options, executor);
        } catch (SampleException refusedEnd) {
            Message fault = Message.from(refusedEnd);
            Term tension = Term.strategy("tension");
            throw new SampleException(
                    MonotoneKnots.fault(chords, options.leftEnd(), options.rightEnd())
                                    .isEmpty()
                            ? fault.also("%s and %s take it", Term.strategy("monotone"), tension)
                            : fault.also("%s takes it", tension));
        }
    }

    /** Takes the steps in their order. Only an end can be refused. */
    private static Fit fit(Chords chords, Family family, FitOptions options, @Nullable Executor executor) {
        boolean periodic = options.leftEnd().kind() == End.Kind.PERIODIC;
        boolean corners = options.has(Option.CORNERS);
        DataShape shape = new DataShape(chords, periodic, corners, executor);
        KnotSlopes knots = new KnotSlopes(
                shape, corners, Edge.left(shape, options.leftEnd()), Edge.right(shape, options.rightEnd()), executor);
        Screening screening;
        if (options.has(Option.LOCAL_SLOPES)) {
            LocalSlopes.fill(knots);
            screening = Screening.failingAll(knots);
        } else {
            SplineSlopes.fill(knots, executor);
            screening = Screening.of(knots, executor);
        }
        boolean[] limited = Limiter.run(knots, screening, executor);
        return Fit.of(splineOf(new Assembly(knots, screening, limited, family).build(executor)))
                .withClashes(shape.clashes());
    }

    @Override
    public String toString() {
        return name();
    }
}
