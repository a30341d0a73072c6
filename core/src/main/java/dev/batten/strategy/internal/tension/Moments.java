package dev.batten.strategy.internal.tension;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.internal.piece.Limits;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Spline;

/** One solution of a {@link MomentSystem}. A curvature is h S'' on its interval, in the unit of the chord slopes. */
public final class Moments {
    private final BendTable bends;
    private final double[] slopes;
    private final double[] curvatures;

    /** Starts with all curvatures 0. */
    Moments(BendTable bends, double[] slopes) {
        this.bends = bends;
        this.slopes = slopes;
        curvatures = new double[2 * bends.count()];
    }

    void set(int interval, int side, double curvature) {
        curvatures[2 * interval + side] = curvature;
    }

    /** Gives the curvature at one side of an interval: 0 for its left end, and 1 for its right. */
    public double at(int interval, int side) {
        return curvatures[2 * interval + side];
    }

    /** Gives the curvature at the left end of an interval. */
    public double start(int interval) {
        return at(interval, 0);
    }

    /** Gives the curvature at the right end of an interval. */
    public double end(int interval) {
        return at(interval, 1);
    }

    /** Gives what a side's curvature adds to the slope at the far end. It also bounds the sag, over h. */
    public double far(int interval, int side) {
        return bends.far(interval, side) * at(interval, side);
    }

    /** Gives what a side's curvature adds to the slope at its own end. */
    public double near(int interval, int side) {
        return bends.near(interval, side) * at(interval, side);
    }

    /** Makes the spline through the table that was solved for. */
    public Spline spline(Chords chords) {
        PieceWriter out = new PieceWriter(bends.family(), chords.x(), chords.y(), Limits.NONE);
        for (int i = 0; i < bends.count(); i++) {
            out.generalized(slopes[i], start(i), end(i), bends.get(i));
            out.closeInterval(chords.exponent());
        }
        return splineOf(out.finish());
    }
}
