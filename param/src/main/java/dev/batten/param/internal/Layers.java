package dev.batten.param.internal;

import java.util.function.DoubleConsumer;

/** The layers, about 1/p wide, in which a piece with tension p does its bending. */
final class Layers {
    private Layers() {}

    /** Offers places in (0, 1), in no order, that close in on both ends until the layers are resolved. */
    static void cut(double p, double q, DoubleConsumer cuts) {
        for (double t = 0.25; t * (1 + p) > 0.125; t /= 2) {
            cuts.accept(t);
        }
        for (double s = 0.25; s * (1 + q) > 0.125; s /= 2) {
            cuts.accept(1 - s);
        }
    }
}
