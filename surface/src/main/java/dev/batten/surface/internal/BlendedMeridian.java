package dev.batten.surface.internal;

import dev.batten.internal.numeric.Vec;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.function.Function;

/** A line of constant u on a {@link BlendedSkin}: one spline in w for each coordinate, made when first needed. */
final class BlendedMeridian extends Meridian {
    private final BlendedSkin skin;
    private final Function<double[], Spline> solver;
    private final Spline[][] splines = new Spline[3][3];

    BlendedMeridian(BlendedSkin skin, Function<double[], Spline> solver, double u) {
        super(skin, u);
        this.skin = skin;
        this.solver = solver;
    }

    private Spline spline(int order, int axis) {
        if (splines[order + 1][axis] == null) {
            splines[order + 1][axis] = solver.apply(skin.terms(axis, order, u));
        }
        return splines[order + 1][axis];
    }

    @Override
    public Vec value(int order, double w) {
        return Vec.of(3, axis -> spline(order, axis).value(w));
    }

    @Override
    public Vec slope(double w) {
        return Vec.of(3, axis -> spline(0, axis).derivative(w));
    }

    @Override
    public double[][] values(double[] w) {
        double[][] values = new double[3][w.length];
        for (int axis = 0; axis < 3; axis++) {
            spline(0, axis).values(w, values[axis]);
        }
        return values;
    }

    @Override
    Span domain() {
        return spline(0, 0).domain();
    }

    @Override
    Meridian at(double other) {
        return new BlendedMeridian(skin, solver, other);
    }
}
