package dev.batten.app.table;

import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Dates.Stamp;
import dev.batten.app.table.cell.Dialect.DateOrder;
import dev.batten.app.table.cell.Unit;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a column of dates or times, and decides the order of day and month from all of it. */
final class DateColumn {
    private final Table table;
    private final int column;
    private final Set<DateOrder> orders;
    private final Map<DateOrder, double[]> readings = new EnumMap<>(DateOrder.class);
    private @Nullable Stamp first;
    private boolean dotted = true;
    private boolean shortYears;

    private DateColumn(Table table, int column, @Nullable DateOrder given) {
        this.table = table;
        this.column = column;
        orders = given == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(given);
    }

    static ColumnValues read(Table table, int column, @Nullable DateOrder given) {
        DateColumn reader = new DateColumn(table, column, given);
        for (int row = 0; row < table.rows(); row++) {
            reader.read(row);
        }
        return reader.finish();
    }

    /** Spells 20240131 as 2024-01-31, and leaves anything else as it is. */
    static String hyphenated(String cell) {
        return cell.length() == 8 && cell.chars().allMatch(c -> Cells.isDigit((char) c))
                ? cell.substring(0, 4) + "-" + cell.substring(4, 6) + "-" + cell.substring(6)
                : cell;
    }

    private void read(int row) {
        String cell = table.cell(row, column);
        Stamp stamp = Dates.parse(orders.equals(EnumSet.of(DateOrder.YMD)) ? hyphenated(cell) : cell);
        if (stamp == null && !Cells.isMissing(cell)) {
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
