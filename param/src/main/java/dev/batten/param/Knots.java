package dev.batten.param;

import dev.batten.spline.SampleException;
import java.util.Arrays;

/** Makes and checks the parameter values of points. */
final class Knots {
    private Knots() {}

    /** Sums the steps that a parametrization chose, and scales them to [0, 1]. */
    static double[] fromSteps(String name, Points points, double[] steps) {
        int n = points.intervals();
        if (steps.length != n) {
            throw new IllegalArgumentException("parametrization '%s' gave %s steps for %s intervals; choose another"
                    .formatted(name, steps.length, n));
        }
        int shift = -Math.getExponent(Arrays.stream(steps).max().orElseThrow());
        double[] knots = new double[n + 1];
        for (int i = 0; i < n; i++) {
            if (!(steps[i] >= 0 && Double.isFinite(steps[i]))) {
                throw at(
                        points, i, "parametrization '%s' gave the step %s".formatted(name, steps[i]), "choose another");
            }
            knots[i + 1] = knots[i] + Math.scalb(steps[i], shift);
        }
        for (int i = 0; i < n; i++) {
            knots[i + 1] /= knots[n];
            if (!(knots[i + 1] > knots[i])) {
                throw at(
                        points,
                        i,
                        "parametrization '%s' gave a step too small to count".formatted(name),
                        "choose another, such as centripetal or uniform");
            }
        }
        return knots;
    }

    /** Makes a refusal that names the two ends of an interval as the caller counts them. */
    static SampleException at(Points points, int interval, String fault, String remedy) {
        int from = points.sourceIndex(interval);
        int to = points.sourceIndex((interval + 1) % points.size());
        return new SampleException("%s from point %s to point %s; %s".formatted(fault, from, to, remedy), from, to);
    }
}
