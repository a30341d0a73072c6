package dev.batten.surface.internal.hull;

import dev.batten.internal.numeric.Vec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A table of offsets with no blank station, and its waterlines rising. The arrays are shared and never written. */
public final class HalfBreadths {
    final double[] x;
    final double[] z;

    /** By station and then by waterline; NaN is a blank. */
    final double[][] y;

    public HalfBreadths(double[] x, double[] z, double[][] y) {
        this.x = x;
        this.z = z;
        this.y = y;
    }

    /** Counts the stations. */
    public int size() {
        return x.length;
    }

    /** Tells whether x rises from the first station to the last. */
    public boolean rises() {
        return x[size() - 1] > x[0];
    }

    /** Lists the waterlines at which a station has any breadth. */
    int[] wet(int station) {
        return IntStream.range(0, z.length).filter(j -> y[station][j] > 0).toArray();
    }

    /** Lists the offsets of a station that have any breadth, as points. */
    public List<Vec> points(int station) {
        return Arrays.stream(wet(station))
                .mapToObj(j -> new Vec(x[station], y[station][j], z[j]))
                .toList();
    }

    /** Gives the stations from one on, stepping by 1 or -1, with x times a sign. */
    HalfBreadths from(int station, int step, int sign) {
        int[] kept = IntStream.iterate(station, i -> i >= 0 && i < size(), i -> i + step)
                .toArray();
        return new HalfBreadths(
                Arrays.stream(kept).mapToDouble(i -> sign * x[i]).toArray(),
                z,
                Arrays.stream(kept).mapToObj(i -> y[i]).toArray(double[][]::new));
    }
}
