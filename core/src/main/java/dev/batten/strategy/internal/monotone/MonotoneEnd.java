package dev.batten.strategy.internal.monotone;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.StatedEnd;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * The condition at an open end, seen from that end: a curvature is h S'' times the step into the table.
 *
 * <p>Of all the slopes and curvatures that meet the condition, the <em>anchor</em> takes the least of the end
 * interval's rise. Where an inner knot is scaled towards 0 to make room, an end is moved towards its anchor.
 *
 * @param inward 1 at the left end and -1 at the right
 * @param kind the condition; a natural end is a second derivative of 0
 * @param anchorSlope the anchor's slope, in the unit of the chords
 * @param anchorCurvature its curvature
 */
record MonotoneEnd(int inward, End.Kind kind, double anchorSlope, double anchorCurvature) {
    /** Reads a condition. That of a periodic table is automatic, and lies beyond the period. */
    static MonotoneEnd of(Chords chords, End end, int inward) {
        int interval = inward > 0 ? 0 : chords.count() - 1;
        return switch (end.kind()) {
            case SLOPE -> {
                double slope = chords.scaledSlope(end.value());
                yield new MonotoneEnd(inward, End.Kind.SLOPE, slope, -6 * slope);
            }
            case NATURAL, SECOND_DERIVATIVE -> {
                double curvature = inward * chords.scaledCurvature(interval, end.value());
                double slope = Scale.sign(curvature) == -Scale.sign(chords.slope(interval)) ? -curvature / 6 : 0;
                yield new MonotoneEnd(inward, End.Kind.SECOND_DERIVATIVE, slope, curvature);
            }
            default -> new MonotoneEnd(inward, End.Kind.AUTOMATIC, 0, 0);
        };
    }

    boolean hasSlope() {
        return kind == End.Kind.SLOPE;
    }

    boolean hasCurvature() {
        return kind == End.Kind.SECOND_DERIVATIVE;
    }

    /** Gives the anchor's part of its interval's load. */
    double load() {
        return hasSlope() ? Math.abs(anchorSlope) : Math.abs(3 * anchorSlope + anchorCurvature / 3);
    }

    /** Tells whether it asks no more of an interval than an automatic end can, and so leaves no third of it flat. */
    boolean isMild(double chord) {
        return hasSlope()
                ? Math.abs(anchorSlope) <= MonotoneKnots.STEEPEST * Math.abs(chord)
                : Math.abs(anchorCurvature) <= 6 * Math.abs(chord);
    }

    /** On a single interval, gives what the other end's condition makes of its slope, less the chord's. */
    double bendAtOther(MonotoneEnd other) {
        return hasCurvature() && other.hasCurvature() ? (anchorCurvature - 2 * other.anchorCurvature) / 6 : 0;
    }

    /** Gives the reason why the thirds of an end interval cannot be monotone with these ends, if there is one. */
    static Optional<Message> fault(Chords chords, End left, End right) {
        int n = chords.count();
        double taken = 0;
        for (int inward = 1; inward >= -1; inward -= 2) {
            End given = inward > 0 ? left : right;
            MonotoneEnd end = of(chords, given, inward);
            int interval = inward > 0 ? 0 : n - 1;
            double chord = chords.slope(interval);
            double room = MonotoneKnots.CAPACITY * Math.abs(chord) - taken;
            if (!(end.load() <= room) || Scale.sign(end.anchorSlope) * Scale.sign(chord) < 0) {
                return Optional.of(end.refusal(chords, given, interval, Math.copySign(room, chord)));
            }
            taken = n == 1 ? end.load() : 0;
        }
        return Optional.empty();
    }

    /** Moves a bound in by the few ulps that rounding may have put it beyond what is taken. */
    private double taken(Chords chords, double bound, double room) {
        double value = bound;
        for (int step = 0; step < 8 && Double.isFinite(value); step++) {
            End end = hasSlope() ? End.slope(value) : End.secondDerivative(value);
            value = of(chords, end, inward).load() > Math.abs(room) ? Math.nextAfter(value, 0) : value;
        }
        return value + 0.0;
    }

    private Message refusal(Chords chords, End given, int interval, double room) {
        double perCurvature = inward * chords.scaledCurvature(interval, 1);
        double one = hasSlope() ? 0 : 3 * room / perCurvature;
        double other = hasSlope() ? chords.trueSlope(room) : -6 * room / perCurvature;
        String data = room == 0
                ? "are flat there"
                : hasSlope() && anchorSlope * room < 0 ? "run the other way" : "are too gentle there";
        int knot = inward > 0 ? 0 : chords.count();
        DoubleFunction<Term> limit = bound -> hasSlope() ? new Term.Slope(bound, knot) : Term.of(bound);
        Object range = room == 0
                ? "0"
                : Term.phrase(
                        "a value from %s to %s",
                        limit.apply(taken(chords, Math.min(one, other), room)),
                        limit.apply(taken(chords, Math.max(one, other), room)));
        return Message.of(
                        "end-against-data",
                        "the %s end condition %s contradicts the data, which %s",
                        inward > 0 ? "left" : "right",
                        StatedEnd.of(given, knot),
                        data)
                .remedy("give %s, or leave the end automatic", range)
                .option("ends")
                .about(knot);
    }
}
