package dev.batten.app.table;

import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.cell.Dialect.Decimal;
import dev.batten.app.table.cell.Dialect.Separator;
import dev.batten.app.table.cell.Numerals;
import dev.batten.internal.json.Decimals;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads columns of numbers. The decimal mark comes from the column, or failing that from the rest of the table. */
final class NumberColumn {
    /** The rows in which other columns are searched for a decimal mark. */
    private static final int WITNESS_ROWS = 1000;

    private final Table table;
    private final @Nullable Decimal given;
    private final List<String> missing;
    private final @Nullable Separator separator;
    private @Nullable Set<Decimal> marksInTable;

    NumberColumn(Table table, Dialect dialect, @Nullable Separator separator) {
        this.table = table;
        given = dialect.decimal();
        missing = dialect.missing();
        this.separator = separator;
    }

    double[] read(int column, boolean gaps) {
        Decimal mark = given == null ? decide(column) : given;
        double[] values = new double[table.rows()];
        int percent = -1;
        int bare = -1;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        boolean noted = given != null;
        for (int row = 0; row < values.length; row++) {
            Decimal decimal = (mark == Decimal.POINT || table.isTyped(row, column)) ? Decimal.POINT : mark;
            double value = decimal == Decimal.POINT ? table.plainNumber(row, column) : Double.NaN;
            if (Double.isNaN(value)) {
                String cell = table.cell(row, column);
                value = Numerals.parse(cell, decimal);
                if (Double.isNaN(value) && !Cells.isMissing(cell)) {
                    throw table.fault(row, column, complaint(cell, decimal, gaps));
                }
                if (!noted && cell.indexOf(decimal == Decimal.POINT ? ',' : '.') >= 0 && shownBy(cell) == null) {
                    noted = true;
                    table.note(Cells.quote(cell) + " is read as " + Decimals.shortest(value)
                            + ", since other numbers have a decimal " + Cells.key(decimal.name()));
                }
                percent = cell.endsWith("%") ? row : percent;
            }
            if (Double.isInfinite(value)) {
                throw table.fault(row, column, "is too large; numbers end at 1.8e308");
            }
            bare = percent != row && Math.abs(value) > 0 ? row : bare;
            values[row] = value;
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        if (percent >= 0 && bare >= 0) {
            throw table.fault(
                    bare, column, "has no percent sign but " + table.place(percent) + " has; give it to all or none");
        }
        if (percent >= 0) {
            table.note("percent signs are dropped: 5% is read as 5");
        }
        if (!missing.isEmpty() || MissingCodes.looksLikeCode(low) || MissingCodes.looksLikeCode(high)) {
            MissingCodes.apply(table, column, values, missing);
        }
        return values;
    }

    private static String complaint(String cell, Decimal decimal, boolean gaps) {
        if (Numerals.isNumber(cell)) {
            return "is not a number in a column with a decimal " + Cells.key(decimal.name())
                    + "; correct it, or choose the mark with --decimal";
        }
        if (!gaps) {
            return "is not a number; correct it, or give --skip if it is above the table";
        }
        return "is not a number; correct it, empty it to skip the row, or give --skip if it is above the table"
                + (Cells.isValue(cell) ? "" : ", or --missing if it marks a gap");
    }

    private Decimal decide(int column) {
        int doubtful = -1;
        boolean commas = false;
        for (int row = 0; row < table.rows(); row++) {
            if (!table.hasPointOrComma(row, column)) {
                continue;
            }
            String cell = table.cell(row, column);
            Decimal shown = shownBy(cell);
            if (shown != null) {
                return shown;
            }
            if (!commas && Numerals.isNumber(cell)) {
                commas = cell.indexOf(',') >= 0;
                doubtful = doubtful < 0 || commas ? row : doubtful;
            }
        }
        if (doubtful < 0 || (!commas && separator == null)) {
            return Decimal.POINT;
        }
        Set<Decimal> marks = marksInTable();
        if (marks.size() == 1) {
            return marks.iterator().next();
        }
        if (!commas && marks.isEmpty() && separator != Separator.SEMICOLON) {
            return Decimal.POINT;
        }
        throw table.fault(
                doubtful,
                column,
                "may have a decimal mark or a thousands separator; give --decimal point or --decimal comma");
    }

    private Set<Decimal> marksInTable() {
        if (marksInTable == null) {
            marksInTable = EnumSet.noneOf(Decimal.class);
            for (int row = 0; row < Math.min(table.rows(), WITNESS_ROWS); row++) {
                for (int column = 0; column < table.columns(); column++) {
                    Decimal shown = table.hasPointOrComma(row, column) ? shownBy(table.cell(row, column)) : null;
                    if (shown != null) {
                        marksInTable.add(shown);
                    }
                }
            }
        }
        return marksInTable;
    }

    /** Gives the decimal mark if only one of the two makes the cell a number. */
    private static @Nullable Decimal shownBy(String cell) {
        boolean point = !Double.isNaN(Numerals.parse(cell, Decimal.POINT));
        boolean comma = !Double.isNaN(Numerals.parse(cell, Decimal.COMMA));
        return point == comma ? null : point ? Decimal.POINT : Decimal.COMMA;
    }
}
