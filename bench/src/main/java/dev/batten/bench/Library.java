package dev.batten.bench;

import com.opengamma.strata.math.impl.function.PiecewisePolynomialFunction1D;
import com.opengamma.strata.math.impl.interpolation.PiecewiseCubicHermiteSplineInterpolator;
import com.opengamma.strata.math.impl.interpolation.PiecewisePolynomialResult;
import dev.batten.Splines;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** The Java libraries, each with its defaults, Batten's {@code monotone}, and its first release. */
public enum Library {
    BATTEN("`hermite`"),
    MONOTONE("`monotone`"),
    RELEASE("Batten 1.0.0"),
    COMMONS_CUBIC("Commons cubic"),
    COMMONS_AKIMA("Commons Akima"),
    HIPPARCHUS("Hipparchus cubic"),
    STRATA("Strata PCHIP");

    final String label;

    Library(String label) {
        this.label = label;
    }

    /** Gives those that the variable LIBRARIES lists, or else all. */
    static List<Library> chosen() {
        String names = System.getenv("LIBRARIES");
        return names == null
                ? List.of(values())
                : Arrays.stream(names.split(",", -1)).map(Library::valueOf).toList();
    }

    static String[] names(List<Library> libraries) {
        return libraries.stream().map(Library::name).toArray(String[]::new);
    }

    DoubleUnaryOperator fit(double[] x, double[] y) {
        return switch (this) {
            case BATTEN -> Splines.interpolate(x, y);
            case MONOTONE -> Splines.monotone(x, y);
            case RELEASE -> Release.interpolate(x, y);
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
    void values(DoubleUnaryOperator curve, double[] x, double[] out) {
        if (curve instanceof Spline spline) {
            spline.values(x, out);
        } else if (this == RELEASE) {
            Release.values(curve, x, out);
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
