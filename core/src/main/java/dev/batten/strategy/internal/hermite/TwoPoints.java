package dev.batten.strategy.internal.hermite;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.SampleException;
import dev.batten.spline.Spline;

/** The Hermite problem on a table of one interval, with its data checked. */
public final class TwoPoints {
    private TwoPoints() {}

    /** Solves it from slopes and curvatures in the unit of the chords, or names the one that no monotone curve has. */
    public static Spline solve(Family family, Chords chords, double d0, double d1, double m0, double m1) {
        requireMonotone(chords, 0, d0, m0);
        requireMonotone(chords, 1, d1, -m1);
        double chord = chords.slope(0);
        PieceWriter out = new PieceWriter(family, chords.x(), chords.y(), Limits.MONOTONE);
        new IntervalSolver(out, family)
                .write(
                        chords.matches(0, d0) ? chord : d0,
                        chord,
                        chords.matches(0, d1) ? chord : d1,
                        m0,
                        m1,
                        chords.exponent());
        return splineOf(out.finish());
    }

    private static void requireMonotone(Chords chords, int end, double slope, double inwardCurvature) {
        int rise = Scale.sign(chords.slope(0));
        boolean bySlope = slope != 0;
        if (Scale.sign(bySlope ? slope : inwardCurvature) != rise && (bySlope || inwardCurvature != 0)) {
            int wanted = bySlope || end == 0 ? rise : -rise;
            throw new SampleException(Message.of(
                            "end-against-values",
                            "at the %s end, %s, %s contradicts the values %s and %s",
                            end == 0 ? "left" : "right",
                            Term.place(chords.x()[end]),
                            bySlope
                                    ? Term.phrase("S' = %s", new Term.Slope(chords.trueSlope(slope), end))
                                    : "the sign of S'' beside S' = 0",
                            new Term.Ordinate(chords.y()[0]),
                            new Term.Ordinate(chords.y()[1]))
                    .remedy("give %s", wanted == 0 ? "0" : wanted > 0 ? "0 or more" : "0 or less")
                    .option("ends")
                    .about(end));
        }
    }
}
