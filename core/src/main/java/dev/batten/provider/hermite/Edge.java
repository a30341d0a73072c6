package dev.batten.provider.hermite;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.spline.SampleException;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.StatedEnd;

/**
 * One end of the table with its condition, checked against the data's shape by (2.4) and (2.5) of the paper.
 *
 * @param knot the end knot
 * @param interval the interval beside it
 * @param inward the step from it into the table: 1 on the left and -1 on the right
 * @param kind the condition
 * @param value the given slope or curvature, in the unit of the chords
 */
record Edge(int knot, int interval, int inward, End.Kind kind, double value) {
    static Edge left(DataShape shape, End end) {
        return of(shape, end, 0, 0, 1);
    }

    static Edge right(DataShape shape, End end) {
        int n = shape.chords().count();
        return of(shape, end, n, n - 1, -1);
    }

    private static Edge of(DataShape shape, End end, int knot, int interval, int inward) {
        Chords chords = shape.chords();
        double value = end.kind() == End.Kind.SLOPE
                ? chords.scaledSlope(end.value())
                : end.value() == 0 ? 0 : chords.scaledCurvature(interval, end.value());
        Edge edge = new Edge(knot, interval, inward, end.kind(), value);
        if (!Double.isFinite(16 * value)) {
            throw edge.refusal(end, "are on a far smaller scale", "a smaller value");
        }
        if (end.kind() == End.Kind.SLOPE) {
            edge.checkSlope(shape, end);
        } else if (end.value() != 0) {
            edge.checkCurvature(shape, end);
        }
        return edge;
    }

    /** Gives the knot next to the end. */
    int neighbour() {
        return knot + inward;
    }

    boolean hasCurvature() {
        return fixesCurvature(kind);
    }

    static boolean fixesCurvature(End.Kind kind) {
        return kind == End.Kind.NATURAL || kind == End.Kind.SECOND_DERIVATIVE;
    }

    private void checkSlope(DataShape shape, End end) {
        Chords chords = shape.chords();
        double chord = chords.slope(interval);
        Term shown = new Term.Slope(chords.trueSlope(chord), knot);
        if (shape.isStraight(interval)) {
            if (!chords.matches(interval, value)) {
                throw refusal(end, "are straight there", Term.phrase("S' = %s", shown));
            }
            return;
        }
        int next = neighbour();
        if (chords.matches(interval, value)
                && shape.bend(next) != 0
                && !shape.isTurn(next)
                && !shape.isStraight(interval + inward)) {
            shape.straighten(interval);
            return;
        }
        int side = -inward * shape.bend(knot);
        int rise = Scale.sign(chord);
        if (Scale.sign(value - chord) != side || rise * value < 0) {
            throw refusal(
                    end,
                    "%s and bend %s there".formatted(rise > 0 ? "rise" : "fall", direction(shape)),
                    side == rise
                            ? Term.phrase("a slope %s %s", side > 0 ? "above" : "below", shown)
                            : Term.phrase("a slope from 0 up to, but not at, %s", shown));
        }
    }

    private void checkCurvature(DataShape shape, End end) {
        if (shape.isStraight(interval)) {
            throw refusal(end, "are straight there", "S'' = 0");
        }
        if (Scale.sign(end.value()) != shape.bend(knot)) {
            throw refusal(end, "bend " + direction(shape) + " there", shape.bend(knot) > 0 ? "0 or more" : "0 or less");
        }
    }

    private String direction(DataShape shape) {
        return shape.bend(knot) > 0 ? "upwards" : "downwards";
    }

    private SampleException refusal(End end, String data, Object remedy) {
        return new SampleException(Message.of(
                        "end-against-data",
                        "the %s end condition %s contradicts the data, which %s",
                        inward > 0 ? "left" : "right",
                        StatedEnd.of(end, knot),
                        data)
                .remedy("give %s, or leave the end automatic", remedy)
                .option("ends")
                .about(knot));
    }
}
