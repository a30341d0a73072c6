package dev.batten.app.table.text;

import dev.batten.app.fault.BadData;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.cell.Dialect.Decimal;
import dev.batten.app.table.cell.Dialect.Separator;
import dev.batten.app.table.cell.Numerals;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a table's separator: the one that cuts most of the first rows into whole values. */
public final class Separators {
    /** So few lines above a block are a title, and have their say in the choice. */
    private static final int MOST_TITLES = 3;

    private Separators() {}

    /** Judges by the rows from the longest block of numbers on, since the settings above may be written otherwise. */
    public static Separator find(byte[] head, Dialect dialect) {
        Separator likely = best(head, dialect, dialect.skip());
        if (dialect.transpose() || dialect.header() != null) {
            return likely;
        }
        // A plain table shows a long run at once.
        RawRows grid = trial(head, likely, dialect.skip(), 2 * Layout.HEAD_ROWS);
        NumberBlock usual = NumberBlock.find(grid);
        if (!usual.isLong() && grid.rows() == 2 * Layout.HEAD_ROWS) {
            grid = trial(head, likely, dialect.skip(), NumberBlock.SEARCHED_ROWS);
            usual = NumberBlock.find(grid);
        }
        NumberBlock longest = usual;
        for (Separator separator : Separator.values()) {
            if (separator != likely && !longest.isLong() && contains(head, separator)) {
                RawRows other = trial(head, separator, dialect.skip(), NumberBlock.SEARCHED_ROWS);
                NumberBlock block = NumberBlock.find(other);
                if (block.outweighs(longest)) {
                    longest = block;
                    grid = other;
                }
            }
        }
        // The row above the block may be its header, which helps to tell how tabs are used.
        int top = longest.start() - 1;
        boolean settings = top > (longest.outweighs(usual) ? 0 : MOST_TITLES);
        if (!settings) {
            return likely;
        }
        int skip = grid.line(top) - 1;
        Separator own = best(head, dialect, skip);
        return areAlike(trial(head, likely, skip, Layout.HEAD_ROWS), trial(head, own, skip, Layout.HEAD_ROWS))
                ? likely
                : own;
    }

    /** Tells whether a second reading changes nothing in a table. Its first row is a title if it is too short. */
    private static boolean areAlike(RawRows first, RawRows second) {
        return first.rows() == second.rows()
                && second.rows() > 1
                && IntStream.range(second.width(0) < second.width(1) ? 1 : 0, second.rows())
                        .allMatch(row -> first.row(row).equals(second.row(row)));
    }

    private static Separator best(byte[] head, Dialect dialect, int skip) {
        Separator best = Separator.TAB;
        int bestScore = 0;
        for (Separator separator : Separator.values()) {
            if (separator != Separator.TAB && !contains(head, separator)) {
                continue;
            }
            RawRows grid = trial(head, separator, skip, Layout.HEAD_ROWS);
            int score = 0;
            for (int row = 0; row < grid.rows(); row++) {
                score += 2 * score(grid.row(row), separator, dialect);
            }
            // If nothing gives values, a separator that splits the header at least gives the better error.
            if (score == 0 && !separator.isBlank() && grid.rows() > 0 && grid.width(0) > 1) {
                score = 1;
            }
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best == Separator.TAB && tabsAlign(trial(head, best, skip, Layout.HEAD_ROWS)) ? Separator.ALIGNED : best;
    }

    private static boolean contains(byte[] head, Separator separator) {
        for (byte b : head) {
            if (b == separator.symbol || (b == '\t' && separator.isBlank())) {
                return true;
            }
        }
        return false;
    }

    private static RawRows trial(byte[] head, Separator separator, int skip, int rows) {
        Splitter splitter = new Splitter("", head.clone(), separator);
        try {
            return splitter.split(skip, rows);
        } catch (BadData openQuote) {
            return splitter.grid();
        }
    }

    private static int score(List<String> cells, Separator separator, Dialect dialect) {
        if (cells.size() == 1) {
            String cell = cells.get(0);
            boolean number = Numerals.isNumber(cell);
            // In 14:30:00,5 the comma more likely stands before a y than before a fraction of a second.
            if (dialect.decimal() != Decimal.COMMA && cell.lastIndexOf(':', cell.lastIndexOf(',')) >= 0) {
                return Cells.isValue(cell) ? 1 : 0;
            }
            return Cells.isValue(cell) && (!number || (dialect.decimal() == Decimal.COMMA && !cell.contains(" ")))
                    ? 2
                    : 0;
        }
        boolean values = false;
        boolean torn = false;
        for (String cell : cells) {
            boolean value = Cells.isValue(cell);
            // Between commas or spaces, 5 200 is two numbers that the wrong separator has left together.
            boolean suspect = !value
                    || ((separator == Separator.COMMA || separator.isBlank())
                            && cell.contains(" ")
                            && Numerals.isNumber(cell));
            values |= value;
            torn |= suspect && looksTorn(cell);
        }
        return !values ? 0 : torn ? 1 : 2;
    }

    /** Tells whether a cell still holds a separator beside a number. */
    private static boolean looksTorn(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean before = i > 0 && Cells.isDigit(cell.charAt(i - 1));
            boolean after = i + 1 == cell.length()
                    || Cells.isDigit(cell.charAt(i + 1))
                    || " -+.".indexOf(cell.charAt(i + 1)) >= 0;
            if ((c == ',' || c == ' ') ? before && after : (c == ';' || c == '\t' || c == '|') && (before || after)) {
                return true;
            }
        }
        return false;
    }

    /** Tells tabs that line columns up, more in one row than in another, from tabs around empty cells. */
    private static boolean tabsAlign(RawRows grid) {
        Set<Integer> widths = new HashSet<>();
        Set<Integer> usedWidths = new HashSet<>();
        Set<Integer> counts = new HashSet<>();
        for (int row = 0; row < grid.rows(); row++) {
            List<String> cells = grid.row(row);
            cells.removeIf(String::isEmpty);
            if (cells.size() > 1) {
                widths.add(grid.width(row));
                usedWidths.add(grid.usedWidth(row));
                counts.add(cells.size());
            }
        }
        return widths.size() > 1 && usedWidths.size() > 1 && counts.size() == 1;
    }
}
