package dev.batten.nurbs.internal.exchange;

import dev.batten.Splines;
import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.Conversion;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.param.Curve;
import dev.batten.param.Points;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The forms in which other programs store a spline, and that {@link NurbsCurve} does not take as they are. */
final class LooseSpline {
    /** Points are one if they differ by less than this share of the greatest coordinate near them. */
    private static final double ROUNDING = 1e-13;

    private LooseSpline() {}

    /**
     * Reads n points with the n + 1 knots of one period. The knots go on periodically to both sides, and the first
     * span has the first degree + 1 points.
     */
    static NurbsCurve periodic(int degree, double[] knots, double[][] points, double[] weights) {
        int n = points.length;
        double[] t = new double[n + 2 * degree + 1];
        Arrays.setAll(
                t,
                i -> i >= degree && i <= n + degree
                        ? knots[i - degree]
                        : knots[Math.floorMod(i - degree, n)] + Math.floorDiv(i - degree, n) * (knots[n] - knots[0]));
        return NurbsCurve.of(
                degree,
                t,
                IntStream.range(0, n + degree).mapToObj(i -> points[i % n]).toArray(double[][]::new),
                IntStream.range(0, n + degree).mapToDouble(i -> weights[i % n]).toArray());
    }

    /**
     * Reads a spline whose knots may repeat more than degree times, as in a chain of Bezier curves. It falls into parts
     * there, and those that meet are joined by dropping one of the two points and scaling the later weights to agree.
     */
    static List<NurbsCurve> chain(int degree, double[] knots, double[][] points, double[] weights) {
        int n = points.length;
        // A point has no effect if its knots are all the same, or lie outside the domain.
        int[] live = IntStream.range(0, n)
                .filter(i -> Math.max(knots[i], knots[degree]) < Math.min(knots[i + degree + 1], knots[n]))
                .toArray();
        List<NurbsCurve> parts = new ArrayList<>();
        List<double[]> kept = new ArrayList<>();
        DoubleStream.Builder t = DoubleStream.builder();
        DoubleStream.Builder w = DoubleStream.builder();
        double scale = 1;
        boolean joined = false;
        for (int k = 0; k < live.length; k++) {
            int i = live[k];
            if (!joined) {
                kept.add(points[i]);
                t.add(knots[i]);
                w.add(weights[i] * scale);
            }
            boolean last = k == live.length - 1;
            boolean breaks = last || knots[i + 1] == knots[i + degree + 1];
            int next = last ? i : live[k + 1];
            joined = !last
                    && breaks
                    && weights[i] * weights[next] != 0
                    && meet(points[i], points[next], points[Math.max(0, i - 1)]);
            if (joined) {
                scale *= weights[i] / weights[next];
            } else if (breaks) {
                Arrays.stream(knots, i + 1, i + degree + 2).forEach(t);
                parts.add(NurbsCurve.of(
                        degree,
                        t.build().toArray(),
                        kept.toArray(double[][]::new),
                        w.build().toArray()));
                kept.clear();
                t = DoubleStream.builder();
                w = DoubleStream.builder();
                scale = 1;
            }
        }
        return parts;
    }

    /** Tells whether {@link #chain} is the way to read these knots. */
    static boolean isChain(int degree, double[] knots, int points) {
        return knots.length == points + degree + 1
                && points > degree
                && knots[degree] < knots[points]
                && IntStream.range(1, knots.length).allMatch(i -> knots[i - 1] <= knots[i])
                && IntStream.range(0, points)
                        .anyMatch(i -> knots[i] == knots[i + degree + 1]
                                || (knots[i] == knots[i + degree]
                                        && knots[i] > knots[degree]
                                        && knots[i] < knots[points]));
    }

    /**
     * Passes the cubic spline through fit points, with the length of their polygon as its parameter. It is periodic if
     * closed. An open end has unit speed along its tangent, or is natural if the tangent is zero.
     */
    static NurbsCurve through(double[][] given, boolean closed, Vec start, Vec end) {
        double[][] axes = Coefficients.transpose(given);
        Points points = closed ? Points.closed(axes) : Points.open(axes);
        double[] t = new double[points.intervals() + 1];
        for (int i = 1; i < t.length; i++) {
            t[i] = t[i - 1]
                    + Vec.of(points.point(i % points.size()))
                            .minus(Vec.of(points.point(i - 1)))
                            .hypot();
        }
        List<Spline> splines = new ArrayList<>();
        for (int axis = 0; axis < axes.length; axis++) {
            double[] own = points.coordinates(axis);
            double[] values = IntStream.range(0, t.length)
                    .mapToDouble(i -> own[i % own.length])
                    .toArray();
            FitOptions ends = closed
                    ? FitOptions.DEFAULTS.withEnds(End.PERIODIC)
                    : FitOptions.DEFAULTS.withEnds(end(start, axis), end(end, axis));
            splines.add(Splines.fitter("tension", "cubic", ends.withTension(0))
                    .fit(Samples.of(t, values))
                    .spline());
        }
        // Cubics are converted exactly, whatever the tolerance.
        return Conversion.of(Curve.of(splines, closed), t[t.length - 1]).curve().clamped();
    }

    private static End end(Vec tangent, int axis) {
        return tangent.norm() == 0 ? End.NATURAL : End.slope(tangent.unit().get(axis));
    }

    /** Tells whether two points are one, to rounding. */
    static boolean meet(double[] a, double[] b, double[]... near) {
        return Vec.of(a).minus(Vec.of(b)).hypot()
                <= ROUNDING * Math.max(Coefficients.maxAbs(a), Coefficients.maxAbs(near));
    }
}
