package dev.batten.app.table.text;

import dev.batten.app.table.cell.Dialect.Decimal;
import dev.batten.app.table.cell.Numerals;
import java.util.stream.IntStream;

/**
 * Judges the top of a table whose first column labels some points by numbers and others by names. There a number is no
 * sign of data, and a name no sign of a header, so the other cells decide.
 */
final class Labels {
    /** Steps that agree to this share, over so many rows or a whole table of three, are no accident. */
    private static final int EVEN_ROWS = 4;

    private static final double EVEN = 1e-6;

    private Labels() {}

    /** Tells whether a row holds no more than such a label, as a title may. */
    static boolean isBare(RawRows grid, int row) {
        return grid.usedWidth(row) == 1 && namedBelow(grid, row + 1).findAny().isPresent();
    }

    /** Tells a named point from a header of numbers: by a like name further down, even steps, or a header above. */
    static boolean isPoint(RawRows grid, int row) {
        if (!holdsPoint(grid, row)) {
            return false;
        }
        String form = form(grid, row);
        int first = NumberBlock.values(grid, row).nextSetBit(0);
        if (namedBelow(grid, row).anyMatch(below -> form(grid, below).equals(form))
                || startsEvenSteps(grid, row, first)) {
            return true;
        }
        for (int above = row - 1; above >= 0 && grid.width(above) == grid.width(row); above--) {
            if (!grid.isValue(above, first)) {
                return NumberBlock.isText(grid.cell(above, first))
                        && (above < row - 1 || namedBelow(grid, row).findAny().isPresent());
            }
        }
        return false;
    }

    private static boolean startsEvenSteps(RawRows grid, int row, int column) {
        double[] x = IntStream.range(row, Math.min(grid.rows(), row + EVEN_ROWS))
                .mapToDouble(any -> Numerals.parse(grid.cell(any, column), Decimal.POINT))
                .toArray();
        return column > 0
                && x.length > 2
                && IntStream.range(2, x.length).allMatch(i -> Math.abs((x[i] - x[i - 1]) / (x[1] - x[0]) - 1) < EVEN);
    }

    /** Finds the named points below a row that follow another point, as no header does. */
    private static IntStream namedBelow(RawRows grid, int row) {
        return IntStream.range(row + 1, Math.min(grid.rows(), row + Layout.HEAD_ROWS))
                .filter(below -> NumberBlock.isText(grid.cell(below, 0))
                        && holdsPoint(grid, below)
                        && holdsPoint(grid, below - 1));
    }

    /** Tells whether a row has two values, or a value and a gap, beside its first cell. */
    private static boolean holdsPoint(RawRows grid, int row) {
        int values = NumberBlock.values(grid, row).get(1, Layout.HEAD_ROWS).cardinality();
        return values > 1
                || (values == 1
                        && grid.isValue(row, 1)
                        && grid.width(row) > 2
                        && !NumberBlock.isText(grid.cell(row, 2)));
    }

    private static String form(RawRows grid, int row) {
        return grid.cell(row, 0).replaceAll("\\d+", "0");
    }
}
