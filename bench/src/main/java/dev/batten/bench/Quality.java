package dev.batten.bench;

import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What each library does to the same tables, judged from its values. */
final class Quality {
    private static final int TABLES = 1000;
    private static final int STEPS = 64;
    private static final double BUMP = 1e-6;

    /** A fault counts from this share of its scale, far above rounding. */
    private static final double VISIBLE = 1e-6;

    private Quality() {}

    static void print() {
        Markdown.table("Shape and accuracy", "Measure", Peers.labels());
        share("overshoot", Quality::overshoots);
        share("have a false inflection", Quality::wiggles);
        share("have a jump in S''", Quality::jumps);
        Markdown.row("Largest move of the curve, in bumps of 1e-6 to one value", Peers.each(Quality::largestMove));
        error("exp on [0, 3]", Math::exp, 0, 3);
        error("log on [1, 10]", Math::log, 1, 10);
        error("atan on [-5, 5]", Math::atan, -5, 5);
        error("sin on [0, 3 pi], peaks between points", Math::sin, 0, 3 * Math.PI);
    }

    private static void share(String fault, BiPredicate<DoubleUnaryOperator, double[][]> test) {
        Markdown.row(
                "% of rough tables that " + fault,
                Peers.each(library -> 100.0
                        / TABLES
                        * IntStream.range(0, TABLES)
                                .mapToObj(seed -> Data.ROUGH.table(12, seed))
                                .filter(table -> test.test(library.fit(table[0], table[1]), table))
                                .count()));
    }

    /** Bumps each value of tables that are rounded to whole numbers, and so have ties as real ones do. */
    private static double largestMove(Library library) {
        double largest = 0;
        for (int seed = 0; seed < TABLES; seed++) {
            double[] x = IntStream.range(0, 12).asDoubleStream().toArray();
            double[] y =
                    Arrays.stream(Data.ROUGH.table(12, seed)[1]).map(Math::rint).toArray();
            DoubleUnaryOperator curve = library.fit(x, y);
            for (int j = 0; j < y.length; j++) {
                double[] bumped = y.clone();
                bumped[j] += BUMP;
                DoubleUnaryOperator moved = library.fit(x, bumped);
                for (double at = 0.1; at < 11; at += 0.2) {
                    largest = Math.max(largest, Math.abs(moved.applyAsDouble(at) - curve.applyAsDouble(at)) / BUMP);
                }
            }
        }
        return largest;
    }

    private static void error(String name, DoubleUnaryOperator f, double from, double to) {
        double[] x = IntStream.rangeClosed(0, 160)
                .mapToDouble(i -> from + (to - from) * i / 160)
                .toArray();
        Markdown.row("Error at 161 points of " + name, Peers.each(library -> {
            DoubleUnaryOperator curve = library.fit(x, Arrays.stream(x).map(f).toArray());
            return Arrays.stream(refine(x))
                    .map(at -> Math.abs(curve.applyAsDouble(at) - f.applyAsDouble(at)))
                    .max()
                    .orElseThrow();
        }));
    }

    private static double[] refine(double[] x) {
        return IntStream.range(0, STEPS * (x.length - 1))
                .mapToDouble(j -> x[j / STEPS] + (x[j / STEPS + 1] - x[j / STEPS]) * (j % STEPS) / STEPS)
                .toArray();
    }

    private static boolean overshoots(DoubleUnaryOperator curve, double[][] table) {
        double[] values = Arrays.stream(refine(table[0])).map(curve).toArray();
        double[] y = table[1];
        return IntStream.range(0, values.length)
                .anyMatch(j ->
                        Math.abs((values[j] - y[j / STEPS]) / (y[j / STEPS + 1] - y[j / STEPS]) - 0.5) > 0.5 + VISIBLE);
    }

    private static boolean wiggles(DoubleUnaryOperator curve, double[][] table) {
        double[] fine = refine(table[0]);
        return inflections(fine, Arrays.stream(fine).map(curve).toArray(), VISIBLE)
                > inflections(table[0], table[1], 0);
    }

    private static int inflections(double[] x, double[] y, double least) {
        int count = 0;
        double sign = 0;
        for (int i = 1; i + 1 < x.length; i++) {
            double bend = (y[i + 1] - y[i]) / (x[i + 1] - x[i]) - (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
            if (Math.abs(bend) > least) {
                count += sign * bend < 0 ? 1 : 0;
                sign = bend;
            }
        }
        return count;
    }

    private static boolean jumps(DoubleUnaryOperator curve, double[][] table) {
        double[] x = table[0];
        return IntStream.range(1, x.length - 1).anyMatch(i -> {
            double left = secondDerivative(curve, x[i], x[i - 1]);
            double right = secondDerivative(curve, x[i], x[i + 1]);
            return Math.abs(left - right) > 1e-3 * (Math.abs(left) + Math.abs(right)) + VISIBLE;
        });
    }

    /** Gives S'' at a knot from the side of another. The formula is exact for the peers' one cubic an interval. */
    private static double secondDerivative(DoubleUnaryOperator curve, double knot, double towards) {
        if (curve instanceof Spline spline) {
            return spline.secondDerivative(Math.nextAfter(knot, towards));
        }
        double h = (towards - knot) / 4;
        double[] f = IntStream.range(0, 4)
                .mapToDouble(k -> curve.applyAsDouble(knot + k * h))
                .toArray();
        return (2 * f[0] - 5 * f[1] + 4 * f[2] - f[3]) / (h * h);
    }
}
