package dev.batten.param.internal;

import dev.batten.family.Trait;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.piece.Bend;
import java.util.stream.DoubleStream;

/**
 * Follows one arc from end to end to see whether it turns as demanded. Between the joints of a polynomial family
 * S' x S'' is a parabola, so its ends and its vertex settle the matter; other families are cut finely enough for it
 * to be nearly one.
 */
final class Inspection {
    private static final int PANELS = 4;
    private static final double ROUNDING = 1e-12;

    private final Arc arc;
    private final Turns.Demand demand;
    private final double leastCosine;
    private final double unit;
    private boolean inflected;
    private boolean sound = true;

    private Inspection(Arc arc, Turns.Demand demand, double widest) {
        this.arc = arc;
        this.demand = demand;
        leastCosine = Math.cos(widest);
        unit = 1 / arc.chord().norm();
    }

    /** Tells whether an arc meets a demand, with its tangent never further than an angle from its chord. */
    static boolean passes(Arc arc, Turns.Demand demand, double widest) {
        Inspection inspection = new Inspection(arc, demand, widest);
        double[] cuts = cuts(arc);
        for (int k = 0; k + 1 < cuts.length && inspection.sound; k++) {
            inspection.follow(cuts[k], cuts[k + 1]);
        }
        return inspection.sound;
    }

    private static double[] cuts(Arc arc) {
        Bend bend = arc.bend();
        DoubleStream.Builder cuts = DoubleStream.builder();
        for (double joint : arc.family().breaks(bend.p(), bend.q(), bend.alpha())) {
            cuts.add(joint);
        }
        for (double joint : arc.family().breaks(bend.q(), bend.p(), 1 - bend.alpha())) {
            cuts.add(1 - joint);
        }
        int panels = PANELS;
        if (!arc.family().traits().contains(Trait.POLYNOMIAL)) {
            panels *= PANELS;
            Layers.cut(bend.p(), bend.q(), cuts);
        }
        for (int k = 0; k <= panels; k++) {
            cuts.add((double) k / panels);
        }
        return cuts.build().sorted().toArray();
    }

    private void follow(double from, double to) {
        double middle = (from + to) / 2;
        double a = visit(from);
        double b = twist(middle);
        double c = twist(to);
        double vertex = middle + (to - from) * (a - c) / (4 * (a - 2 * b + c));
        boolean inside = vertex > from && vertex < to;
        visit(inside ? Math.min(vertex, middle) : middle);
        if (inside) {
            visit(Math.max(vertex, middle));
        }
        if (to == 1) {
            visit(to);
        }
    }

    private double twist(double t) {
        return twist(
                arc.velocity(t, 1 - t).times(unit), arc.acceleration(t, 1 - t).times(unit));
    }

    private double twist(Vec velocity, Vec acceleration) {
        return velocity.cross(acceleration).dot(demand.view());
    }

    private double visit(double t) {
        Vec velocity = arc.velocity(t, 1 - t).times(unit);
        Vec acceleration = arc.acceleration(t, 1 - t).times(unit);
        double twist = twist(velocity, acceleration);
        double speed = velocity.norm();
        double noise = ROUNDING * speed * acceleration.norm();
        if (twist < -noise) {
            inflected = true;
            sound &= demand.kind() == Turns.Kind.INFLECTED;
        } else if (twist > noise) {
            sound &= !inflected;
        }
        sound &= velocity.dot(arc.chord()) * unit > (leastCosine - ROUNDING) * speed;
        return twist;
    }
}
