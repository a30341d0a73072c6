package dev.batten.app.table.series;

import dev.batten.app.table.Table;
import java.util.Arrays;

/** A column of tolerances, which follows the points through sorting and merging. */
public final class Tolerances {
    private final Table table;
    private final int column;
    private final double[] values;

    /** Reads the column. */
    public Tolerances(Table table, int column) {
        this.table = table;
        this.column = column;
        values = table.numbers(column);
    }

    /** Gives each point the tolerance of the row that it was taken from. */
    public double[] of(SampleSeries series) {
        double[] tolerances = new double[series.rows().length];
        Arrays.setAll(tolerances, i -> at(series.rows()[i], series.samples().y(i)));
        return tolerances;
    }

    /** Gives each point the least tolerance among the rows of its group that were merged into it. */
    public double[] least(SampleSeries series, Group group, double[] x, double[] y) {
        double[] tolerances = of(series);
        if (group.rows().length > tolerances.length) {
            // Adding zero turns -0 into 0, which the search would tell apart.
            double[] places =
                    Arrays.stream(series.samples().x()).map(at -> at + 0.0).toArray();
            for (int row : group.rows()) {
                if (!Double.isNaN(x[row]) && !Double.isNaN(y[row])) {
                    int point = Arrays.binarySearch(places, x[row] + 0.0);
                    tolerances[point] = Math.min(tolerances[point], at(row, y[row]));
                }
            }
        }
        return tolerances;
    }

    private double at(int row, double y) {
        if (!(values[row] >= 0)) {
            throw table.fault(row, column, "is no tolerance; give every point a number, 0 or more");
        }
        boolean percent = table.cell(row, column).endsWith("%");
        if (percent) {
            table.note("a tolerance with a percent sign is that percentage of its y");
        }
        return percent ? Math.min(values[row] / 100 * Math.abs(y), Double.MAX_VALUE) : values[row];
    }
}
