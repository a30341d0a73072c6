package dev.batten.param;

import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.SampleException;
import java.util.Arrays;

/** Makes and checks the parameter values of points. */
final class ParameterValues {
    private ParameterValues() {}

    /** Sums the steps that a parametrization chose, and scales them to [0, 1]. */
    static double[] fromSteps(String name, Points points, double[] steps) {
        int n = points.intervals();
        if (steps.length != n) {
            throw Message.of(
                            "unusable-step",
                            "parametrization '%s' gave %s steps for %s intervals",
                            name,
                            steps.length,
                            n)
                    .remedy("choose another")
                    .option("parametrization")
                    .refusal();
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

    /** Copies and checks a caller's knots. */
    static double[] given(Points points, double[] source) {
        double[] knots = source.clone();
        if (knots.length != points.intervals() + 1) {
            throw Message.of("unequal-lengths", "there are %s parameter values for %s", knots.length, points)
                    .remedy(
                            "give %s: one for each point%s",
                            points.intervals() + 1,
                            points.isClosed() ? " and one for the return" : " that remains after merging")
                    .option("parametrization")
                    .refusal();
        }
        for (int i = 0; i + 1 < knots.length; i++) {
            if (!(knots[i + 1] > knots[i] && Double.isFinite(knots[i + 1] - knots[0]))) {
                throw at(
                        points,
                        i,
                        "the parameter goes from %s to %s".formatted(knots[i], knots[i + 1]),
                        "give finite values that rise strictly");
            }
        }
        return knots;
    }

    /** Stretches knots on [0, 1] between the corners, so that these fall on given values. */
    static double[] pinned(Points points, double[] knots, double[] values) {
        int[] corners = points.corners();
        if (values.length != corners.length) {
            throw Message.of(
                            "unequal-lengths",
                            "there are %s parameter values for %s corners",
                            values.length,
                            corners.length)
                    .remedy("give one for each")
                    .option("corners")
                    .refusal();
        }
        double[] pinned = new double[knots.length];
        int from = 0;
        for (int k = 0; k <= corners.length; k++) {
            int to = k < corners.length ? corners[k] : knots.length - 1;
            double value = k < corners.length ? values[k] : 1;
            if (k < corners.length && !(to == 0 ? value == 0 : value > pinned[from] && value < 1)) {
                throw new SampleException(Message.of(
                                "corner-out-of-order",
                                "the corner at %s is put at %s",
                                Term.points(points.sourceIndex(to)),
                                value)
                        .remedy("give %s", to == 0 ? "0, since it starts the loop" : "rising values between 0 and 1"));
            }
            for (int i = from + 1; i < to; i++) {
                pinned[i] =
                        pinned[from] + (value - pinned[from]) * ((knots[i] - knots[from]) / (knots[to] - knots[from]));
            }
            pinned[to] = value;
            from = to;
        }
        return pinned;
    }

    /** Makes a refusal that names the two ends of an interval as the caller counts them. */
    static SampleException at(Points points, int interval, String fault, String remedy) {
        int from = points.sourceIndex(interval);
        int to = points.sourceIndex((interval + 1) % points.size());
        return new SampleException(
                Message.of("unusable-step", "%s from %s to %s", fault, Term.points(from), Term.points(to))
                        .remedy("%s", remedy)
                        .option("parametrization"));
    }
}
