package dev.batten.nurbs.internal.reduction;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSystem;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.Arrays;
import java.util.Optional;

/** Chooses the knots on which a C2 cubic interpolates a smooth stretch of a curve's homogeneous form. */
public final class Reducer {

    private static final int MAX_ROUNDS = 200;
    private static final int REDISTRIBUTIONS = 6;

    private final RationalSpline curve;
    private final double tolerance;
    private final Certificate certificate;

    /** An interpolant with the certified error on each of its spans. */
    public final class Trial {
        final double[] sites;
        public final Cubics cubic;
        final double[] errors;

        Trial(double[] sites) {
            this.sites = sites;
            cubic = interpolate(sites);
            errors = certificate.bounds(cubic);
        }

        boolean passes() {
            return Coefficients.max(errors) <= tolerance && Coefficients.min(cubic.coefficients[curve.dimension()]) > 0;
        }
    }

    public Reducer(RationalSpline curve, double tolerance) {
        this.curve = curve;
        this.tolerance = tolerance;
        certificate = new Certificate(curve);
    }

    /** Reduces the stretch with the given breakpoints, to as few spans as it can and no more than a limit. */
    public Trial adaptive(double[] breakpoints, int limit) {
        Trial whole = new Trial(new double[] {breakpoints[0], breakpoints[breakpoints.length - 1]});
        Trial best = refine(whole, limit).orElseThrow(() -> hopeless(tolerance));
        Trial current = best;
        for (int round = 0; round < REDISTRIBUTIONS && best.errors.length > 1; round++) {
            current = new Trial(redistribute(current));
            best = refine(current, best.errors.length - 1).orElse(best);
        }
        // A cubic spline written at a higher degree is exact on its own knots.
        if (breakpoints.length < best.sites.length) {
            best = refine(new Trial(breakpoints), best.errors.length - 1).orElse(best);
        }
        return best;
    }

    /** Reduces the whole curve on equal spans, which are halved until the result passes. */
    public Trial uniform(double spans) {
        for (double count = spans; count <= Cubics.MAX_SPANS; count *= 2) {
            double[] sites = new double[(int) count + 1];
            Arrays.setAll(sites, i -> KnotVector.mix(curve.basis.start(), curve.basis.end(), i / (sites.length - 1.0)));
            Trial trial = new Trial(Arrays.stream(sites).distinct().toArray());
            if (trial.passes()) {
                return trial;
            }
        }
        throw UniformBound.unsuited(
                "equal spans cannot meet the tolerance %s with %s spans or fewer", tolerance, Cubics.MAX_SPANS);
    }

    static IllegalArgumentException hopeless(double tolerance) {
        return Message.of(
                        "tolerance-unmet",
                        "the tolerance %s cannot be met with %s spans in double precision",
                        tolerance,
                        Cubics.MAX_SPANS)
                .remedy("give a larger one")
                .option("tolerance")
                .refusal();
    }

    /** Halves each span that errs too much, and the widest under each weight that is not positive. */
    private Optional<Trial> refine(Trial start, int limit) {
        Trial trial = start;
        for (int round = 0; round < MAX_ROUNDS && trial.errors.length <= limit; round++) {
            if (trial.passes()) {
                return Optional.of(trial);
            }
            double[] sites = trial.sites;
            double[] errors = trial.errors;
            double[] weights = trial.cubic.coefficients[curve.dimension()];
            boolean[] split = new boolean[errors.length];
            for (int j = 0; j < weights.length; j++) {
                if (!(weights[j] > 0)) {
                    int widest = Math.max(0, j - 3);
                    for (int i = widest; i <= Math.min(j, errors.length - 1); i++) {
                        widest = sites[i + 1] - sites[i] > sites[widest + 1] - sites[widest] ? i : widest;
                    }
                    split[widest] = true;
                }
            }
            double[] finer = Cubics.bisect(sites, i -> split[i] || errors[i] > tolerance);
            if (finer.length == sites.length || finer.length - 1 > limit) {
                break;
            }
            trial = new Trial(finer);
        }
        return Optional.empty();
    }

    /** Lays out spans that would each err by 0.7 of the tolerance, since the error grows as the width to the fourth. */
    private double[] redistribute(Trial trial) {
        double[] mass = Arrays.stream(trial.errors)
                .map(error -> Scale.clamp(Math.sqrt(Math.sqrt(error / (0.7 * tolerance))), 0.25, 4))
                .toArray();
        double total = Arrays.stream(mass).sum();
        int count = (int) Math.min(Math.ceil(total), Cubics.MAX_SPANS);
        double[] sites = new double[count + 1];
        int span = 0;
        double before = 0;
        for (int j = 0; j < count; j++) {
            double target = total * j / count;
            while (span < mass.length - 1 && before + mass[span] < target) {
                before += mass[span++];
            }
            sites[j] = KnotVector.mix(
                    trial.sites[span], trial.sites[span + 1], Math.min(1, (target - before) / mass[span]));
        }
        sites[count] = trial.sites[mass.length];
        return Arrays.stream(sites).sorted().distinct().toArray();
    }

    private Cubics interpolate(double[] sites) {
        KnotVector basis = curve.basis;
        CubicSystem system = new CubicSystem(sites, false);
        int last = sites.length - 1;
        int[] spans = Arrays.stream(sites).mapToInt(basis::span).toArray();
        spans[last] = basis.span(Math.nextDown(sites[last]));
        double[][] coefficients = new double[curve.homogeneous.length][];
        for (int k = 0; k < coefficients.length; k++) {
            double[] given = curve.homogeneous[k];
            double[] values = new double[sites.length];
            Arrays.setAll(values, i -> basis.jet(given, spans[i], sites[i], 0)[0]);
            coefficients[k] = system.solve(
                    values,
                    along(given, spans[0], sites[0], system.width(0) / 3),
                    along(given, spans[last], sites[last], -system.width(last - 1) / 3));
        }
        return new Cubics(system.knots(), coefficients);
    }

    /** Follows the tangent from a parameter for a step. */
    private double along(double[] coefficients, int span, double u, double step) {
        double[] jet = curve.basis.jet(coefficients, span, u, 1);
        return jet[0] + jet[1] * (step / (curve.basis.t[span + 1] - curve.basis.t[span]));
    }
}
