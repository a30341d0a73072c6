package dev.batten.app.table.series;

import dev.batten.app.fault.BadData;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The bins of one curve, in order. They are not yet checked against each other.
 *
 * @param name what the output calls it; empty if it is the only one
 * @param group its cell in the column that tells series apart; empty if there is no such column
 * @param from the start of each bin
 * @param to its end
 * @param values its mean or total
 * @param rows its row in the table
 * @param whole whether the bins reach as far as the rows do, and for months without a year, round the year
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
public record BinSeries(
        String name, String group, double[] from, double[] to, double[] values, int[] rows, boolean whole) {
    /** Gives one series for each group and each column of values. Rows with a blank are skipped, and noted. */
    public static List<BinSeries> read(Table table, BinEdges edges, List<Integer> columns, List<Group> groups) {
        List<double[]> values = columns.stream().map(table::numbers).toList();
        List<BinSeries> all = new ArrayList<>();
        for (Group group : groups) {
            for (int i = 0; i < columns.size(); i++) {
                all.add(of(table, edges, group.seriesName(table, columns, i), group, values.get(i)));
            }
        }
        int[] skipped = groups.stream()
                .flatMapToInt(group -> Arrays.stream(group.rows()))
                .filter(row ->
                        values.stream().anyMatch(y -> Double.isNaN(edges.from()[row] + edges.to()[row] + y[row])))
                .sorted()
                .toArray();
        if (skipped.length > 0) {
            table.note("skipped the missing values of " + skipped.length + (skipped.length == 1 ? " row" : " rows")
                    + ", the first at " + table.place(skipped[0]));
        }
        return all;
    }

    private static BinSeries of(Table table, BinEdges edges, String name, Group group, double[] y) {
        int[] placed = Arrays.stream(group.rows())
                .filter(row -> !Double.isNaN(edges.from()[row] + edges.to()[row]))
                .toArray();
        double yearStart = edges.yearless() ? yearStart(edges.from(), placed) : Double.NEGATIVE_INFINITY;
        IntToDoubleFunction start = row -> edges.from()[row] + (edges.from()[row] < yearStart ? BinEdges.YEAR : 0);
        int[] sorted = Arrays.stream(placed)
                .boxed()
                .sorted(Comparator.comparingDouble(start::applyAsDouble))
                .mapToInt(row -> row)
                .toArray();
        int[] rows = Arrays.stream(sorted).filter(row -> !Double.isNaN(y[row])).toArray();
        if (rows.length == 0) {
            throw new BadData(
                    "%s%s: no row has both a bin and a value",
                    table.source(), name.isEmpty() ? "" : ", series " + Cells.quote(name));
        }
        double[] from = Arrays.stream(rows).mapToDouble(start).toArray();
        double[] to = new double[rows.length];
        for (int i = 0; i < to.length; i++) {
            to[i] = edges.to()[rows[i]];
            while (edges.yearless() && to[i] <= from[i]) {
                to[i] += BinEdges.YEAR;
            }
            // An end that was worked out as a start plus a width can miss the next start by rounding.
            if (i + 1 < to.length
                    && Math.abs(to[i] - from[i + 1]) <= 4 * Math.ulp(Math.max(Math.abs(from[i]), Math.abs(to[i])))) {
                to[i] = from[i + 1];
            }
        }
        boolean whole = edges.yearless()
                ? to[to.length - 1] - from[0] == BinEdges.YEAR
                : rows[0] == sorted[0] && rows[rows.length - 1] == sorted[sorted.length - 1];
        return new BinSeries(
                name,
                group.name(),
                from,
                to,
                Arrays.stream(rows).mapToDouble(row -> y[row]).toArray(),
                rows,
                whole);
    }

    /** Months that run on through one New Year, as from October to September, keep their order. */
    private static double yearStart(double[] from, int[] rows) {
        long falls = IntStream.range(1, rows.length)
                .filter(i -> from[rows[i]] < from[rows[i - 1]])
                .count();
        return falls == 1 && from[rows[rows.length - 1]] < from[rows[0]] ? from[rows[0]] : 0;
    }
}
