package dev.batten.strategy.internal.tension;

import dev.batten.family.Family;
import dev.batten.internal.piece.Bend;
import java.util.function.IntFunction;

/**
 * The tensions of all intervals, with the weights that they give the curvatures in (1.2) of Kvasov, "Local bases for
 * generalized cubic splines". Side 0 of an interval is its left end, and side 1 its right. Not thread-safe.
 */
public final class BendTable {
    /** The plain cubic's ratio of near to far weight, less a margin for rounding. */
    private static final double DOMINANCE = 1.999;

    private final Family family;
    private final double[] alphas;

    // These have an entry for each side of each interval.
    private final double[] tensions;
    private final double[] far;
    private final double[] near;

    private boolean dominant = true;

    /** Lists the tensions of so many intervals. */
    public BendTable(Family family, int count, IntFunction<Bend> bends) {
        this.family = family;
        alphas = new double[count];
        tensions = new double[2 * count];
        far = new double[2 * count];
        near = new double[2 * count];
        for (int i = 0; i < count; i++) {
            set(i, bends.apply(i));
        }
    }

    /** Changes the tensions of an interval. */
    public void set(int interval, Bend bend) {
        alphas[interval] = bend.alpha();
        setSide(2 * interval, bend.p(), bend.leftMoment(family), bend.leftMass(family));
        setSide(2 * interval + 1, bend.q(), bend.rightMoment(family), bend.rightMass(family));
    }

    private void setSide(int at, double tension, double moment, double mass) {
        tensions[at] = tension;
        far[at] = moment;
        near[at] = mass - moment;
        dominant &= mass - moment >= DOMINANCE * moment;
    }

    /** Gives the tensions of an interval. */
    public Bend get(int interval) {
        return new Bend(tensions[2 * interval], tensions[2 * interval + 1], alphas[interval]);
    }

    /** Gives the weight of a side's curvature in the slope at the far end. */
    public double far(int interval, int side) {
        return far[2 * interval + side];
    }

    /** Gives the weight of a side's curvature in the slope at its own end. */
    double near(int interval, int side) {
        return near[2 * interval + side];
    }

    /** Tells whether every near weight has always been twice the far one, or more. */
    boolean isDominant() {
        return dominant;
    }

    int count() {
        return alphas.length;
    }

    /** Gives the family that the weights are of. */
    public Family family() {
        return family;
    }
}
