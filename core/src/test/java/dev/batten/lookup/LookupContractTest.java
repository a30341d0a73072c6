package dev.batten.lookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.lookup.internal.BSplineNet;
import dev.batten.lookup.internal.GridAxis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds lookup tables to their five promises, from sampled values. */
class LookupContractTest {
    private static final int SEEDS = Integer.getInteger("batten.seeds", 105);

    private static int seeds(int dimension) {
        return SEEDS / (dimension == 2 ? 1 : dimension == 3 ? 3 : 7);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void everyFaceKeepsItsRangeAndItsSenses(int d) {
        int level = 0;
        for (long seed = 0; seed < seeds(d); seed++) {
            RandomGrid grid = RandomGrid.of(d, seed, (double) (seed % 4) * 2);
            LookupTable table = grid.fit();
            SplittableRandom random = new SplittableRandom(seed);
            for (int[] low : grid.nodes()) {
                assertEquals(grid.value(low), table.value(grid.point(low)), "seed " + seed);
                for (int[] high : grid.box(low, shifted(low, 1))) {
                    level += checkFace(grid, table, low, high, random, "seed " + seed);
                }
            }
        }
        assertTrue(level > 10, "the tables have level faces");
    }

    private static int[] shifted(int[] index, int by) {
        return Arrays.stream(index).map(i -> i + by).toArray();
    }

    /** Samples lines through a face along each of its axes, and counts those that had to be level. */
    private static int checkFace(
            RandomGrid grid, LookupTable table, int[] low, int[] high, SplittableRandom random, String seed) {
        int[] spanned =
                IntStream.range(0, low.length).filter(k -> high[k] > low[k]).toArray();
        IntFunction<List<int[]>> edges = k -> grid.box(low, RandomGrid.with(high, k, low[k]));
        IntPredicate loose = k -> edges.apply(k).stream().anyMatch(edge -> grid.isLoose(edge, k));
        DoubleSummaryStatistics own =
                grid.box(low, high).stream().mapToDouble(grid::value).summaryStatistics();
        DoubleSummaryStatistics near = grid.box(shifted(low, -1), shifted(high, 1)).stream()
                .mapToDouble(grid::value)
                .summaryStatistics();
        double margin = Arrays.stream(spanned).anyMatch(loose) ? (near.getMax() - near.getMin()) / 2 : 0;
        double least = Math.max(grid.lower(), own.getMin() - margin);
        int level = 0;
        for (int k : spanned) {
            DoubleSummaryStatistics senses = edges.apply(k).stream()
                    .mapToDouble(edge -> grid.sense(edge, k))
                    .summaryStatistics();
            boolean mayFall = loose.test(k) || senses.getMin() < 0;
            boolean mayRise = loose.test(k) || senses.getMax() > 0;
            double rounding = mayFall || mayRise ? 64 * Math.ulp(grid.size()) : 0;
            level += rounding == 0 ? 1 : 0;
            double[] from = grid.point(low);
            double[] to = grid.point(high);
            double[] point = from.clone();
            for (int j : spanned) {
                point[j] = j == k ? from[j] : random.nextDouble(from[j], to[j]);
            }
            double before = table.value(point);
            for (int step = 1; step <= 13; step++) {
                point[k] = step == 13 ? to[k] : from[k] + (to[k] - from[k]) * step / 13;
                double value = table.value(point);
                assertTrue(value >= least && value <= own.getMax() + margin, seed + " leaves a range");
                assertTrue(mayFall || value >= before - rounding, seed + " falls");
                assertTrue(mayRise || value <= before + rounding, seed + " rises");
                before = value;
            }
        }
        return level;
    }

    /** Four values on a third of a cell fix a cubic, whose derivatives must be the table's, also at both its ends. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void valuesFormCubicsThatJoinWithTheReportedDerivatives(int d) {
        double[] gradient = new double[d];
        double[][] hessian = new double[d][d];
        for (long seed = 0; seed < seeds(d); seed++) {
            RandomGrid grid = RandomGrid.of(d, seed, 1);
            LookupTable table = grid.fit();
            SplittableRandom random = new SplittableRandom(seed);
            for (int line = 0; line < 4 * d; line++) {
                int k = line % d;
                int j = (k + 1 + line / d % (d - 1)) % d;
                double[] point = grid.anyPoint(random);
                double[] knots = BSplineNet.knots(new GridAxis("", grid.axes()[k], false));
                for (int piece = 3; piece + 4 < knots.length; piece++) {
                    for (int end = 0; end < 2; end++) {
                        double from = knots[piece + end];
                        double h = (knots[piece + 1 - end] - from) / 4;
                        double[] y = samples(table::value, point, k, from, h);
                        double[] across = samples(
                                at -> {
                                    table.gradient(at, gradient);
                                    return gradient[j];
                                },
                                point,
                                k,
                                from,
                                h);
                        point[k] = from;
                        table.gradient(point, gradient);
                        table.hessian(point, hessian);
                        double rounding = 1e-10 * grid.size();
                        assertEquals(slope(y) / h, gradient[k], rounding, "seed " + seed);
                        assertEquals(
                                (2 * y[0] - 5 * y[1] + 4 * y[2] - y[3]) / h / h,
                                hessian[k][k],
                                rounding,
                                "seed " + seed);
                        assertEquals(slope(across) / h, hessian[k][j], rounding, "seed " + seed);
                    }
                }
            }
        }
    }

    private static double[] samples(ToDoubleFunction<double[]> f, double[] point, int k, double from, double h) {
        double[] y = new double[4];
        for (int i = 0; i < y.length; i++) {
            point[k] = from + i * h;
            y[i] = f.applyAsDouble(point);
        }
        return y;
    }

    private static double slope(double[] y) {
        return (-11 * y[0] + 18 * y[1] - 9 * y[2] + 2 * y[3]) / 6;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theOrderDirectionAndUnitsOfAxesDoNotMatter(int d) {
        for (long seed = 0; seed < seeds(d); seed++) {
            RandomGrid grid = RandomGrid.of(d, seed, 1.5);
            SplittableRandom random = new SplittableRandom(seed);
            List<Integer> order = new ArrayList<>(IntStream.range(0, d).boxed().toList());
            Collections.rotate(order, 1);
            Collections.swap(order, d - 1, d == 2 ? 1 : random.nextInt(1, d));
            double[] units = random.doubles(d, -200, 200)
                    .map(e -> Math.pow(10, e) * (random.nextBoolean() ? 1 : -1))
                    .toArray();
            double unit = Math.pow(10, random.nextDouble(-200, 200)) * (random.nextBoolean() ? 1 : -1);
            double[][] axes = new double[d][];
            Arrays.setAll(
                    axes,
                    k -> Arrays.stream(grid.axes()[order.get(k)])
                            .map(x -> x * units[k])
                            .sorted()
                            .toArray());
            RandomGrid turned = new RandomGrid(
                    axes,
                    new double[grid.values().length],
                    grid.peaks(),
                    order.indexOf(grid.free()),
                    unit * (unit > 0 ? grid.lower() : grid.upper()),
                    unit * (unit > 0 ? grid.upper() : grid.lower()));
            int node = 0;
            for (int[] index : turned.nodes()) {
                int[] original = new int[d];
                for (int k = 0; k < d; k++) {
                    original[order.get(k)] = units[k] > 0 ? index[k] : axes[k].length - 1 - index[k];
                }
                turned.values()[node++] = unit * grid.value(original);
            }
            LookupTable one = grid.fit();
            LookupTable other = turned.fit();
            for (int i = 0; i < 100; i++) {
                double[] point = grid.anyPoint(random);
                double[] image = IntStream.range(0, d)
                        .mapToDouble(k -> point[order.get(k)] * units[k])
                        .toArray();
                assertEquals(one.value(point), other.value(image) / unit, 1e-10 * grid.size(), "seed " + seed);
            }
        }
    }

    /** The not-a-knot spline is exact for cubics, parabolas through three nodes and lines through two. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void gentleProductsOfCubicsAreReproduced(int d) {
        for (long seed = 0; seed < seeds(d); seed++) {
            RandomGrid grid = RandomGrid.of(d, seed, 0.3);
            ToDoubleFunction<double[]> f = point -> IntStream.range(0, d)
                    .mapToDouble(k -> {
                        double[] axis = grid.axes()[k];
                        return Math.pow(3 + k + point[k] / axis[axis.length - 1], Math.min(3, axis.length - 1));
                    })
                    .reduce(1, (a, b) -> a * b);
            LookupTable table = LookupTable.of(
                    grid.axes(),
                    grid.nodes().stream().map(grid::point).mapToDouble(f).toArray());
            SplittableRandom random = new SplittableRandom(seed);
            for (int i = 0; i < 100; i++) {
                double[] point = grid.anyPoint(random);
                assertEquals(1, table.value(point) / f.applyAsDouble(point), 1e-12, "seed " + seed);
            }
        }
    }

    /** The errors are those of SciPy's not-a-knot tensor spline on 33 by 33 nodes, rounded up. */
    @Test
    void smoothDataGetTheCubicSplinesAccuracy() {
        LookupOptions peaks = LookupOptions.DEFAULTS.withPeaks(true);
        assertTrue(error(p -> Math.exp(p[0] + 2 * p[1] + p[0] * p[1]), LookupOptions.DEFAULTS) < 6.5e-6);
        assertTrue(error(p -> Math.log(1 + 4 * p[0] + p[1] + 9 * p[0] * p[1]), LookupOptions.DEFAULTS) < 1.5e-5);
        assertTrue(error(p -> Math.tanh(6 * (p[0] + 0.7 * p[1] - 0.8)), LookupOptions.DEFAULTS) < 7.5e-6);
        assertTrue(error(p -> Math.exp(-8 * Math.pow(p[0] - 0.43, 2) - 5 * Math.pow(p[1] - 0.58, 2)), peaks) < 1.5e-6);
    }

    private static double error(ToDoubleFunction<double[]> f, LookupOptions options) {
        double[] x = IntStream.rangeClosed(0, 32).mapToDouble(i -> i / 32.0).toArray();
        double[] values = new double[33 * 33];
        Arrays.setAll(values, node -> f.applyAsDouble(new double[] {x[node / 33], x[node % 33]}));
        LookupTable table = LookupTable.of(new double[][] {x, x}, values, options);
        SplittableRandom random = new SplittableRandom(1);
        return Math.sqrt(Stream.generate(() -> random.doubles(2).toArray())
                .limit(20_000)
                .mapToDouble(point -> Math.pow(table.value(point) - f.applyAsDouble(point), 2))
                .average()
                .orElseThrow());
    }

    /** This grid is longer than the runs of nodes that are fitted together, and large enough to be fetched ahead. */
    @Test
    void aLargeRoughTableRisesEverywhere() {
        SplittableRandom random = new SplittableRandom(5);
        double[] x = IntStream.range(0, 91)
                .mapToDouble(i -> i + 0.9 * random.nextDouble())
                .toArray();
        double[][] f = new double[x.length][x.length];
        for (int i = 1; i < x.length; i++) {
            for (int j = 1; j < x.length; j++) {
                f[i][j] = Math.max(f[i - 1][j], f[i][j - 1]) + Math.max(0, Math.pow(random.nextGaussian(), 3));
            }
        }
        LookupTable table = LookupTable.of(x, x, f);
        double[] gradient = new double[2];
        for (int i = 0; i < 200_000; i++) {
            table.gradient(random.doubles(2, x[0], x[90]).toArray(), gradient);
            assertTrue(Math.min(gradient[0], gradient[1]) > -1e-11, Arrays.toString(gradient));
        }
    }
}
