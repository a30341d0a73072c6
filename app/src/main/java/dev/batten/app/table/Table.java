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
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of data under optional names. Rows and columns count from 0, and a column is parsed only when asked for. */
public final class Table {
    private static final int MOST_NAMES_LISTED = 30;
    private static final Pattern COMPACT_DATE = Pattern.compile(
            "(1[89]|20)\\d\\d(0[1-9]|1[0-2])(([0-2]\\d|3[01])([T ]?([01]\\d|2[0-4])([0-5]\\d){0,2}Z?)?)?");
    private static final List<String> ROW_LABELS = List.of("", "id", "index", "no", "no.", "nr", "nr.", "point", "pt");

    /** Where a table came from. A transposed one has the file's line for each of its columns. */
    @SuppressWarnings("ArrayRecordComponent")
    record Origin(
            String name,
            String source,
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
    private boolean countsEmpty = true;

    Table(Origin origin, RawRows grid, int top, int width, List<String> names, List<String> units) {
        this.origin = origin;
        this.grid = grid;
        this.top = top;
        this.names = names;
        this.units = units;
        // Nameless, empty columns are only spacing.
        boolean[] used = new boolean[width];
        int unused = width;
        for (int row = top; row < grid.rows() && unused > 0; row++) {
            for (int column = Math.min(width, grid.width(row)) - 1; column >= 0; column--) {
                if (!used[column] && !grid.isEmpty(row, column)) {
                    used[column] = true;
                    unused--;
                }
            }
        }
        kept = IntStream.range(0, width)
                .filter(column -> used[column] || !entry(names, column).isEmpty())
                .toArray();
        numbers = new NumberColumn(this, origin.dialect(), origin.separator());
    }

    /** Gives what messages call the table's file. */
    public String source() {
        return origin.source();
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

    /** Gives the number by which the user knows a column: its place in the file, from 1. */
    public int number(int column) {
        return (countsEmpty ? kept[column] : column) + 1;
    }

    /** Takes all of a command's choices of columns. If one would name an empty column, none of them counts those. */
    public void expect(List<String> choices) {
        countsEmpty = true;
        for (String choice : choices) {
            int number = numberIn(choice);
            countsEmpty &= number < 1
                    || number > columns()
                    || Arrays.binarySearch(kept, number - 1) >= 0
                    || exactly(choice).isPresent();
        }
    }

    /** Finds a column by name, whatever its case or padding, or else by its name without the unit. */
    public OptionalInt find(String name) {
        OptionalInt exact = exactly(name);
        int[] bare = IntStream.range(0, columns())
                .filter(column -> Cells.isWithUnit(name(column), name))
                .toArray();
        return exact.isEmpty() && bare.length == 1 ? OptionalInt.of(bare[0]) : exact;
    }

    /** Gives the first column with one of some customary names, with or without a unit, or else -1. */
    public int first(String... names) {
        for (String name : names) {
            int best = -1;
            int closest = 0;
            for (int column = 0; column < columns(); column++) {
                int likeness = likeness(column, name);
                if (likeness > closest) {
                    best = column;
                    closest = likeness;
                }
            }
            if (best >= 0) {
                return best;
            }
        }
        return -1;
    }

    /** Ranks how well a column answers to a customary name, from 0 for not at all. */
    private int likeness(int column, String name) {
        if (Cells.key(name(column)).equals(name)) {
            return name(column).equals(name) ? 4 : 3;
        }
        if (Cells.isWithUnit(name(column), name)) {
            return 2;
        }
        return Cells.key(entry(units, kept[column])).equals(name) && name.matches("[xyz]") ? 1 : 0;
    }

    private static int numberIn(String choice) {
        return choice.matches("\\d{1,9}") ? Integer.parseInt(choice) : 0;
    }

    /** Gives the column with a number, or -1. */
    private int numbered(int number) {
        int inFile = countsEmpty ? Arrays.binarySearch(kept, number - 1) : -1;
        return inFile >= 0 ? inFile : number <= columns() ? number - 1 : -1;
    }

    private OptionalInt exactly(String name) {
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
                    source(), number(found.get(0)), number(found.get(1)), name);
        }
        return found.isEmpty() ? OptionalInt.empty() : OptionalInt.of(found.get(0));
    }

    /** Finds the column that a user chose, by name, by its number from 1, or by its name without the unit. */
    public int column(String choice) {
        int number = numberIn(choice);
        int counted = numbered(number);
        OptionalInt named = counted < 0 ? find(choice) : exactly(choice);
        if (named.isPresent()) {
            if (counted >= 0 && named.getAsInt() != counted) {
                note("'" + choice + "' is taken as the name of column " + number(named.getAsInt()));
            }
            return named.getAsInt();
        }
        if (counted >= 0) {
            if (kept[counted] != counted && number <= columns()) {
                note("column " + number + (name(counted).isEmpty() ? "" : " is " + Cells.quote(name(counted)) + ", and")
                        + " is counted " + (counted == number - 1 ? "without" : "with")
                        + " the empty columns before it");
            }
            return counted;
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
                source(), choice, hint, number(columns() - 1), known.isEmpty() ? "" : " or a name such as " + listed);
    }

    /** Gives a cell's text. */
    public String cell(int row, int column) {
        return grid.cell(top + row, kept[column]);
    }

    /** Tells whether a cell is written just as the one above it. */
    public boolean repeats(int row, int column) {
        return row > 0 && grid.repeats(top + row, kept[column]);
    }

    /** Reads a column of numbers, with NaN for the missing ones. */
    public double[] numbers(int column) {
        return numbers.read(column, true);
    }

    /** Reads {@link #numbers} for a caller that refuses gaps, so that no error advises one. */
    public double[] neededNumbers(int column) {
        return numbers.read(column, false);
    }

    /** Reads a column of numbers, dates, times or terms, whichever it holds. */
    public ColumnValues places(int column) {
        String first = firstCell(column);
        if (COMPACT_DATE.matcher(first).matches() && isCompactDates(column)) {
            if (origin.dialect().dates() == DateOrder.YMD) {
                return places(column, -1);
            }
            if (Numerals.isNumber(first)) {
                note(first + " is read as a number; give --dates ymd if it is a "
                        + (first.length() == 6 ? "month" : "date"));
            } else {
                throw fault(0, column, "is not a number; give --dates ymd if it is a date");
            }
        } else if (Numerals.isNumber(first)) {
            if (name(column).matches("(?i)(date|datum|fecha)(.?time)?") && first.matches("[2-5]\\d{4}([.,]\\d+)?")) {
                note(first + " is read as a number; if it is a spreadsheet's count of days, save the column as dates");
            } else if (first.length() == 7 && first.matches("(0[1-9]|1[0-2])\\.(19|20)\\d\\d")) {
                note(first + " is read as a number; write it like 2024-01 if it is a month");
            }
        } else if (Dates.isDate(first)) {
            return places(column, -1);
        } else if (IntStream.range(0, rows()).anyMatch(i -> Terms.isSurelyTerm(cell(i, column)))) {
            return terms(column);
        }
        return new ColumnValues(numbers(column), Unit.NUMBER);
    }

    /** Reads a column of dates, and adds the times of another unless that is -1. */
    public ColumnValues places(int column, int timeColumn) {
        return DateColumn.read(this, column, timeColumn, origin.dialect());
    }

    /** Tells whether a column holds dates alone, and the next one times alone. */
    public boolean hasTimesAfter(int column) {
        if (column + 1 >= columns()) {
            return false;
        }
        String cell = firstCell(column);
        String text = origin.dialect().dates() == DateOrder.YMD ? DateColumn.hyphenated(cell) : cell;
        Dates.Stamp date = Numerals.isNumber(text) ? null : Dates.parse(text);
        return date != null
                && date.hasDate()
                && date.seconds() == 0
                && !date.zoned()
                && Dates.isDate("2000-01-01 " + firstCell(column + 1));
    }

    /** Gives the first cell of a column that is not missing, or "0". */
    public String firstCell(int column) {
        for (int row = 0; row < rows(); row++) {
            if (!Cells.isMissing(cell(row, column))) {
                return cell(row, column);
            }
        }
        return "0";
    }

    /** Eight digits like 20240131 are telling. Any other length may be a plain number, unless every row is like it. */
    private boolean isCompactDates(int column) {
        int length = firstCell(column).length();
        return IntStream.range(0, rows())
                .mapToObj(row -> cell(row, column))
                .filter(cell -> !Cells.isMissing(cell))
                .limit(length == 8 ? 1 : rows())
                .allMatch(cell ->
                        cell.length() == length && COMPACT_DATE.matcher(cell).matches());
    }

    /** Tells whether a blank line or a heading parts a row from the one before. */
    public boolean startsBlock(int row) {
        return row > 0 && origin.lines() == null && grid.followsBlank(top + row);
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
        origin.notes().accept(origin.name() + ": " + remark);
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
