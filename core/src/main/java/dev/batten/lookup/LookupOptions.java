package dev.batten.lookup;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.lookup.internal.Latitude;
import dev.batten.lookup.internal.Lattice;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Gives a {@link LookupTable} log axes, or lets it rise above its nodes where the data suggest it. Immutable.
 *
 * <p>By default no cell leaves the range of its corners, which cuts off a peak between nodes. Peaks and free axes make
 * some edges of the grid <em>loose</em>. A cell need not be monotone along an axis on which it has a loose edge, and
 * may leave its range by half the range of the nodes within one step of it, but never leaves the bounds.
 */
public final class LookupOptions {
    /** No loose edge and no bounds. */
    public static final LookupOptions DEFAULTS = new LookupOptions(Latitude.NONE, 0, false);

    final Latitude latitude;

    final int logAxes;
    final boolean logValues;

    private LookupOptions(Latitude latitude, int logAxes, boolean logValues) {
        this.latitude = latitude;
        this.logAxes = logAxes;
        this.logValues = logValues;
    }

    /**
     * Fits against the logarithms of some inputs, in place of any chosen before. Their nodes must be above 0. Every
     * query and answer stays in the inputs' own units.
     *
     * @param axes the axes, counted from 0
     * @return the changed options
     * @throws IllegalArgumentException if no table has such an axis
     */
    public LookupOptions withLogAxes(int... axes) {
        return new LookupOptions(latitude, mask(axes, "logarithmic", "log"), logValues);
    }

    /**
     * Fits the logarithms of the values, which must be above 0. Answers and bounds stay in the values' own unit.
     *
     * @return the changed options
     */
    public LookupOptions withLogValues() {
        return new LookupOptions(latitude, logAxes, true);
    }

    private LookupOptions with(Latitude changed) {
        return new LookupOptions(changed, logAxes, logValues);
    }

    /**
     * Loosens an edge if it and its two neighbours on its grid line include both a rise and a fall. It suits maps with
     * a smooth optimum. An axis along which the whole table is monotone stays so.
     *
     * @param peaks whether to do so
     * @return the changed options
     */
    public LookupOptions withPeaks(boolean peaks) {
        return with(new Latitude(peaks, latitude.free(), latitude.lower(), latitude.upper()));
    }

    /**
     * Loosens every edge along some axes, in place of any chosen before.
     *
     * @param axes the axes, counted from 0
     * @return the changed options
     * @throws IllegalArgumentException if no table has such an axis
     */
    public LookupOptions withFreeAxes(int... axes) {
        return with(new Latitude(latitude.peaks(), mask(axes, "free", "free"), latitude.lower(), latitude.upper()));
    }

    private static int mask(int[] axes, String kind, String option) {
        int mask = 0;
        Arguments.nonNull(axes, "axes");
        for (int axis : axes) {
            if (axis < 0 || axis >= Lattice.MOST_AXES) {
                throw Message.of("invalid-setting", "there is no axis %s to be %s", axis, kind)
                        .remedy("count the axes from 0")
                        .option(option)
                        .refusal();
            }
            mask |= 1 << axis;
        }
        return mask;
    }

    /**
     * Keeps every value within the grid between bounds, which the data must obey too.
     *
     * @param lower the least value, or negative infinity
     * @param upper the greatest value, or positive infinity
     * @return the changed options
     * @throws IllegalArgumentException unless the lower bound is below the upper one
     */
    public LookupOptions withBounds(double lower, double upper) {
        return with(new Latitude(latitude.peaks(), latitude.free(), lower, upper));
    }

    @Override
    public String toString() {
        return "peaks %s, free axes %s, bounds [%s, %s]"
                        .formatted(
                                latitude.peaks() ? "allowed" : "not allowed",
                                IntStream.range(0, Lattice.MOST_AXES)
                                        .filter(latitude::isFree)
                                        .boxed()
                                        .toList(),
                                latitude.lower(),
                                latitude.upper())
                + (logAxes == 0
                        ? ""
                        : ", log axes "
                                + BitSet.valueOf(new long[] {logAxes}).stream()
                                        .boxed()
                                        .toList())
                + (logValues ? ", log values" : "");
    }
}
