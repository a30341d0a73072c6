package dev.batten.nurbs;

import com.google.common.base.Strings;

/** Checks of arguments. Templates know %s alone, so that messages do not depend on the locale. */
final class Require {
    /** The least tolerance, as a share of the greatest coordinate. */
    private static final double FINEST = 1e-12;

    private Require() {}

    static IllegalArgumentException refusal(String template, Object... values) {
        return new IllegalArgumentException(Strings.lenientFormat(template, values));
    }

    static void that(boolean condition, String template, Object... values) {
        if (!condition) {
            throw refusal(template, values);
        }
    }

    static void finite(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw refusal("%s[%s] is %s; give a finite number", name, i, values[i]);
            }
        }
    }

    static void positive(String name, double value) {
        that(value > 0 && Double.isFinite(value), "the %s must be positive and finite, but is %s", name, value);
    }

    static void attainable(double tolerance, double size) {
        that(
                tolerance >= FINEST * size,
                "the tolerance %s is too small for double precision with coordinates up to %s; give at least %s",
                tolerance,
                size,
                FINEST * size);
    }

    /** Validates points of two or three coordinates, and gives one array for each axis. */
    static double[][] axes(String name, double[][] points) {
        that(points.length > 0, "there are no %s", name);
        int dimension = points[0].length;
        that(dimension == 2 || dimension == 3, "%s[0] has %s coordinates; give 2 or 3", name, dimension);
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != dimension) {
                throw refusal("%s[%s] has %s coordinates, but the first has %s", name, i, points[i].length, dimension);
            }
            for (double coordinate : points[i]) {
                if (!Double.isFinite(coordinate)) {
                    throw refusal("%s[%s] has the coordinate %s; give a finite number", name, i, coordinate);
                }
            }
        }
        return Coefficients.transpose(points);
    }
}
