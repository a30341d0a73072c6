package dev.batten.nurbs.internal.reduction;

import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns a curve into a chain of cubic Bezier curves without weights, for formats that have no others. */
public final class PlainCubics {
    private final RationalSpline curve;
    private final double tolerance;
    private final Certificate certificate;
    private final List<double[][]> pieces = new ArrayList<>();

    private PlainCubics(RationalSpline curve, double tolerance) {
        this.curve = curve;
        this.tolerance = tolerance;
        certificate = new Certificate(curve);
    }

    /**
     * Gives the pieces, each as four coefficients for each axis. They are exact if the curve is a polynomial of at most
     * degree 3. Else they have its points and derivatives at their ends, and are halved until certified.
     */
    public static List<double[][]> of(RationalSpline curve, double tolerance) {
        PlainCubics chain = new PlainCubics(curve, tolerance);
        for (int span : curve.basis.spans()) {
            chain.add(span, curve.basis.t[span], curve.basis.t[span + 1]);
        }
        return chain.pieces;
    }

    private void add(int span, double from, double to) {
        int p = curve.degree();
        int dimension = curve.dimension();
        double[] w = curve.basis.bezier(curve.homogeneous[dimension], span, from, to);
        double[][] piece = new double[dimension + 1][];
        for (int axis = 0; axis < dimension; axis++) {
            double[] b = curve.basis.bezier(curve.homogeneous[axis], span, from, to);
            Arrays.setAll(b, i -> b[i] / w[i]);
            piece[axis] = new double[] {
                b[0],
                KnotVector.mix(b[0], b[1], p / 3.0 * (w[1] / w[0])),
                KnotVector.mix(b[p], b[p - 1], p / 3.0 * (w[p - 1] / w[p])),
                b[p]
            };
        }
        piece[dimension] = Coefficients.filled(4, 1);
        if ((p <= 3 && !curve.rational)
                || certificate.bounds(new Cubics(KnotVector.bezier(3, from, to), piece))[0] <= tolerance) {
            pieces.add(Arrays.copyOf(piece, dimension));
            return;
        }
        double middle = KnotVector.mix(from, to, 0.5);
        if (!(from < middle && middle < to) || pieces.size() > Cubics.MAX_SPANS) {
            throw Reducer.hopeless(tolerance);
        }
        add(span, from, middle);
        add(span, middle, to);
    }
}
