package dev.batten.lookup.internal;

import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.numeric.KnotIndex;
import dev.batten.internal.numeric.Reach;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.spline.Span;

/**
 * The nodes along one input as they are fitted, so as logarithms on a log axis; also divided by a power of two near
 * their span, in which unit all the work is done.
 */
public final class GridAxis {
    /** The least step, as a share of the span. A product of eight such steps is still a double, with room to spare. */
    private static final double LEAST_STEP = 1e-30;

    private static final int GREATEST_EXPONENT = 1000;

    final double[] nodes;
    final double[] scaled;
    final int exponent;
    final double scale;
    final KnotIndex index;

    private final double[] given;
    private final Ruler ruler;

    /** Checks and copies the nodes. The name is what a refusal calls the axis. */
    public GridAxis(String name, double[] places, boolean log) {
        given = places.clone();
        nodes = log ? LogRuler.logs(given) : given;
        if (nodes.length < 2) {
            throw Message.of("invalid-table", "%s has %s", name, nodes.length == 0 ? "no node" : "only one node")
                    .remedy("give two or more, or leave that input out")
                    .refusal();
        }
        for (int i = 0; i < nodes.length; i++) {
            if (log && given[i] <= 0) {
                throw LogRuler.notPositive("node " + i + " of " + name, given[i])
                        .refusal();
            }
            if (!Double.isFinite(nodes[i]) || (i > 0 && nodes[i] <= nodes[i - 1])) {
                throw Message.of("invalid-table", "node %s of %s is %s", i, name, given[i])
                        .remedy("give finite nodes that rise strictly")
                        .refusal();
            }
        }
        ruler = log ? new LogRuler(given) : Ruler.Even.RULER;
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

    /** Gives the way from the nodes as they were given to those that are fitted. */
    public Ruler ruler() {
        return ruler;
    }

    /** Tells whether it is a log axis. */
    public boolean isLog() {
        return ruler instanceof LogRuler;
    }

    /** Gives a copy of the nodes as they were given. */
    public double[] given() {
        return given.clone();
    }

    /** Gives one node as it was given. */
    public double given(int i) {
        return given[i];
    }

    /** Gives the range of the nodes as they were given. */
    public Span span() {
        return new Span(given[0], given[given.length - 1]);
    }

    /** Tells whether a place in the given unit is within the nodes, or outside by rounding alone. */
    public boolean covers(double place) {
        double x = snapGiven(place);
        return x >= given[0] && x <= given[given.length - 1];
    }

    double snapGiven(double x) {
        // A log axis has no origin near which the far end's roundings would count.
        double end = Scale.clamp(x, given[0], given[given.length - 1]);
        return !isLog() ? Reach.onto(given, x) : Reach.isNear(x, end, end, end) ? end : x;
    }

    Message outside(int k, double x) {
        return Message.of(
                        "outside-data",
                        "%s is outside axis %s, which runs from %s to %s",
                        x,
                        k,
                        given[0],
                        given[given.length - 1])
                .remedy("stay within it or choose an extrapolation")
                .option("extrapolation");
    }

    /** Moves a fitted x that is outside the nodes by rounding alone onto their end. */
    double snap(double x) {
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
