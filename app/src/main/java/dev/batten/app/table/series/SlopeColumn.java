package dev.batten.app.table.series;

import dev.batten.app.table.Table;
import dev.batten.app.table.series.SeriesReader.Duplicates;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A column of known slopes, with blanks where they are not known. */
public final class SlopeColumn {
    private final Table table;
    private final int column;
    private final double[] slopes;

    /** Reads the column. */
    public SlopeColumn(Table table, int column) {
        this.table = table;
        this.column = column;
        slopes = table.numbers(column);
    }

    /**
     * Gives the slope at each point of a series, or NaN. Rows that were merged into one point merge their slopes by
     * the same rule, and without a rule they must agree.
     */
    public double[] of(SampleSeries series, Group group, double[] x, double[] y, @Nullable Duplicates rule) {
        int[] rows = series.pointRows().clone();
        if (series.measured() != null || rule == Duplicates.FIRST || rule == Duplicates.LAST) {
            return Arrays.stream(rows).mapToDouble(row -> slopes[row]).toArray();
        }
        double[] places =
                Arrays.stream(series.samples().x()).map(place -> place + 0.0).toArray();
        double[] merged = new double[rows.length];
        int[] counts = new int[rows.length];
        for (int row : group.rows()) {
            if (Double.isNaN(x[row]) || Double.isNaN(y[row]) || Double.isNaN(slopes[row])) {
                continue;
            }
            int point = Arrays.binarySearch(places, x[row] + 0.0);
            if (counts[point] > 0 && rule != Duplicates.MEAN && slopes[row] != merged[point]) {
                throw table.fault(
                        row,
                        column,
                        "differs from the slope at " + table.place(rows[point])
                                + ", which has the same x; correct one, or give --duplicates mean, first or last");
            }
            rows[point] = row;
            merged[point] += (slopes[row] - merged[point]) / ++counts[point];
        }
        Arrays.setAll(merged, point -> counts[point] == 0 ? Double.NaN : merged[point]);
        return merged;
    }
}
