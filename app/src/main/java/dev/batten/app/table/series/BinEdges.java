package dev.batten.app.table.series;

import dev.batten.app.table.ColumnValues;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Numerals;
import dev.batten.app.table.cell.Unit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the bin of each row starts and ends, read from a column of periods or ranges, or from two columns.
 *
 * @param from the starts; NaN in a row that has none
 * @param to the ends
 * @param unit what they stand for
 * @param yearless whether they are days from the start of a year of {@link #YEAR} days, since the months have no year
 */
@SuppressWarnings("ArrayRecordComponent") // One for each row, handed over and never compared.
public record BinEdges(double[] from, double[] to, Unit unit, boolean yearless) {
    /** The days of a year that is not named. */
    public static final int YEAR = 365;

    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
    private static final Pattern RANGE =
            Pattern.compile("(?i)" + NUMBER + "(?: ?(?:[-\u2013\u2014]|to|\\.\\.) ?" + NUMBER + ")?(?: [a-z]+\\.?)?");
    private static final Pattern BRACKETS = Pattern.compile("[\\[(] ?" + NUMBER + " ?[,;] ?" + NUMBER + " ?[\\])]");
    private static final Pattern DECIMALS = Pattern.compile("[-+]?\\d*[.,](\\d+)");
    private static final String MONTH_COLUMN = "(?i)(month|mon|mo|monat|mois|mes|mese|maand)s?";
    private static final int MONTHS = 12;

    /** Reads a column whose every cell names a whole bin. */
    public static BinEdges of(Table table, int column) {
        if (hasMonths(table, column)) {
            return months(table, -1, column);
        }
        if (hasRanges(table, column)) {
            return ranges(table, column);
        }
        ColumnValues places = table.places(column);
        BinEdges periods = periods(table, column, places);
        return periods == null ? steps(table, column, places) : periods;
    }

    /** Reads two columns: a year and a month, or a start and an end. */
    public static BinEdges of(Table table, int first, int second) {
        boolean monthFirst = hasMonths(table, first);
        if (monthFirst != hasMonths(table, second)) {
            return monthFirst ? months(table, second, first) : months(table, first, second);
        }
        if (monthFirst) {
            BinEdges last = months(table, -1, second);
            return closed(
                    table, new BinEdges(months(table, -1, first).from, last.from, Unit.NUMBER, true), last.to, true);
        }
        ColumnValues starts = table.places(first);
        ColumnValues ends = table.places(second);
        Unit unit = starts.unit() == Unit.DATE ? ends.unit() : starts.unit();
        if (!agree(starts.unit(), ends.unit())) {
            throw table.fault(0, second, "is not of the same kind as the start of its bin; write both alike");
        }
        double[] from = in(unit, starts);
        double[] to = in(unit, ends);
        Arrays.setAll(to, row -> unit == Unit.TIME && to[row] == 0 && from[row] > 0 ? Dates.DAY : to[row]);
        BinEdges periods = unit == Unit.DATE ? periods(table, second, ends) : null;
        int decimals = unit.isTemporal() ? 0 : Math.max(decimals(table, first, from), decimals(table, second, to));
        boolean minutes = unit.seconds() == 1 && Arrays.stream(to).noneMatch(time -> time % 60 > 0);
        boolean spelt = periods != null && Dates.length(table.firstCell(second)) != null;
        double[] through = periods != null && spelt
                ? periods.to
                : next(to, minutes ? BigDecimal.valueOf(60) : BigDecimal.ONE.movePointLeft(decimals));
        return closed(table, new BinEdges(from, to, unit, false), through, spelt);
    }

    /** Tells whether two neighbouring columns look like the two parts of a bin, rather than a bin and its value. */
    public static boolean arePair(Table table, int first, int second) {
        if (hasMonths(table, first) || hasMonths(table, second)) {
            return Stream.of(first, second)
                    .allMatch(column -> hasMonths(table, column) || isYear(table.firstCell(column)));
        }
        if (hasRanges(table, first) || table.isText(second)) {
            return false;
        }
        if (!Numerals.isNumber(table.firstCell(first))) {
            return !Numerals.isNumber(table.firstCell(second));
        }
        double[] from = table.numbers(first);
        double[] to = table.numbers(second);
        boolean yearAndValue = isYear(table.firstCell(first))
                && !isYear(table.firstCell(second))
                && leastStep(Arrays.stream(from)) == 1;
        return !yearAndValue
                && IntStream.range(0, from.length)
                                .map(row -> to[row] < from[row] ? -1 : 1)
                                .sum()
                        >= 0;
    }

    /** Tells whether a column holds months, ranges or dates, which cannot be values. */
    public static boolean areNamed(Table table, int column) {
        return hasMonths(table, column) || hasRanges(table, column) || Dates.isDate(table.firstCell(column));
    }

    private static boolean isYear(String cell) {
        return cell.matches("[12]\\d{3}(\\.0)?");
    }

    private static boolean agree(Unit one, Unit other) {
        return one == other || EnumSet.of(one, other).equals(EnumSet.of(Unit.DATE, Unit.DATE_TIME));
    }

    private static double[] in(Unit unit, ColumnValues column) {
        return Arrays.stream(column.values())
                .map(value -> column.unit() == unit ? value : value * Dates.DAY)
                .toArray();
    }

    private static Stream<String> cells(Table table, int column) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.cell(row, column))
                .filter(cell -> !Cells.isMissing(cell));
    }

    private static boolean hasMonths(Table table, int column) {
        return Dates.monthOf(table.firstCell(column)) > 0
                || (table.name(column).matches(MONTH_COLUMN)
                        && cells(table, column).allMatch(cell -> month(cell) > 0));
    }

    private static int month(String cell) {
        return cell.matches("(0?[1-9]|1[0-2])(\\.0)?") ? (int) Double.parseDouble(cell) : Dates.monthOf(cell);
    }

    /** Reads months, with their years unless that column is -1. */
    private static BinEdges months(Table table, int years, int column) {
        double[] from = blanks(table);
        double[] to = blanks(table);
        for (int row = 0; row < from.length; row++) {
            String year = years < 0 ? "1970" : table.cell(row, years);
            if (Cells.isMissing(table.cell(row, column)) || Cells.isMissing(year)) {
                continue;
            }
            if (!isYear(year)) {
                throw table.fault(row, years, "is not a year; write it like 2024");
            }
            int month = month(table.cell(row, column));
            if (month == 0) {
                throw table.fault(
                        row, column, "is not a month; write it like Jan or January, and start a total with #");
            }
            LocalDate start = LocalDate.of((int) Double.parseDouble(year), month, 1);
            from[row] = (double) start.toEpochDay();
            to[row] = (double) start.plusMonths(1).toEpochDay();
        }
        return new BinEdges(from, to, years < 0 ? Unit.NUMBER : Unit.DATE, years < 0);
    }

    private static double[] blanks(Table table) {
        return DoubleStream.generate(() -> Double.NaN).limit(table.rows()).toArray();
    }

    private static boolean hasRanges(Table table, int column) {
        return cells(table, column).limit(MONTHS).anyMatch(cell -> {
            Matcher range = RANGE.matcher(cell);
            return BRACKETS.matcher(cell).matches()
                    || (range.matches() && range.group(2) != null && !Dates.isDate(cell));
        });
    }

    /** Reads cells such as 5-9 and [5, 10). */
    private static BinEdges ranges(Table table, int column) {
        double[] from = blanks(table);
        double[] to = blanks(table);
        int decimals = 0;
        for (int row = 0; row < from.length; row++) {
            String cell = table.cell(row, column);
            Matcher range = (BRACKETS.matcher(cell).matches() ? BRACKETS : RANGE).matcher(cell);
            if (range.matches()) {
                BigDecimal start = new BigDecimal(range.group(1));
                BigDecimal end = range.group(2) == null ? start : new BigDecimal(range.group(2));
                from[row] = start.doubleValue();
                to[row] = end.doubleValue();
                decimals = Math.max(decimals, Math.max(start.scale(), end.scale()));
            } else if (!Cells.isMissing(cell)) {
                throw table.fault(
                        row, column, "is not a range with two ends; write it like 85-99, and start a total with #");
            }
        }
        BinEdges written = new BinEdges(from, to, Unit.NUMBER, false);
        return BRACKETS.matcher(table.firstCell(column)).matches()
                ? written
                : closed(table, written, next(to, BigDecimal.ONE.movePointLeft(decimals)), false);
    }

    /** Counts the most decimals that a column prints. */
    private static int decimals(Table table, int column, double[] values) {
        int most = 0;
        for (int row = 0; row < values.length; row++) {
            Matcher number = DECIMALS.matcher(table.cell(row, column));
            if (number.matches() && Double.parseDouble(number.group().replace(',', '.')) == values[row]) {
                most = Math.max(most, number.group(1).length());
            }
        }
        return most;
    }

    private static double[] next(double[] values, BigDecimal step) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value)
                        ? BigDecimal.valueOf(value).add(step).doubleValue()
                        : value)
                .toArray();
    }

    /**
     * Takes the ends as inclusive, as in 0-4 and 5-9, if that makes more bins touch than do as they are written.
     *
     * @param through the end of the last unit of each bin, if that is included
     * @param inDoubt whether to include it where neither reading makes any touch
     */
    private static BinEdges closed(Table table, BinEdges written, double[] through, boolean inDoubt) {
        double[] starts =
                Arrays.stream(written.from).map(start -> start + 0.0).sorted().toArray();
        int touching = 0;
        int closing = 0;
        int example = -1;
        for (int row = 0; row < starts.length; row++) {
            double to = written.to[row] + 0.0;
            if (to > written.from[row] && Arrays.binarySearch(starts, to) >= 0) {
                touching++;
            } else if (to >= written.from[row]) {
                closing += Arrays.binarySearch(starts, through[row]) >= 0 ? 1 : 0;
                example = example < 0 ? row : example;
            }
        }
        if (example < 0 || (closing <= touching && !(inDoubt && touching == 0))) {
            return written;
        }
        table.note("each bin includes its end, so that of " + table.place(example) + " runs from "
                + written.unit.format(written.from[example]) + " up to " + written.unit.format(through[example]));
        return new BinEdges(written.from, through, written.unit, written.yearless);
    }

    /** Reads months, quarters and weeks, also where a program has written each as its first or last day. Else null. */
    private static @Nullable BinEdges periods(Table table, int column, ColumnValues places) {
        if (places.unit() != Unit.DATE) {
            return null;
        }
        double[] days = places.values();
        Period spelt = Dates.length(table.firstCell(column));
        boolean firsts = spelt != null || startMonths(days, 0);
        if (!firsts && !startMonths(days, 1)) {
            return null;
        }
        Period usual = spelt;
        if (usual == null) {
            double months = leastStep(Arrays.stream(days)
                    .map(day -> Double.isNaN(day) ? day : date(day).getLong(ChronoField.PROLEPTIC_MONTH)));
            usual = Period.ofMonths(months == 3 || months == MONTHS ? (int) months : 1);
        }
        double[] from = blanks(table);
        double[] to = blanks(table);
        for (int row = 0; row < days.length; row++) {
            if (!Double.isNaN(days[row])) {
                Period length = spelt == null ? usual : Dates.length(table.cell(row, column));
                if (length == null) {
                    throw table.fault(row, column, "is a day among longer periods; write it like the others");
                }
                LocalDate start = firsts ? date(days[row]) : date(days[row] + 1).minus(length);
                from[row] = (double) start.toEpochDay();
                to[row] = (double) start.plus(length).toEpochDay();
            }
        }
        return new BinEdges(from, to, Unit.DATE, false);
    }

    private static LocalDate date(double day) {
        return LocalDate.ofEpochDay((long) day);
    }

    private static boolean startMonths(double[] days, int later) {
        return Arrays.stream(days)
                .allMatch(day -> Double.isNaN(day) || date(day + later).getDayOfMonth() == 1);
    }

    /** Gives the least distance between different values, or infinity. */
    private static double leastStep(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Reads whole numbers such as years, or evenly spaced times, each of which starts a bin. */
    private static BinEdges steps(Table table, int column, ColumnValues places) {
        double[] from = places.values();
        double least = leastStep(Arrays.stream(from));
        boolean timed = places.unit().isTemporal();
        double step = timed && Double.isFinite(least) ? least : 1;
        double origin =
                timed ? Arrays.stream(from).filter(Double::isFinite).min().orElse(0) : 0;
        for (int row = 0; row < from.length; row++) {
            if (Math.abs((from[row] - origin) % step) > 0
                    || (Double.isFinite(least) && least != step && !Double.isNaN(from[row]))) {
                throw table.fault(
                        row,
                        column,
                        "does not tell where its bin starts and ends; give two columns, from and to, or"
                                + " ranges, months, years or evenly spaced times");
            }
        }
        return new BinEdges(from, Arrays.stream(from).map(start -> start + step).toArray(), places.unit(), false);
    }
}
