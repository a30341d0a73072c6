package dev.batten.app.table.text;

import dev.batten.app.table.cell.Cells;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    static final int HEAD_ROWS = 200;

    private static final int LONGEST_UNIT = 10;

    public static Layout find(RawRows grid, @Nullable Boolean hasHeader) {
        if (hasHeader != null) {
            return hasHeader ? new Layout(0, -1, 1) : new Layout(-1, -1, 0);
        }
        List<Integer> numeric = valueColumns(grid);
        int head = Math.min(grid.rows(), HEAD_ROWS);
        int data = 0;
        while (data < head && !isData(grid, data, numeric)) {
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
        int last = data - 1;
        if (last < 0) {
            return new Layout(-1, -1, data);
        }
        if (last > 0
                && filled(grid, last - 1) >= Math.max(filled(grid, last), Math.min(2, width))
                && isUnits(grid, last)) {
            return new Layout(last - 1, last, data);
        }
        return new Layout(filled(grid, last) >= Math.min(2, width) || grid.isEmpty(last, 0) ? last : -1, -1, data);
    }

    /** Finds the columns that hold mostly values in the lower half of the head, clear of any titles. */
    private static List<Integer> valueColumns(RawRows grid) {
        int head = Math.min(grid.rows(), HEAD_ROWS);
        int width = 0;
        for (int row = head / 2; row < head; row++) {
            width = Math.max(width, Math.min(grid.width(row), HEAD_ROWS));
        }
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int values = 0;
            int others = 0;
            for (int row = head / 2; row < head; row++) {
                String cell = grid.cell(row, column);
                if (Cells.isValue(cell)) {
                    values++;
                } else if (!Cells.isMissing(cell)) {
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
            String cell = grid.cell(row, column);
            if (!Cells.isValue(cell) && !Cells.isMissing(cell)) {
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

    /** Tells a faulty or empty row of data from a header, which may have numbers for names, as in "age,5,50,95". */
    private static boolean belongsToData(RawRows grid, int row, List<Integer> numeric, int width) {
        String lead = grid.cell(row, numeric.get(0));
        if (!hasValue(grid, row, numeric)) {
            return numeric.stream().allMatch(column -> Cells.isMissing(grid.cell(row, column)))
                    && (row > 0 || !lead.isEmpty())
                    && grid.width(row) >= width
                    && (filled(grid, row) > 1 || !lead.isEmpty());
        }
        if (lead.isEmpty() || !Character.isLetter(lead.charAt(0)) || Cells.isValue(lead) || Cells.isMissing(lead)) {
            return true;
        }
        for (int above = 0; above < row; above++) {
            if (filled(grid, above) >= width && !hasValue(grid, above, numeric)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasValue(RawRows grid, int row, List<Integer> numeric) {
        for (int column : numeric) {
            if (Cells.isValue(grid.cell(row, column))) {
                return true;
            }
        }
        return false;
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
