package dev.batten.lookup.internal;

import java.util.List;

/**
 * One axis's factor in a control value, or in a step between two. On an interval of width h, the surface is a cubic
 * B-spline with knots at the thirds. Of its six control values, three belong to each node, and are sums of that node's
 * value, h times its slope and h^2 times its curvature.
 *
 * @param side -1 or 1 for the interval before or after the node, and 0 for the node itself
 */
record Stencil(int side, double value, double slope, double curvature) {
    /** A node's five control values. */
    static final List<Stencil> VALUES = List.of(
            new Stencil(-1, 1, -1.0 / 3, 1.0 / 27),
            new Stencil(-1, 1, -1.0 / 9, 0),
            new Stencil(0, 1, 0, 0),
            new Stencil(1, 1, 1.0 / 9, 0),
            new Stencil(1, 1, 1.0 / 3, 1.0 / 27));

    /** The four steps between them. */
    static final List<Stencil> STEPS = List.of(
            new Stencil(-1, 0, 2.0 / 9, -1.0 / 27),
            new Stencil(-1, 0, 1.0 / 9, 0),
            new Stencil(1, 0, 1.0 / 9, 0),
            new Stencil(1, 0, 2.0 / 9, 1.0 / 27));

    /**
     * The step on to the next node's first, from the two nodes' differences in value and curvature and sum of slopes.
     */
    static final List<Stencil> LINK = List.of(new Stencil(1, 1, -1.0 / 3, 1.0 / 27));

    double weight(int order) {
        return order == 0 ? value : order == 1 ? slope : curvature;
    }
}
