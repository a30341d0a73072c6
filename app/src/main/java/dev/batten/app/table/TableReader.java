package dev.batten.app.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.cell.Dialect.Separator;
import dev.batten.app.table.cell.Numerals;
import dev.batten.app.table.text.Input;
import dev.batten.app.table.text.Layout;
import dev.batten.app.table.text.NumberBlock;
import dev.batten.app.table.text.RawRows;
import dev.batten.app.table.text.Separators;
import dev.batten.app.table.text.Splitter;
import dev.batten.app.table.text.Splitter.Comment;
import dev.batten.app.table.text.Workbook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a text file or a workbook into a table, or says what stands in the way. */
public final class TableReader {
    static final int MOST_COLUMNS = 1_000_000;

    private static final int MOST_TRANSPOSED_CELLS = 100_000_000;
    private static final int HEAD_BYTES = 1 << 18;

    private final String name;
    private final Dialect dialect;
    private final Consumer<String> notes;
    private String source;
    private @Nullable Separator separator;
    private List<Comment> comments = List.of();
    private byte[] head = new byte[0];

    private TableReader(String name, Dialect dialect, Consumer<String> notes) {
        this.name = name;
        source = name;
        this.dialect = dialect;
        this.notes = notes;
    }

    /** Reads a table, which uses the input up. Notes tell the user of whatever was assumed or left out. */
    public static Table read(Input input, Dialect dialect, Consumer<String> notes) {
        TableReader reader = new TableReader(input.name(), dialect, notes);
        String source = input.name();
        RawRows grid;
        if (input.isZip()) {
            Workbook.Page page = Workbook.read(input, dialect, notes);
            source = page.source();
            grid = page.grid();
        } else {
            grid = reader.split(input.utf8(dialect.encoding(), notes));
        }
        reader.source = source;
        if (grid.rows() == 0) {
            throw new BadData("%s has no rows of data", source);
        }
        if (!dialect.missing().isEmpty()) {
            grid = withGaps(grid, dialect.missing());
        }
        return dialect.transpose() ? reader.transposed(grid) : reader.upright(grid);
    }

    /** Turns the words that the user has named into missing values. Numbers are matched by value, in their columns. */
    private static RawRows withGaps(RawRows grid, List<String> missing) {
        List<String> words = missing.stream()
                .filter(word -> !Numerals.isNumber(word))
                .map(Cells::key)
                .toList();
        return words.isEmpty()
                ? grid
                : grid.edited(new BitSet(), cell -> words.contains(Cells.key(cell)) ? "NA" : cell);
    }

    private RawRows split(byte[] text) {
        if (dialect.sheet() != null) {
            throw new BadUsage("%s is not a workbook, so it has no sheets; leave out --sheet", name);
        }
        head = head(text);
        separator = dialect.separator() == null ? Separators.find(head, dialect) : dialect.separator();
        Splitter splitter = new Splitter(name, text, separator);
        comments = splitter.comments();
        return splitter.split(dialect.skip(), Integer.MAX_VALUE);
    }

    /** Copies the first lines: a few at least, however long they are. */
    private byte[] head(byte[] text) {
        int end = 0;
        for (long lines = 0; end < text.length && (end < HEAD_BYTES || lines < dialect.skip() + 4L); lines++) {
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
            end++;
        }
        return Arrays.copyOf(text, Math.min(end, text.length));
    }

    private Table upright(RawRows all) {
        NumberBlock block = NumberBlock.find(all);
        int end = dialect.header() == null || dialect.header() ? block.end() : all.rows();
        if (end < all.rows()) {
            notes.accept(name + ": the text from line " + all.line(end) + " on, "
                    + Cells.quote(String.join(" ", all.row(end)).strip()) + ", is read as a remark");
            all.cut(end);
        }
        Layout layout = dialect.header() == null ? Layout.find(all, block) : Layout.given(dialect.header());
        int data = layout.data();
        if (data >= all.rows()) {
            throw new BadData("%s has a header but no rows of data", source);
        }
        RawRows grid = withoutHeadings(all, block, layout);
        if (dialect.separator() == null
                && separator == Separator.SPACE
                && data > 0
                && grid.width(data - 1) == 1
                && grid.cell(data - 1, 0).contains(",")
                && grid.cell(data, 0).contains(",")) {
            throw new BadData(
                    "%s, line %s may be split at commas or at spaces; give --separator comma or --separator space",
                    name, grid.line(data));
        }
        List<String> names = names(grid, layout.header(), data);
        List<String> units = names(grid, layout.units(), data);
        if (names.isEmpty() && !units.isEmpty()) {
            names = units;
            units = List.of();
        }
        int width = checkWidths(grid, data, names.size(), layout.header());
        if (names.isEmpty()) {
            names = namesInComment(grid.line(data), width);
        } else if (dialect.header() == null && names.stream().anyMatch(Numerals::isNumber)) {
            notes.accept(name + ", line " + grid.line(layout.header()) + " is read as the header");
        }
        int titles = layout.header() < 0 ? data : layout.header();
        if (titles > 0) {
            notes.accept(name + ": the text up to line " + grid.line(titles - 1) + " is read as a title");
        }
        if (layout.units() >= 0) {
            notes.accept(name + ", line " + grid.line(layout.units()) + " is read as part of the header");
        }
        noteHiddenRows(grid.line(Math.max(0, data - 1)), width);
        noteRule(grid, data);
        return new Table(
                new Table.Origin(name, source, dialect, separator, null, notes), grid, data, width, names, units);
    }

    /** Drops the header where it comes again, as on each page or in joined files, and the titles of blocks. */
    private RawRows withoutHeadings(RawRows grid, NumberBlock block, Layout layout) {
        BitSet headings = dialect.blocks() ? block.headings(layout.data()) : new BitSet();
        int header = layout.header();
        if (header >= 0
                && NumberBlock.values(grid, header).cardinality() < Math.min(grid.width(header), Layout.HEAD_ROWS)) {
            grid.markRepeats(header, layout.data() + 1, headings);
            if (layout.units() >= 0) {
                grid.markRepeats(layout.units(), layout.data() + 1, headings);
            }
        }
        if (headings.isEmpty()) {
            return grid;
        }
        notes.accept(name + ": headings within the table are passed over, the first at line "
                + grid.line(headings.nextSetBit(0)));
        return grid.edited(headings, cell -> cell);
    }

    /** Between spaces, names may be split in another way than the numbers under them. */
    private List<String> names(RawRows grid, int row, int data) {
        if (row < 0) {
            return List.of();
        }
        if (separator == null || !separator.isBlank() || grid.width(row) == grid.width(data)) {
            return grid.row(row).stream().map(cell -> cell.replace('\n', ' ')).toList();
        }
        String line = new String(head, UTF_8)
                .lines()
                .skip(grid.line(row) - 1L)
                .findFirst()
                .orElse("");
        for (List<String> cells : List.of(
                Splitter.cells(line, Separator.ALIGNED),
                Splitter.cells(line, Separator.SPACE),
                Splitter.cells(line.replaceAll(" ([(\\[])", "\u00a0$1"), Separator.SPACE))) {
            if (cells.size() == grid.width(data)) {
                return cells;
            }
        }
        // A date and its time are one cell, but may have a name each.
        List<String> words = new ArrayList<>(Splitter.cells(line, Separator.SPACE));
        for (int column = 0; column < grid.width(data) && words.size() == grid.width(data) + 1; column++) {
            if (grid.cell(data, column).matches("\\S+ \\d+:.*")) {
                words.set(column, words.get(column) + " " + words.remove(column + 1));
                return words;
            }
        }
        notes.accept(name + ", line " + grid.line(row) + " does not have one name for each column, and is passed over");
        return List.of();
    }

    private List<String> namesInComment(int dataLine, int width) {
        List<String> names = List.of();
        for (Comment comment : comments) {
            if (comment.line() < dataLine && separator != null) {
                for (String text :
                        List.of(comment.text().replaceAll("^[#%!\\s]+|(?<![,;\\s])[,;\\s]++$", ""), comment.text())) {
                    List<String> cells = Splitter.cells(text, separator);
                    boolean drawn = cells.stream().allMatch(cell -> cell.matches("[-=_~*#]*"));
                    names = cells.size() == width && !drawn && cells.stream().noneMatch(Cells::isValue) ? cells : names;
                    if (names.equals(cells) && !cells.isEmpty()) {
                        break;
                    }
                }
            }
        }
        return names;
    }

    /** A rule among the rows may stand under a header of numbers or above a total, unless each row has one. */
    private void noteRule(RawRows grid, int data) {
        int row = grid.lastRuled();
        if (row > data && (row == data + 1 || !grid.followsRule(row - 1))) {
            notes.accept(name + ": the rows on both sides of the rule above line " + grid.line(row)
                    + " are read as data; give --header for a header of numbers, and start a total with #");
        }
    }

    /** A series named #1 or %CO2 would vanish among the comments. */
    private void noteHiddenRows(int fromLine, int width) {
        for (Comment comment : comments) {
            if (comment.line() > fromLine
                    && separator != null
                    && !comment.text().startsWith(" ")) {
                List<String> cells = Splitter.cells(comment.text(), separator);
                if (cells.size() == width && Cells.isValue(cells.get(width - 1))) {
                    notes.accept(name + ", line " + comment.line()
                            + " looks like a row but starts as a comment; to read such rows, quote their first cell");
                    return;
                }
            }
        }
    }

    /** Refuses rows whose cells may have slipped into other columns, and gives the table's width. */
    private int checkWidths(RawRows grid, int data, int named, int header) {
        boolean blank = separator != null && separator.isBlank();
        int model = named > 0 && !blank ? header : data;
        int widest = 0;
        for (int row = data; row < grid.rows(); row++) {
            widest = Math.max(widest, grid.usedWidth(row));
            boolean uneven = grid.usedWidth(row) > grid.width(model)
                    || ((blank || named == 0) && grid.width(row) < grid.usedWidth(model));
            // Under a header that ends in a separator, an unquoted 1,5 would spill into the nameless column.
            boolean spilt = separator == Separator.COMMA
                    && model == header
                    && grid.usedWidth(row) > grid.usedWidth(header)
                    && grid.width(row) > grid.width(header);
            if (separator != null && (uneven || spilt)) {
                throw uneven(grid, row, model);
            }
        }
        if (Math.max(widest, named) > MOST_COLUMNS) {
            throw new BadData("%s has more than %s columns, which is the limit; split it", name, MOST_COLUMNS);
        }
        return Math.max(widest, named);
    }

    private BadData uneven(RawRows grid, int row, int model) {
        String remedy = separator == Separator.COMMA
                ? "quote numbers that have commas in them, start a remark with #"
                : "write NA for a missing value, start a remark with #";
        return new BadData(
                "%s, line %s: %s cells, but line %s has %s; a table needs the same columns in every row: %s,"
                        + " or give --separator or --skip",
                name, grid.line(row), grid.width(row), grid.line(model), grid.width(model), remedy);
    }

    private Table transposed(RawRows grid) {
        int top = 0;
        while (top < grid.rows() - 1 && !holdsPlaces(grid, top)) {
            top++;
        }
        if (top > 0) {
            notes.accept(name + ": the text up to line " + grid.line(top - 1) + " is read as a title");
        }
        boolean blank = separator != null && separator.isBlank();
        int width = checkWidths(grid, top, blank ? 0 : grid.width(top), top);
        int count = grid.rows() - top;
        if ((long) width * count > MOST_TRANSPOSED_CELLS) {
            throw new BadData("%s has more than %s cells, the limit for --transpose", name, MOST_TRANSPOSED_CELLS);
        }
        boolean named = dialect.header() == null ? !Cells.isValue(grid.cell(top, 0)) : dialect.header();
        List<String> names = new ArrayList<>();
        int[] lines = new int[count];
        for (int row = top; row < grid.rows(); row++) {
            lines[row - top] = grid.line(row);
            names.add(named ? grid.cell(row, 0) : "");
        }
        RawRows turned = new RawRows(new byte[0]);
        for (int column = named ? 1 : 0; column < width; column++) {
            for (int row = top; row < grid.rows(); row++) {
                turned.addCell(grid.cell(row, column), grid.isTyped(row, column));
            }
            turned.endRow(column + 1);
        }
        return new Table(
                new Table.Origin(name, source, dialect, separator, lines, notes), turned, 0, count, names, List.of());
    }

    /** The row of x is the first with anything beyond a label and one more cell, or else the very first. */
    private static boolean holdsPlaces(RawRows grid, int row) {
        int filled = Layout.filled(grid, row);
        return filled > 2 || (filled == 2 && grid.usedWidth(row) >= grid.usedWidth(row + 1));
    }
}
