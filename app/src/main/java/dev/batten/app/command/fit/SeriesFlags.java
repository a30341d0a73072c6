package dev.batten.app.command.fit;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.table.ColumnValues;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Numerals;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.series.Group;
import dev.batten.app.table.series.SampleSeries;
import dev.batten.app.table.series.SeriesReader;
import dev.batten.app.table.series.SlopeColumn;
import dev.batten.app.table.series.Tolerances;
import dev.batten.internal.json.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose x, y and the series from a table. */
final class SeriesFlags {
    /** The chosen series, with what x stands for and the names of their columns; a name is empty if there is none.
     * The tolerances are those of each series from --tolerance-column or its digits, or none; the slopes are those of
     * --slope-column. */
    record Selection(
            List<SampleSeries> series,
            List<double[]> tolerances,
            List<double[]> slopes,
            Unit unit,
            String xName,
            String byName,
            String xLabel,
            String yLabel) {}

    @Option(names = "--x", paramLabel = "COL", description = "The column of x, by name or number. Default: the first.")
    @Nullable
    String x;

    @Option(
            names = "--y",
            paramLabel = "COL[,COL]",
            description = "One or more columns of y. Default: the first free one.")
    List<String> y = new ArrayList<>();

    @Option(names = "--by", paramLabel = "COL", description = "Fit one curve for each name in this column.")
    @Nullable
    String by;

    @Option(names = "--blocks", description = "Fit one curve for each block of rows between blank lines.")
    boolean blocks;

    @Option(
            names = "--duplicates",
            paramLabel = "RULE",
            description = "For one x with several y: mean, first or last; or jump, for a step.")
    @Nullable
    String duplicates;

    @Option(names = "--tolerance-column", paramLabel = "COL", description = "The column with each point's tolerance.")
    @Nullable
    String tolerance;

    /** Whether each tolerance is half a unit of the last digit of its y. */
    boolean digits;

    /** Tells whether a repeated x is a step. */
    boolean jumps() {
        return Choices.of("--duplicates", duplicates, SeriesReader.Duplicates.class) == SeriesReader.Duplicates.JUMP;
    }

    /**
     * Reads the series. If no y is named, it is the first free column, or on request every free one.
     *
     * @param takesRepeats whether the method takes a repeated x as repeated measurements
     * @param period a whole turn if y is an angle, and otherwise 0
     */
    Selection select(Table table, boolean everyColumn, boolean takesRepeats, double period, @Nullable String slope) {
        SeriesReader.Duplicates rule = Choices.of("--duplicates", duplicates, SeriesReader.Duplicates.class);
        int byColumn = byColumn(table, everyColumn);
        int slopeColumn = slope == null ? -1 : table.column(slope);
        int toleranceColumn = tolerance == null ? -1 : table.column(tolerance);
        Set<Integer> yColumns = columns(table, y);
        int first = !everyColumn && table.first("x") > 0 && table.startsWithRowNumbers() ? 1 : 0;
        List<String> parts = x == null
                ? List.of()
                : table.find(x).isEmpty() && x.contains("+") ? List.of(x.split("\\+", 2)) : List.of(x);
        int xColumn = x == null ? first : table.column(parts.get(0));
        while (x == null
                && (xColumn == byColumn
                        || xColumn == toleranceColumn
                        || xColumn == slopeColumn
                        || yColumns.contains(xColumn))) {
            xColumn++;
        }
        int timeColumn =
                parts.size() > 1 ? table.column(parts.get(1)) : everyColumn ? -1 : timeColumn(table, xColumn, byColumn);
        for (int column = first; y.isEmpty() && column < table.columns(); column++) {
            if (column != xColumn
                    && column != timeColumn
                    && column != byColumn
                    && column != toleranceColumn
                    && column != slopeColumn
                    && (everyColumn || yColumns.isEmpty())) {
                yColumns.add(column);
            }
        }
        if (yColumns.isEmpty() || xColumn >= table.columns()) {
            throw new BadData(
                    "%s has too few columns for x and y: %s; if there should be more, give --separator",
                    table.source(), table.columns());
        }
        requireOwn(table, "--by", byColumn, xColumn, yColumns);
        requireOwn(table, "--tolerance-column", toleranceColumn, xColumn, yColumns);
        requireOwn(table, "--slope-column", slopeColumn, xColumn, yColumns);
        if (slope != null && yColumns.size() > 1) {
            throw new BadUsage(
                    "--slope-column holds the slopes of one column of y, but there are %s; choose one with --y",
                    yColumns.size());
        }
        noteChoice(table, xColumn, yColumns, everyColumn, (timeColumn >= 0 ? 1 : 0) + (slope == null ? 0 : 1));
        if (x == null && by == null && !everyColumn && table.columns() > 2 && table.isText(xColumn)) {
            throw table.fault(
                    0,
                    xColumn,
                    "is not a number or a date; if this column names series, give --by " + table.number(xColumn)
                            + ", or --transpose if each row is a curve; else choose columns with --x and --y");
        }
        if (Dates.monthOf(table.firstCell(xColumn)) > 0) {
            throw table.fault(0, xColumn, "is not a number or a date; for monthly values give --bins mean or total");
        }
        ColumnValues places = timeColumn < 0 ? table.places(xColumn) : table.places(xColumn, timeColumn);
        for (int column : yColumns) {
            String top = table.cell(0, column);
            if (!places.unit().isTemporal() && !Numerals.isNumber(top) && Dates.isDate(top)) {
                String name = table.name(column).matches("\\w+") ? table.name(column) : "" + table.number(column);
                throw table.fault(0, column, "is not a number, and dates and times can only be x; give --x " + name);
            }
        }
        List<Group> groups = groups(table, byColumn);
        if (byColumn >= 0 && groups.size() > 1 && groups.stream().allMatch(group -> group.rows().length == 1)) {
            throw new BadData(
                    "%s: no name in %s has a second row, and a curve needs at least two points; if each row is a curve,"
                            + " give --transpose in place of --by, or else repeat the name on each of its rows",
                    table.source(), title(table, byColumn));
        }
        boolean measured = (takesRepeats && rule == null) || jumps();
        List<SampleSeries> series =
                SeriesReader.read(table, places, List.copyOf(yColumns), groups, rule, takesRepeats, period);
        List<double[]> tolerances = digits ? digits(table, List.copyOf(yColumns), series) : new ArrayList<>();
        if (tolerance != null) {
            Tolerances column = new Tolerances(table, toleranceColumn);
            List<double[]> ys = yColumns.stream().map(table::numbers).toList();
            for (int i = 0; i < series.size(); i++) {
                tolerances.add(
                        measured || rule == SeriesReader.Duplicates.FIRST || rule == SeriesReader.Duplicates.LAST
                                ? column.of(series.get(i))
                                : column.least(
                                        series.get(i),
                                        groups.get(i / ys.size()),
                                        places.values(),
                                        ys.get(i % ys.size())));
            }
        }
        List<double[]> slopes = new ArrayList<>();
        if (slope != null) {
            SlopeColumn column = new SlopeColumn(table, slopeColumn);
            double[] values = table.numbers(yColumns.iterator().next());
            for (int i = 0; i < series.size(); i++) {
                slopes.add(column.of(series.get(i), groups.get(i), places.values(), values, rule));
            }
        }
        return new Selection(
                series,
                tolerances,
                slopes,
                places.unit(),
                table.name(xColumn),
                byName(table, byColumn),
                places.unit() == Unit.YEARS ? "years" : everyColumn ? "" : table.label(xColumn),
                yColumns.size() == 1 ? table.label(yColumns.iterator().next()) : "");
    }

    /** Gives the column that tells series apart, or -1. */
    int byColumn(Table table, boolean everyColumn) {
        if (blocks && (by != null || everyColumn)) {
            throw new BadUsage("give --blocks or %s, not both", by != null ? "--by" : "--transpose");
        }
        int column = by == null ? -1 : table.column(by);
        // The corner of a transposed table labels the names of the rows, and each row is a series already.
        return everyColumn && x == null && column == 0 && !table.isText(0) ? -1 : column;
    }

    List<Group> groups(Table table, int byColumn) {
        return blocks ? Group.blocks(table) : byColumn < 0 ? Group.whole(table) : Group.by(table, byColumn);
    }

    String byName(Table table, int byColumn) {
        return blocks ? "block" : byColumn < 0 ? "" : table.name(byColumn);
    }

    /** Finds the columns of some choices, each of which may be a list. */
    static Set<Integer> columns(Table table, List<String> choices) {
        Set<Integer> columns = new LinkedHashSet<>();
        for (String choice : choices) {
            for (String one : table.find(choice).isPresent() ? new String[] {choice} : choice.split(",", -1)) {
                columns.add(table.column(one.strip()));
            }
        }
        return columns;
    }

    private static void requireOwn(Table table, String flag, int column, int xColumn, Set<Integer> yColumns) {
        if (column == xColumn || yColumns.contains(column)) {
            throw new BadUsage("%s names column %s, which is also x or y; choose another", flag, table.number(column));
        }
    }

    private static List<double[]> digits(Table table, List<Integer> columns, List<SampleSeries> series) {
        List<double[]> ys = columns.stream().map(table::numbers).toList();
        List<double[]> tolerances = IntStream.range(0, series.size())
                .mapToObj(i -> Tolerances.ofDigits(
                        table,
                        columns.get(i % ys.size()),
                        ys.get(i % ys.size()),
                        series.get(i).pointRows()))
                .toList();
        DoubleSummaryStatistics all =
                tolerances.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        table.note("the digits give a tolerance of " + Decimals.shortest(all.getMin())
                + (all.getMax() > all.getMin() ? " to " + Decimals.shortest(all.getMax()) : ""));
        return tolerances;
    }

    /**
     * Gives the column whose times belong to the dates of x, or -1. Beside a chosen y it may be the hour of sunrise.
     */
    private int timeColumn(Table table, int xColumn, int byColumn) {
        int next = xColumn + 1;
        if (next == byColumn || table.columns() == 2 || !table.hasTimesAfter(xColumn)) {
            return -1;
        }
        boolean named = table.name(next).matches("(?i)((time|zeit|uhrzeit|heure|hora|ora|tijd|utc)\\b.*)?");
        if (y.isEmpty() || (x == null && named)) {
            table.note("x is the date in " + title(table, xColumn) + " plus the time in " + title(table, next));
            return next;
        }
        table.note("the times in " + title(table, next) + " are left out; --x " + table.number(xColumn) + "+"
                + table.number(next) + " adds them to the dates");
        return -1;
    }

    /** Says which columns were taken unasked, unless there is no other choice or their names say it. */
    private void noteChoice(Table table, int xColumn, Set<Integer> yColumns, boolean everyColumn, int others) {
        int yColumn = yColumns.iterator().next();
        boolean spare = table.columns() > 2 + others + (by == null ? 0 : 1) + (tolerance == null ? 0 : 1);
        boolean plain =
                table.name(xColumn).equalsIgnoreCase("x") && table.name(yColumn).equalsIgnoreCase("y");
        if (x == null && yColumns.stream().anyMatch(column -> table.name(column).equalsIgnoreCase("x"))) {
            table.note("the column named x is taken as y, and column " + table.number(xColumn) + " as x; --x chooses");
        } else if (y.isEmpty() && !everyColumn && spare && !plain) {
            table.note("x is " + title(table, xColumn) + " and y is " + title(table, yColumn)
                    + "; --x and --y choose other columns");
        }
    }

    static String title(Table table, int column) {
        return "column " + table.number(column)
                + (table.name(column).isEmpty() ? "" : " ('" + table.name(column) + "')");
    }
}
