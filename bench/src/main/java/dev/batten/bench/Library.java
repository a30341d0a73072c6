package dev.batten.bench;

import com.opengamma.strata.math.impl.function.PiecewisePolynomialFunction1D;
import com.opengamma.strata.math.impl.interpolation.PiecewiseCubicHermiteSplineInterpolator;
import com.opengamma.strata.math.impl.interpolation.PiecewisePolynomialResult;
import dev.batten.Splines;
import dev.batten.spline.Spline;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** The Java libraries, each with its defaults, and Batten's {@code monotone}. */
public enum Library {
    BATTEN("`hermite`"),
    MONOTONE("`monotone`"),
    COMMONS_CUBIC("Commons cubic"),
    COMMONS_AKIMA("Commons Akima"),
    HIPPARCHUS("Hipparchus cubic"),
    STRATA("Strata PCHIP");

    final String label;

    Library(String label) {
        this.label = label;
    }

    DoubleUnaryOperator fit(double[] x, double[] y) {
        return switch (this) {
            case BATTEN -> Splines.interpolate(x, y);
            case MONOTONE -> Splines.monotone(x, y);
            case COMMONS_CUBIC -> new SplineInterpolator().interpolate(x, y)::value;
            case COMMONS_AKIMA -> new AkimaSplineInterpolator().interpolate(x, y)::value;
            case HIPPARCHUS -> new org.hipparchus.analysis.interpolation.SplineInterpolator().interpolate(x, y)::value;
            case STRATA -> {
                PiecewisePolynomialResult pieces = new PiecewiseCubicHermiteSplineInterpolator().interpolate(x, y);
                PiecewisePolynomialFunction1D function = new PiecewisePolynomialFunction1D();
                yield at -> function.evaluate(pieces, at).get(0);
            }
        };
    }

    /** Evaluates by the library's fastest way. Only Strata has another batch call, and it searches linearly. */
    static void values(DoubleUnaryOperator curve, double[] x, double[] out) {
        if (curve instanceof Spline spline) {
            spline.values(x, out);
        } else {
            oneByOne(curve, x, out);
        }
    }

    static void oneByOne(DoubleUnaryOperator curve, double[] x, double[] out) {
        for (int j = 0; j < x.length; j++) {
            out[j] = curve.applyAsDouble(x[j]);
        }
    }
}
