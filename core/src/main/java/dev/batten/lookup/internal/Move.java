package dev.batten.lookup.internal;

import dev.batten.internal.numeric.Scale;

/**
 * The change z that one field wishes for at every node, and the bounds on it: -fall &le; z &le; rise at each node, and
 * -down &le; z[next] - z &le; up along each edge. Along an axis of order 1 the edge bounds z[next] + z instead. No
 * bound is negative, so standing still is always allowed.
 */
final class Move {
    final double[] wish;
    final double[] fall;
    final double[] rise;

    /** By axis and by the edge's first node; infinite where there is no edge. */
    final double[][] down;

    final double[][] up;

    private final Lattice lattice;

    Move(Lattice lattice) {
        this.lattice = lattice;
        wish = new double[lattice.size()];
        fall = new double[wish.length];
        rise = new double[wish.length];
        down = new double[lattice.dimension()][wish.length];
        up = new double[lattice.dimension()][wish.length];
    }

    /**
     * Adds to a field an allowed change near the wish, and uses the bounds up. The change is the mean of the greatest
     * allowed one below the wish and the least above it, so linked nodes come to agree rather than both stand still.
     *
     * @return whether the wish was cut anywhere
     */
    boolean apply(int field, double[] values, Envelope envelope) {
        double[] signs = envelope.signs;
        alternate(field, signs);
        envelope.lower(fall, down, up);
        envelope.lower(rise, up, down);
        double[] below = envelope.below;
        double[] above = envelope.above;
        for (int i = 0; i < wish.length; i++) {
            below[i] = Scale.clamp(signs[i] * wish[i], -fall[i], rise[i]);
            above[i] = -below[i];
        }
        envelope.lower(below, up, down);
        envelope.lower(above, down, up);
        boolean cut = false;
        for (int i = 0; i < wish.length; i++) {
            // The clamp only undoes rounding, but exactly level faces need it.
            double change = signs[i] * Scale.clamp((below[i] - above[i]) * 0.5, -fall[i], rise[i]);
            cut = cut || change != wish[i];
            values[i] += change;
        }
        return cut;
    }

    /** Turns the bounds on sums into bounds on differences, by negating every second node on the axes of order 1. */
    private void alternate(int field, double[] signs) {
        signs[0] = 1;
        boolean any = false;
        for (int k = lattice.dimension() - 1; k >= 0; k--) {
            int stride = lattice.strides[k];
            double sign = lattice.order(field, k) == 1 ? -1 : 1;
            any |= sign < 0;
            for (int i = stride; i < stride * lattice.axes[k].size(); i++) {
                signs[i] = sign * signs[i - stride];
            }
        }
        if (any) {
            swap(fall, rise, signs, 0);
            for (int k = 0; k < down.length; k++) {
                swap(down[k], up[k], signs, lattice.strides[k]);
            }
        }
    }

    private static void swap(double[] one, double[] other, double[] signs, int ahead) {
        for (int i = 0; i < one.length - ahead; i++) {
            if (signs[i + ahead] < 0) {
                double kept = one[i];
                one[i] = other[i];
                other[i] = kept;
            }
        }
    }
}
