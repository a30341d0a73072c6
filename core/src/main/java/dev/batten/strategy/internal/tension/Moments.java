package dev.batten.strategy.internal.tension;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Spline;

/** One solution of a {@link MomentSystem}. A curvature is h S'' on its interval, in the unit of the chord slopes. */
public final class Moments {
    private final Family family;
    private final Bend[] bends;
    private final double[] slopes;
    private final double[] starts;
    private final double[] ends;

    Moments(Family family, Bend[] bends, double[] slopes, double[] starts, double[] ends) {
        this.family = family;
        this.bends = bends;
        this.slopes = slopes;
        this.starts = starts;
        this.ends = ends;
    }

    /** Gives the curvature at the left end of an interval. */
    public double start(int interval) {
        return starts[interval];
    }

    /** Gives the curvature at the right end of an interval. */
    public double end(int interval) {
        return ends[interval];
    }

    /** Makes the spline through the table that was solved for. */
    public Spline spline(Chords chords) {
        PieceWriter out = new PieceWriter(family, chords.x(), chords.y(), Limits.NONE);
        for (int i = 0; i < bends.length; i++) {
            out.generalized(slopes[i], starts[i], ends[i], bends[i]);
            out.closeInterval(chords.exponent());
        }
        return splineOf(out.finish());
    }
}
