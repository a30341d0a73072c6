package dev.batten.app.table.text;

import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Numerals;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a table's data start, and which rows above them name the columns. A row with a value in it is never dropped
 * from below the header, so a misprint in the first row is an error like any other.
 *
 * @param header the row of names, or -1
 * @param units the row of units, or -1
 * @param data the first row of data
 */
public record Layout(int header, int units, int data) {
    /** The rows from which the form of a table is judged. */
    public static final int HEAD_ROWS = 200;

    private static final int LONGEST_UNIT = 10;

    /** Takes the user's word on the first row. */
    public static Layout given(boolean hasHeader) {
        return hasHeader ? new Layout(0, -1, 1) : new Layout(-1, -1, 0);
    }

    /** Reads from the top, and from the block only if that would take some of the settings above it for data. */
    public static Layout find(RawRows grid, NumberBlock block) {
        Layout whole = from(grid, 0);
        int start = block.start();
        return whole.data >= start ? whole : from(grid, start);
    }

    private static Layout from(RawRows grid, int start) {
        int data = start;
        int head = Math.min(grid.rows(), data + HEAD_ROWS);
        List<Integer> numeric = valueColumns(grid, Math.max(data, head / 2), head);
        while (data < head && (!isData(grid, data, numeric) || holdsNoPoint(grid, data, numeric, head))) {
            data++;
        }
        if (data == head) {
            data = hasValue(grid, 0, numeric) ? 0 : 1;
            return new Layout(data - 1, -1, data);
        }
        int width = grid.usedWidth(data);
        while (data > 0 && belongsToData(grid, data - 1, numeric, width)) {
            data--;
        }
        if (isCount(grid, data)) {
            return new Layout(-1, -1, data + 1);
        }
        data += namesPeriods(grid, data) ? 1 : 0;
        int last = data - 1;
        if (last < 0 || isSetting(grid, last, numeric, width) || isUnderlined(grid, last, width)) {
            return new Layout(-1, -1, data);
        }
        if (last > 0
                && filled(grid, last - 1) >= Math.max(filled(grid, last), Math.min(2, width))
                && isUnits(grid, last)
                && !(grid.followsRule(data) && (hasValue(grid, last, numeric) || grid.width(last - 1) < width))
                && !(grid.width(last - 1) < width && (grid.followsRule(last) || filled(grid, last) == 1))
                && !followsItsLike(grid, last - 1)) {
            return new Layout(last - 1, last, data);
        }
        boolean names =
                filled(grid, last) >= Math.min(2, width) || (grid.isEmpty(last, 0) && grid.width(last) >= width);
        return new Layout(names ? last : -1, -1, data);
    }

    /** Tells a title with a rule under it from a header: it is too short, and is not made of names alone. */
    private static boolean isUnderlined(RawRows grid, int row, int width) {
        return grid.followsRule(row + 1)
                && grid.width(row) < width
                && !grid.row(row).stream().allMatch(NumberBlock::isText);
    }

    /** Finds the columns that hold mostly values in the lower half of the head, clear of any titles. */
    private static List<Integer> valueColumns(RawRows grid, int half, int head) {
        int width = 0;
        BitSet numbers = new BitSet();
        for (int row = half; row < head; row++) {
            numbers.set(row, !NumberBlock.values(grid, row).isEmpty());
            width = Math.max(width, Math.min(grid.width(row), HEAD_ROWS));
        }
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int values = 0;
            int others = 0;
            for (int row = half; row < head; row++) {
                String cell = grid.cell(row, column);
                boolean amongValues = numbers.get(row);
                if (Cells.isValue(cell)) {
                    values++;
                } else if (!(amongValues ? Cells.isMissing(cell) : Cells.isBlankOrNa(cell))) {
                    others++;
                }
            }
            if (values > 0 && values >= others) {
                columns.add(column);
            }
        }
        return columns;
    }

    private static boolean isData(RawRows grid, int row, List<Integer> numeric) {
        for (int column : numeric) {
            if (!isValue(grid, row, column) && !Cells.isMissing(grid.cell(row, column))) {
                return false;
            }
        }
        // A lone year or date above a header is a title.
        boolean title = numeric.size() > 1
                && filled(grid, row) == 1
                && row + 1 < grid.rows()
                && (row == 0 || filled(grid, row - 1) == 1)
                && filled(grid, row + 1) > 1
                && !hasValue(grid, row + 1, numeric);
        return hasValue(grid, row, numeric) && !title;
    }

    /** A short row with a single value is data only if it adjoins the rest. Further up it is a title. */
    private static boolean holdsNoPoint(RawRows grid, int row, List<Integer> numeric, int head) {
        return numeric.size() > 1
                && grid.usedWidth(row) < grid.usedWidth(head - 1)
                && countValues(grid, row, numeric) == 1;
    }

    /** Tells a faulty or empty row of data from a header, which may have numbers for names, as in "age,5,50,95". */
    private static boolean belongsToData(RawRows grid, int row, List<Integer> numeric, int width) {
        String lead = grid.cell(row, numeric.get(0));
        if (!hasValue(grid, row, numeric)) {
            return isSpoilt(grid, row, numeric, width)
                    || (numeric.stream().allMatch(column -> Cells.isBlankOrNa(grid.cell(row, column)))
                            && (row > 0 || !lead.isEmpty())
                            && grid.width(row) >= width
                            && (filled(grid, row) > 1 || !lead.isEmpty()));
        }
        boolean worded =
                grid.width(row) < width && grid.row(row).stream().skip(1).anyMatch(NumberBlock::isText);
        if (worded && isUnderlined(grid, row, width)) {
            return false;
        }
        boolean named =
                !Cells.isMissing(lead) && Character.isLetter(lead.charAt(0)) && !isValue(grid, row, numeric.get(0));
        if (!named && !Labels.isBare(grid, row)) {
            return true;
        }
        if (Math.max(width, grid.width(grid.rows() - 1)) > 2 && NumberBlock.isOfSeries(grid, row) && !worded) {
            return true;
        }
        if (isSetting(grid, row, numeric, width) || (grid.followsRule(row + 1) && !grid.followsRule(row + 2))) {
            return false;
        }
        if (Labels.isPoint(grid, row)) {
            return true;
        }
        boolean unbroken = true;
        for (int above = row - 1; above >= 0; above--) {
            boolean values = hasValue(grid, above, numeric);
            if ((!values && filled(grid, above) >= width)
                    || (unbroken
                            && grid.followsRule(above + 1)
                            && grid.usedWidth(above) >= width
                            && grid.usedWidth(above) <= Math.max(width, grid.width(grid.rows() - 1)))) {
                return true;
            }
            // A header of numbers is known by its rule, and nothing but points stands between it and this row.
            unbroken &= countValues(grid, above, numeric) > 1;
            // Past a setting, what looks like a header is none.
            if (values
                    && grid.width(above) != grid.width(row)
                    && grid.usedWidth(above) != width
                    && countValues(grid, above, numeric) == 1
                    && isLettered(grid, above)) {
                return false;
            }
        }
        return false;
    }

    /** Tells a first row with no sound value from units: by a number gone wrong, or by the name of a series. */
    private static boolean isSpoilt(RawRows grid, int row, List<Integer> numeric, int width) {
        if (row == 0 || filled(grid, row - 1) < width || hasValue(grid, row - 1, numeric)) {
            return false;
        }
        String label = grid.cell(row, 0);
        return numeric.stream().allMatch(column -> Cells.isSpoilt(grid.cell(row, column)))
                || (numeric.get(0) > 0
                        && !label.isEmpty()
                        && IntStream.range(row + 1, Math.min(grid.rows(), row + HEAD_ROWS))
                                .anyMatch(below -> grid.cell(below, 0).equals(label)
                                        && grid.width(below) >= grid.usedWidth(row)
                                        && hasValue(grid, below, numeric)));
    }

    /** Tells the last of several names with values, which is neither a header nor a single misprint. */
    private static boolean isSetting(RawRows grid, int row, List<Integer> numeric, int width) {
        return numeric.get(0) == 0
                && (width == 2 || grid.width(row) < width)
                && filled(grid, row) == 2
                && followsItsLike(grid, row)
                && !standsUnderHeader(grid, row, numeric, width);
    }

    /** Tells whether a run of like rows holds the file's first values, and has a name for each column above it. */
    private static boolean standsUnderHeader(RawRows grid, int row, List<Integer> numeric, int width) {
        int top = row;
        while (followsItsLike(grid, top)) {
            top--;
        }
        return top > 0
                && filled(grid, top - 1) >= width
                && IntStream.range(0, top).noneMatch(above -> hasValue(grid, above, numeric));
    }

    /** Tells whether a row and the one above are equally wide, and each a name and then a number. */
    private static boolean followsItsLike(RawRows grid, int row) {
        return row > 0
                && grid.usedWidth(row) == grid.usedWidth(row - 1)
                && IntStream.of(row - 1, row)
                        .allMatch(any -> isLettered(grid, any) && Numerals.isNumber(grid.cell(any, 1)));
    }

    /** Tells a lone number above the data that counts their rows. */
    private static boolean isCount(RawRows grid, int row) {
        return row + 1 < grid.rows()
                && grid.width(row) == 1
                && grid.width(row + 1) > 1
                && (row == 0 || filled(grid, row - 1) == 1)
                && grid.cell(row, 0).equals(Integer.toString(grid.rows() - row - 1));
    }

    private static boolean isLettered(RawRows grid, int row) {
        String first = grid.cell(row, 0);
        return !Cells.isMissing(first)
                && Character.isLetter(first.charAt(0))
                && !Cells.isValue(first)
                && !NumberBlock.isOfSeries(grid, row);
    }

    /** Tells a first row of dates or terms above numbers, as in ",2020-01,2020-02". */
    private static boolean namesPeriods(RawRows grid, int row) {
        boolean names = false;
        for (int column = 0; row == 0 && grid.rows() > 1 && column < grid.width(0); column++) {
            if (Numerals.isNumber(grid.cell(0, column))) {
                return false;
            }
            names |= Cells.isValue(grid.cell(0, column)) && Numerals.isNumber(grid.cell(1, column));
        }
        return names;
    }

    /** In a column that ends in numbers, a period such as 2020Q1 or Jan-20 is a name or a title. */
    private static boolean isValue(RawRows grid, int row, int column) {
        String cell = grid.cell(row, column);
        if (Numerals.isNumber(cell) || !Cells.isValue(cell) || !Dates.isPeriod(cell)) {
            return Cells.isValue(cell);
        }
        int excess = 0;
        for (int below = Math.max(row + 1, grid.rows() - HEAD_ROWS); below < grid.rows(); below++) {
            String other = grid.cell(below, column);
            excess += Numerals.isNumber(other) ? 1 : Dates.isPeriod(other) ? -1 : 0;
        }
        return excess <= 0;
    }

    private static boolean hasValue(RawRows grid, int row, List<Integer> numeric) {
        return countValues(grid, row, numeric) > 0;
    }

    private static int countValues(RawRows grid, int row, List<Integer> numeric) {
        int count = 0;
        for (int column : numeric) {
            count += isValue(grid, row, column) ? 1 : 0;
        }
        return count;
    }

    /** Units are short or in brackets, and stand under a row of their own width. */
    private static boolean isUnits(RawRows grid, int row) {
        return grid.width(row - 1) >= grid.usedWidth(row)
                && grid.row(row).stream()
                        .allMatch(
                                cell -> cell.length() <= LONGEST_UNIT || cell.startsWith("[") || cell.startsWith("("));
    }

    public static int filled(RawRows grid, int row) {
        int count = 0;
        for (int column = 0; column < grid.width(row); column++) {
            count += grid.isEmpty(row, column) ? 0 : 1;
        }
        return count;
    }
}
