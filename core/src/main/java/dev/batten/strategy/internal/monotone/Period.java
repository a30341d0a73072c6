package dev.batten.strategy.internal.monotone;

import dev.batten.strategy.End;
import java.util.Arrays;

/** Makes a periodic table an open one, by repeating so many intervals at both ends that the period cannot feel them. */
final class Period {
    /** The intervals on each side that a knot's slope and curvature depend on. */
    static final int REACH = 4;

    private Period() {}

    /** Gives how many intervals are put before the first, and after the last. */
    static int margin(End end) {
        return end.kind() == End.Kind.PERIODIC ? REACH : 0;
    }

    /** Extends a value for each interval. With no margin it gives the same array. */
    static double[] unrolled(double[] values, int margin) {
        if (margin == 0) {
            return values;
        }
        double[] all = new double[values.length + 2 * margin];
        Arrays.setAll(all, i -> values[Math.floorMod(i - margin, values.length)]);
        return all;
    }
}
