package dev.batten.app.table.series;

import dev.batten.app.fault.BadData;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dialect.Decimal;
import dev.batten.app.table.cell.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table with a station at the start of each row and a waterline at the head of each further column.
 *
 * @param top the table's row of the first station
 * @param stations the x of each
 * @param waterlines the z of each
 * @param halfBreadths by station and then by waterline, with NaN for a blank
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
public record OffsetTable(int top, double[] stations, double[] waterlines, double[][] halfBreadths) {
    /** Tells whether all names after the first are numbers. */
    public static boolean isLikely(Table table) {
        return table.columns() > 2
                && IntStream.range(1, table.columns()).allMatch(column -> Numerals.isNumber(table.name(column)));
    }

    /** Reads and checks the table. One without a header has the waterlines in its first row. */
    public static OffsetTable of(Table table, @Nullable Decimal decimal) {
        if (table.columns() < 3 || table.rows() == 0) {
            throw new BadData("%s: a table of offsets needs a column of stations and two waterlines", table.source());
        }
        double[][] columns =
                IntStream.range(0, table.columns()).mapToObj(table::numbers).toArray(double[][]::new);
        int top = IntStream.range(0, columns.length)
                        .allMatch(column -> table.name(column).isEmpty())
                ? 1
                : 0;
        if (top == 1 && !Double.isNaN(columns[0][0])) {
            throw table.fault(0, 0, "starts the row of waterlines; empty it, or give --header if that row holds them");
        }
        double[] waterlines = top == 1 ? across(columns, 0) : heads(table, columns, decimal, "waterlines");
        for (int j = 0; j < waterlines.length; j++) {
            double sense = j == 0 ? 1 : Math.signum(waterlines[j] - waterlines[j - 1]);
            if (!Double.isFinite(waterlines[j])
                    || sense == 0
                    || (j > 1 && sense != Math.signum(waterlines[1] - waterlines[0]))) {
                throw new BadData(
                        "%s: waterline %s, %s, is no height or is out of order; give heights that rise or fall",
                        table.source(), j + 1, Cells.quote(top == 1 ? table.cell(0, j + 1) : table.name(j + 1)));
            }
        }
        double[][] halfBreadths = new double[table.rows() - top][];
        for (int row = top; row < table.rows(); row++) {
            if (Double.isNaN(columns[0][row])) {
                throw table.fault(row, 0, "is no station; give the x of this row");
            }
            halfBreadths[row - top] = across(columns, row);
            for (int column = 1; column < columns.length; column++) {
                if (columns[column][row] < 0) {
                    throw table.fault(
                            row,
                            column,
                            "is no half-breadth; give 0 or more, or a blank; batten lookup takes other tables");
                }
            }
        }
        return new OffsetTable(top, Arrays.copyOfRange(columns[0], top, table.rows()), waterlines, halfBreadths);
    }

    private static double[] across(double[][] columns, int row) {
        return Arrays.stream(columns).skip(1).mapToDouble(column -> column[row]).toArray();
    }

    /** Reads the names after the first as numbers, with the decimal mark of the cells under them. */
    public static double[] heads(Table table, double[][] columns, @Nullable Decimal given, String called) {
        for (int column = 1; column < columns.length; column++) {
            if (!Numerals.isNumber(table.name(column))) {
                throw new BadData(
                        "%s: waterline %s is headed %s; head it with its height alone, such as 0.5",
                        table.source(), column, Cells.quote(table.name(column)));
            }
        }
        List<double[]> readings = new ArrayList<>();
        for (Decimal mark : given == null ? List.of(Decimal.values()) : List.of(given)) {
            double[] heights = IntStream.range(1, columns.length)
                    .mapToDouble(column -> Numerals.parse(table.name(column), mark))
                    .toArray();
            if (Arrays.stream(heights).noneMatch(Double::isNaN) && (given != null || suits(table, columns, mark))) {
                readings.add(heights);
            }
        }
        if (readings.isEmpty() || !Arrays.equals(readings.get(0), readings.get(readings.size() - 1))) {
            throw new BadData(
                    "%s: the decimal mark of the %s is in doubt; write all numbers with one, and give"
                            + " --decimal point or --decimal comma",
                    table.source(), called);
        }
        return readings.get(0);
    }

    private static boolean suits(Table table, double[][] columns, Decimal mark) {
        return IntStream.range(0, columns.length)
                .allMatch(column -> IntStream.range(0, table.rows())
                        .allMatch(row -> Double.isNaN(columns[column][row])
                                || !table.hasPointOrComma(row, column)
                                || Numerals.parse(table.cell(row, column), mark) == columns[column][row]));
    }
}
