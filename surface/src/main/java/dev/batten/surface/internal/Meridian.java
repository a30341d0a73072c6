package dev.batten.surface.internal;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.numeric.Workers;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** A surface along one value of u. The O(n) work for that u is done once, when first needed. Not thread-safe. */
public final class Meridian {
    private static final int COLUMNS_PER_TASK = 16;

    /** How far to step off a place with no normal, as shares of the domain: as little as will do. */
    private static final double[] STEPS = {0x1p-30, 0x1p-20, 0x1p-10};

    private final Skin skin;
    private final Function<double[], Spline> solver;
    private final double u;
    private final Spline[][] splines = new Spline[3][3];

    /** Takes a u within the domain. */
    public Meridian(Skin skin, double u) {
        this(skin, skin.blend().solver(), u);
    }

    private Meridian(Skin skin, Function<double[], Spline> solver, double u) {
        this.skin = skin;
        this.solver = solver;
        this.u = u;
    }

    /** Hands over the column at each u with its index. No column depends on which thread makes it. */
    public static void forEach(Skin skin, double[] u, Executor executor, ObjIntConsumer<Meridian> action) {
        Workers.forEach(executor, (u.length + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK, task -> {
            Function<double[], Spline> solver = skin.blend().solver();
            for (int j = task * COLUMNS_PER_TASK; j < Math.min(u.length, (task + 1) * COLUMNS_PER_TASK); j++) {
                action.accept(new Meridian(skin, solver, u[j]), j);
            }
        });
    }

    /** Gives one coordinate as a spline in w, for an order of {@link Skin#term}. */
    public Spline spline(int order, int axis) {
        if (splines[order + 1][axis] == null) {
            splines[order + 1][axis] = solver.apply(skin.terms(axis, order, u));
        }
        return splines[order + 1][axis];
    }

    /** Gives S, or a derivative in u, for an order of {@link Skin#term}. */
    public Vec value(int order, double w) {
        return Vec.of(3, axis -> spline(order, axis).value(w));
    }

    /** Gives the derivative in w. */
    public Vec slope(double w) {
        return Vec.of(3, axis -> spline(0, axis).derivative(w));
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
            double beside = step(spline(0, 0).domain(), w, STEPS[k]);
            normal = exactNormal(side, beside);
            if (normal.norm() == 0) {
                normal = new Meridian(skin, solver, step(skin.domain(), u, side * STEPS[k])).exactNormal(side, beside);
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
