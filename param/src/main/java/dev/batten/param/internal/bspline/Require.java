package dev.batten.param.internal.bspline;

import dev.batten.internal.text.Message;

/** Checks of arguments. */
public final class Require {
    /** The least tolerance, as a share of the greatest coordinate. */
    private static final double FINEST = 1e-12;

    private Require() {}

    public static void that(boolean condition, Message otherwise) {
        if (!condition) {
            throw otherwise.refusal();
        }
    }

    public static void finite(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw Message.of("not-finite", "%s[%s] is %s", name, i, values[i])
                        .remedy("give a finite number")
                        .refusal();
            }
        }
    }

    public static void tolerance(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw Message.of("invalid-setting", "the tolerance must be positive and finite, but is %s", value)
                    .option("tolerance")
                    .refusal();
        }
    }

    public static int mirror(int axis) {
        that(
                axis >= 0 && axis <= 2,
                Message.of("invalid-setting", "the axis is %s", axis)
                        .remedy("give 0 for x, 1 for y or 2 for z")
                        .option("mirror"));
        return axis;
    }

    public static void attainable(double tolerance, double size) {
        that(
                tolerance >= FINEST * size,
                Message.of(
                                "tolerance-unmet",
                                "the tolerance %s is too small for double precision with coordinates up to %s",
                                tolerance,
                                size)
                        .remedy("give at least %s", FINEST * size)
                        .option("tolerance"));
    }

    /** Validates points of two or three coordinates, and gives one array for each axis. */
    public static double[][] axes(String name, double[][] points) {
        that(points.length > 0, Message.of("too-few-points", "there are no %s", name));
        int dimension = points[0].length;
        that(
                dimension == 2 || dimension == 3,
                Message.of("unlike-parts", "%s[0] has %s coordinates", name, dimension)
                        .remedy("give 2 or 3"));
        for (int i = 0; i < points.length; i++) {
            if (points[i].length != dimension) {
                throw Message.of(
                                "unlike-parts",
                                "%s[%s] has %s coordinates, but the first has %s",
                                name,
                                i,
                                points[i].length,
                                dimension)
                        .about(i)
                        .refusal();
            }
            for (double coordinate : points[i]) {
                if (!Double.isFinite(coordinate)) {
                    throw Message.of("not-finite", "%s[%s] has the coordinate %s", name, i, coordinate)
                            .remedy("give a finite number")
                            .about(i)
                            .refusal();
                }
            }
        }
        return Coefficients.transpose(points);
    }
}
