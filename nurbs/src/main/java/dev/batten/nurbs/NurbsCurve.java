package dev.batten.nurbs;

import com.google.common.base.Preconditions;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.param.internal.bspline.Require;
import dev.batten.spline.Span;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rational B-spline curve in the plane or in space, of any degree, clamped or not. Immutable and thread-safe.
 *
 * <p>With n control points the domain runs from knots[degree] to knots[n], and a parameter outside it is refused.
 * Where a derivative jumps, it is the one from the right.
 *
 * <p>A serialized NURBS curve is checked when it is read, and gives the same bits.
 */
public final class NurbsCurve implements Serializable {
    private static final long serialVersionUID = 1;

    final transient RationalSpline spline;

    private final transient KnotVector basis;
    private final transient double[][] axes;

    NurbsCurve(RationalSpline spline) {
        this.spline = spline;
        basis = spline.basis;
        axes = spline.axes;
    }

    /**
     * Makes a rational B-spline curve. Weights may be zero or of both signs as long as the curve has no pole. If
     * they make the weight function negative throughout, they are replaced by their opposites.
     *
     * @param degree at least 1
     * @param knots the full knot vector, of points + degree + 1 numbers that never fall
     * @param points the Euclidean control points, of two or three coordinates each
     * @param weights one for each point
     * @return the curve
     * @throws IllegalArgumentException naming the knot, count, point or pole at fault
     */
    public static NurbsCurve of(int degree, double[] knots, double[][] points, double[] weights) {
        Arguments.nonNull(knots, "knots");
        Arguments.noneNull(points, "points");
        Arguments.nonNull(weights, "weights");
        KnotVector basis = KnotVector.checked("knots", degree, knots, points.length);
        double[][] axes = checkedAxes(points, weights);
        double sign = basis.bezier(weights, basis.span(basis.start()))[0] < 0 ? -1 : 1;
        double[] signed = Arrays.stream(weights).map(w -> sign * w + 0.0).toArray();
        RationalSpline spline = new RationalSpline(basis, axes, signed);
        spline.requireNoPole();
        return new NurbsCurve(spline);
    }

    /** Checks points and their weights, and gives the coordinates by axis. */
    static double[][] checkedAxes(double[][] points, double[] weights) {
        double[][] axes = Require.axes("points", points);
        Require.that(
                weights.length == points.length,
                Message.of(
                                "unequal-lengths",
                                "there are %s control points but %s weights",
                                points.length,
                                weights.length)
                        .remedy("give one for each"));
        Require.finite("weights", weights);
        return axes;
    }

    /**
     * Makes a polynomial B-spline curve, whose weights are all 1.
     *
     * @param degree at least 1
     * @param knots the full knot vector
     * @param points the control points
     * @return the curve
     */
    public static NurbsCurve of(int degree, double[] knots, double[][] points) {
        Arguments.nonNull(points, "points");
        return of(degree, knots, points, Coefficients.filled(points.length, 1));
    }

    /**
     * Makes a rational Bezier curve on [0, 1], of degree one less than the number of points.
     *
     * @param points at least two control points
     * @param weights one for each point
     * @return the curve
     */
    public static NurbsCurve bezier(double[][] points, double[] weights) {
        Arguments.noneNull(points, "points");
        Arguments.nonNull(weights, "weights");
        Require.that(
                points.length >= 2,
                Message.of("too-few-points", "a Bezier curve needs at least 2 control points, not %s", points.length));
        return of(points.length - 1, KnotVector.bezier(points.length - 1, 0, 1).t, points, weights);
    }

    /** {@return the degree} */
    public int degree() {
        return basis.degree;
    }

    /** {@return 2 in the plane and 3 in space} */
    public int dimension() {
        return axes.length;
    }

    /** {@return a copy of the full knot vector} */
    public double[] knots() {
        return basis.t.clone();
    }

    /** {@return a copy of the Euclidean control points} */
    public double[][] controlPoints() {
        return Coefficients.transpose(axes);
    }

    /** {@return a copy of the weights} */
    public double[] weights() {
        return spline.weights.clone();
    }

    /** {@return whether the weights differ from each other} */
    public boolean isRational() {
        return spline.rational;
    }

    /** {@return whether every weight is above zero, as CAD systems demand} */
    public boolean hasPositiveWeights() {
        return spline.hasPositiveWeights();
    }

    /** {@return the range of the parameter} */
    public Span domain() {
        return new Span(basis.start(), basis.end());
    }

    /** {@return the distinct knots of the domain, both ends included} */
    public double[] breakpoints() {
        return basis.breakpoints();
    }

    /** {@return the number of polynomial or rational pieces} */
    public int spans() {
        return basis.spans().length;
    }

    /**
     * Evaluates the curve.
     *
     * @param u the parameter
     * @return the point
     */
    public double[] point(double u) {
        double[][] out = new double[axes.length][1];
        points(new double[] {u}, out);
        return Coefficients.transpose(out)[0];
    }

    /**
     * Evaluates the curve at many parameters, in any order and fastest when sorted, with the same bits as {@link
     * #point}. It allocates nothing for each point.
     *
     * @param u the parameters
     * @param out one array for each coordinate, as long as u
     */
    public void points(double[] u, double[]... out) {
        Arguments.nonNull(u, "u");
        Arguments.noneNull(out, "out");
        Preconditions.checkArgument(
                out.length == axes.length && Arrays.stream(out).allMatch(axis -> axis.length == u.length),
                "give %s arrays of %s numbers for the results, one for each coordinate",
                axes.length,
                u.length);
        double[] values = new double[basis.degree + 1];
        int span = basis.degree;
        for (int j = 0; j < u.length; j++) {
            if (!(u[j] >= basis.t[span] && u[j] < basis.t[span + 1])) {
                span = basis.span(u[j]);
            }
            basis.basis(span, u[j], values);
            int first = span - basis.degree;
            if (spline.rational) {
                double total = dot(values, spline.homogeneous[axes.length], first);
                for (int i = 0; i < values.length; i++) {
                    values[i] = values[i] * spline.homogeneous[axes.length][first + i] / total;
                }
            }
            for (int axis = 0; axis < axes.length; axis++) {
                out[axis][j] = dot(values, axes[axis], first);
            }
        }
    }

    private static double dot(double[] values, double[] coefficients, int first) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * coefficients[first + i];
        }
        return sum;
    }

    /**
     * Evaluates the weight function, which is the curve's denominator.
     *
     * @param u the parameter
     * @return W(u)
     */
    public double weight(double u) {
        return basis.jet(spline.weights, basis.span(u), u, 0)[0];
    }

    /**
     * Evaluates a derivative with respect to the parameter.
     *
     * @param order 0 for the point, 1 for the velocity, and so on
     * @param u the parameter
     * @return the vector
     */
    public double[] derivative(int order, double u) {
        Preconditions.checkArgument(order >= 0, "the order of a derivative must not be negative, but is %s", order);
        if (order == 0) {
            return point(u);
        }
        int span = basis.span(u);
        double[] vector = jet(span, u, order)[order];
        for (int r = 0; r < order; r++) {
            for (int axis = 0; axis < vector.length; axis++) {
                vector[axis] /= basis.t[span + 1] - basis.t[span];
            }
        }
        return vector;
    }

    /**
     * Evaluates the curvature. In the plane it is positive for a left turn; in space it has no sign.
     *
     * @param u the parameter
     * @return the curvature, or 0 where the velocity is zero and leaves it undefined
     */
    public double curvature(double u) {
        double[][] jet = jet(basis.span(u), u, 2);
        Vec velocity = Vec.of(jet[1]);
        double speed = velocity.hypot();
        if (speed == 0) {
            return 0;
        }
        Vec turn = velocity.over(speed).cross(Vec.of(jet[2]));
        return (axes.length == 3 ? turn.hypot() : turn.z()) / speed / speed;
    }

    /** Gives derivatives in the span's own parameter, from Leibniz's rule for Y = W C. */
    private double[][] jet(int span, double u, int order) {
        double[] w = basis.jet(spline.homogeneous[axes.length], span, u, order);
        double[][] jets = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            double[] c = basis.jet(spline.homogeneous[axis], span, u, order);
            for (int r = 0; r <= order; r++) {
                double binomial = 1;
                for (int i = 1; i <= Math.min(r, basis.degree); i++) {
                    binomial = binomial * (r - i + 1) / i;
                    c[r] -= binomial * w[i] * c[r - i];
                }
                c[r] /= w[0];
            }
            jets[axis] = c;
        }
        return Coefficients.transpose(jets);
    }

    /**
     * Inserts a knot once, which leaves the shape and the parameter as they are.
     *
     * @param u a parameter strictly inside the domain that is not yet a knot degree times
     * @return the same curve with one more control point
     */
    public NurbsCurve withKnot(double u) {
        int span = basis.span(u);
        Require.that(
                u > basis.start() && u < basis.end(),
                Message.of("invalid-knots", "%s is an end of the domain", u).remedy("insert knots inside it"));
        Require.that(
                basis.t[span] < u || basis.multiplicity(span) < basis.degree,
                Message.of(
                        "invalid-knots", "%s is already a knot %s times, the most for this degree", u, basis.degree));
        return mapped(basis.with(u), c -> basis.insert(c, u));
    }

    /** {@return the same curve with end knots repeated, so that it starts and ends at control points} */
    public NurbsCurve clamped() {
        return basis.isClamped() ? this : mapped(basis.clamped(), basis::clamp);
    }

    /** {@return one rational Bezier curve for each span, on that span's range of the parameter} */
    public List<NurbsCurve> bezierPieces() {
        return Arrays.stream(basis.spans())
                .mapToObj(k ->
                        mapped(KnotVector.bezier(basis.degree, basis.t[k], basis.t[k + 1]), c -> basis.bezier(c, k)))
                .toList();
    }

    private NurbsCurve mapped(KnotVector knots, UnaryOperator<double[]> change) {
        return new NurbsCurve(spline.sibling(
                knots, Arrays.stream(spline.homogeneous).map(change).toArray(double[][]::new)));
    }

    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof NurbsCurve curve
                && Arrays.equals(basis.t, curve.basis.t)
                && Arrays.deepEquals(axes, curve.axes)
                && Arrays.equals(spline.weights, curve.spline.weights);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(basis.t), Arrays.deepHashCode(axes), Arrays.hashCode(spline.weights));
    }

    @Override
    public String toString() {
        return "NURBS curve of degree %s with %s control points on [%s, %s]"
                .formatted(basis.degree, basis.count, basis.start(), basis.end());
    }

    /**
     * Serializes the NURBS curve as a proxy.
     *
     * @return a form that is checked when it is read
     */
    private Object writeReplace() {
        return new NurbsSerialForm(this);
    }

    /**
     * Refuses a stream that goes round the proxy.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Serials.unchecked("NURBS curve");
    }
}
