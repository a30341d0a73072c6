package dev.batten.strategy.internal.slopes;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.StatedEnd;
import java.util.stream.IntStream;

/**
 * The slopes that are given at some points of a table, checked against its values and kept in the unit of its chords.
 *
 * <p>A slope must not run against the values on either side, except at a sampled peak or dip. There it tells on which
 * side the true extremum lies, and the curve turns in that interval. Two equal values between a rise and a fall are
 * such a peak too. An end of the table is none, since the values show no turn there.
 */
public final class KnownSlopes {
    private final DataShape shape;
    private final Chords chords;
    private final FitOptions options;
    private final double[] given;
    private final double[] slopes;
    private final int n;

    /** Checks one slope for each sample, with NaN where it is not known. */
    public KnownSlopes(Samples samples, double[] given, FitOptions options) {
        requireCount(samples.size(), given);
        this.given = given.clone();
        this.options = options;
        chords = new Chords(samples);
        shape = new DataShape(chords, options.leftEnd().equals(End.PERIODIC), false);
        n = chords.count();
        slopes = IntStream.rangeClosed(0, n).mapToDouble(this::scaled).toArray();
        if (shape.isPeriodic()) {
            joinEnds();
        }
        IntStream.rangeClosed(0, n).filter(this::isKnown).forEach(this::requireShape);
        requireEnd(0);
        requireEnd(n);
    }

    /** Refuses any but one slope for each of so many points. */
    public static void requireCount(int points, double[] slopes) {
        if (slopes.length != points) {
            throw new SampleException(
                    Message.of("unequal-lengths", "there are %s points and %s slopes", points, slopes.length)
                            .remedy("give one for each point, and NaN where it is not known"));
        }
    }

    DataShape shape() {
        return shape;
    }

    /** Tells whether no slope is known. */
    public boolean isEmpty() {
        return IntStream.rangeClosed(0, n).noneMatch(this::isKnown);
    }

    boolean isKnown(int knot) {
        return !Double.isNaN(slopes[knot]);
    }

    double get(int knot) {
        return slopes[knot];
    }

    /** Gives the condition at a knot that is not inner. */
    End end(int knot) {
        return knot == 0 ? options.leftEnd() : options.rightEnd();
    }

    /** Gives the chord on the left of a knot; at the first one, that on its right. */
    private double before(int knot) {
        return chords.slope(shape.isInner(knot) ? shape.before(knot) : Math.min(knot, n - 1));
    }

    private double after(int knot) {
        return chords.slope(shape.isInner(knot) ? shape.after(knot) : Math.min(knot, n - 1));
    }

    /** A slope that is lost in the rounding of the chords and runs against one, as cos(pi / 2) may, is 0. */
    private double scaled(int knot) {
        double slope = chords.scaledSlope(given[knot]);
        if (Double.isInfinite(slope)) {
            throw new SampleException(Message.of(
                            "not-finite",
                            "the slope at %s is %s, which is out of range",
                            Term.points(knot),
                            given[knot])
                    .remedy("correct it or leave it blank"));
        }
        boolean against = Scale.sign(slope) != Scale.sign(before(knot)) || Scale.sign(slope) != Scale.sign(after(knot));
        return against && Math.abs(slope) <= noise(knot) ? 0 : slope;
    }

    private Term stated(int knot) {
        return new Term.Slope(given[knot], knot);
    }

    private double noise(int knot) {
        return 64 * Scale.EPS * Math.max(Math.abs(before(knot)), Math.abs(after(knot)));
    }

    private void joinEnds() {
        if (Math.abs(slopes[0] - slopes[n]) > noise(0)) {
            throw new SampleException(Message.of(
                            "slopes-disagree",
                            "periodic ends have one slope, but %s has %s and %s has %s",
                            Term.points(0),
                            stated(0),
                            Term.points(n),
                            stated(n))
                    .remedy("leave one of them blank"));
        }
        slopes[0] = isKnown(0) ? slopes[0] : slopes[n];
        slopes[n] = slopes[0];
    }

    private void requireShape(int knot) {
        int sign = Scale.sign(slopes[knot]);
        int left = Scale.sign(before(knot));
        int right = Scale.sign(after(knot));
        if (sign == 0 || Double.isNaN(given[knot]) || (sign == left && sign == right) || left * right < 0) {
            return;
        }
        boolean flatTop = (sign == left && isFlatTop(shape.after(knot), shape.after(knot) + 1, sign))
                || (sign == right && isFlatTop(shape.before(knot), shape.before(knot), sign));
        if (!flatTop) {
            int interval = !shape.isInner(knot)
                    ? Math.min(knot, n - 1)
                    : sign != left ? shape.before(knot) : shape.after(knot);
            throw new SampleException(Message.of(
                            "slope-against-values",
                            "the slope %s at %s forbids a monotone curve from y = %s to y = %s",
                            stated(knot),
                            Term.points(knot),
                            new Term.Ordinate(chords.y()[interval]),
                            new Term.Ordinate(chords.y()[interval + 1]))
                    .remedy(
                            "give %s, or leave it blank",
                            left * right == 0 ? "0" : left > 0 ? "0 or more" : "0 or less"));
        }
    }

    /** Tells whether a level interval can hold a turn: at its far knot, values and any slope go the other way. */
    private boolean isFlatTop(int interval, int far, int sign) {
        return shape.isInner(far)
                && Scale.sign(far == interval ? before(far) : after(far)) == -sign
                && (!isKnown(far) || Scale.sign(slopes[far]) == -sign);
    }

    private void requireEnd(int knot) {
        End end = end(knot);
        boolean otherSlope = end.kind() == End.Kind.SLOPE && end.value() != given[knot];
        boolean turnsBack = end.kind() == End.Kind.SECOND_DERIVATIVE
                && slopes[knot] == 0
                && Scale.sign(end.value()) * Scale.sign(after(knot)) * (knot == 0 ? 1 : -1) < 0;
        if (isKnown(knot) && (otherSlope || turnsBack)) {
            throw new SampleException(Message.of(
                            "slopes-disagree",
                            "the slope %s at %s does not go with the end condition %s",
                            stated(knot),
                            Term.points(knot),
                            StatedEnd.of(end, knot))
                    .remedy("leave out one of them")
                    .option("ends"));
        }
    }
}
