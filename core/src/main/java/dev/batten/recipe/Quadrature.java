package dev.batten.recipe;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.axis.AngleRuler;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Gauss;
import dev.batten.internal.numeric.KnotIndex;
import dev.batten.internal.numeric.RangeSums;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a spline that is read through a log axis or as an angle. It is cut at its joints and extrema into cells
 * that are smooth and monotone. Each is halved until Gauss's rule is exact to rounding, which is known beforehand: x
 * grows by no more than a factor of 2 on a log axis, the logarithm of y moves by no more than 1/2, and no panel is
 * wider than its distance from the layers that tension leaves at the ends of a piece.
 */
final class Quadrature {
    /** The exponential of a number of this size is 0 or infinite. */
    private static final double FLAT = 750;

    /** A layer that is thinner than this share of its piece adds nothing to an integral. */
    private static final double THINNEST = 0x1p-30;

    private final Spline spline;
    private final Ruler across;
    private final Ruler up;

    /** The ends of the cells, in the user's x. */
    private final double[] cuts;

    private final KnotIndex index;
    private final RangeSums cells;

    /** Takes a spline that follows its tangents beyond its knots. */
    Quadrature(Spline spline, Ruler across, Ruler up) {
        this.spline = spline;
        this.across = across;
        this.up = up;
        cuts = DoubleStream.concat(
                        Arrays.stream(spline.breakpoints()),
                        spline.extrema().stream()
                                .mapToDouble(turn -> turn.where().from()))
                .map(u -> across.given(u) + 0.0)
                .sorted()
                .distinct()
                .toArray();
        index = new KnotIndex(cuts);
        cells = new RangeSums(cuts.length - 1, i -> inCell(i, cuts[i], cuts[i + 1]));
    }

    /** Integrates upwards within the knots. */
    double within(double from, double to) {
        int first = index.interval(from);
        int last = index.interval(to);
        return first == last
                ? inCell(first, from, to)
                : cells.add(inCell(first, from, cuts[first + 1]) + inCell(last, cuts[last], to), first + 1, last);
    }

    /** Integrates upwards, wholly beyond one end. */
    double underTangent(double from, double to) {
        double near = from >= cuts[cuts.length - 1] ? from : to;
        double far = near == from ? to : from;
        double slope = spline.derivative(across.fitted(near));
        if (slope == 0) {
            return TraceOutside.underLevel(up.given(fitted(near)), from, to);
        }
        if (up instanceof LogRuler) {
            // In the fitted x the integrand is an exponential.
            double rate = slope + across.bend();
            double length = across instanceof LogRuler && far > near / 2 && far < 2 * near
                    ? Math.log1p((far - near) / near)
                    : across.fitted(far) - across.fitted(near);
            double growth = Math.abs(rate == 0 ? length : Math.expm1(rate * length) / rate);
            return Math.exp(fitted(near) + Math.log(across.stretch(near)) + Math.log(growth));
        }
        return Double.isInfinite(far) && !(up instanceof AngleRuler)
                ? fitted(far)
                : byTurns(across instanceof LogRuler ? Math.max(from, Double.MIN_VALUE) : from, to, null);
    }

    /** A cell with tension, and the width of the layers at its ends. */
    private record Layers(double from, double to, double width) {}

    private double inCell(int cell, double from, double to) {
        if (spline.isPolynomial()) {
            return byTurns(from, to, null);
        }
        PieceTable table = tableOf(spline);
        double width = cuts[cell + 1] - cuts[cell];
        int interval = table.interval(across.fitted(cuts[cell] + width / 2));
        double tension = Math.max(table.tension(interval, 0), table.tension(interval, 1));
        double share = Math.max(THINNEST, 1 / (4 + 4 * tension));
        return byTurns(from, to, new Layers(cuts[cell], cuts[cell + 1], share * width));
    }

    /** Parts a monotone stretch where an angle passes its seam. */
    private double byTurns(double from, double to, @Nullable Layers layers) {
        if (!(up instanceof AngleRuler angle)) {
            return panel(from, to, layers, up instanceof LogRuler ? Math::exp : v -> v);
        }
        double last = angle.turns(fitted(to));
        BranchCurve.requireFewTurns(Math.abs(last - angle.turns(fitted(from))));
        double sum = 0;
        for (double start = from; start < to; ) {
            double turns = angle.turns(fitted(start));
            double end = turns == last ? to : Bisection.first(start, to, x -> angle.turns(fitted(x)) != turns);
            sum += panel(start, end, layers, v -> angle.turned(v, -turns));
            start = end;
        }
        return sum;
    }

    private double panel(double from, double to, @Nullable Layers layers, DoubleUnaryOperator value) {
        boolean wide = across instanceof LogRuler && to > 2 * from;
        double middle = wide ? Math.sqrt(from) * Math.sqrt(to) : from / 2 + to / 2;
        boolean layered = layers != null
                && to - from > Math.max(layers.width(), Math.min(from - layers.from(), layers.to() - to));
        if (middle > from && middle < to && (wide || layered || isSteep(from, to) || Double.isInfinite(to - from))) {
            return panel(from, middle, layers, value) + panel(middle, to, layers, value);
        }
        return Gauss.integrate(from, to, x -> value.applyAsDouble(fitted(x)));
    }

    private boolean isSteep(double from, double to) {
        return up instanceof LogRuler
                && Math.abs(Scale.clamp(fitted(to), -FLAT, FLAT) - Scale.clamp(fitted(from), -FLAT, FLAT)) > 0.5;
    }

    private double fitted(double x) {
        return spline.value(across.fitted(x));
    }
}
