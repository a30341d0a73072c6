package dev.batten.strategy.internal;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.batten.internal.numeric.KnotIndex;
import dev.batten.internal.numeric.Reach;
import dev.batten.internal.numeric.Scale;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.Sensitivities;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The sensitivities of an interpolant that depends on y through its chord slopes D. On an interval it is
 * S = y + h g(t), so a subclass need only give the derivatives of g by each D, which have no unit.
 */
public abstract class ChordSensitivities implements Sensitivities {
    /** Where widths are so far apart that a derivative overflows, it stops here, so that two can still be added. */
    private static final double LARGEST = Double.MAX_VALUE / 1024;

    private final double[] x;
    private final double[] widths;
    private final KnotIndex index;
    private final boolean periodic;

    /** The derivatives of g by consecutive chord slopes. Beyond an open table they are 0, and a periodic one wraps. */
    @SuppressWarnings("ArrayRecordComponent") // a carrier, never compared
    public record Gradient(int firstChord, double[] byChord) {}

    /** Starts the sensitivities of a table. */
    protected ChordSensitivities(Chords chords, boolean periodic) {
        x = chords.x();
        widths = chords.widths();
        index = new KnotIndex(x);
        this.periodic = periodic;
    }

    /** Differentiates g at a t strictly inside an interval. */
    protected abstract Gradient gradient(int interval, double t);

    @Override
    public final Row at(double asked) {
        double place = Reach.onto(x, asked);
        int n = widths.length;
        if (!(place >= x[0] && place <= x[n])) {
            throw Reach.outside(place, x[0], x[n]).remedy("stay within them").refusal();
        }
        int i = index.interval(place);
        if (place == x[i] || place == x[i + 1]) {
            return row(place == x[i] ? i : i + 1, new double[] {1});
        }
        double width = x[i + 1] - x[i];
        double t = Double.isFinite(width)
                ? (place - x[i]) / width
                : Scale.gap(x[i], place, -1) / Scale.gap(x[i], x[i + 1], -1);
        Gradient gradient = gradient(i, t);
        double[] byChord = gradient.byChord();
        double[] byNode = new double[byChord.length + 1];
        for (int k = 0; k < byChord.length; k++) {
            // An overflow times an underflow, which takes widths over 1e300 apart, counts as 0.
            if (Math.abs(byChord[k]) > 0) {
                double ratio = widths[i] / widths[wrapped(gradient.firstChord() + k)];
                double share = ratio == 0 ? 0 : Scale.clamp(byChord[k] * ratio, -LARGEST, LARGEST);
                byNode[k] -= share;
                byNode[k + 1] = share;
            }
        }
        byNode[i - gradient.firstChord()] += 1;
        return row(gradient.firstChord(), byNode);
    }

    @Override
    public String toString() {
        return "sensitivities to %s values on [%s, %s]".formatted(x.length, x[0], x[x.length - 1]);
    }

    private int wrapped(int index) {
        return periodic ? Math.floorMod(index, widths.length) : index;
    }

    /** Packs the weights of consecutive nodes in place, without those that are 0 beside 1. */
    private Row row(int firstNode, double[] weights) {
        if (periodic && (firstNode < 0 || firstNode + weights.length > widths.length)) {
            return acrossSeam(firstNode, weights);
        }
        int[] nodes = new int[weights.length];
        int size = 0;
        for (int k = 0; k < weights.length; k++) {
            nodes[size] = firstNode + k;
            weights[size] = weights[k];
            size += Math.abs(weights[k]) > Scale.EPS ? 1 : 0;
        }
        return new Entries(nodes, weights, size);
    }

    private Row acrossSeam(int firstNode, double[] weights) {
        Map<Integer, Double> sums = new TreeMap<>();
        for (int k = 0; k < weights.length; k++) {
            sums.merge(wrapped(firstNode + k), weights[k], Double::sum);
        }
        sums.values().removeIf(weight -> Math.abs(weight) <= Scale.EPS);
        return new Entries(Ints.toArray(sums.keySet()), Doubles.toArray(sums.values()), sums.size());
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared, and the arrays are not given out
    private record Entries(
            int[] nodes, double[] weights, @Override int size) implements Row {
        @Override
        public int node(int entry) {
            return nodes[Objects.checkIndex(entry, size)];
        }

        @Override
        public double weight(int entry) {
            return weights[Objects.checkIndex(entry, size)];
        }

        @Override
        public String toString() {
            return IntStream.range(0, size)
                    .mapToObj(k -> nodes[k] + "=" + weights[k])
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }
}
