package dev.batten.app.table.series;

import dev.batten.spline.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The points of one curve, sorted and without repeats.
 *
 * @param name what the output calls it; empty if it is the only one
 * @param group its cell in the column that tells series apart; empty if there is no such column
 * @param samples the points
 * @param rows the table's row for each point, by which further columns and messages find it
 * @param measured every row by itself, where some repeat an x and were kept as measurements or steps; the samples then
 *     have one for each x
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of rows, handed over and never compared.
public record SampleSeries(
        String name,
        String group,
        Samples samples,
        int[] rows,
        @Nullable Measured measured) {
    /** Points in order of x, and the table's row for each. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Measured(double[] x, double[] y, int[] rows) {}

    /** Gives the points that a curve is fitted to, and that its tolerances and notes count. */
    public Measured points() {
        return measured == null ? new Measured(samples.x(), samples.y(), rows) : measured;
    }

    /** Gives the table's row for each of the {@link #points}. */
    public int[] pointRows() {
        return measured == null ? rows : measured.rows();
    }
}
