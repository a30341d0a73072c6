package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every request that promises continuity in the data to it. It names no strategy that makes the promise. */
class ContinuityTest {
    private static final int STEPS = 16;
    private static final int HALVINGS = 36;

    /** A move of this share of the range, for a change 2^-36 times smaller than the range, is a jump. */
    private static final double JUMP = 1e-6;

    @ParameterizedTest
    @MethodSource("dev.batten.contract.StrategyContractTest#pairs")
    void noValueMakesTheCurveJump(String strategyName, String familyName) {
        Strategy strategy = Catalog.installed().strategies().named(strategyName);
        Family family = Catalog.installed().families().named(familyName);
        // A strategy that makes the promise at its best is worth more tables than one that is merely linear.
        int seeds = strategy.promises().contains(Promise.CONTINUOUS_IN_DATA) ? StrategyContractTest.SEEDS : 4;
        for (Tables kind :
                List.of(Tables.INTEGER, Tables.DECIMAL, Tables.TIMESTAMPS, Tables.MONOTONE, Tables.OSCILLATING)) {
            for (int seed = 0; seed < seeds; seed++) {
                Random random = new Random(seed * 1_000_003L + kind.ordinal());
                Samples samples = kind.make(seed).samples();
                FitOptions options = new Requests(strategy, samples, random).varied(family, false);
                if (family.traits().containsAll(strategy.requiredTraits(options))
                        && strategy.promises(family, options).contains(Promise.CONTINUOUS_IN_DATA)) {
                    int point = random.nextInt(samples.size());
                    double jump =
                            new Sweep(Splines.fitter(strategyName, familyName, options), samples, point).largestJump();
                    assertTrue(
                            jump < JUMP,
                            "%s %s, point %s, %s: jumps by %s".formatted(kind, seed, point, options, jump));
                }
            }
        }
    }

    @Test
    void theSweepFindsTheJumpOfAStrategyThatMakesNoSuchPromise() {
        Fitter hermite = Splines.fitter("hermite", Splines.DEFAULT_FAMILY, FitOptions.DEFAULTS);
        Samples samples = Samples.of(new double[] {0, 1, 2, 3, 4, 5}, new double[] {6, 4, 2, 2, 2, 5});
        assertFalse(hermite.promises().contains(Promise.CONTINUOUS_IN_DATA));
        assertTrue(new Sweep(hermite, samples, 0).largestJump() > 0.05);
    }

    /** The curves of a table in which one value moves. */
    private record Sweep(Fitter fitter, Samples samples, int point) {
        /** Bisects the largest step across the table's range, and the steps on either side of every tie. */
        double largestJump() {
            double low = Arrays.stream(samples.y()).min().orElseThrow();
            double range = Math.max(Arrays.stream(samples.y()).max().orElseThrow() - low, Math.abs(low) + 1e-3);
            double step = 1.5 * range / STEPS;
            double worst = IntStream.range(0, STEPS)
                    .mapToObj(k -> low - range / 4 + k * step)
                    .max(Comparator.comparingDouble(from -> distance(curve(from), curve(from + step))))
                    .orElseThrow();
            double largest = bisect(worst, worst + step);
            for (double tie : ties()) {
                double hair = Math.scalb(range, -HALVINGS);
                largest = Math.max(
                        largest,
                        Math.max(distance(curve(tie - hair), curve(tie)), distance(curve(tie), curve(tie + hair))));
            }
            return largest / range;
        }

        /** The values at which the point is level with a neighbour, or in line with two. */
        private double[] ties() {
            DoubleStream.Builder ties = DoubleStream.builder();
            for (int[] steps : new int[][] {{-2, -1}, {-1, 1}, {1, 2}}) {
                int a = point + steps[0];
                int b = point + steps[1];
                if (a >= 0 && b < samples.size()) {
                    double t = (samples.x(point) - samples.x(a)) / (samples.x(b) - samples.x(a));
                    ties.add(samples.y(a)).add(samples.y(b)).add(samples.y(a) + t * (samples.y(b) - samples.y(a)));
                }
            }
            return ties.build().distinct().toArray();
        }

        private double bisect(double from, double to) {
            double[] ends = {from, to};
            double[][] curves = {curve(from), curve(to)};
            for (int k = 0; k < HALVINGS; k++) {
                double middle = (ends[0] + ends[1]) / 2;
                double[] curve = curve(middle);
                int dropped = distance(curves[0], curve) < distance(curve, curves[1]) ? 0 : 1;
                ends[dropped] = middle;
                curves[dropped] = curve;
            }
            return distance(curves[0], curves[1]);
        }

        /** Gives values across every interval; none where a given end is refused. */
        private double[] curve(double value) {
            double[] y = samples.y();
            y[point] = value;
            try {
                Spline spline = fitter.fit(Samples.of(samples.x(), y)).spline();
                return IntStream.range(0, 5 * (y.length - 1))
                        .mapToDouble(
                                j -> samples.x(j / 5) + (samples.x(j / 5 + 1) - samples.x(j / 5)) * (j % 5 + 0.5) / 5)
                        .map(spline)
                        .toArray();
            } catch (SampleException e) {
                assertEquals(Optional.of("ends"), e.diagnostic().option());
                return new double[0];
            }
        }

        private static double distance(double[] a, double[] b) {
            return IntStream.range(0, Math.min(a.length, b.length))
                    .mapToDouble(j -> Math.abs(a[j] - b[j]))
                    .max()
                    .orElse(0);
        }
    }
}
