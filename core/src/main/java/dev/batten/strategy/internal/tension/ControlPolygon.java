package dev.batten.strategy.internal.tension;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Spline;

/**
 * The polygon through the points (x, y - offset), and the spline that rounds its corners: Kvasov, "GB-splines and
 * algorithms of shape preserving approximation", section 3. For fixed tensions it is linear in slopes and offsets.
 * Open ends are natural until they are given a {@link #setTurn turn}.
 */
public final class ControlPolygon {
    private final KnotTensions tensions;
    private final double[] offsets;
    private final double[] sides;
    private final double[] turns;

    /**
     * Lays the polygon.
     *
     * @param slopes the data's chord slopes
     * @param offsets at the knots 0 to n, as slopes over each knot's shorter interval; zero for the one-point scheme
     */
    public ControlPolygon(KnotTensions tensions, double[] slopes, double[] offsets) {
        this.tensions = tensions;
        this.offsets = offsets;
        sides = new double[slopes.length];
        turns = new double[slopes.length + 1];
        for (int i = 0; i < sides.length; i++) {
            sides[i] = slopes[i] + (offsets[i] * tensions.ratio(i, i) - offsets[i + 1] * tensions.ratio(i + 1, i));
        }
        for (int k = 0; k < turns.length; k++) {
            if (tensions.before(k) >= 0 && tensions.after(k) >= 0) {
                turns[k] = sides[tensions.after(k)] - sides[tensions.before(k)];
            }
        }
    }

    /** Gives the polygon's slope on an interval. */
    public double side(int interval) {
        return sides[interval];
    }

    /** Gives the change of the polygon's slope at a knot. */
    public double turn(int knot) {
        return turns[knot];
    }

    /** Sets the turn at an open end, between S' there and the polygon's side; or clears an inner one of rounding. */
    public void setTurn(int knot, double turn) {
        turns[knot] = turn;
    }

    /** Gives h S'' on an interval, at one of its two knots. */
    public double curvature(int knot, int interval) {
        return tensions.curvature(knot, interval, turns[knot]);
    }

    /** Gives the height of the spline over the control point, as a slope over the knot's shorter interval. */
    private double lift(int knot) {
        return turns[knot] / tensions.stiffness(knot);
    }

    /** Gives the spline's values at the knots. */
    public double[] values(Chords chords) {
        double[] values = new double[turns.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = chords.advance(chords.y()[k], tensions.shorter(k), lift(k) - offsets[k]);
        }
        return values;
    }

    /** Makes the spline from its {@link #values}, which the caller may have cleared of rounding. */
    public Spline spline(Chords chords, double[] values, Limits limits) {
        Family family = tensions.family();
        PieceWriter out = new PieceWriter(family, chords.x(), values, limits);
        boolean polynomial = family.traits().contains(Trait.POLYNOMIAL);
        double next = lift(0);
        for (int i = 0; i < sides.length; i++) {
            double lift = next;
            next = lift(i + 1);
            Bend bend = tensions.bend(i);
            double m0 = curvature(i, i);
            double m1 = curvature(i + 1, i);
            double d0 = sides[i] - bend.leftMass(family) * m0;
            double d1 = sides[i] + bend.rightMass(family) * m1;
            double chord = sides[i] + (next * tensions.ratio(i + 1, i) - lift * tensions.ratio(i, i));
            // Plain cubics take their slopes from the chord if it is the least. Its rounding would tilt a level side.
            boolean level = polynomial && Math.abs(sides[i]) <= 16 * Scale.EPS * Math.abs(chord);
            out.tensioned(1, d0, level ? d0 : chord, d1, m0, m1, bend);
            out.closeInterval(chords.exponent());
        }
        return splineOf(out.finish());
    }
}
