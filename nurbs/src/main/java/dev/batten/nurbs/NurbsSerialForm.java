package dev.batten.nurbs;

import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.param.internal.bspline.Require;
import java.io.InvalidObjectException;
import java.io.Serializable;

/**
 * What a NURBS curve is serialized as. Streams that exist must stay readable, so neither the name nor a field may
 * change.
 */
final class NurbsSerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    private final int degree;
    private final double[] knots;
    private final double[][] points;
    private final double[] weights;

    NurbsSerialForm(NurbsCurve curve) {
        degree = curve.degree();
        knots = curve.knots();
        points = curve.controlPoints();
        weights = curve.weights();
    }

    /** Unlike {@link NurbsCurve#of}, this keeps signs and allows a pole, which an unrepaired interpolant can have. */
    private Object readResolve() throws InvalidObjectException {
        return Serials.restore("NURBS curve", () -> {
            KnotVector.checked("knots", degree, knots, points.length);
            double[][] axes = NurbsCurve.checkedAxes(points, weights);
            Require.that(Coefficients.maxAbs(weights) > 0, Message.of("invalid-weight", "all weights are 0"));
            return new NurbsCurve(new RationalSpline(new KnotVector(degree, knots.clone()), axes, weights.clone()));
        });
    }
}
