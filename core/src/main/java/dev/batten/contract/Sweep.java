package dev.batten.contract;

import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The curves of a table in which one value moves.
 *
 * @param fitter gives the curve of a table, unless that is refused
 */
record Sweep(Function<Samples, Optional<Spline>> fitter, Samples samples, int point) {
    private static final int STEPS = 16;
    private static final int HALVINGS = 36;

    /** A move of this share of the range, for a change 2^-36 times smaller than the range, is a jump. */
    private static final double JUMP = 1e-6;

    /** How far the curve moves, as a share of the range, as the point goes from one value to a very near one. */
    record Jump(double share, double from, double to) {}

    void check() {
        Jump jump = largestJump();
        if (!(jump.share < JUMP)) {
            throw new Breach(
                    "jumps by %s of the range as the y at x = %s goes from %s to %s"
                            .formatted(jump.share, samples.x(point), jump.from, jump.to),
                    "");
        }
    }

    /** Gives values across every interval of a table. */
    static double[] across(Spline spline, Samples samples) {
        return IntStream.range(0, 5 * (samples.size() - 1))
                .mapToDouble(j -> samples.x(j / 5) + (samples.x(j / 5 + 1) - samples.x(j / 5)) * (j % 5 + 0.5) / 5)
                .map(spline)
                .toArray();
    }

    /** Bisects the largest step across the table's range, and the steps on either side of every tie. */
    Jump largestJump() {
        double low = Arrays.stream(samples.y()).min().orElseThrow();
        double range = Math.max(Arrays.stream(samples.y()).max().orElseThrow() - low, Math.abs(low) + 1e-3);
        double step = 1.5 * range / STEPS;
        double worst = IntStream.range(0, STEPS)
                .mapToObj(k -> low - range / 4 + k * step)
                .max(Comparator.comparingDouble(from -> distance(curve(from), curve(from + step))))
                .orElseThrow();
        List<Jump> jumps = new ArrayList<>(List.of(bisect(worst, worst + step, range)));
        double hair = Math.scalb(range, -HALVINGS);
        for (double tie : ties()) {
            jumps.add(jump(tie - hair, tie, range));
            jumps.add(jump(tie, tie + hair, range));
        }
        return jumps.stream().max(Comparator.comparingDouble(Jump::share)).orElseThrow();
    }

    private Jump jump(double from, double to, double range) {
        return new Jump(distance(curve(from), curve(to)) / range, from, to);
    }

    /** The values at which the point is level with a neighbour, or in line with two. */
    private double[] ties() {
        DoubleStream.Builder ties = DoubleStream.builder();
        for (int[] steps : new int[][] {{-2, -1}, {-1, 1}, {1, 2}}) {
            int a = point + steps[0];
            int b = point + steps[1];
            if (a >= 0 && b < samples.size()) {
                double t = (samples.x(point) - samples.x(a)) / (samples.x(b) - samples.x(a));
                ties.add(samples.y(a)).add(samples.y(b)).add(samples.y(a) + t * (samples.y(b) - samples.y(a)));
            }
        }
        return ties.build().distinct().toArray();
    }

    private Jump bisect(double from, double to, double range) {
        double[] ends = {from, to};
        double[][] curves = {curve(from), curve(to)};
        for (int k = 0; k < HALVINGS; k++) {
            double middle = (ends[0] + ends[1]) / 2;
            double[] curve = curve(middle);
            int dropped = distance(curves[0], curve) < distance(curve, curves[1]) ? 0 : 1;
            ends[dropped] = middle;
            curves[dropped] = curve;
        }
        return jump(ends[0], ends[1], range);
    }

    /** Gives the curve for one value of the point; none if it is refused. */
    private double[] curve(double value) {
        double[] y = samples.y();
        y[point] = value;
        return fitter.apply(Samples.of(samples.x(), y))
                .map(spline -> across(spline, samples))
                .orElse(new double[0]);
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, Math.min(a.length, b.length))
                .mapToDouble(j -> Math.abs(a[j] - b[j]))
                .max()
                .orElse(0);
    }
}
