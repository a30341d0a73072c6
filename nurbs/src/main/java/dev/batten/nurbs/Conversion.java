package dev.batten.nurbs;

import dev.batten.internal.text.Arguments;
import dev.batten.param.Curve;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A spline's graph or a parametric curve as a cubic B-spline curve with the same parameter: exact for polynomial
 * families, and within a tolerance for others. {@link BSplineForm} tells how the knots are chosen. Immutable.
 *
 * <p>Knots are doubles, so a breakpoint can move by its rounding, and the curve by that times its slope. This shows
 * only where x is far from 0 for its spacing, as with timestamps. Breakpoints within 8 ulps of each other become one,
 * so a bend under extreme tension becomes a corner. The deviation of a polynomial family bounds that rounding; for
 * other families it is sampled at 33 places a span, and a ninth is added.
 */
public final class Conversion {
    private final NurbsCurve curve;
    private final boolean exact;
    private final double deviation;

    private Conversion(BSplineForm form, int splines, double[]... axes) {
        curve = NurbsCurve.of(3, form.knots(), Coefficients.transpose(axes));
        exact = form.isExact();
        deviation = IntStream.range(0, splines).mapToDouble(form::deviation).reduce(0, Math::hypot);
    }

    /**
     * Converts the graph (x, S(x)), with x as the parameter.
     *
     * @param spline the function
     * @param tolerance how far the curve may be from the graph; unused if the spline is polynomial
     * @return the conversion
     * @throws IllegalArgumentException if the tolerance cannot be met
     */
    public static Conversion of(Spline spline, double tolerance) {
        Arguments.nonNull(spline, "spline");
        BSplineForm form = BSplineForm.of(List.of(spline), tolerance);
        KnotVector knots = new KnotVector(3, form.knots());
        // The coefficients of x are the Greville points.
        double[] x = new double[knots.count];
        Arrays.setAll(x, knots::greville);
        return new Conversion(form, 1, x, form.coefficients(0));
    }

    /**
     * Converts a parametric curve. A loop gets clamped knots, and ends where it starts.
     *
     * @param curve the curve
     * @param tolerance the greatest Euclidean distance allowed; unused if every coordinate is polynomial
     * @return the conversion
     * @throws IllegalArgumentException if the tolerance cannot be met
     */
    public static Conversion of(Curve curve, double tolerance) {
        Arguments.nonNull(curve, "curve");
        int dimension = curve.dimension();
        BSplineForm form = BSplineForm.of(curve.coordinates(), tolerance, 1 / Math.sqrt(dimension));
        return new Conversion(
                form,
                dimension,
                IntStream.range(0, dimension).mapToObj(form::coefficients).toArray(double[][]::new));
    }

    /** {@return the B-spline curve} */
    public NurbsCurve curve() {
        return curve;
    }

    /** {@return whether only rounding was lost} */
    public boolean isExact() {
        return exact;
    }

    /** {@return the greatest distance from the original at equal parameter, as {@link BSplineForm#deviation} has it} */
    public double deviation() {
        return deviation;
    }

    @Override
    public String toString() {
        return curve + (exact ? ", exact" : ", within " + deviation);
    }
}
