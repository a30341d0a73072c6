package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.param.ParametrizationConformance.Property;
import dev.batten.param.ParametrizationConformance.Violation;
import dev.batten.spline.SampleException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each check of the kit fails on a parametrization that is made to break it. */
class FaultyParametrizationsTest {
    private static class Made implements Parametrization {
        private final ToDoubleBiFunction<Points, Integer> step;

        Made(ToDoubleBiFunction<Points, Integer> step) {
            this.step = step;
        }

        @Override
        public String name() {
            return "made";
        }

        @Override
        public double[] steps(Points points) {
            return IntStream.range(0, points.intervals())
                    .mapToDouble(i -> step.applyAsDouble(points, i))
                    .toArray();
        }
    }

    private static double run(Points points, int i) {
        return Math.abs(points.point((i + 1) % points.size())[0] - points.point(i)[0]);
    }

    private static Parametrization breaking(Property property) {
        AtomicInteger calls = new AtomicInteger();
        return switch (property) {
            case DECLARATION ->
                new Made((points, i) -> 1) {
                    @Override
                    public String name() {
                        return "My Rule";
                    }
                };
            // It forgets the return of a loop.
            case NO_EXCEPTION -> new Made((points, i) -> points.coordinates(0)[i + 1] > 0 ? 1 : 1.0);
            case REFUSALS ->
                new Made((points, i) -> {
                    if (points.size() < 10) {
                        throw new SampleException("give ten points", 0);
                    }
                    return 1;
                });
            case STEPS -> new Made(FaultyParametrizationsTest::run);
            case KNOTS ->
                new Made((points, i) -> 1) {
                    @Override
                    public double[] knots(Points points) {
                        return IntStream.rangeClosed(0, points.intervals())
                                .asDoubleStream()
                                .toArray();
                    }
                };
            case REPEATABLE -> new Made((points, i) -> calls.incrementAndGet());
            case UNITS -> new Made((points, i) -> Math.sqrt(run(points, i)) + 1e-6);
            case PROVES_MONOTONE ->
                new Made((points, i) -> 1) {
                    @Override
                    public boolean provesMonotone(Points points) {
                        return true;
                    }
                };
        };
    }

    @ParameterizedTest
    @EnumSource
    void theKitFindsJustThatFaultAndGivesItsPath(Property property) {
        List<Violation> violations = ParametrizationConformance.check(breaking(property));
        assertEquals(
                List.of(property), violations.stream().map(Violation::property).toList(), violations::toString);
        String text = violations.get(0).toString();
        Optional<Points> shown = Optional.of(text)
                .filter(line -> line.contains(" path "))
                .map(line -> Stream.of(line.replaceFirst(".* path ", "").split(" ", -1))
                        .map(row -> Arrays.stream(row.split(",", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new))
                .map(rows -> Shapes.points(text.contains("closed path"), rows));
        assertEquals(property != Property.DECLARATION, shown.isPresent());
        assertEquals(violations.get(0).points(), shown);
    }

    @Test
    void aSumOfSquaresFailsAtExtremeScales() {
        Parametrization squares = new Made((points, i) -> IntStream.range(0, points.dimension())
                .mapToDouble(axis -> points.point((i + 1) % points.size())[axis] - points.point(i)[axis])
                .map(d -> d * d)
                .sum());
        assertTrue(ParametrizationConformance.check(squares).stream().anyMatch(v -> v.property() == Property.STEPS));
    }
}
