package dev.batten.app.table;

import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Dates.Stamp;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.cell.Dialect.Clock;
import dev.batten.app.table.cell.Dialect.DateOrder;
import dev.batten.app.table.cell.Unit;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates or times, and decides the order of day and month from all of it. */
final class DateColumn {
    /** A month, a day or a time with no marks between its parts, from 202401 to 20240131T143000. */
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d\\d)(?:(\\d\\d)(?:[T ]?(\\d\\d)(\\d\\d)?(\\d\\d)?(Z)?)?)?");

    private static final Pattern TWO_PARTS = Pattern.compile("\\d+:\\d\\d(\\.\\d+)?");

    private final Table table;
    private final int column;
    private final int timeColumn;
    private final @Nullable Clock clock;
    private final Set<DateOrder> orders;
    private final Map<DateOrder, double[]> readings = new EnumMap<>(DateOrder.class);
    private @Nullable Stamp first;
    private boolean dotted = true;
    private boolean shortYears;
    private String shortMonth = "";

    private DateColumn(Table table, int column, int timeColumn, Dialect dialect) {
        this.table = table;
        this.column = column;
        this.timeColumn = timeColumn;
        clock = dialect.times() == null ? usualClock(table, column) : dialect.times();
        orders = dialect.dates() == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(dialect.dates());
    }

    /** Reads a column, and adds to each date the time in another column unless that is -1. */
    static ColumnValues read(Table table, int column, int timeColumn, Dialect dialect) {
        DateColumn reader = new DateColumn(table, column, timeColumn, dialect);
        for (int row = 0; row < table.rows(); row++) {
            reader.read(row);
        }
        return reader.finish();
    }

    /** A fraction, as in 01:15.5, shows that the parts are minutes and seconds. Gives null if no time has two parts. */
    private static @Nullable Clock usualClock(Table table, int column) {
        if (!table.firstCell(column).matches("[\\d:.,]+")) {
            return null;
        }
        String doubtful = null;
        for (int row = 0; row < table.rows(); row++) {
            String cell = table.cell(row, column);
            if (TWO_PARTS.matcher(cell).matches()) {
                if (cell.contains(".")) {
                    table.note(Cells.quote(cell) + " and the times like it are read as minutes and seconds");
                    return Clock.MS;
                }
                doubtful = doubtful == null || doubtful.matches("[0:]+") ? cell : doubtful;
            }
        }
        if (doubtful == null) {
            return null;
        }
        table.note(Cells.quote(doubtful)
                + " is read as hours and minutes (h:mm); give --times ms for minutes and seconds (mm:ss)");
        return Clock.HM;
    }

    /** Spells 202401 and 20240131 as ISO 8601 does with hyphens, and leaves anything else as it is. */
    static String hyphenated(String cell) {
        Matcher parts = COMPACT.matcher(cell);
        if (!parts.matches()) {
            return cell;
        }
        String date = parts.group(1) + "-" + parts.group(2) + "-" + Objects.toString(parts.group(3), "01");
        return parts.group(4) == null
                ? date
                : date + "T" + parts.group(4) + ":" + Objects.toString(parts.group(5), "00") + ":"
                        + Objects.toString(parts.group(6), "00") + Objects.toString(parts.group(7), "");
    }

    /** Gives a row's date and time in a spelling that needs no flag. It is empty if either is missing. */
    private String spelt(int row) {
        String cell = table.cell(row, column);
        if (Cells.isMissing(cell)) {
            return "";
        }
        if (clock == Clock.MS && !cell.contains(".") && TWO_PARTS.matcher(cell).matches()) {
            return cell + ".0";
        }
        String date = orders.equals(EnumSet.of(DateOrder.YMD)) ? hyphenated(cell) : cell;
        if (timeColumn < 0) {
            return date;
        }
        String time = table.cell(row, timeColumn);
        if (!Cells.isMissing(time) && !Dates.isDate("2000-01-01 " + time)) {
            throw table.fault(row, timeColumn, "is not a time of day; write it like 14:30");
        }
        // A workbook's dates come with midnight.
        return Cells.isMissing(time) ? "" : date.replace("T00:00:00", "") + " " + time;
    }

    /** Jan-20 is taken for a month of 2020, but Jan-21 right after it is more likely the next day. */
    private void checkShortMonth(int row, String cell) {
        if (shortMonth.isEmpty()) {
            table.note(Cells.quote(cell) + " is read as a month and a year");
        } else if (!cell.equals(shortMonth) && cell.regionMatches(0, shortMonth, 0, cell.length() - 2)) {
            throw table.fault(
                    row, column, "may be a day or a month; write the year in full, like 2024-01-31 or 2024-01");
        }
        shortMonth = cell;
    }

    private void read(int row) {
        String cell = spelt(row);
        Stamp stamp = Dates.parse(cell);
        if (stamp == null && !cell.isEmpty()) {
            throw table.fault(row, column, "is not a date or time; write it like 2024-01-31 or 2024-01-31 14:30");
        }
        for (DateOrder order : orders) {
            reading(order)[row] = stamp == null ? Double.NaN : stamp.in(order);
        }
        if (stamp == null) {
            return;
        }
        orders.removeIf(order -> Double.isNaN(reading(order)[row]));
        if (orders.isEmpty()) {
            throw table.fault(
                    row, column, "is not in the calendar, with day and month in the order of the rest; correct it");
        }
        if (first == null) {
            first = stamp;
        }
        if (Dates.isShortMonth(cell)) {
            checkShortMonth(row, cell);
        }
        if (stamp.hasDate() != first.hasDate() || stamp.zoned() != first.zoned()) {
            String part = stamp.zoned() == first.zoned() ? "a date" : "a time zone";
            throw table.fault(row, column, "differs from the first row: give " + part + " in every row or in none");
        }
        dotted &= stamp.fixed() || stamp.dotted();
        shortYears |= stamp.hasShortYear();
    }

    private ColumnValues finish() {
        if (dotted && orders.contains(DateOrder.DMY)) {
            orders.retainAll(EnumSet.of(DateOrder.DMY));
        }
        double[] values = reading(orders.iterator().next());
        boolean wholeDays = true;
        for (int row = 0; row < values.length; row++) {
            for (DateOrder other : orders) {
                if (Double.compare(values[row], reading(other)[row]) != 0) {
                    throw table.fault(row, column, "can be read in more than one way; give " + choices(row));
                }
            }
            wholeDays &= Double.isNaN(values[row]) || values[row] % Dates.DAY == 0;
        }
        if (shortYears) {
            table.note("years of two digits are read as 1969 to 2068");
        }
        if (first != null && !first.hasDate()) {
            return new ColumnValues(values, Unit.TIME);
        }
        if (first != null && first.zoned()) {
            return new ColumnValues(values, Unit.INSTANT);
        }
        if (wholeDays) {
            for (int row = 0; row < values.length; row++) {
                values[row] /= Dates.DAY;
            }
        }
        return new ColumnValues(values, wholeDays ? Unit.DATE : Unit.DATE_TIME);
    }

    private double[] reading(DateOrder order) {
        return readings.computeIfAbsent(order, unread -> new double[table.rows()]);
    }

    private String choices(int row) {
        return String.join(
                " or ",
                orders.stream()
                        .map(order -> "--dates " + Cells.key(order.name()) + " for "
                                + Unit.DATE.format(Math.floor(reading(order)[row] / Dates.DAY)))
                        .toList());
    }
}
