package dev.batten.param.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The affine map after which a polygon's points spread equally in all directions. */
public final class Whitening {
    /** Jacobi's method converges quadratically, and there are at most three axes. */
    private static final int SWEEPS = 8;

    private Whitening() {}

    /**
     * Turns a polygon to its principal axes, by one-sided Jacobi rotations, and scales each of them.
     *
     * @param divisor gives what an axis is divided by, from its spread as a share of the widest
     */
    public static Polygon of(Polygon polygon, DoubleUnaryOperator divisor) {
        double[][] axes = new double[polygon.dimension()][];
        Arrays.setAll(axes, axis -> centred(polygon, axis));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int j = 1; j < axes.length; j++) {
                for (int i = 0; i < j; i++) {
                    decorrelate(axes[i], axes[j]);
                }
            }
        }
        double widest = Arrays.stream(axes).mapToDouble(a -> dot(a, a)).max().orElseThrow();
        for (double[] axis : axes) {
            double by = divisor.applyAsDouble(Math.sqrt(dot(axis, axis) / widest));
            Arrays.setAll(axis, i -> axis[i] / by);
        }
        return new Polygon(axes, polygon.isClosed());
    }

    private static double[] centred(Polygon polygon, int axis) {
        double[] values = IntStream.range(0, polygon.points())
                .mapToDouble(i -> polygon.between(0, i).get(axis))
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static void decorrelate(double[] a, double[] b) {
        double mixed = dot(a, b);
        double angle = mixed == 0 ? 0 : StrictMath.atan(2 * mixed / (dot(a, a) - dot(b, b))) / 2;
        double cosine = StrictMath.cos(angle);
        double sine = StrictMath.sin(angle);
        for (int i = 0; i < a.length; i++) {
            double first = cosine * a[i] + sine * b[i];
            b[i] = cosine * b[i] - sine * a[i];
            a[i] = first;
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
