package dev.batten.spline;

import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import java.util.Arrays;

/**
 * Finite points in any order, among which one x may have been measured several times. Validated once, immutable and
 * thread-safe. Tolerances, notes and refusals count them as they were given.
 */
public final class Measurements {
    private final double[] x;
    private final double[] y;

    private Measurements(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /**
     * Copies and validates a table.
     *
     * @param x the abscissae
     * @param y the values
     * @return the measurements
     * @throws SampleException if the lengths differ, a number is not finite or there are not two different x
     */
    public static Measurements of(double[] x, double[] y) {
        Samples.requirePairs(x, y);
        Measurements all = new Measurements(x.clone(), y.clone());
        for (int i = 0; i < x.length; i++) {
            Samples.requireFinite(i, all.x[i], all.y[i]);
        }
        if (Arrays.stream(all.x).allMatch(place -> place == all.x[0])) {
            throw new SampleException(Message.of(
                    "too-few-points",
                    "a curve needs two different x, but all %s points are at %s",
                    x.length,
                    Term.place(x[0])));
        }
        return all;
    }

    /**
     * Counts the points, repeats included.
     *
     * @return two or more
     */
    public int size() {
        return x.length;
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
     * Gives all the values.
     *
     * @return a copy of them
     */
    public double[] y() {
        return y.clone();
    }

    @Override
    public String toString() {
        return x.length + " measurements";
    }
}
