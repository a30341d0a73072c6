package dev.batten.app.table.series;

import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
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
        SampleSeries.Measured points = series.points();
        double[] tolerances = new double[points.rows().length];
        Arrays.setAll(tolerances, i -> at(points.rows()[i], points.y()[i]));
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

    /**
     * Gives each point half a unit of the last digit of its y. Programs drop trailing zeros, so each number is taken to
     * have as many decimals as any in the series, or else as many significant digits.
     *
     * @param y the numbers of the column
     */
    public static double[] ofDigits(Table table, int column, double[] y, int[] rows) {
        int[] leading = new int[rows.length];
        int finest = Integer.MAX_VALUE;
        int most = 0;
        for (int i = 0; i < rows.length; i++) {
            double size = Math.abs(y[rows[i]]);
            leading[i] = size == 0 ? Integer.MIN_VALUE / 2 : (int) Math.floor(Math.log10(size) + 1e-13);
            int digits = significant(table.cell(rows[i], column));
            most = Math.max(most, digits);
            finest = size == 0 ? finest : Math.min(finest, leading[i] + 1 - digits);
        }
        double[] tolerances = new double[rows.length];
        for (int i = 0; most > 0 && i < rows.length; i++) {
            tolerances[i] = Double.parseDouble("5e" + (Math.max(finest, leading[i] + 1 - most) - 1));
        }
        return tolerances;
    }

    private static int significant(String cell) {
        return (int) cell.chars()
                .takeWhile(c -> !Character.isLetter(c))
                .filter(c -> Cells.isDigit((char) c))
                .dropWhile(c -> c == '0')
                .count();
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
