package dev.batten.bench;

import dev.batten.lookup.LookupTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.BicubicInterpolator;
import org.apache.commons.math3.analysis.interpolation.TricubicInterpolator;

/** Lookup tables on uneven axes: random queries beside the peers', and the cost of fitting. */
final class Lookups {
    private static final int QUERIES = 100_000;

    private final int dimension;
    private final double[] axis;
    private final double[][] axes;
    private final double[] smooth;
    private final SplittableRandom random = new SplittableRandom(1);

    private Lookups(int dimension, int side) {
        this.dimension = dimension;
        axis = IntStream.range(0, side)
                .mapToDouble(i -> (i + 0.5 * random.nextDouble()) / side)
                .toArray();
        axes = Stream.generate(() -> axis).limit(dimension).toArray(double[][]::new);
        smooth = new double[(int) Math.pow(side, dimension)];
        Arrays.setAll(smooth, node -> {
            double sum = 0;
            for (int k = 0, rest = node; k < dimension; k++, rest /= side) {
                sum += (k + 1) * axis[rest % side];
            }
            return Math.exp(sum);
        });
    }

    static void print() {
        Markdown.table(
                "Random queries of a lookup table, ns each",
                "Nodes",
                "Batten",
                "Commons Math",
                "SciPy cubic",
                "SciPy pchip");
        for (int[] size : new int[][] {{2, 10}, {2, 100}, {2, 300}, {3, 10}, {3, 30}}) {
            new Lookups(size[0], size[1]).queries();
        }
        Markdown.table("Fitting a lookup table, microseconds a node", "Nodes", "Smooth", "Noise");
        for (int[] size : new int[][] {{2, 30}, {2, 100}, {2, 316}, {2, 1000}, {3, 10}, {3, 40}, {4, 8}}) {
            new Lookups(size[0], size[1]).fits();
        }
    }

    private String name() {
        return String.join(" x ", Collections.nCopies(dimension, Integer.toString(axis.length)));
    }

    private void queries() {
        double[][] at = new double[dimension][];
        Arrays.setAll(
                at, k -> random.doubles(QUERIES, axis[0], axis[axis.length - 1]).toArray());
        LookupTable table = LookupTable.of(axes, smooth);
        IntToDoubleFunction own =
                dimension == 2 ? i -> table.value(at[0][i], at[1][i]) : i -> table.value(at[0][i], at[1][i], at[2][i]);
        Markdown.row(
                name(),
                nanos(own),
                nanos(commons(at)),
                Stream.of("cubic", "pchip").map(method -> Programs.scipyLookup(method, axis, smooth, at)));
    }

    private IntToDoubleFunction commons(double[][] at) {
        int side = axis.length;
        double[][] rows = new double[smooth.length / side][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(smooth, i * side, (i + 1) * side));
        if (dimension == 2) {
            var bicubic = new BicubicInterpolator().interpolate(axis, axis, rows);
            return i -> bicubic.value(at[0][i], at[1][i]);
        }
        double[][][] planes = new double[side][][];
        Arrays.setAll(planes, i -> Arrays.copyOfRange(rows, i * side, (i + 1) * side));
        var tricubic = new TricubicInterpolator().interpolate(axis, axis, axis, planes);
        return i -> tricubic.value(at[0][i], at[1][i], at[2][i]);
    }

    private static double nanos(IntToDoubleFunction query) {
        double[] out = new double[QUERIES];
        return 1e6
                / QUERIES
                * Meter.processorMillis(() -> {
                    Arrays.setAll(out, query);
                    return out;
                });
    }

    private void fits() {
        Markdown.row(
                name(),
                Stream.of(smooth, random.doubles(smooth.length).toArray())
                        .map(values ->
                                1e3 * Meter.processorMillis(() -> LookupTable.of(axes, values)) / values.length));
    }
}
