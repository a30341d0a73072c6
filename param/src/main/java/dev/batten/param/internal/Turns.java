package dev.batten.param.internal;

import dev.batten.internal.numeric.Vec;
import java.util.Arrays;

/**
 * What a polygon's turns ask of the curve. A turn is about its binormal, the unit normal to the two edges that meet;
 * in the plane that is up for left and down for right.
 */
public final class Turns {
    /** The sine of the least turn that counts, beyond what the rounding of the points could make. */
    private static final double LEAST = 1e-9;

    /** The way that one edge's arc must go. */
    enum Kind {
        /** Along the edge. */
        STRAIGHT,
        /** Always to the left, seen along the view. */
        CONVEX,
        /** To the left and then to the right, seen along the view. */
        INFLECTED
    }

    /**
     * The demand on one edge's arc.
     *
     * @param kind the way that it must go
     * @param view the unit vector, across the edge, about which a turn counts as left; zero for a straight arc
     */
    record Demand(Kind kind, Vec view) {}

    private final Polygon polygon;
    private final Vec[] binormals;
    private final boolean[] free;

    /** Reads a polygon with given corners. Where it goes straight back on itself, there is a corner too. */
    public Turns(Polygon polygon, int[] corners) {
        this.polygon = polygon;
        int points = polygon.points();
        binormals = new Vec[points];
        free = new boolean[points];
        for (int i = 0; i < points; i++) {
            binormals[i] = isEnd(i) ? Vec.ZERO : measure(i);
            free[i] = isEnd(i) || (isFlat(i) && polygon.turn(i) > Math.PI / 2);
        }
        Arrays.stream(corners).forEach(i -> free[i] = true);
    }

    private Vec measure(int i) {
        Vec before = polygon.edge(i - 1);
        Vec after = polygon.edge(i);
        Vec cross = before.unit().cross(after.unit());
        double noise = LEAST + blur(i - 1) + blur(i);
        return cross.norm() > noise ? cross.unit() : Vec.ZERO;
    }

    /** Bounds the angle by which rounding its ends could have turned an edge. */
    private double blur(int edge) {
        Vec along = polygon.edge(edge);
        Vec rounding = polygon.rounding(edge).plus(polygon.rounding(edge + 1));
        double sum = 0;
        for (int axis = 0; axis < polygon.dimension(); axis++) {
            double cosine = along.unit().get(axis);
            // A coordinate that stays the same was rounded the same way at both ends.
            sum += cosine == 0 ? 0 : rounding.get(axis) * Math.sqrt(Math.max(0, 1 - cosine * cosine));
        }
        return Math.min(sum / along.norm(), 0.1);
    }

    private boolean isEnd(int i) {
        return !polygon.isClosed() && (i == 0 || i == polygon.edges());
    }

    /** Tells whether a point is a corner. The index wraps round, here and below. */
    public boolean isCorner(int i) {
        return isFree(i) && !isEnd(Math.floorMod(i, free.length));
    }

    /** Tells whether the polygon turns at a point that has a straight run on each side, and is no corner. */
    public boolean joinsRuns(int i) {
        return !isFree(i) && !isFlat(i) && isInRun(i - 1) && isInRun(i + 1);
    }

    /** Tells whether a point is a corner or an open end. */
    boolean isFree(int i) {
        return free[Math.floorMod(i, free.length)];
    }

    /** Tells whether a point is in line with its neighbours. */
    boolean isFlat(int i) {
        return binormal(i).equals(Vec.ZERO);
    }

    Vec binormal(int i) {
        return binormals[Math.floorMod(i, binormals.length)];
    }

    /** Tells whether both of a point's neighbours turn to its side, or are free. */
    boolean isAmidBend(int i) {
        return (isFree(i - 1) || binormal(i - 1).dot(binormal(i)) > LEAST)
                && (isFree(i + 1) || binormal(i + 1).dot(binormal(i)) > LEAST);
    }

    /** One flat point between opposite turns is an inflection; any other is part of a straight run. */
    boolean isInRun(int i) {
        return !isFree(i)
                && isFlat(i)
                && (isFree(i - 1) || isFree(i + 1) || !opposed(binormal(i - 1), binormal(i + 1)));
    }

    private static boolean opposed(Vec first, Vec second) {
        return first.dot(second) < -Math.sqrt(LEAST);
    }

    /** The view bisects the binormals at the edge's ends, after reversing the second if they are opposed. */
    Demand demand(int edge) {
        if (isInRun(edge) || isInRun(edge + 1) || (isFree(edge) && isFree(edge + 1))) {
            return new Demand(Kind.STRAIGHT, Vec.ZERO);
        }
        Vec first = isFree(edge) ? Vec.ZERO : binormal(isFlat(edge) ? edge - 1 : edge);
        Vec second = isFree(edge + 1) ? Vec.ZERO : binormal(isFlat(edge + 1) ? edge + 2 : edge + 1);
        return opposed(first, second)
                ? new Demand(Kind.INFLECTED, first.minus(second).unit())
                : new Demand(Kind.CONVEX, first.plus(second).unit());
    }
}
