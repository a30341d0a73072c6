package dev.batten.surface;

import dev.batten.internal.numeric.Vec;
import java.util.Arrays;

/** {@link Vec}'s arithmetic on the arrays of three coordinates that the API gives. */
final class Triples {
    private Triples() {}

    static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    static double[] plus(double[] a, double factor, double[] b) {
        return Vec.of(a).plus(Vec.of(b).times(factor)).toArray(3);
    }

    static double[] over(double[] a, double divisor) {
        return Vec.of(a).over(divisor).toArray(3);
    }

    static double dot(double[] a, double[] b) {
        return Vec.of(a).dot(Vec.of(b));
    }

    static double[] cross(double[] a, double[] b) {
        return Vec.of(a).cross(Vec.of(b)).toArray(3);
    }

    static double norm(double[] a) {
        return Vec.of(a).norm();
    }

    static double distance(double[] a, double[] b) {
        return norm(minus(a, b));
    }

    static double[] unit(double[] a) {
        return over(a, norm(a));
    }

    static double[] area(double[][] loop) {
        return Vec.area(Arrays.stream(loop).map(Vec::of).toArray(Vec[]::new)).toArray(3);
    }
}
