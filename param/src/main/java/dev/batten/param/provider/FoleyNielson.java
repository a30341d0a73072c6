package dev.batten.param.provider;

import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.param.internal.Polygon;
import dev.batten.param.internal.Whitening;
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
        Polygon white = Whitening.of(Polygons.of(points), spread -> spread > FLAT ? spread : Double.POSITIVE_INFINITY);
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

    @Override
    public String toString() {
        return name();
    }
}
