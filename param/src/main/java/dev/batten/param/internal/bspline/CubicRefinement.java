package dev.batten.param.internal.bspline;

import dev.batten.internal.text.Message;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Approximates splines of any family by cubics that interpolate them at their knots and at as many more sites as a
 * tolerance needs. The result is C2 except where a spline is not. Errors are sampled, most densely at the ends of a
 * span, where tension puts its boundary layers.
 */
final class CubicRefinement {
    private static final int MAX_ROUNDS = 200;

    /** Sampling can miss the peak of an error by a few per cent, so samples must stay within this share. */
    private static final double SAFETY = 0.9;

    private static final double[] SAMPLES = DoubleStream.concat(
                    IntStream.range(1, 16).mapToDouble(j -> j / 16.0),
                    IntStream.of(5, 6, 7, 8, 10, 12, 15, 18, 22)
                            .mapToDouble(k -> Math.scalb(1.0, -k))
                            .flatMap(t -> DoubleStream.of(t, 1 - t)))
            .sorted()
            .toArray();

    private final double[] mesh;
    private final List<Patchwork> splines;
    private final double tolerance;
    private int room;

    /** The result. */
    public final Cubics cubics;

    /** For each spline, its greatest sampled distance from the result, with the allowance for what samples miss. */
    public final double[] deviations;

    public CubicRefinement(
            double[] mesh, double[] knots, List<Patchwork> splines, int[] multiplicities, double tolerance) {
        this.mesh = mesh;
        this.splines = splines;
        this.tolerance = tolerance;
        room = mesh.length + Cubics.MAX_SPANS;
        deviations = new double[splines.size()];
        List<Cubics> parts = new ArrayList<>();
        List<Boolean> corners = new ArrayList<>();
        int from = 0;
        for (int to = 1; to < mesh.length; to++) {
            if (multiplicities[to] > 1) {
                int last = to;
                int first = from;
                double[] sites = IntStream.rangeClosed(from, to)
                        .filter(j -> j == first || j == last || Arrays.binarySearch(knots, mesh[j]) >= 0)
                        .mapToDouble(j -> mesh[j])
                        .toArray();
                parts.add(refine(sites, from, to));
                corners.add(multiplicities[from] > 2);
                from = to;
            }
        }
        cubics = Cubics.join(parts, corners::get);
    }

    private Cubics refine(double[] start, int from, int to) {
        double[] sites = start;
        for (int round = 0; round < MAX_ROUNDS && sites.length <= room; round++) {
            CubicSystem system = new CubicSystem(sites, false);
            KnotVector knots = system.knots();
            int last = sites.length - 1;
            double[][] coefficients = new double[splines.size()][];
            double[] errors = new double[last];
            double[] worst = deviations.clone();
            for (int k = 0; k < coefficients.length; k++) {
                Patchwork one = splines.get(k);
                double[] values = new double[sites.length];
                one.spline.values(sites, values);
                coefficients[k] = system.solve(
                        values,
                        values[0] + one.rise(from, system.width(0) / 3),
                        values[last] + one.rise(to - 1, -system.width(last - 1) / 3));
                for (int i = 0; i < last; i++) {
                    double error = error(one.spline, knots.bezier(coefficients[k], i + 3), sites[i], sites[i + 1]);
                    errors[i] = Math.max(errors[i], error);
                    worst[k] = Math.max(worst[k], error);
                }
            }
            if (Coefficients.max(errors) <= tolerance) {
                room -= last;
                System.arraycopy(worst, 0, deviations, 0, worst.length);
                return new Cubics(knots, coefficients);
            }
            double[] finer = Cubics.bisect(sites, i -> errors[i] > tolerance);
            if (finer.length == sites.length) {
                break;
            }
            sites = finer;
        }
        throw Message.of(
                        "tolerance-unmet",
                        "the tolerance cannot be met between %s and %s with %s more spans",
                        mesh[from],
                        mesh[to],
                        Cubics.MAX_SPANS)
                .remedy("give a larger one")
                .option("tolerance")
                .refusal();
    }

    private static double error(Spline spline, double[] bezier, double from, double to) {
        double most = 0;
        for (double share : SAMPLES) {
            double x = KnotVector.mix(from, to, share);
            most = Math.max(most, Math.abs(Cubics.value(bezier, (x - from) / (to - from)) - spline.value(x)));
        }
        return most / SAFETY;
    }
}
