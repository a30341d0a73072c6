package dev.batten.surface.internal;

/** Arithmetic on arrays of three coordinates. No argument is changed. */
public final class Vectors {
    private Vectors() {}

    /** Gives the unit vectors along x, y and z. */
    public static double[][] axes() {
        return new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    }

    /** Gives a - b. */
    public static double[] minus(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** Gives a + factor b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
    }

    /** Gives a / divisor, or zero if the divisor is zero. */
    public static double[] over(double[] a, double divisor) {
        return divisor == 0 ? new double[3] : new double[] {a[0] / divisor, a[1] / divisor, a[2] / divisor};
    }

    /** Gives the scalar product. */
    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** Gives the vector product. */
    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** Gives the length, also where its square is out of range. */
    public static double norm(double[] a) {
        double square = dot(a, a);
        return square > 0x1p-900 && square < 0x1p900 ? Math.sqrt(square) : Math.hypot(Math.hypot(a[0], a[1]), a[2]);
    }

    /** Gives the distance between two points. */
    public static double distance(double[] a, double[] b) {
        return norm(minus(a, b));
    }

    /** Gives the direction; zero stays zero. */
    public static double[] unit(double[] a) {
        return over(a, norm(a));
    }

    /** Gives the mean of some points. */
    public static double[] mean(double[][] points) {
        double[] mean = points[0];
        for (double[] point : points) {
            mean = plus(mean, 1.0 / points.length, minus(point, points[0]));
        }
        return mean;
    }

    /** Gives twice the vector area of a loop, which is normal to it and follows the right-hand rule. */
    public static double[] area(double[][] loop) {
        double[] sum = new double[3];
        for (int i = 2; i < loop.length; i++) {
            sum = plus(sum, 1, cross(minus(loop[i - 1], loop[0]), minus(loop[i], loop[0])));
        }
        return sum;
    }
}
