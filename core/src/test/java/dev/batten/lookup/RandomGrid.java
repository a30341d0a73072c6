package dev.batten.lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded table of 2 to 4 inputs, with what the contract demands of it worked out from the data alone. */
@SuppressWarnings("ArrayRecordComponent")
record RandomGrid(double[][] axes, double[] values, boolean peaks, int free, double lower, double upper) {
    /** Makes rough, whole-numbered, oscillating, rising or cliff-like values, on steps up to some orders apart. */
    static RandomGrid of(int dimension, long seed, double orders) {
        SplittableRandom random = new SplittableRandom(31 * seed + dimension);
        double[][] axes = new double[dimension][];
        int size = 1;
        for (int k = 0; k < dimension; k++) {
            axes[k] = new double[random.nextInt(2, dimension == 2 ? 10 : dimension == 3 ? 7 : 5)];
            for (int i = 1; i < axes[k].length; i++) {
                axes[k][i] = axes[k][i - 1] + Math.pow(10, orders * random.nextDouble());
            }
            size *= axes[k].length;
        }
        double[] f = new double[size];
        int kind = (int) (seed % 5);
        Arrays.setAll(f, node -> switch (kind) {
            case 0 -> random.nextGaussian();
            case 1 -> random.nextInt(3);
            case 2 -> Math.sin(1.3 * node);
            case 3 -> Math.exp(2 * random.nextGaussian());
            default -> random.nextInt(6) == 0 ? Math.pow(10, random.nextInt(4)) : 0;
        });
        for (int k = dimension - 1, stride = 1; kind >= 3 && k >= 0; stride *= axes[k--].length) {
            for (int node = 0; node < size; node++) {
                f[node] += node / stride % axes[k].length > 0 ? f[node - stride] : 0;
            }
        }
        double lower = seed % 2 == 0 ? Arrays.stream(f).min().orElseThrow() : Double.NEGATIVE_INFINITY;
        return new RandomGrid(
                axes,
                f,
                seed % 3 == 0,
                seed % 7 == 6 ? random.nextInt(dimension) : -1,
                lower,
                Double.POSITIVE_INFINITY);
    }

    LookupTable fit() {
        LookupOptions options = LookupOptions.DEFAULTS.withPeaks(peaks).withBounds(lower, upper);
        return LookupTable.of(axes, values, free < 0 ? options : options.withFreeAxes(free));
    }

    double size() {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    /** Lists the indices from one corner of a box to the other, as far as they are on the grid. */
    List<int[]> box(int[] from, int[] to) {
        List<int[]> all = List.of(new int[axes.length]);
        for (int k = 0; k < axes.length; k++) {
            List<int[]> longer = new ArrayList<>();
            for (int[] start : all) {
                for (int i = Math.max(0, from[k]); i <= Math.min(axes[k].length - 1, to[k]); i++) {
                    longer.add(with(start, k, i));
                }
            }
            all = longer;
        }
        return all;
    }

    List<int[]> nodes() {
        return box(
                new int[axes.length],
                Arrays.stream(axes).mapToInt(axis -> axis.length).toArray());
    }

    static int[] with(int[] index, int k, int i) {
        int[] changed = index.clone();
        changed[k] = i;
        return changed;
    }

    double value(int[] index) {
        int node = 0;
        for (int k = 0; k < axes.length; k++) {
            node = node * axes[k].length + index[k];
        }
        return values[node];
    }

    double[] point(int[] index) {
        return IntStream.range(0, axes.length)
                .mapToDouble(k -> axes[k][index[k]])
                .toArray();
    }

    double[] anyPoint(SplittableRandom random) {
        return Arrays.stream(axes)
                .mapToDouble(axis -> {
                    int i = random.nextInt(axis.length - 1);
                    return random.nextDouble(axis[i], axis[i + 1]);
                })
                .toArray();
    }

    /** Gives the sign of the edge from a node along an axis, or 0 if there is none. */
    double sense(int[] index, int k) {
        boolean exists = index[k] >= 0 && index[k] + 1 < axes[k].length;
        return exists ? Math.signum(value(with(index, k, index[k] + 1)) - value(index)) : 0;
    }

    boolean isLoose(int[] index, int k) {
        var near = IntStream.rangeClosed(-1, 1)
                .mapToDouble(j -> sense(with(index, k, index[k] + j), k))
                .summaryStatistics();
        return k == free || (peaks && near.getMin() < 0 && near.getMax() > 0);
    }
}
