package dev.batten.surface.internal;

import dev.batten.internal.numeric.Vec;
import dev.batten.spline.Span;
import java.util.function.DoubleFunction;

/** All that a surface is made of. The same parts give the same bits. Immutable and thread-safe. */
public sealed interface Skin permits BlendedSkin, NetSkin {
    /** Gives a copy of the w of the sections. */
    double[] stations();

    /** Gives the range of u. */
    Span domain();

    /** Tells whether the sections are loops. */
    boolean isClosed();

    /** Tells whether the last section is the first again, so that the surface is closed in w. */
    boolean ring();

    /** Tells whether the normal is along S_u x S_w, in place of S_w x S_u. */
    boolean flipped();

    /** Lists the u of every corner, rising. */
    double[] creases();

    /** Gives the range of one coordinate over the knots of all sections. */
    Span range(int axis);

    /** Gives one coordinate of the sections at some u, by station. More may follow them. */
    double[] sections(int axis, double u);

    /** Prepares the lines of constant u, for use by one thread. */
    DoubleFunction<Meridian> meridians();

    /** Evaluates the surface at every pair, by w and then by u. */
    default Vec[][] points(double[] w, double[] u) {
        Vec[][] points = new Vec[w.length][u.length];
        Meridian.forEach(this, u, Runnable::run, (column, j) -> {
            for (int i = 0; i < w.length; i++) {
                points[i][j] = column.value(0, w[i]);
            }
        });
        return points;
    }
}
