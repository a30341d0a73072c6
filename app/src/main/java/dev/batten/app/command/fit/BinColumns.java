package dev.batten.app.command.fit;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.table.Table;
import dev.batten.app.table.series.BinEdges;
import dev.batten.app.table.series.BinSeries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The bins that the flags choose from a table.
 *
 * @param edges the bin of each row
 * @param series the bins of each curve
 * @param xName the name of the first column of the bins
 * @param byName that of the column that tells series apart, or empty
 * @param xLabel the text of the x axis
 * @param yLabel the name and unit of the values, or empty if there are several columns of them
 */
record BinColumns(BinEdges edges, List<BinSeries> series, String xName, String byName, String xLabel, String yLabel) {
    /** Reads the bins from the columns of --x, or else from the first one or two that no other flag names. */
    static BinColumns select(Table table, SeriesFlags flags, boolean everyColumn) {
        int by = flags.byColumn(table, everyColumn);
        List<Integer> ys = new ArrayList<>(SeriesFlags.columns(table, flags.y));
        List<Integer> free = IntStream.range(!everyColumn && table.startsWithRowNumbers() ? 1 : 0, table.columns())
                .filter(column -> column != by && !ys.contains(column))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        String chosen = flags.x;
        List<Integer> xs = chosen != null
                ? List.copyOf(SeriesFlags.columns(table, List.of(chosen)))
                : usual(table, free, everyColumn ? 1 : free.size() - (ys.isEmpty() ? 1 : 0));
        if (xs.size() > 2) {
            throw new BadUsage(
                    "--x is '%s'; give one column of bins, or two: from and to, or year and month",
                    String.valueOf(chosen));
        }
        if (xs.contains(by) || ys.contains(by) || !Collections.disjoint(xs, ys)) {
            throw new BadUsage("--x, --y and --by name one column twice; give each its own");
        }
        free.removeAll(xs);
        if (xs.isEmpty() || (ys.isEmpty() && free.isEmpty())) {
            throw new BadData(
                    "%s has too few columns for bins and their values: %s; give rows"
                            + " of from, to and value, or of a period and its value",
                    table.source(), table.columns());
        }
        boolean guessed = ys.isEmpty() && !everyColumn && free.size() > 1;
        if (ys.isEmpty()) {
            ys.addAll(everyColumn ? free : free.subList(0, 1));
        }
        if (guessed) {
            table.note("the bins are in "
                    + xs.stream().map(x -> SeriesFlags.title(table, x)).collect(Collectors.joining(" and "))
                    + ", and their values in " + SeriesFlags.title(table, ys.get(0))
                    + "; --x, --y and --by choose other columns");
        }
        BinEdges edges = xs.size() == 1 ? BinEdges.of(table, xs.get(0)) : BinEdges.of(table, xs.get(0), xs.get(1));
        return new BinColumns(
                edges,
                BinSeries.read(table, edges, ys, flags.groups(table, by)),
                table.name(xs.get(0)),
                flags.byName(table, by),
                edges.yearless() ? "days from 1 January" : xs.size() == 1 && !everyColumn ? table.label(xs.get(0)) : "",
                ys.size() == 1 ? table.label(ys.get(0)) : "");
    }

    /** Chooses up to so many of the free columns: by their customary names, or else by what they hold. */
    private static List<Integer> usual(Table table, List<Integer> free, int most) {
        List<Integer> named = List.of(table.first("from", "start", "begin"), table.first("to", "end", "until"));
        if (free.containsAll(named)) {
            return named;
        }
        if (free.isEmpty() || (most >= 2 && BinEdges.arePair(table, free.get(0), free.get(1)))) {
            return free.stream().limit(2).toList();
        }
        int first = free.get(0);
        if (table.isText(first) && !BinEdges.areNamed(table, first)) {
            throw table.fault(
                    0,
                    first,
                    "is not a number, a date, a month or a range; correct it, or give --by " + table.number(first)
                            + " if this column names series");
        }
        return List.of(free.stream()
                .filter(column -> BinEdges.areNamed(table, column))
                .findFirst()
                .orElse(first));
    }
}
