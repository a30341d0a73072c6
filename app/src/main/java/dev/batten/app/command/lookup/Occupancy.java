package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadData;
import dev.batten.internal.json.Decimals;
import dev.batten.lookup.internal.Lattice;
import dev.batten.spline.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Which nodes of the grid that readings span are taken, and what is wrong if not each is taken once. */
final class Occupancy {
    /** Values are suspected to be one node if they lie within 10 to this power of their span. */
    private static final int FINEST_NOISE = -12;

    private static final int COARSEST_NOISE = -2;

    private final Readings readings;
    private final List<Clusters> axes;

    /** By input and then by reading. */
    private final int[][] indices;

    /** The readings by their nodes, with the last input running fastest, and otherwise in the file's order. */
    private int[] order;

    private Occupancy(Readings readings, List<Clusters> axes) {
        this.readings = readings;
        this.axes = axes;
        indices = new int[axes.size()][];
        order = IntStream.range(0, readings.size()).toArray();
        for (int k = axes.size() - 1; k >= 0; k--) {
            indices[k] = Arrays.stream(readings.points()[k])
                    .mapToInt(axes.get(k)::indexOf)
                    .toArray();
            sortBy(k);
        }
    }

    static Occupancy of(Readings readings) {
        return new Occupancy(
                readings,
                Arrays.stream(readings.points())
                        .map(input -> Clusters.of(input, 0))
                        .toList());
    }

    /** One pass of a radix sort, which needs no room for the grid: that of scattered points is vast. */
    private void sortBy(int k) {
        int[] next = new int[axes.get(k).size()];
        for (int i = 1; i < next.length; i++) {
            next[i] = next[i - 1] + axes.get(k).count(i - 1);
        }
        int[] sorted = new int[order.length];
        for (int reading : order) {
            sorted[next[indices[k][reading]]++] = reading;
        }
        order = sorted;
    }

    List<Clusters> axes() {
        return axes;
    }

    int[] order() {
        return order;
    }

    private static double nodes(List<Clusters> axes) {
        return axes.stream().mapToDouble(Clusters::size).reduce(1, (a, b) -> a * b);
    }

    /** Tells whether there are as many readings as nodes. */
    boolean isFull() {
        return nodes(axes) == order.length;
    }

    /** Finds the first place in the order whose node is that of the place before, or else gives 0. */
    private int firstRepeat() {
        for (int i = 1; i < order.length; i++) {
            boolean same = true;
            for (int[] index : indices) {
                same &= index[order[i]] == index[order[i - 1]];
            }
            if (same) {
                return i;
            }
        }
        return 0;
    }

    void refuseRepeats() {
        int at = firstRepeat();
        if (at > 0) {
            throw new BadData(
                    "%s, %s repeats the node %s of %s; keep one of them, or name the input that tells them"
                            + " apart in --inputs%s",
                    readings.table().source(),
                    readings.place().apply(order[at]),
                    readings.coordinates(readings.point(order[at])),
                    readings.place().apply(order[at - 1]),
                    hint());
        }
    }

    /** Looks for a merge that leaves the grid nearly full, and no two readings on one node. */
    void refuseNoise() {
        List<Clusters> best = axes;
        int power = 0;
        for (int tried = FINEST_NOISE; tried <= COARSEST_NOISE; tried++) {
            double share = Math.pow(10, tried);
            List<Clusters> merged =
                    axes.stream().map(axis -> axis.within(share)).toList();
            if (nodes(merged) < nodes(best)
                    && nodes(merged) >= order.length
                    && nodes(merged) <= 1.1 * order.length
                    && new Occupancy(readings, merged).firstRepeat() == 0) {
                best = merged;
                power = tried;
            }
        }
        if (power != 0) {
            List<String> noisy = new ArrayList<>();
            for (int k = 0; k < axes.size(); k++) {
                Span widest = best.get(k).widest();
                if (!widest.isPoint()) {
                    noisy.add("%s has %s values for %s nodes, such as %s and %s"
                            .formatted(
                                    readings.name(k),
                                    axes.get(k).size(),
                                    best.get(k).size(),
                                    Decimals.shortest(widest.from()),
                                    Decimals.shortest(widest.to())));
                }
            }
            throw new BadData(
                    "%s: some values of the inputs seem to differ only by noise: %s; give --merge %s%% to take"
                            + " them as one",
                    readings.table().source(),
                    String.join("; ", noisy),
                    BigDecimal.ONE.scaleByPowerOfTen(power + 2).toPlainString());
        }
    }

    /** Names the first node that has no reading. */
    BadData missingNode() {
        int[] index = new int[axes.size()];
        for (int reading : order) {
            if (IntStream.range(0, index.length).anyMatch(k -> indices[k][reading] != index[k])) {
                break;
            }
            for (int k = index.length - 1; k >= 0 && ++index[k] == axes.get(k).size(); k--) {
                index[k] = 0;
            }
        }
        double[] point = IntStream.range(0, index.length)
                .mapToDouble(k -> axes.get(k).nodes()[index[k]])
                .toArray();
        return new BadData(
                "%s has no value at %s: its %s rows do not fill the grid of %s%s; give a value at every node, or choose"
                        + " the columns with --inputs and --value%s",
                readings.table().source(),
                readings.coordinates(point),
                order.length,
                Lattice.shape(axes.stream().mapToInt(Clusters::size).toArray()),
                stray(),
                hint());
    }

    /** A misprinted input makes a node that only its own row has. */
    private String stray() {
        for (int k = 0; k < axes.size(); k++) {
            for (int reading = 0;
                    reading < order.length && order.length > 2 * axes.get(k).size();
                    reading++) {
                if (axes.get(k).count(indices[k][reading]) == 1) {
                    return ", and only %s has %s = %s"
                            .formatted(
                                    readings.place().apply(reading),
                                    readings.name(k),
                                    Decimals.shortest(readings.points()[k][reading]));
                }
            }
        }
        return "";
    }

    private String hint() {
        return ReadingsReader.isNameless(readings.table())
                        && readings.size() == readings.table().rows()
                ? ReadingsReader.MATRIX_HINT
                : "";
    }
}
