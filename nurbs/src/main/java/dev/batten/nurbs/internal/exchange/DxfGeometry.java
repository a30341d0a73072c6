package dev.batten.nurbs.internal.exchange;

import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.NurbsCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The groups that give a SPLINE its shape. */
public final class DxfGeometry {
    private DxfGeometry() {}

    /**
     * Gives codes and values, which alternate, for a clamped curve.
     *
     * @param flags those to set beside the ones for closed and rational, which the curve decides
     * @param fitPoints the number of fit points that will follow
     */
    public static List<Object> of(NurbsCurve curve, int flags, int fitPoints) {
        double[][] points = curve.controlPoints();
        double[] knots = curve.knots();
        boolean weighted = Arrays.stream(curve.weights()).anyMatch(weight -> weight != 1);
        int all = flags | (weighted ? DxfFormat.RATIONAL : 0) | (isClosed(curve) ? DxfFormat.CLOSED : 0);
        // A reader may round knots to the knot tolerance, so it must be far below the narrowest span.
        double[] breakpoints = curve.breakpoints();
        double tolerance = 1e-10;
        for (int i = 1; i < breakpoints.length; i++) {
            tolerance = Math.min(tolerance, 1e-12 * (breakpoints[i] - breakpoints[i - 1]));
        }
        List<Object> groups = new ArrayList<>(List.of(
                70, all, 71, curve.degree(), 72, knots.length, 73, points.length, 74, fitPoints, 42, tolerance));
        for (double knot : knots) {
            groups.addAll(List.of(40, knot));
        }
        for (double weight : weighted ? curve.weights() : new double[0]) {
            groups.addAll(List.of(41, weight));
        }
        for (double[] point : points) {
            groups.addAll(List.of(10, point[0], 20, point[1], 30, Vec.of(point).z()));
        }
        return groups;
    }

    /** Tells whether a curve ends where it starts, to rounding. */
    public static boolean isClosed(NurbsCurve curve) {
        return LooseSpline.meet(
                curve.point(curve.domain().from()), curve.point(curve.domain().to()), curve.controlPoints());
    }
}
