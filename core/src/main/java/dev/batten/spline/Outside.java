package dev.batten.spline;

import dev.batten.internal.numeric.Reach;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Areas;
import dev.batten.internal.piece.Form;
import dev.batten.internal.text.Arguments;

/** A spline beyond its knots, under each {@link Extrapolation}. */
final class Outside {
    private final Form form;
    private final Extrapolation rule;
    private final double start;
    private final double end;

    Outside(Form form, Extrapolation rule) {
        this.form = form;
        this.rule = rule;
        start = form.knot(0);
        end = form.knot(form.intervals());
    }

    /** Gives S or a derivative at an x that is outside the knots, or is NaN. */
    double at(int order, double place) {
        double x = form.snap(place);
        if (x >= start && x <= end) {
            return form.at(order, x);
        }
        if (undefined(x)) {
            return Double.NaN;
        }
        if (rule == Extrapolation.PERIODIC) {
            return Double.isInfinite(x) ? Double.NaN : form.at(order, wrap(x));
        }
        double edge = x < start ? start : end;
        double slope = rule == Extrapolation.LINEAR ? form.at(1, edge) : 0;
        if (order > 0) {
            return order == 1 ? slope : 0;
        }
        double value = form.at(0, edge);
        return slope == 0 ? value : Scale.advance(value, slope * Scale.gap(edge, x, -1), 1);
    }

    /** Integrates between two points of which one or both are outside the knots. */
    double integral(Areas areas, double lower, double upper) {
        if (rule == Extrapolation.ERROR) {
            Arguments.notNaN(lower, "from");
            Arguments.notNaN(upper, "to");
        }
        double from = form.snap(lower);
        double to = form.snap(upper);
        if (undefined(from) || undefined(to)) {
            return Double.NaN;
        }
        if (from > to) {
            return -integral(areas, to, from);
        }
        if (rule == Extrapolation.PERIODIC) {
            if (Double.isInfinite(from) || Double.isInfinite(to)) {
                return Double.NaN;
            }
            double a = wrap(from);
            double b = wrap(to);
            double periods = Scale.periods(from, to, start, end);
            double whole = periods == 0 ? 0 : areas.between(start, end);
            return areas.between(a, b) + (whole == 0 ? 0 : periods * whole);
        }
        return underLine(from, Math.min(to, start))
                + areas.between(Scale.clamp(from, start, end), Scale.clamp(to, start, end))
                + underLine(Math.max(from, end), to);
    }

    private double underLine(double from, double to) {
        double mean = from < to ? at(0, from / 2 + to / 2) : 0;
        return mean == 0 ? 0 : 2 * (mean * Scale.gap(from, to, -1));
    }

    private boolean undefined(double x) {
        if (x >= start && x <= end) {
            return false;
        }
        if (rule == Extrapolation.ERROR) {
            throw Reach.outside(x, start, end).refusal();
        }
        return rule == Extrapolation.NAN || Double.isNaN(x);
    }

    private double wrap(double x) {
        return Scale.wrap(x, start, end);
    }
}
