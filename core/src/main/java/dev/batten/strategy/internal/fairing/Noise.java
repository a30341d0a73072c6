package dev.batten.strategy.internal.fairing;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A first estimate of the noise in measurements, which needs no curve and heeds no wild point.
 *
 * @param deviation the standard deviation of one measurement; positive, unless all are equal
 * @param quantum the step to which the values were rounded, if that is nearly all of their error; else 0
 * @param excess for each place, the factor by which the noise is clearly greater there; mostly 1
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on, and never compared.
public record Noise(double deviation, double quantum, double[] excess) {
    /** The points in a difference. */
    static final int WINDOW = 5;

    /** The least noise, as a share of the range of the values. */
    public static final double FLOOR = 1e-9;

    /** The fewest differences that tell the noise at one place. */
    private static final int STRETCH = 21;

    /** The factor by which chance makes the noise of such a stretch seem greater. */
    private static final double CHANCE = 1.5;

    /** The factor between two estimates from the same repeats that shows their order not to be chance. */
    private static final double IN_RUNS = 3;

    private static final double MOST_EXCESS = 300;

    /** The median size of a standard normal variable. */
    private static final double MEDIAN = 0.6745;

    /** Takes the median difference between repeats, if there are enough, and else the median fourth difference. */
    public static Noise of(Repeats data) {
        double[] y = data.medians();
        double deviation = amongRepeats(data, y);
        int window = Math.min(WINDOW, y.length);
        double[] sizes = new double[y.length - window + 1];
        double[] weights = new double[window];
        Arrays.setAll(sizes, i -> Math.abs(difference(data.x(), y, i, -1, weights)) / MEDIAN);
        boolean repeated = deviation > 0;
        deviation = repeated ? deviation : median(sizes.clone());
        double low = y[0];
        double high = y[0];
        for (int row = 0; row < data.rows(); row++) {
            low = data.y(row) < low ? data.y(row) : low;
            high = data.y(row) > high ? data.y(row) : high;
        }
        double stair = quantum(y);
        // One or two steps are more likely the function's own.
        double quantum = high - low > 2.5 * stair ? stair : 0;
        double least = Math.max(FLOOR * high - FLOOR * low, low == high ? 0 : Math.ulp(Math.max(-low, high)));
        deviation = Double.isFinite(deviation) ? deviation : high / 2 - low / 2;
        double step = deviation < quantum / 3 ? quantum : 0;
        deviation = Math.max(Math.max(deviation, quantum / Math.sqrt(12)), least);
        double[] excess = new double[y.length];
        if (!repeated && sizes.length >= 2 * STRETCH) {
            followSizes(sizes, excess);
        }
        double usual = Math.max(deviation, Arrays.stream(excess).max().orElseThrow() / MOST_EXCESS);
        for (int i = 0; i < excess.length; i++) {
            double ratio = excess[i] / usual;
            excess[i] = ratio > CHANCE ? Math.min(ratio * ratio / (CHANCE * CHANCE), ratio) : 1;
        }
        return new Noise(usual, step, excess);
    }

    /** Gives the standard deviation at one place. */
    public double at(int place) {
        return deviation * excess[place];
    }

    /** Takes the medians of overlapping stretches, too long for a peak or a step to fill, and joins them by lines. */
    private static void followSizes(double[] sizes, double[] local) {
        int length = Math.max(STRETCH, sizes.length / 20);
        double before = 0;
        for (int from = 0, done = 0; done < local.length; from += length / 2) {
            int start = Math.min(from, sizes.length - length);
            double median = median(Arrays.copyOfRange(sizes, start, start + length));
            double size = Double.isFinite(median) ? median : 0;
            int centre = Math.min(from + (length + WINDOW) / 2, local.length);
            for (int i = done; i < centre; i++) {
                local[i] = done == 0 ? size : before + (size - before) * ((i + 1.0 - done) / (centre - done));
            }
            before = size;
            done = centre;
        }
    }

    /** Repeats that come in runs, as a grid's do, differ far less from the one before than from their median. */
    private static double amongRepeats(Repeats data, double[] medians) {
        double[] sizes = new double[data.rows() - data.places()];
        if (sizes.length < Math.max(WINDOW - 1, data.places() / 2)) {
            return 0;
        }
        double[] spreads = new double[sizes.length];
        for (int place = 0, count = 0; place < data.places(); place++) {
            for (int row = data.start(place) + 1; row < data.start(place + 1); row++) {
                spreads[count] = Math.abs(data.y(row) - medians[place]);
                sizes[count++] = Math.abs(data.y(row) - data.y(row - 1));
            }
        }
        double successive = median(sizes) / MEDIAN / Math.sqrt(2);
        double spread = median(spreads) / MEDIAN;
        return spread > IN_RUNS * successive ? spread : successive;
    }

    /**
     * Gives the highest divided difference of some neighbouring points, scaled to have the variance of one of them.
     *
     * @param skipped a point to pass over, or -1
     * @param row receives the weights; its length is the number of points
     */
    static double difference(double[] x, double[] y, int first, int skipped, double[] row) {
        double inverse = 1 / (x[point(first, row.length - 1, skipped)] - x[first]);
        double squares = 0;
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            int own = point(first, j, skipped);
            double product = 1;
            for (int k = 0; k < row.length; k++) {
                product *= k == j ? 1 : (x[own] - x[point(first, k, skipped)]) * inverse;
            }
            row[j] = 1 / product;
            squares += row[j] * row[j];
        }
        double norm = 1 / Math.sqrt(squares);
        for (int j = 0; j < row.length; j++) {
            row[j] *= norm;
            sum += row[j] * (y[point(first, j, skipped)] - y[first]);
        }
        return sum;
    }

    private static int point(int first, int k, int skipped) {
        return skipped > first && first + k >= skipped ? first + k + 1 : first + k;
    }

    /** Finds the step of a staircase: over a tenth of its steps are 0, and all are multiples of the least other. */
    private static double quantum(double[] y) {
        double least = Double.POSITIVE_INFINITY;
        int level = 0;
        for (int i = 1; i < y.length; i++) {
            double step = Math.abs(y[i] - y[i - 1]);
            level += step == 0 ? 1 : 0;
            least = step > 0 && step < least ? step : least;
        }
        double quantum = least;
        boolean stairs = 10 * level > y.length - 1
                && Double.isFinite(quantum)
                && IntStream.range(1, y.length)
                        .mapToDouble(i -> (y[i] - y[i - 1]) / quantum)
                        .allMatch(steps -> Math.abs(steps - Math.rint(steps)) <= 0.01);
        return stairs ? quantum : 0;
    }

    /** Gives the median of some values, which it reorders. */
    static double median(double[] values) {
        return Quantiles.median().computeInPlace(values);
    }
}
