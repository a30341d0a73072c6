package dev.batten.strategy.internal.fairing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Measurements sorted into rows by x, and grouped by their places: the different x. Immutable. */
public final class Repeats {
    private final double[] x;
    private final int[] starts;
    private final double[] y;
    private final int[] origins;

    /** Gathers the given points that some indices name, in order of x. */
    private Repeats(IntToDoubleFunction givenX, double[] y, int[] origins) {
        this.y = y;
        this.origins = origins;
        double[] places = new double[y.length];
        int[] firsts = new int[y.length + 1];
        int count = 0;
        for (int row = 0; row < y.length; row++) {
            double place = givenX.applyAsDouble(row);
            if (row == 0 || place != places[count - 1]) {
                places[count] = place;
                firsts[count++] = row;
            }
        }
        firsts[count] = y.length;
        x = count == y.length ? places : Arrays.copyOf(places, count);
        starts = firsts;
    }

    /** Sorts finite points. */
    public static Repeats of(double[] x, double[] y) {
        boolean sorted = IntStream.range(1, x.length).allMatch(i -> x[i - 1] <= x[i]);
        int[] order = sorted
                ? IntStream.range(0, x.length).toArray()
                : IntStream.range(0, x.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> x[i] + 0.0))
                        .mapToInt(i -> i)
                        .toArray();
        return new Repeats(
                row -> x[order[row]],
                sorted ? y : Arrays.stream(order).mapToDouble(i -> y[i]).toArray(),
                order);
    }

    /** Leaves out some points, counted as they were given. */
    public Repeats without(BitSet points) {
        if (points.isEmpty()) {
            return this;
        }
        int[] kept = IntStream.range(0, rows())
                .filter(row -> !points.get(origins[row]))
                .toArray();
        return new Repeats(
                k -> x[place(kept[k])],
                Arrays.stream(kept).mapToDouble(this::y).toArray(),
                Arrays.stream(kept).map(this::origin).toArray());
    }

    /** Counts the places. */
    public int places() {
        return x.length;
    }

    /** Counts the measurements. */
    public int rows() {
        return y.length;
    }

    /** Gives the places: this object's own array. */
    public double[] x() {
        return x;
    }

    /** Gives the first row of a place; after the last place, the number of rows. */
    public int start(int place) {
        return starts[place];
    }

    /** Counts the measurements at a place. */
    public int count(int place) {
        return starts[place + 1] - starts[place];
    }

    /** Gives the place of a row. */
    public int place(int row) {
        int found = Arrays.binarySearch(starts, 0, x.length, row);
        return found >= 0 ? found : -found - 2;
    }

    /** Gives the value of a row. */
    public double y(int row) {
        return y[row];
    }

    /** Tells which of the given points a row is. */
    public int origin(int row) {
        return origins[row];
    }

    /** Gives the median of each place's values, in a new array. */
    double[] medians() {
        double[] medians = new double[places()];
        Arrays.setAll(
                medians,
                i -> count(i) == 1 ? y[starts[i]] : Noise.median(Arrays.copyOfRange(y, starts[i], starts[i + 1])));
        return medians;
    }
}
