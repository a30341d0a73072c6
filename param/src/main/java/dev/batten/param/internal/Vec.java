package dev.batten.param.internal;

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

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** Gives the length, also where its square is out of range. */
    public double norm() {
        double square = dot(this);
        return square > 0x1p-900 && square < 0x1p900 ? Math.sqrt(square) : Math.hypot(Math.hypot(x, y), z);
    }

    /** Gives the direction; zero stays zero. */
    public Vec unit() {
        double norm = norm();
        return norm == 0 ? ZERO : new Vec(x / norm, y / norm, z / norm);
    }

    /** Gives the angle to another vector, from 0 to pi. */
    public double angle(Vec other) {
        Vec a = unit();
        Vec b = other.unit();
        return Math.atan2(a.cross(b).norm(), a.dot(b));
    }
}
