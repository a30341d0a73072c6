package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.basis.GeneralizedSplines;
import dev.batten.contract.StrategyConformance.Property;
import dev.batten.contract.StrategyConformance.Request;
import dev.batten.contract.StrategyConformance.Violation;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.spline.Measurements;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each check of the kit, and of a single fit, fails on a strategy that is made to break it. */
class FaultyStrategiesTest {
    private static final Family FAMILY = Catalog.installed().families().named(Splines.DEFAULT_FAMILY);

    private static class Made implements Strategy {
        private final Function<Samples, Spline> method;
        private final Set<Promise> promises;

        Made(Function<Samples, Spline> method, Promise... promises) {
            this.method = method;
            this.promises = Set.of(promises);
        }

        @Override
        public String name() {
            return "made";
        }

        @Override
        public Set<Promise> promises() {
            return promises;
        }

        @Override
        public Set<Option> options() {
            return promises.contains(Promise.WITHIN_TOLERANCE) ? Set.of(Option.TOLERANCE) : Set.of();
        }

        @Override
        public Fit fit(Samples samples, Family family, FitOptions options) {
            return Fit.of(method.apply(samples));
        }
    }

    /** C1 and monotone, with a level step at each point. */
    private static Spline stairs(Samples samples) {
        return Splines.fromSlopes(samples.x(), samples.y(), new double[samples.size()]);
    }

    private static Spline halved(Samples samples) {
        return stairs(Samples.of(
                samples.x(), Arrays.stream(samples.y()).map(y -> y / 2).toArray()));
    }

    private static Spline plainCubic(Samples samples) {
        return Splines.fitter("tension", "cubic", FitOptions.DEFAULTS)
                .fit(samples)
                .spline();
    }

    private static Spline polygon(Samples samples) {
        double[] none = new double[samples.size() - 1];
        return GeneralizedSplines.fromSecondDerivatives(FAMILY, samples, new double[samples.size()], none, none);
    }

    private static Strategy breaking(Property property) {
        AtomicInteger calls = new AtomicInteger();
        return switch (property) {
            case DECLARATION ->
                new Made(FaultyStrategiesTest::stairs) {
                    @Override
                    public String name() {
                        return "My Method";
                    }
                };
            case NO_EXCEPTION -> new Made(samples -> samples.y(2) > 0 ? stairs(samples) : halved(samples));
            case REFUSALS ->
                new Made(samples -> {
                    if (samples.size() < 12) {
                        throw new SampleException("give twelve points", 0);
                    }
                    return stairs(samples);
                });
            case REPEATABLE ->
                new Made(samples -> calls.incrementAndGet() % 2 == 0 ? stairs(samples) : halved(samples));
            case DOMAIN ->
                new Made(samples -> stairs(Samples.of(new double[] {samples.x(0), samples.x(1)}, new double[2])));
            case ENDS ->
                new Made(FaultyStrategiesTest::stairs) {
                    @Override
                    public Set<End.Kind> ends() {
                        return Set.of(End.Kind.AUTOMATIC, End.Kind.SLOPE);
                    }
                };
            case OPTIONS ->
                new Made(FaultyStrategiesTest::stairs) {
                    @Override
                    public Set<Option> options() {
                        return Set.of(Option.BOUNDS);
                    }
                };
            case INTERPOLATES, WITHIN_TOLERANCE -> new Made(FaultyStrategiesTest::halved, promise(property));
            case C1 -> new Made(FaultyStrategiesTest::polygon, Promise.C1);
            case C2, CONVEX, NO_EXTRA_INFLECTIONS, SHAPE_WITHIN_DEVIATION ->
                new Made(FaultyStrategiesTest::stairs, promise(property));
            case MONOTONE, NO_EXTRA_EXTREMA -> new Made(FaultyStrategiesTest::plainCubic, promise(property));
            case CONTINUOUS_IN_DATA ->
                new Made(samples -> Splines.interpolate(samples.x(), samples.y()), Promise.CONTINUOUS_IN_DATA);
        };
    }

    private static Promise promise(Property property) {
        return Promise.valueOf(property.name());
    }

    private static Violation only(Strategy strategy, Property property) {
        List<Violation> violations = StrategyConformance.check(strategy, FAMILY);
        assertEquals(
                List.of(property), violations.stream().map(Violation::property).toList(), violations::toString);
        return violations.get(0);
    }

    /** Reads the table back from the text of a violation. */
    private static Samples tableIn(Violation violation) {
        List<String[]> rows = Stream.of(
                        violation.toString().split("on the table ", -1)[1].split(" ", -1))
                .map(row -> row.split(",", -1))
                .toList();
        return Samples.of(
                rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray(),
                rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray());
    }

    private static Fitter fitter(Strategy strategy, FitOptions options) {
        return Catalog.installed().with(strategy).fitter("made", FAMILY.name(), options);
    }

    @ParameterizedTest
    @EnumSource
    void theKitFindsJustThatFaultAndGivesItsTable(Property property) {
        Violation violation = only(breaking(property), property);
        if (property == Property.DECLARATION) {
            assertEquals(Optional.empty(), violation.request());
        } else {
            assertEquals(violation.request().orElseThrow().samples(), tableIn(violation));
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CONTINUOUS_IN_DATA")
    void aFitOfThatTableBreaksThePromise(Promise promise) {
        Property property = Property.valueOf(promise.name());
        Violation violation = only(breaking(property), property);
        Request request = violation.request().orElseThrow();
        Fitter fitter = fitter(breaking(property), request.options());
        Samples samples = tableIn(violation);
        assertEquals(Set.of(promise), fitter.brokenPromises(samples, fitter.fit(samples)), violation::toString);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CONTINUOUS_IN_DATA")
    void unitsDoNotHideABreach(Promise promise) {
        for (double unit : new double[] {0x1p-200, 1, 0x1p200}) {
            Samples samples = Samples.of(
                    Arrays.stream(new double[] {0, 1, 2, 3, 4, 5, 6})
                            .map(x -> x / unit)
                            .toArray(),
                    Arrays.stream(new double[] {0, 1, 2, 2, 2, 9, 30})
                            .map(y -> y * unit)
                            .toArray());
            FitOptions options =
                    promise == Promise.WITHIN_TOLERANCE ? FitOptions.DEFAULTS.withTolerance(unit) : FitOptions.DEFAULTS;
            Fitter fitter = fitter(breaking(Property.valueOf(promise.name())), options);
            assertEquals(Set.of(promise), fitter.brokenPromises(samples, fitter.fit(samples)), "unit " + unit);
        }
    }

    @Test
    void honestDeclarationsPass() {
        Strategy honest = new Made(
                FaultyStrategiesTest::stairs,
                Promise.INTERPOLATES,
                Promise.C1,
                Promise.MONOTONE,
                Promise.NO_EXTRA_EXTREMA,
                Promise.CONTINUOUS_IN_DATA);
        assertEquals(List.of(), StrategyConformance.check(honest, FAMILY));
    }

    @Test
    void onlyBattensOwnStrategiesAreHeldToTheLastBit() {
        Strategy rounding = new Made(
                samples -> stairs(Samples.of(
                        samples.x(),
                        Arrays.stream(samples.y()).map(y -> y / 3 * 3).toArray())),
                Promise.INTERPOLATES,
                Promise.MONOTONE);
        assertEquals(List.of(), StrategyConformance.check(rounding, FAMILY));
        Examination.Witness exact = new Examination.Witness() {
            @Override
            public boolean isExact() {
                return true;
            }
        };
        assertEquals(
                List.of(Property.INTERPOLATES, Property.MONOTONE),
                new Examination(rounding, Examination.SEEDS, exact)
                        .run(List.of(FAMILY)).stream().map(Violation::property).toList());
    }

    @Test
    void aStrategyThatNoFamilySuitsDoesNotPass() {
        Strategy choosy = new Made(FaultyStrategiesTest::stairs) {
            @Override
            public Set<Trait> requiredTraits(FitOptions options) {
                return Set.of(Trait.COUPLED, Trait.TENSIONABLE);
            }
        };
        assertTrue(StrategyConformance.check(choosy).get(0).detail().startsWith("nothing was fitted"));
    }

    @Test
    void nullAndErrorsAreViolations() {
        assertTrue(
                only(new Made(samples -> null), Property.NO_EXCEPTION).request().isPresent());
        Strategy unlinked = new Made(samples -> {
            throw new NoClassDefFoundError("Gone");
        });
        assertTrue(only(unlinked, Property.NO_EXCEPTION).detail().contains("Gone"));
    }

    @Test
    void measurementsAreJudgedOnNearnessAndSmoothness() {
        Measurements repeats = Measurements.of(new double[] {2, 0, 1, 1}, new double[] {4, 0, 1, 1.5});
        Fit fit = Fit.of(stairs(Samples.of(new double[] {0, 1, 2}, new double[] {0, 1, 4})));
        Strategy boastful = new Made(FaultyStrategiesTest::stairs, Promise.C2, Promise.WITHIN_TOLERANCE);
        assertEquals(
                Set.of(Promise.C2, Promise.WITHIN_TOLERANCE),
                fitter(boastful, FitOptions.DEFAULTS.withTolerance(0.4)).brokenPromises(repeats, fit));
        assertEquals(
                Set.of(Promise.C2),
                fitter(boastful, FitOptions.DEFAULTS.withTolerance(0.5)).brokenPromises(repeats, fit));
    }

    @Test
    void cornersThatWereAskedForAreNoBreach() {
        Samples roof = Samples.of(new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, 2, 1, 0});
        Fitter fitter = Splines.fitter("hermite", FAMILY.name(), FitOptions.DEFAULTS.withCorners());
        Fit fit = fitter.fit(roof);
        assertFalse(fit.clashes().isEmpty());
        assertEquals(Set.of(), fitter.brokenPromises(roof, fit));
        assertEquals(Set.of(Promise.C2), fitter.brokenPromises(roof, Fit.of(fit.spline())));
    }
}
