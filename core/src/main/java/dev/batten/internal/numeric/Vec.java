package dev.batten.internal.numeric;

import java.util.function.IntToDoubleFunction;

/**
 * A vector in space; in the plane z is 0.
 *
 * @param x the first coordinate
 * @param y the second
 * @param z the third
 */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    /** Makes a vector from its two or three coordinates. */
    public static Vec of(int dimension, IntToDoubleFunction coordinate) {
        return new Vec(
                coordinate.applyAsDouble(0),
                coordinate.applyAsDouble(1),
                dimension > 2 ? coordinate.applyAsDouble(2) : 0);
    }

    /** Makes a vector from an array of two or three coordinates. */
    public static Vec of(double[] coordinates) {
        return of(coordinates.length, axis -> coordinates[axis]);
    }

    /** Gives the unit vectors along x, y and z. */
    public static Vec[] axes() {
        return new Vec[] {new Vec(1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 1)};
    }

    /** Gives the mean of some points. */
    public static Vec mean(Vec... points) {
        Vec mean = points[0];
        for (Vec point : points) {
            mean = mean.plus(point.minus(points[0]).times(1.0 / points.length));
        }
        return mean;
    }

    /** Gives twice the vector area of a loop, which is normal to it and follows the right-hand rule. */
    public static Vec area(Vec... loop) {
        Vec sum = ZERO;
        for (int i = 2; i < loop.length; i++) {
            sum = sum.plus(loop[i - 1].minus(loop[0]).cross(loop[i].minus(loop[0])));
        }
        return sum;
    }

    /** Gives the vector with one coordinate replaced. */
    public Vec with(int axis, double value) {
        return new Vec(axis == 0 ? value : x, axis == 1 ? value : y, axis == 2 ? value : z);
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public double[] toArray(int dimension) {
        return dimension > 2 ? new double[] {x, y, z} : new double[] {x, y};
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    /** Divides; a divisor of zero gives zero. */
    public Vec over(double divisor) {
        return divisor == 0 ? ZERO : new Vec(x / divisor, y / divisor, z / divisor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Gives the length, also where its square is out of range. */
    public double norm() {
        double square = dot(this);
        return square > 0x1p-900 && square < 0x1p900 ? Math.sqrt(square) : hypot();
    }

    /** Gives the length without ever squaring. It is slower than {@link #norm}, and may differ in the last bit. */
    public double hypot() {
        return Math.hypot(Math.hypot(x, y), z);
    }

    public double distance(Vec other) {
        return minus(other).norm();
    }

    /** Gives the direction; zero stays zero. */
    public Vec unit() {
        return over(norm());
    }

    /** Gives the angle to another vector, from 0 to pi. */
    public double angle(Vec other) {
        Vec a = unit();
        Vec b = other.unit();
        return Math.atan2(a.cross(b).norm(), a.dot(b));
    }
}
