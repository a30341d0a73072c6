package dev.batten.strategy.internal.hermite;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;

/** The piecewise cubic with given values and slopes at its knots. Each interval has a power of two of its own. */
public final class GivenSlopes {
    /** Slopes above this power of two, or far below 1, are scaled. */
    private static final int ORDINARY = 900;

    private GivenSlopes() {}

    /** Joins the samples, after checking the slopes. */
    public static Spline join(Family family, Samples samples, double[] slopes) {
        check(samples, slopes);
        double[] x = samples.x();
        double[] y = samples.y();
        PieceWriter out = new PieceWriter(family, x, y, Limits.NONE);
        boolean mayOverflow = false;
        for (int i = 0; i + 1 < x.length; i++) {
            int run = Scale.gapExponent(x[i], x[i + 1]);
            int rise = Scale.gapExponent(y[i], y[i + 1]);
            double ratio = Scale.gap(y[i], y[i + 1], -rise) / Scale.gap(x[i], x[i + 1], -run);
            double steeper = Math.max(Math.abs(slopes[i]), Math.abs(slopes[i + 1]));
            int top = ratio == 0 ? Scale.exponent(steeper) : rise - run;
            top = steeper == 0 ? top : Math.max(top, Scale.exponent(steeper));
            int exponent = ratio == 0 && steeper == 0 ? 0 : top - Math.max(-ORDINARY / 4, Math.min(top, ORDINARY));
            double chord = Math.scalb(ratio, rise - run - exponent);
            double first = Math.scalb(slopes[i], -exponent);
            double u = first - chord;
            double v = Math.scalb(slopes[i + 1], -exponent) - chord;
            out.cubicInterval(first, CubicHermite.leftCurvature(u, v), CubicHermite.rightCurvature(u, v), exponent);
            mayOverflow |= top + run > ORDINARY;
        }
        Spline spline = splineOf(out.finish());
        return mayOverflow ? finite(spline) : spline;
    }

    private static void check(Samples samples, double[] slopes) {
        if (slopes.length != samples.size()) {
            throw new SampleException(
                    Message.of("unequal-lengths", "x has %s values and slopes has %s", samples.size(), slopes.length)
                            .remedy("give one slope for each x"));
        }
        for (int i = 0; i < slopes.length; i++) {
            if (!Double.isFinite(slopes[i])) {
                throw new SampleException(Message.of("not-finite", "the slope at %s is %s", Term.points(i), slopes[i])
                        .remedy("give finite slopes"));
            }
        }
    }

    /** Refuses a spline that overflows between its knots. */
    static Spline finite(Spline spline) {
        spline.extrema().forEach(turn -> requireFinite(turn.where().from(), turn.value()));
        return spline;
    }

    static void requireFinite(double x, double value) {
        if (!Double.isFinite(value)) {
            throw Message.of("overflow", "the curve overflows near %s", Term.place(x))
                    .remedy("scale it down")
                    .refusal();
        }
    }
}
