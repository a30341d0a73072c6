package dev.batten.app.table.text;

import dev.batten.app.table.cell.Cells;
import java.util.BitSet;
import java.util.stream.IntStream;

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
        return values > 1 || (values == 1 && judged(grid, row).noneMatch(column -> isText(grid.cell(row, column))));
    }

    /** Tells whether a row has a value and shares its label with a neighbour, as no setting does. */
    static boolean isOfSeries(RawRows grid, int row) {
        String label = grid.cell(row, 0);
        String next = grid.cell(row, 1);
        return IntStream.of(row - 1, row + 1)
                        .filter(other ->
                                other >= 0 && other < grid.rows() && Math.max(grid.width(row), grid.width(other)) > 2)
                        .anyMatch(other -> label.equals(grid.cell(other, 0))
                                && (next.equals(grid.cell(other, 1)) || !isText(next)))
                && isText(label)
                && !values(grid, row).isEmpty();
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
        return IntStream.range(0, start)
                                        .filter(row -> isLike(row) || (isAsWide(row) && isOfSeries(grid, row)))
                                        .count()
                                * CHANCE
                        <= start
                ? start
                : 0;
    }

    /** Gives the row at which the remarks below the table start, or the number of rows if there are none. */
    public int end() {
        int end = grid.rows();
        while (rows > 1 && end > first + rows && !mayBeData(end - 1)) {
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
        return isAsWide(row) && values(grid, row).nextSetBit(0) == lead && isNumeric(grid, row);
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
        return columns.stream().anyMatch(column -> isText(grid.cell(row, column)));
    }

    /** Lets through what a misprint, a gap or a name among numbered labels makes of a row. */
    private boolean mayBeData(int row) {
        BitSet values = values(grid, row);
        if (!hasTextForValue(row)) {
            return !values.isEmpty() || grid.width(row) > 1 || !isText(grid.cell(row, 0));
        }
        boolean several = values.cardinality() > 1;
        return isOfSeries(grid, row) || (isAsWide(row) ? values.get(lead) || several : values.get(lead) && several);
    }

    /** Straight under the table, a remark must start with no number, and differ from a row in more than one cell. */
    private boolean startsRemark(int row) {
        return grid.followsBlank(row)
                || (grid.usedWidth(first) > 1
                        && !grid.cell(row, 0).matches("(?s)[-+.]*\\d.*")
                        && (values(grid, row).isEmpty() || (!isAsWide(row) && !isNumeric(grid, row))));
    }

    private static BitSet values(RawRows grid, int row) {
        BitSet values = new BitSet();
        judged(grid, row).forEach(column -> values.set(column, Cells.isValue(grid.cell(row, column))));
        return values;
    }

    private static IntStream judged(RawRows grid, int row) {
        return IntStream.range(0, Math.min(grid.width(row), Layout.HEAD_ROWS));
    }

    private static boolean isText(String cell) {
        return !Cells.isMissing(cell) && !Cells.isValue(cell);
    }
}
