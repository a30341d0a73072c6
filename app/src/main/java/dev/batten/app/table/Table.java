package dev.batten.app.table;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.cell.Dialect.DateOrder;
import dev.batten.app.table.cell.Dialect.Separator;
import dev.batten.app.table.cell.Numerals;
import dev.batten.app.table.cell.Terms;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.text.RawRows;
import dev.batten.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of data under optional names. Rows and columns count from 0, and a column is parsed only when asked for. */
public final class Table {
    private static final int MOST_NAMES_LISTED = 30;
    private static final List<String> ROW_LABELS = List.of("", "id", "index", "no", "no.", "nr", "nr.", "point", "pt");

    /** Where a table came from. A transposed one has the file's line for each of its columns. */
    @SuppressWarnings("ArrayRecordComponent")
    record Origin(
            String name,
            Dialect dialect,
            @Nullable Separator separator,
            int @Nullable [] lines,
            Consumer<String> notes) {}

    private final Origin origin;
    private final RawRows grid;
    private final int top;
    private final int[] kept;
    private final List<String> names;
    private final List<String> units;
    private final NumberColumn numbers;

    Table(Origin origin, RawRows grid, int top, int width, List<String> names, List<String> units) {
        this.origin = origin;
        this.grid = grid;
        this.top = top;
        this.names = names;
        this.units = units;
        // Nameless, empty columns are only spacing.
        boolean[] used = new boolean[width];
        for (int row = top; row < grid.rows(); row++) {
            for (int column = Math.min(width, grid.width(row)) - 1; column >= 0; column--) {
                used[column] = used[column] || !grid.isEmpty(row, column);
            }
        }
        kept = IntStream.range(0, width)
                .filter(column -> used[column] || !entry(names, column).isEmpty())
                .toArray();
        numbers = new NumberColumn(this, origin.dialect().decimal(), origin.separator());
    }

    /** Gives what messages call the table's file. */
    public String source() {
        return origin.name();
    }

    /** Counts the rows of data. */
    public int rows() {
        return grid.rows() - top;
    }

    /** Counts the columns. */
    public int columns() {
        return kept.length;
    }

    /** Gives a column's name, which is empty if it has none. */
    public String name(int column) {
        return entry(names, kept[column]);
    }

    /** Gives a column's name with its unit, for a plot. */
    public String label(int column) {
        String unit = entry(units, kept[column]);
        boolean bare = !unit.isEmpty() && !unit.startsWith("[") && !unit.startsWith("(");
        return (name(column) + " " + (bare ? "[" + unit + "]" : unit)).strip();
    }

    /** Finds a column by name, whatever its case or padding. An exact match comes first. */
    public OptionalInt find(String name) {
        String key = Cells.key(name);
        List<Integer> exact = new ArrayList<>();
        List<Integer> loose = new ArrayList<>();
        List<Integer> second = new ArrayList<>();
        for (int column = 0; column < columns() && !key.isEmpty(); column++) {
            if (name(column).equals(name)) {
                exact.add(column);
            } else if (Cells.key(name(column)).equals(key)) {
                loose.add(column);
            } else if (Cells.key(entry(units, kept[column])).equals(key)) {
                second.add(column);
            }
        }
        List<Integer> found = !exact.isEmpty() ? exact : !loose.isEmpty() ? loose : second;
        if (found.size() > 1) {
            throw new BadUsage(
                    "%s: columns %s and %s are both named '%s'; choose one by its number",
                    source(), found.get(0) + 1, found.get(1) + 1, name);
        }
        return found.isEmpty() ? OptionalInt.empty() : OptionalInt.of(found.get(0));
    }

    /** Finds the column that a user chose, by name, by its number from 1, or by its name without the unit. */
    public int column(String choice) {
        OptionalInt named = find(choice);
        int number = choice.matches("\\d{1,9}") ? Integer.parseInt(choice) : 0;
        boolean counted = number >= 1 && number <= columns();
        if (named.isPresent()) {
            if (counted && named.getAsInt() != number - 1) {
                note("'" + choice + "' is taken as the name of column " + (named.getAsInt() + 1));
            }
            return named.getAsInt();
        }
        if (counted) {
            return number - 1;
        }
        int[] bare = IntStream.range(0, columns())
                .filter(column -> !choice.isBlank()
                        && Cells.key(name(column).split("[(\\[]", 2)[0]).equals(Cells.key(choice)))
                .toArray();
        if (bare.length == 1) {
            return bare[0];
        }
        List<String> known = IntStream.range(0, columns())
                .mapToObj(this::name)
                .filter(name -> !name.isEmpty())
                .toList();
        String hint = Spelling.nearest(choice, number > 0 ? List.of() : known)
                .map(near -> " (did you mean " + Cells.quote(near) + "?)")
                .orElse("");
        String listed = String.join(
                ", ", known.stream().limit(MOST_NAMES_LISTED).map(Cells::quote).toList());
        throw new BadUsage(
                "%s has no column '%s'%s; give a number from 1 to %s%s",
                source(), choice, hint, columns(), known.isEmpty() ? "" : " or a name such as " + listed);
    }

    /** Gives a cell's text. */
    public String cell(int row, int column) {
        return grid.cell(top + row, kept[column]);
    }

    /** Reads a column of numbers, with NaN for the missing ones. */
    public double[] numbers(int column) {
        return numbers.read(column);
    }

    /** Reads a column of numbers, dates, times or terms, whichever it holds. */
    public ColumnValues places(int column) {
        int row = 0;
        while (row < rows() && Cells.isMissing(cell(row, column))) {
            row++;
        }
        String first = row < rows() ? cell(row, column) : "0";
        DateOrder order = origin.dialect().dates();
        if (Numerals.isNumber(first)) {
            if (first.length() == 8 && first.matches("(19|20)\\d\\d(0[1-9]|1[0-2])([0-2]\\d|3[01])")) {
                if (order == DateOrder.YMD) {
                    return DateColumn.read(this, column, order);
                }
                note(first + " is read as a number; give --dates ymd if it is a date");
            } else if (first.length() == 7 && first.matches("(0[1-9]|1[0-2])\\.(19|20)\\d\\d")) {
                note(first + " is read as a number; write it like 2024-01 if it is a month");
            }
        } else if (Dates.isDate(first)) {
            return DateColumn.read(this, column, order);
        } else if (IntStream.range(0, rows()).anyMatch(i -> Terms.isSurelyTerm(cell(i, column)))) {
            return terms(column);
        }
        return new ColumnValues(numbers(column), Unit.NUMBER);
    }

    /** Tells whether a column holds text, and no value at all. */
    public boolean isText(int column) {
        boolean text = false;
        for (int row = 0; row < rows(); row++) {
            if (Cells.isValue(cell(row, column))) {
                return false;
            }
            text |= !Cells.isMissing(cell(row, column));
        }
        return text;
    }

    /** Tells whether the first column only numbers the rows, as pandas, R and surveyors write it. */
    public boolean startsWithRowNumbers() {
        if (columns() < 3 || name(1).isEmpty() || !ROW_LABELS.contains(Cells.key(name(0)))) {
            return false;
        }
        int first = cell(0, 0).equals("0") ? 0 : 1;
        return IntStream.range(0, rows()).allMatch(row -> cell(row, 0).equals(Integer.toString(first + row)));
    }

    /** Tells whether the table could as well be one column of numbers with decimal commas, as in 1,5. */
    public boolean mayBeOneColumn() {
        return origin.separator() == Separator.COMMA
                && origin.dialect().separator() == null
                && origin.dialect().decimal() == null
                && columns() == 2
                && top == 0
                && IntStream.range(0, rows())
                        .allMatch(row -> (cell(row, 0) + "," + cell(row, 1)).matches("-?\\d+,\\d+"));
    }

    /** Names a row as its file has it: "line 7", or "column 7" if the table is transposed. */
    public String place(int row) {
        return (origin.lines() == null ? "line " : "column ") + grid.line(top + row);
    }

    /** Makes the error for a cell. The complaint goes on from the quoted cell, as in "is not a number". */
    public BadData fault(int row, int column, String complaint) {
        int[] lines = origin.lines();
        int along = grid.line(top + row);
        return new BadData(
                "%s, line %s, column %s%s: %s %s",
                source(),
                lines == null ? along : lines[kept[column]],
                lines == null ? kept[column] + 1 : along,
                name(column).isEmpty() ? "" : " (" + Cells.quote(name(column)) + ")",
                Cells.quote(cell(row, column)),
                complaint);
    }

    /** Tells the user of something assumed or left out. */
    public void note(String remark) {
        origin.notes().accept(source() + ": " + remark);
    }

    double plainNumber(int row, int column) {
        return Numerals.plain(grid.text(), grid.start(top + row, kept[column]), grid.end(top + row, kept[column]));
    }

    boolean isTyped(int row, int column) {
        return grid.isTyped(top + row, kept[column]);
    }

    /** Tells whether a cell is text with a mark in it that could be the decimal one. */
    public boolean hasPointOrComma(int row, int column) {
        byte[] text = grid.text();
        int end = grid.end(top + row, kept[column]);
        for (int i = grid.start(top + row, kept[column]); i < end; i++) {
            if (text[i] == '.' || text[i] == ',') {
                return !isTyped(row, column);
            }
        }
        return false;
    }

    /** Reads a column of terms, in years. */
    public ColumnValues terms(int column) {
        double[] years = new double[rows()];
        for (int row = 0; row < years.length; row++) {
            years[row] = Terms.years(cell(row, column));
            if (Double.isNaN(years[row]) && !Cells.isMissing(cell(row, column))) {
                throw fault(row, column, "is not a term like the others; write it like 3 Mo or 10 Yr");
            }
        }
        return new ColumnValues(years, Unit.YEARS);
    }

    private static String entry(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
