package dev.batten.lookup.internal;

import dev.batten.internal.numeric.Reach;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.KnotIndex;
import dev.batten.internal.text.Message;

/** The nodes along one input, also divided by a power of two near their span, in which unit all the work is done. */
public final class GridAxis {
    /** The least step, as a share of the span. A product of eight such steps is still a double, with room to spare. */
    private static final double LEAST_STEP = 1e-30;

    private static final int GREATEST_EXPONENT = 1000;

    final double[] nodes;
    final double[] scaled;
    final int exponent;
    final double scale;
    final KnotIndex index;

    /** Checks and copies the nodes. The name is what a refusal calls the axis. */
    public GridAxis(String name, double[] given) {
        nodes = given.clone();
        if (nodes.length < 2) {
            throw Message.of("invalid-table", "%s has %s", name, nodes.length == 0 ? "no node" : "only one node")
                    .remedy("give two or more, or leave that input out")
                    .refusal();
        }
        for (int i = 0; i < nodes.length; i++) {
            if (!Double.isFinite(nodes[i]) || (i > 0 && nodes[i] <= nodes[i - 1])) {
                throw Message.of("invalid-table", "node %s of %s is %s", i, name, nodes[i])
                        .remedy("give finite nodes that rise strictly")
                        .refusal();
            }
        }
        exponent = unitExponent(Scale.gapExponent(first(), last()));
        scale = Math.scalb(1.0, -exponent);
        scaled = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            scaled[i] = nodes[i] * scale;
            if (i > 0 && step(i - 1) < LEAST_STEP * (last() * scale - scaled[0])) {
                throw Message.of(
                                "invalid-table",
                                "the step from %s to %s is under 1e-30 of the span of %s",
                                nodes[i - 1],
                                nodes[i],
                                name)
                        .remedy("drop one of the two, or take the logarithm of that input")
                        .refusal();
            }
        }
        index = new KnotIndex(nodes, Math.max(nodes.length, Math.min(16 * nodes.length, 4096)));
    }

    /** Limits an exponent so that the unit and its inverse are both normal numbers. */
    static int unitExponent(int exponent) {
        return Math.max(-GREATEST_EXPONENT, Math.min(GREATEST_EXPONENT, exponent));
    }

    /** Counts the nodes. */
    public int size() {
        return nodes.length;
    }

    /** Gives a copy of the nodes. */
    public double[] nodes() {
        return nodes.clone();
    }

    /** Gives one node. */
    public double node(int i) {
        return nodes[i];
    }

    /** Gives the least node. */
    public double first() {
        return nodes[0];
    }

    /** Gives the greatest node. */
    public double last() {
        return nodes[nodes.length - 1];
    }

    /** Moves an x that is outside the nodes by rounding alone onto their end. */
    public double snap(double x) {
        return Reach.onto(nodes, x);
    }

    /** Gives the place a share of the way through an interval. */
    public double within(int interval, double share) {
        return Scale.clamp(
                Scale.advance(nodes[interval], share * step(interval), exponent), nodes[interval], nodes[interval + 1]);
    }

    /** Gives the scaled width of an interval, or 0 beyond the ends. */
    double step(int interval) {
        return interval < 0 || interval + 1 >= scaled.length ? 0 : scaled[interval + 1] - scaled[interval];
    }
}
