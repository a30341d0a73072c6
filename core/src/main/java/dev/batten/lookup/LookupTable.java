package dev.batten.lookup;

import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.lookup.internal.Lattice;
import dev.batten.lookup.internal.LookupFunction;
import dev.batten.lookup.internal.TensorSpline;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * A smooth function of 2 to 4 inputs through values on a rectilinear grid. Immutable, thread-safe and serializable.
 * After a thread's first query, values and derivatives allocate nothing.
 *
 * <p>A <em>face</em> is a node, an edge between two neighbours, a cell, or anything between. Unless {@link
 * LookupOptions} loosen them:
 *
 * <ol>
 *   <li>The function has continuous second derivatives, and equals the data at the nodes bit for bit.
 *   <li>On each face it stays within the range of the face's corners, to the last bit.
 *   <li>If none of a face's edges along an axis falls, nor does the function, up to rounding; likewise for rising. If
 *       all are level, it is exactly constant along that axis.
 *   <li>The order, the direction and the units of the axes change it only by rounding.
 *   <li>Where none of this calls for a limit, it is the not-a-knot cubic tensor spline.
 * </ol>
 *
 * <p>A query beyond an axis, or with a NaN, throws an {@link IllegalArgumentException} unless that axis has another
 * {@link Extrapolation}; under those, NaN gives NaN. Arrays of the wrong length are always refused.
 */
public final class LookupTable implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient LookupFunction spline;

    LookupTable(LookupFunction spline) {
        this.spline = spline;
    }

    /**
     * Fits a table of two inputs with the default options.
     *
     * @param x the nodes of the first input, rising strictly
     * @param y those of the second
     * @param values the value at x[i] and y[j] as values[i][j]
     * @return the table
     * @throws IllegalArgumentException as {@link #of(double[][], double[], LookupOptions)} does
     */
    public static LookupTable of(double[] x, double[] y, double[][] values) {
        return of(x, y, values, LookupOptions.DEFAULTS);
    }

    /**
     * Fits a table of two inputs.
     *
     * @param x the nodes of the first input, rising strictly
     * @param y those of the second
     * @param values the value at x[i] and y[j] as values[i][j]
     * @param options where it may leave the range of its nodes
     * @return the table
     * @throws IllegalArgumentException as {@link #of(double[][], double[], LookupOptions)} does
     */
    public static LookupTable of(double[] x, double[] y, double[][] values, LookupOptions options) {
        Arguments.noneNull(values, "values");
        Arguments.nonNull(options, "options");
        Arguments.noNaN(x, "x", Message::refusal);
        Arguments.noNaN(y, "y", Message::refusal);
        double[] flat = new double[Lattice.checkedSize(x.length, y.length)];
        requireLength("rows of values", values.length, x.length);
        for (int i = 0; i < x.length; i++) {
            requireLength("values in row " + i, values[i].length, y.length);
            System.arraycopy(values[i], 0, flat, i * y.length, y.length);
        }
        return of(new double[][] {x, y}, flat, options);
    }

    /**
     * Fits a table with the default options.
     *
     * @param axes the nodes of each of 2 to 4 inputs, rising strictly
     * @param values the value at each node, with the last axis running fastest
     * @return the table
     * @throws IllegalArgumentException as {@link #of(double[][], double[], LookupOptions)} does
     */
    public static LookupTable of(double[][] axes, double[] values) {
        return of(axes, values, LookupOptions.DEFAULTS);
    }

    /**
     * Fits a table, in time linear in its nodes. The arrays are copied.
     *
     * @param axes the nodes of each of 2 to 4 inputs, rising strictly
     * @param values the value at each node, with the last axis running fastest
     * @param options where it may leave the range of its nodes
     * @return the table
     * @throws IllegalArgumentException if a number is not finite or a value is beyond the bounds; if an axis has fewer
     *     than two nodes, or a step under 1e-30 of its span; or if there are more than 3,000,000 nodes for two inputs,
     *     1,000,000 for three or 250,000 for four
     */
    public static LookupTable of(double[][] axes, double[] values, LookupOptions options) {
        Arguments.noneNull(axes, "axes");
        Arguments.nonNull(values, "values");
        Arguments.nonNull(options, "options");
        return new LookupTable(LookupFunction.fit(
                Lattice.of(axes, options.logAxes), values, options.latitude, options.logValues, steps -> {}));
    }

    /**
     * Counts the inputs.
     *
     * @return 2, 3 or 4
     */
    public int dimension() {
        return spline.lattice().dimension();
    }

    /**
     * Gives the nodes of one input.
     *
     * @param axis the input, counted from 0
     * @return a copy of its nodes
     */
    public double[] nodes(int axis) {
        return spline.lattice().axis(checked(axis)).given();
    }

    /**
     * Tells what is answered beyond one axis.
     *
     * @param axis the input, counted from 0
     * @return its rule
     */
    public Extrapolation extrapolation(int axis) {
        return spline.rules().get(checked(axis));
    }

    /**
     * Chooses what is answered beyond every axis.
     *
     * @param rule as for {@link #withExtrapolation(int, Extrapolation)}
     * @return a table that shares this one's arrays
     */
    public LookupTable withExtrapolation(Extrapolation rule) {
        Arguments.nonNull(rule, "rule");
        return new LookupTable(spline.withRules(Collections.nCopies(dimension(), rule)));
    }

    /**
     * Chooses what is answered beyond one axis. {@code LINEAR} keeps neither ranges nor bounds, and beyond two such
     * axes at once follows the mixed derivative too. {@code PERIODIC} repeats the table as it is, and smooths no seam.
     *
     * @param axis the input, counted from 0
     * @param rule its rule
     * @return a table that shares this one's arrays
     */
    public LookupTable withExtrapolation(int axis, Extrapolation rule) {
        Arguments.nonNull(rule, "rule");
        List<Extrapolation> rules = new ArrayList<>(spline.rules());
        rules.set(checked(axis), rule);
        return new LookupTable(spline.withRules(rules));
    }

    /**
     * Looks up a table of two inputs.
     *
     * @param x the first input
     * @param y the second
     * @return the value
     */
    public double value(double x, double y) {
        return spline.value(at(2, x, y, 0, 0));
    }

    /**
     * Looks up a table of three inputs.
     *
     * @param x the first input
     * @param y the second
     * @param z the third
     * @return the value
     */
    public double value(double x, double y, double z) {
        return spline.value(at(3, x, y, z, 0));
    }

    /**
     * Looks up a table of four inputs.
     *
     * @param x the first input
     * @param y the second
     * @param z the third
     * @param w the fourth
     * @return the value
     */
    public double value(double x, double y, double z, double w) {
        return spline.value(at(4, x, y, z, w));
    }

    /**
     * Looks up a point.
     *
     * @param point the inputs
     * @return the value
     */
    public double value(double[] point) {
        Arguments.nonNull(point, "point");
        return spline.value(at(point));
    }

    /**
     * Finds the first derivatives at a point.
     *
     * @param point the inputs
     * @param out takes the derivative by each input
     */
    public void gradient(double[] point, double[] out) {
        Arguments.nonNull(point, "point");
        Arguments.nonNull(out, "out");
        double[] work = at(point);
        requireLength("places for the gradient", out.length, dimension());
        for (int k = 0; k < out.length; k++) {
            out[k] = spline.derivative(work, spline.lattice().slope(k));
        }
    }

    /**
     * Finds the second derivatives at a point.
     *
     * @param point the inputs
     * @param out takes the derivative by inputs j and k as out[j][k]
     */
    public void hessian(double[] point, double[][] out) {
        Arguments.nonNull(point, "point");
        Arguments.noneNull(out, "out");
        double[] work = at(point);
        requireRows(out, dimension());
        for (int j = 0; j < out.length; j++) {
            for (int k = 0; k <= j; k++) {
                out[j][k] = spline.derivative(work, secondDerivative(j, k));
                out[k][j] = out[j][k];
            }
        }
    }

    /**
     * Looks up many points, in any order.
     *
     * @param inputs input k of point i as inputs[k][i]
     * @param out takes the value at each point
     */
    public void values(double[][] inputs, double[] out) {
        Arguments.noneNull(inputs, "inputs");
        Arguments.nonNull(out, "out");
        batch(inputs, 0, out);
    }

    /**
     * Finds one first derivative at many points.
     *
     * @param axis the input to differentiate by, counted from 0
     * @param inputs input k of point i as inputs[k][i]
     * @param out takes the derivative at each point
     */
    public void derivatives(int axis, double[][] inputs, double[] out) {
        Arguments.noneNull(inputs, "inputs");
        Arguments.nonNull(out, "out");
        batch(inputs, spline.lattice().slope(checked(axis)), out);
    }

    /**
     * Finds one second derivative at many points.
     *
     * @param axis an input to differentiate by, counted from 0
     * @param other the same one again, or another
     * @param inputs input k of point i as inputs[k][i]
     * @param out takes the derivative at each point
     */
    public void secondDerivatives(int axis, int other, double[][] inputs, double[] out) {
        Arguments.noneNull(inputs, "inputs");
        Arguments.nonNull(out, "out");
        batch(inputs, secondDerivative(checked(axis), checked(other)), out);
    }

    /**
     * Solves for one input within its nodes, given the value and the other inputs.
     *
     * @param axis the input to find, counted from 0
     * @param value the value to reach
     * @param point the inputs, of which the one to find is ignored
     * @return every solution once, from left to right; a level stretch is one span
     */
    public List<Span> solve(int axis, double value, double[] point) {
        Arguments.nonNull(point, "point");
        return spline.solve(at(point), checked(axis), value);
    }

    @Override
    public String toString() {
        return "lookup table of " + spline.lattice() + " nodes";
    }

    private void batch(double[][] inputs, int field, double[] out) {
        requireRows(inputs, out.length);
        double[] work = TensorSpline.workspace();
        for (int i = 0; i < out.length; i++) {
            for (int k = 0; k < inputs.length; k++) {
                work[k] = inputs[k][i];
            }
            out[i] = field == 0 ? spline.value(work) : spline.derivative(work, field);
        }
    }

    private int secondDerivative(int axis, int other) {
        return spline.lattice().slope(axis) + spline.lattice().slope(other);
    }

    private double[] at(int count, double x, double y, double z, double w) {
        requireLength("inputs", count, dimension());
        double[] work = TensorSpline.workspace();
        work[0] = x;
        work[1] = y;
        work[2] = z;
        work[3] = w;
        return work;
    }

    private double[] at(double[] point) {
        requireLength("inputs", point.length, dimension());
        double[] work = TensorSpline.workspace();
        System.arraycopy(point, 0, work, 0, point.length);
        return work;
    }

    private int checked(int axis) {
        return Objects.checkIndex(axis, dimension());
    }

    private void requireRows(double[][] rows, int length) {
        requireLength("arrays, one for each input,", rows.length, dimension());
        for (double[] row : rows) {
            requireLength("entries in an input's array", row.length, length);
        }
    }

    private static void requireLength(String what, int given, int needed) {
        if (given != needed) {
            throw new IllegalArgumentException("the number of %s is %s; give %s".formatted(what, given, needed));
        }
    }

    /**
     * Serializes the table as a proxy.
     *
     * @return a form that is checked when it is read
     */
    private Object writeReplace() {
        return new LookupSerialForm(spline);
    }

    /**
     * Refuses a stream that goes round the proxy.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Serials.unchecked("lookup table");
    }
}
