package dev.batten.param.provider;

import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.param.internal.Polygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The affine invariant rule after Foley and Nielson. With lengths d and turns A, at most pi/2, measured where the
 * points have unit covariance, h_i = d_i (1 + 1.5 A_i d_{i-1}/(d_{i-1} + d_i) + 1.5 A_{i+1} d_{i+1}/(d_i + d_{i+1})).
 */
public final class FoleyNielson implements Parametrization {
    /** A direction with less than this share of the widest spread is rounding, which must not be magnified. */
    private static final double FLAT = 1e-9;

    @Override
    public String name() {
        return "foley-nielson";
    }

    @Override
    public String description() {
        return "longer steps beside sharp turns; the same under any affine map";
    }

    @Override
    public double[] steps(Points points) {
        Polygon white = new Polygon(whiten(Polygons.of(points)), points.isClosed());
        double[] d = white.lengths();
        int n = d.length;
        return IntStream.range(0, n)
                .mapToDouble(i -> d[i]
                        * (1
                                + share(white.turn(i), d[(i + n - 1) % n], d[i])
                                + share(white.turn(i + 1), d[(i + 1) % n], d[i])))
                .toArray();
    }

    private static double share(double turn, double neighbour, double own) {
        return 1.5 * Math.min(turn, Math.PI / 2) * neighbour / (neighbour + own);
    }

    /** Makes the centred coordinates orthonormal, by Gram-Schmidt with pivoting. */
    private static double[][] whiten(Polygon polygon) {
        List<double[]> rest = new ArrayList<>();
        for (int axis = 0; axis < polygon.dimension(); axis++) {
            double[] column = new double[polygon.points()];
            for (int i = 0; i < column.length; i++) {
                column[i] = polygon.between(0, i).get(axis);
            }
            double mean = Arrays.stream(column).average().orElseThrow();
            rest.add(Arrays.stream(column).map(value -> value - mean).toArray());
        }
        double[][] white = new double[polygon.dimension()][polygon.points()];
        double widest = 0;
        for (double[] unit : white) {
            rest.sort(Comparator.comparingDouble(column -> -dot(column, column)));
            double[] pivot = rest.remove(0);
            double spread = Math.sqrt(dot(pivot, pivot));
            widest = Math.max(widest, spread);
            if (spread <= FLAT * widest) {
                break;
            }
            Arrays.setAll(unit, i -> pivot[i] / spread);
            for (double[] column : rest) {
                double along = dot(column, unit);
                Arrays.setAll(column, i -> column[i] - along * unit[i]);
            }
        }
        return white;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
