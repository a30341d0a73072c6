package dev.batten.recipe;

import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.numeric.Reach;
import dev.batten.internal.numeric.Scale;
import dev.batten.spline.Extrapolation;

/** A trace beyond one of its ends. */
final class TraceOutside {
    private final TraceInside inside;
    private final Beyond rule;
    private final BranchCurve curve;
    private final double edge;
    private final double start;
    private final double end;

    TraceOutside(TraceInside inside, Beyond rule, boolean left) {
        this.inside = inside;
        this.rule = rule;
        start = inside.first.from;
        end = inside.last.to;
        curve = left ? inside.first : inside.last;
        edge = left ? start : end;
    }

    /** Integrates a constant upwards. */
    static double underLevel(double value, double from, double to) {
        return value == 0 ? 0 : 2 * (value * Scale.gap(from, to, -1));
    }

    double at(int order, double x) {
        if (isUndefined(x)) {
            return Double.NaN;
        }
        if (rule.is(Extrapolation.PERIODIC)) {
            return inside.at(order, wrap(x));
        }
        if (rule.is(Extrapolation.LINEAR)) {
            requirePositive(x, x > 0);
            return curve.at(order, x);
        }
        return order == 0 ? level() : 0;
    }

    /** Integrates upwards, between places on this side of which one may be its edge. */
    double integral(double from, double to) {
        if (isUndefined(to > end ? to : from)) {
            return Double.NaN;
        }
        if (rule.is(Extrapolation.PERIODIC)) {
            double a = wrap(from);
            double b = wrap(to);
            double periods = Scale.periods(from, to, start, end);
            if (periods == 0) {
                return inside.integral(a, b);
            }
            double whole = periods == 1 ? 0 : inside.integral(start, end);
            return TraceInside.sum(
                    inside.integral(a, end), inside.integral(start, b), whole == 0 ? 0 : (periods - 1) * whole);
        }
        if (rule.is(Extrapolation.LINEAR)) {
            requirePositive(from, from >= 0);
            return curve.integral(from, to);
        }
        return from == to ? 0 : underLevel(level(), from, to);
    }

    private double level() {
        return rule.is(Extrapolation.HOLD)
                ? curve.at(0, edge)
                : rule.fillValue().orElseThrow();
    }

    private double wrap(double x) {
        return inside.snap(Scale.wrap(x, start, end));
    }

    private void requirePositive(double x, boolean holds) {
        if (inside.recipe.isLogX() && !holds) {
            throw LogRuler.notPositive("x", x).refusal();
        }
    }

    private boolean isUndefined(double x) {
        if (rule.is(Extrapolation.ERROR)) {
            throw Reach.outside(x, start, end).refusal();
        }
        return rule.is(Extrapolation.NAN) || (rule.is(Extrapolation.PERIODIC) && Double.isInfinite(x));
    }
}
