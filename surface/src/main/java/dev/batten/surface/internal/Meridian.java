package dev.batten.surface.internal;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.numeric.Workers;
import dev.batten.spline.Span;
import java.util.concurrent.Executor;
import java.util.function.DoubleFunction;
import java.util.function.ObjIntConsumer;

/** A surface along one value of u. The O(n) work for that u is done once, when first needed. Not thread-safe. */
public abstract class Meridian {
    private static final int COLUMNS_PER_TASK = 16;

    /** How far to step off a place with no normal, as shares of the domain: as little as will do. */
    private static final double[] STEPS = {0x1p-30, 0x1p-20, 0x1p-10};

    private final Skin skin;
    final double u;

    /** Takes a u within the domain. */
    Meridian(Skin skin, double u) {
        this.skin = skin;
        this.u = u;
    }

    /** Hands over the column at each u with its index. No column depends on which thread makes it. */
    public static void forEach(Skin skin, double[] u, Executor executor, ObjIntConsumer<Meridian> action) {
        Workers.forEach(executor, (u.length + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK, task -> {
            DoubleFunction<Meridian> meridians = skin.meridians();
            for (int j = task * COLUMNS_PER_TASK; j < Math.min(u.length, (task + 1) * COLUMNS_PER_TASK); j++) {
                action.accept(meridians.apply(u[j]), j);
            }
        });
    }

    /** Gives S for the order 0, its derivative in u after any corner for 1, and the one before it for -1. */
    public abstract Vec value(int order, double w);

    /** Gives the derivative in w. */
    public abstract Vec slope(double w);

    /** Gives the range of w. */
    abstract Span domain();

    /** Gives the line at another u. */
    abstract Meridian at(double other);

    /** Gives S at many places, by axis. */
    public double[][] values(double[] w) {
        double[][] values = new double[3][w.length];
        for (int i = 0; i < w.length; i++) {
            Vec point = value(0, w[i]);
            for (int axis = 0; axis < 3; axis++) {
                values[axis][i] = point.get(axis);
            }
        }
        return values;
    }

    /**
     * Gives the unit normal. Where the derivatives span no plane, as at a nose, it is the one just beside.
     *
     * @param side 1 for the side after a crease, -1 for the one before
     * @return zero if there is none nearby either
     */
    public Vec normal(int side, double w) {
        Vec normal = exactNormal(side, w);
        for (int k = 0; k < STEPS.length && normal.norm() == 0; k++) {
            double beside = step(domain(), w, STEPS[k]);
            normal = exactNormal(side, beside);
            if (normal.norm() == 0) {
                normal = at(step(skin.domain(), u, side * STEPS[k])).exactNormal(side, beside);
            }
        }
        return normal;
    }

    private static double step(Span span, double from, double share) {
        double step = share * (span.to() - span.from());
        return from + step >= span.from() && from + step <= span.to() ? from + step : from - step;
    }

    private Vec exactNormal(int side, double w) {
        Vec alongW = slope(w).unit();
        Vec alongU = value(side, w).unit();
        return (skin.flipped() ? alongU.cross(alongW) : alongW.cross(alongU)).unit();
    }
}
