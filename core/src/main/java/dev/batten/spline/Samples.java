package dev.batten.spline;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A table of two or more finite points with strictly rising x. Validated once, immutable and thread-safe. */
public final class Samples {
    private final double[] x;
    private final double[] y;

    private Samples(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /**
     * Copies and validates a table.
     *
     * @param x the abscissae, strictly rising
     * @param y the values
     * @return the samples
     * @throws SampleException if the lengths differ, there are fewer than two points, a number is not finite or x
     *     does not rise
     */
    public static Samples of(double[] x, double[] y) {
        requirePairs(x, y);
        Samples samples = new Samples(x.clone(), y.clone());
        for (int i = 0; i < x.length; i++) {
            samples.validate(i);
        }
        return samples;
    }

    static void requirePairs(double[] x, double[] y) {
        Arguments.nonNull(x, "x");
        Arguments.nonNull(y, "y");
        if (x.length != y.length) {
            throw new SampleException(Message.of("unequal-lengths", "x has %s values and y has %s", x.length, y.length)
                    .remedy("give one y for each x"));
        }
        if (x.length < 2) {
            throw new SampleException(
                    Message.of("too-few-points", "a curve needs at least two points, but there are %s", x.length));
        }
    }

    static void requireFinite(int i, double x, double y) {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new SampleException(Message.of(
                            "not-finite",
                            "%s has %s, which is not finite",
                            Term.points(i),
                            Double.isFinite(x) ? "y = " + y : "x = " + x)
                    .remedy("correct it or leave it out"));
        }
    }

    private void validate(int i) {
        requireFinite(i, x[i], y[i]);
        if (i > 0 && x[i] <= x[i - 1]) {
            throw new SampleException(Message.of(
                            "x-not-rising",
                            "x must rise strictly, but x[%s] = %s follows x[%s] = %s",
                            i,
                            x[i],
                            i - 1,
                            x[i - 1])
                    .remedy("sort the points and merge repeats")
                    .about(i - 1, i));
        }
    }

    /**
     * Counts the points.
     *
     * @return two or more
     */
    public int size() {
        return x.length;
    }

    /**
     * Gives one abscissa.
     *
     * @param index the point, counted from 0
     * @return its x
     */
    public double x(int index) {
        return x[index];
    }

    /**
     * Gives all the abscissae.
     *
     * @return a copy of them
     */
    public double[] x() {
        return x.clone();
    }

    /**
     * Gives one value.
     *
     * @param index the point, counted from 0
     * @return its y
     */
    public double y(int index) {
        return y[index];
    }

    /**
     * Gives all the values.
     *
     * @return a copy of them
     */
    public double[] y() {
        return y.clone();
    }

    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples that && Arrays.equals(x, that.x) && Arrays.equals(y, that.y);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(x) + Arrays.hashCode(y);
    }

    @Override
    public String toString() {
        return "%s samples on [%s, %s]".formatted(x.length, x[0], x[x.length - 1]);
    }
}
