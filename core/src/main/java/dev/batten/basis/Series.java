package dev.batten.basis;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A sum of GB-splines of order 3, defined on the {@linkplain Basis#domain domain} of its basis. At a jump it takes
 * the value from the right, except at the end of the domain. Immutable and thread-safe.
 *
 * <p>For fast evaluation, integrals and roots, turn it {@linkplain #toSpline into a spline}.
 */
public final class Series implements DoubleUnaryOperator {
    private final Basis basis;
    private final KnotMesh mesh;
    private final double[] coefficients;

    /**
     * A corner of the control polygon.
     *
     * @param x the averaged knot
     * @param y the coefficient
     */
    public record ControlPoint(double x, double y) {}

    Series(Basis basis, KnotMesh mesh, double[] coefficients) {
        Checks.domain(mesh);
        Checks.each("coefficient", coefficients, mesh.size(3), Double::isFinite, "a finite number");
        this.basis = basis;
        this.mesh = mesh;
        this.coefficients = coefficients;
    }

    /**
     * Gives the basis.
     *
     * @return the basis
     */
    public Basis basis() {
        return basis;
    }

    /**
     * Gives the coefficients.
     *
     * @return a copy of them, one for each GB-spline of order 3
     */
    public double[] coefficients() {
        return coefficients.clone();
    }

    /**
     * Gives the coefficients of S' on the domain, Kvasov's (6.3).
     *
     * @return one for each GB-spline of order 2; the first and last lie outside the domain and get 0
     */
    public double[] derivativeCoefficients() {
        return IntStream.range(0, mesh.size(2))
                .mapToDouble(k -> coefficient(1, k))
                .toArray();
    }

    /**
     * Gives the coefficients of S'' on the domain, which are its values at the knots.
     *
     * @return one for each GB-spline of order 1; the first two and last two lie outside the domain and get 0
     */
    public double[] secondDerivativeCoefficients() {
        return IntStream.range(0, mesh.size(1))
                .mapToDouble(k -> coefficient(2, k))
                .toArray();
    }

    /**
     * Gives the control polygon. With a shape-preserving family the series crosses no straight line more often than
     * this polygon does.
     *
     * @return the coefficients over their averaged knots
     */
    public List<ControlPoint> controlPolygon() {
        double[] x = basis.averagedKnots();
        return IntStream.range(0, x.length)
                .mapToObj(k -> new ControlPoint(x[k], coefficients[k]))
                .toList();
    }

    /**
     * Evaluates the series.
     *
     * @param x a place in the domain
     * @return S(x)
     */
    public double value(double x) {
        return at(0, x);
    }

    /** The same as {@link #value}. */
    @Override
    public double applyAsDouble(double x) {
        return value(x);
    }

    /**
     * Evaluates the slope.
     *
     * @param x a place in the domain
     * @return S'(x)
     */
    public double derivative(double x) {
        return at(1, x);
    }

    /**
     * Evaluates the second derivative.
     *
     * @param x a place in the domain
     * @return S''(x)
     */
    public double secondDerivative(double x) {
        return at(2, x);
    }

    /**
     * Gives the Hermite form, which {@link Basis#fromHermiteForm} turns back.
     *
     * @return the values and slopes at both ends of each interval between distinct knots of the domain
     */
    public List<HermitePiece> hermiteForm() {
        return Arrays.stream(mesh.domainIntervals())
                .mapToObj(i -> {
                    double from = mesh.knots[i];
                    double to = mesh.knots[i + 1];
                    return new HermitePiece(from, to, in(i, 0, from), in(i, 1, from), in(i, 0, to), in(i, 1, to));
                })
                .toList();
    }

    /**
     * Gives the same curve as a spline on the distinct knots of the domain; {@link Basis#fromSpline} turns it back.
     *
     * <p>A spline is continuous. At an inner fourfold knot a series steps from one coefficient to the next, so it has
     * a spline only if those two are equal.
     *
     * @return the spline
     * @throws IllegalArgumentException if the series jumps, or its derivatives overflow
     */
    public Spline toSpline() {
        int[] intervals = mesh.domainIntervals();
        double[] knots = new double[intervals.length + 1];
        double[] values = new double[knots.length];
        for (int k = 0; k < knots.length; k++) {
            knots[k] = k < intervals.length ? mesh.knots[intervals[k]] : mesh.end;
            values[k] = value(knots[k]);
        }
        PieceWriter writer = new PieceWriter(mesh.family, knots, values, Limits.NONE);
        for (int i : intervals) {
            if (mesh.knots[i] > mesh.start
                    && mesh.knots[i - 3] == mesh.knots[i]
                    && coefficients[i - 4] != coefficients[i - 3]) {
                throw new IllegalArgumentException(
                        ("the series jumps from %s to %s at the fourfold knot x = %s, but a spline is continuous;"
                                        + " make coefficients %s and %s equal, or evaluate the series itself")
                                .formatted(coefficients[i - 4], coefficients[i - 3], mesh.knots[i], i - 4, i - 3));
            }
            double slope = coefficient(1, i - 1);
            double m0 = (slope - coefficient(1, i - 2)) * (mesh.h(i) / mesh.u(i));
            double m1 = (coefficient(1, i) - slope) * (mesh.h(i) / mesh.u(i + 1));
            double chord =
                    slope - mesh.bends[i].leftMoment(mesh.family) * m0 + mesh.bends[i].rightMoment(mesh.family) * m1;
            writer.generalized(chord, m0, m1, mesh.bends[i]);
            writer.closeInterval(0);
        }
        return splineOf(writer.finish());
    }

    @Override
    public String toString() {
        return "series in a " + basis;
    }

    /** Gives the coefficient of a derivative for the spline that starts at knot k; 0 if that spline vanishes. */
    private double coefficient(int derivative, int k) {
        if (derivative == 0) {
            return coefficients[k];
        }
        double integral = derivative == 1 ? mesh.g(k + 1) : mesh.u(k + 1);
        if (k < derivative || k >= coefficients.length || integral == 0) {
            return 0;
        }
        double quotient = (coefficient(derivative - 1, k) - coefficient(derivative - 1, k - 1)) / integral;
        if (!Double.isFinite(quotient)) {
            throw new IllegalArgumentException(
                    "derivative %s of the series overflows near x = %s; rescale x or y, or use smaller tensions"
                            .formatted(derivative, mesh.knots[k + 1]));
        }
        return quotient;
    }

    private double at(int derivative, double x) {
        if (!(x >= mesh.start && x <= mesh.end)) {
            Arguments.notNaN(x, "x");
            throw new IllegalArgumentException(
                    "x = %s is outside the domain [%s, %s] of the series; to extrapolate, turn it into a spline"
                            .formatted(x, mesh.start, mesh.end));
        }
        return in(mesh.interval(x, mesh.end), derivative, x);
    }

    private double in(int interval, int derivative, double x) {
        int order = 3 - derivative;
        double[] splines = mesh.splines(order, 0, interval, x);
        double sum = 0;
        for (int k = 0; k <= order; k++) {
            sum += coefficient(derivative, interval - order + k) * splines[k];
        }
        return sum;
    }
}
