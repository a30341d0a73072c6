package dev.batten.app.table.text;

import dev.batten.app.table.cell.Cells;
import java.util.BitSet;

/**
 * The longest regular run of numbers among a file's first rows. It shows what the table's rows look like, and so tells
 * them from the settings above and the remarks below. A doubtful row stays in the table, to be refused there.
 */
public final class NumberBlock {
    /** The rows among which the run is sought. */
    static final int SEARCHED_ROWS = 2000;

    /** Rows that each start with a name of their own are more likely settings, so they only break ties. */
    private static final double WEIGHT_OF_SETTING = 1.0 / SEARCHED_ROWS;

    /** Among the settings, one row in so many may look like data by chance. */
    private static final int CHANCE = 10;

    private static final String STARTS_AS_NUMBER = "(?s)[-+.]*\\d.*";

    private final RawRows grid;
    private final int first;
    private final int rows;
    private final double weight;
    private final BitSet columns;
    private final int lead;

    private NumberBlock(RawRows grid, int first, int rows, double weight) {
        this.grid = grid;
        this.first = first;
        this.rows = rows;
        this.weight = weight;
        columns = rows == 0 ? new BitSet() : values(grid, first);
        lead = columns.nextSetBit(0);
    }

    public static NumberBlock find(RawRows grid) {
        NumberBlock best = new NumberBlock(grid, 0, 0, 0);
        int limit = Math.min(grid.rows(), SEARCHED_ROWS);
        for (int row = 0; row < limit && !best.isLong(); ) {
            int end = row + 1;
            if (isNumeric(grid, row)) {
                NumberBlock run = new NumberBlock(grid, row, 1, 0);
                double weight = run.weightOf(row);
                for (; end < limit && weight < Layout.HEAD_ROWS && run.isLike(end); end++) {
                    weight += run.weightOf(end);
                }
                // A single row shows no rule, and of equal runs the later is below the settings.
                weight = end - row == 1 ? WEIGHT_OF_SETTING / 2 : weight;
                best = weight >= best.weight ? new NumberBlock(grid, row, end - row, weight) : best;
            }
            row = end;
        }
        return best;
    }

    /** Tells whether a row has two values, or one and no text. */
    static boolean isNumeric(RawRows grid, int row) {
        int values = values(grid, row).cardinality();
        for (int column = 0; values == 1 && column < judged(grid, row); column++) {
            if (isText(grid.cell(row, column))) {
                return false;
            }
        }
        return values > 0;
    }

    /** Tells whether a row has a value and shares its label with a neighbour, as no setting does. */
    static boolean isOfSeries(RawRows grid, int row) {
        String label = grid.cell(row, 0);
        if (!isText(label)) {
            return false;
        }
        String next = grid.cell(row, 1);
        for (int other = row == 0 ? 1 : row - 1; other <= row + 1 && other < grid.rows(); other += 2) {
            if (Math.max(grid.width(row), grid.width(other)) > 2
                    && label.equals(grid.cell(other, 0))
                    && (next.equals(grid.cell(other, 1)) || !isText(next))) {
                return !values(grid, row).isEmpty();
            }
        }
        return false;
    }

    /** Tells whether the run is so long that no other need be sought. */
    boolean isLong() {
        return weight >= Layout.HEAD_ROWS;
    }

    /** Of two readings of the same text, tells whether this one finds more values in a regular run. */
    boolean outweighs(NumberBlock other) {
        return weight * Math.min(2, columns.cardinality()) > other.weight * Math.min(2, other.columns.cardinality());
    }

    /** Gives the row above which there are no data, or 0 if that is in doubt. */
    int start() {
        if (rows < 2) {
            return 0;
        }
        int start = first;
        while (start > 0 && (!isHeading(start - 1) || (start > 1 && isLike(start - 2)))) {
            start--;
        }
        return hasDataAbove(start) ? 0 : start;
    }

    /** Tells whether more rows above a place look like data than chance would give, or two in a row do. */
    private boolean hasDataAbove(int start) {
        int count = 0;
        boolean previous = false;
        for (int row = 0; row < start; row++) {
            BitSet values = values(grid, row);
            boolean like = isLike(row) || (isAsWide(row) && isOfSeries(grid, row));
            boolean sure = (like || (values.nextSetBit(0) == lead && sharesValues(values))) && weightOf(row) == 1;
            // With no header of its own, the block more likely goes on from such a row.
            if (sure && (previous || !isAsWide(start - 1))) {
                return true;
            }
            count += like || sure ? 1 : 0;
            previous = sure;
        }
        return count * CHANCE > start;
    }

    /** Tells whether at least two of a row's values stand within the block's width. */
    private boolean sharesValues(BitSet values) {
        return values.get(0, grid.usedWidth(first)).cardinality() > 1;
    }

    /** Gives the row at which the remarks below the table start, or the number of rows if there are none. */
    public int end() {
        int end = grid.rows();
        while (rows > 1 && end > first + rows && !mayBeData(end - 1) && !isSpoilt(end - 1)) {
            end--;
        }
        while (end < grid.rows() && !startsRemark(end)) {
            end++;
        }
        return end;
    }

    /** Finds the titles and headers of later blocks: the rows between a blank line and the next row of data. */
    public BitSet headings(int data) {
        BitSet headings = new BitSet();
        for (int row = data + 1; rows > 0 && row < grid.rows(); row++) {
            headings.set(row, (grid.followsBlank(row) || headings.get(row - 1)) && !mayBeData(row));
        }
        return headings;
    }

    private double weightOf(int row) {
        return lead > 0 && isText(grid.cell(row, 0)) && !isOfSeries(grid, row) ? WEIGHT_OF_SETTING : 1;
    }

    private boolean isLike(int row) {
        if (!isAsWide(row)) {
            return false;
        }
        BitSet values = values(grid, row);
        return values.nextSetBit(0) == lead && (values.cardinality() > 1 || isNumeric(grid, row));
    }

    private boolean isAsWide(int row) {
        return grid.width(row) == grid.width(first) || grid.usedWidth(row) == grid.usedWidth(first);
    }

    private boolean isHeading(int row) {
        BitSet values = values(grid, row);
        if ((grid.width(first) > 2 && isOfSeries(grid, row)) || (isAsWide(row) && values.cardinality() > 1)) {
            return false;
        }
        return isText(grid.cell(row, lead)) || (hasTextForValue(row) && !values.intersects(columns));
    }

    private boolean hasTextForValue(int row) {
        for (int column = lead; column >= 0; column = columns.nextSetBit(column + 1)) {
            if (isText(grid.cell(row, column))) {
                return true;
            }
        }
        return false;
    }

    /** Lets through what a misprint, a gap or a name among numbered labels makes of a row. */
    private boolean mayBeData(int row) {
        BitSet values = values(grid, row);
        if (!hasTextForValue(row)) {
            return !values.isEmpty() || grid.width(row) > 1 || !isText(grid.cell(row, 0));
        }
        boolean several = values.cardinality() > 1;
        // A run of lone numbers may be no more than titles, so it makes no remark of a point.
        return isOfSeries(grid, row)
                || sharesValues(values)
                || (several && grid.usedWidth(first) == 1)
                || (isAsWide(row) ? values.get(lead) || several : values.get(lead) && several);
    }

    /** Tells whether a row starts with a number gone wrong. A footnote may start with a number too, but has words. */
    private boolean isSpoilt(int row) {
        String cell = grid.cell(row, lead);
        return Cells.isSpoilt(cell)
                || (cell.matches(STARTS_AS_NUMBER)
                        && !String.join(" ", grid.row(row)).matches("(?s).*\\p{L}{3}.*"));
    }

    /** Straight under the table, a remark must start with no number, and differ from a row in more than one cell. */
    private boolean startsRemark(int row) {
        return grid.followsBlank(row)
                || (grid.usedWidth(first) > 1
                        && !grid.cell(row, 0).matches(STARTS_AS_NUMBER)
                        && (values(grid, row).isEmpty() || (!isAsWide(row) && !isNumeric(grid, row))));
    }

    /** Marks the cells that hold a value, among the first of a row. */
    public static BitSet values(RawRows grid, int row) {
        BitSet values = new BitSet();
        for (int column = judged(grid, row) - 1; column >= 0; column--) {
            values.set(column, grid.isValue(row, column));
        }
        return values;
    }

    private static int judged(RawRows grid, int row) {
        return Math.min(grid.width(row), Layout.HEAD_ROWS);
    }

    static boolean isText(String cell) {
        return !Cells.isMissing(cell) && !Cells.isValue(cell);
    }
}
