package dev.batten.app.command.lookup;

import dev.batten.internal.json.Decimals;
import dev.batten.spline.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The values of one input, gathered into nodes. Each node takes those within some distance of its least. */
final class Clusters {
    private static final int MOST_DIGITS = 17;

    private final double[] sorted;

    /** Where each node's values start, and where the last one's end. */
    private final int[] starts;

    private final double[] least;

    private Clusters(double[] sorted, double share) {
        this.sorted = sorted;
        double reach = share * sorted[sorted.length - 1] - share * sorted[0];
        IntStream.Builder found = IntStream.builder().add(0);
        for (int i = 1, start = 0; i < sorted.length; i++) {
            if (sorted[i] - sorted[start] > reach) {
                start = i;
                found.add(i);
            }
        }
        starts = found.add(sorted.length).build().toArray();
        least = Arrays.stream(starts, 0, starts.length - 1)
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Gathers values within a share of their span; with a share of 0, only equal ones. */
    static Clusters of(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return new Clusters(sorted, share);
    }

    /** Gathers the same values by another share. */
    Clusters within(double share) {
        return new Clusters(sorted, share);
    }

    int size() {
        return least.length;
    }

    /** Gives each node's place. */
    double[] nodes() {
        return IntStream.range(0, size()).mapToDouble(this::roundest).toArray();
    }

    /** Rounds the median of a node's values to the fewest digits that stay among them, as 0.05 for 0.0500004. */
    private double roundest(int node) {
        double low = least[node];
        double high = sorted[starts[node + 1] - 1];
        if (low <= 0 && high >= 0) {
            return 0;
        }
        double median = sorted[(starts[node] + starts[node + 1]) >>> 1];
        for (int digits = 1; low < high && digits < MOST_DIGITS; digits++) {
            double rounded = Double.parseDouble(Decimals.rounded(median, digits));
            if (rounded >= low && rounded <= high) {
                return rounded;
            }
        }
        return median;
    }

    /** Finds the node of one of the values. */
    int indexOf(double value) {
        int at = Arrays.binarySearch(least, value);
        return at >= 0 ? at : -at - 2;
    }

    /** Counts the values of a node. */
    int count(int node) {
        return starts[node + 1] - starts[node];
    }

    /** Gives the least and the greatest value of the node in which they differ most. */
    Span widest() {
        return IntStream.range(0, size())
                .mapToObj(i -> new Span(least[i], sorted[starts[i + 1] - 1]))
                .max(Comparator.comparingDouble(span -> span.to() - span.from()))
                .orElseThrow();
    }
}
