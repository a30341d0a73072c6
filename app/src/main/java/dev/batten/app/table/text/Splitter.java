package dev.batten.app.table.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.fault.BadData;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Dialect.Separator;
import java.util.ArrayList;
import java.util.List;

/** Splits text into cells in place, which overwrites the text. Quotes follow RFC 4180. */
public final class Splitter {
    private static final int MOST_COMMENTS = NumberBlock.SEARCHED_ROWS;

    /** So much text shows how dense the rest is likely to be. */
    private static final int SAMPLE_BYTES = 1 << 20;

    private static final double SPARE = 1.05;

    private static final byte[] BREAK = {'\n'};
    private static final List<String> SPREADSHEET_ERRORS =
            List.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!", "#####");

    /** A comment line without its mark. */
    public record Comment(int line, String text) {}

    private final String name;
    private final byte[] text;
    private final Separator separator;
    private final RawRows grid;
    private final ByteScan scan;
    private final List<Comment> comments = new ArrayList<>();
    private int at;
    private int line = 1;

    public Splitter(String name, byte[] text, Separator separator) {
        this.name = name;
        this.text = text;
        this.separator = separator;
        grid = new RawRows(text);
        scan = new ByteScan(text);
    }

    /** Splits a single line that may hold anything. */
    public static List<String> cells(String line, Separator separator) {
        Splitter splitter = new Splitter("", line.getBytes(UTF_8), separator);
        try {
            splitter.row();
        } catch (BadData openQuote) {
            return List.of();
        }
        return splitter.grid.rows() == 0 ? List.of() : splitter.grid.row(0);
    }

    /** Passes over some lines, then splits up to a number of rows. */
    public RawRows split(int skip, int mostRows) {
        splitBefore(Math.min(SAMPLE_BYTES, text.length), skip, mostRows);
        if (at < text.length && grid.rows() < mostRows) {
            grid.reserve(SPARE * text.length / at);
            splitBefore(text.length, skip, mostRows);
        }
        return grid;
    }

    private void splitBefore(int end, int skip, int mostRows) {
        while (at < end && grid.rows() < mostRows) {
            int start = at;
            while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
                at++;
            }
            if (line <= skip || isComment()) {
                passLine();
            } else if (isRule()) {
                grid.addRule();
                passLine();
            } else {
                at = start;
                row();
            }
            endLine();
        }
    }

    /** Gives the rows so far, which is of use after a refusal. */
    RawRows grid() {
        return grid;
    }

    /** Gives the first comments. */
    public List<Comment> comments() {
        return comments;
    }

    /** Tells whether a workbook's cell starts as a comment does. */
    static boolean startsComment(String cell) {
        return new Splitter("", cell.getBytes(UTF_8), Separator.TAB).isComment();
    }

    /** Tells whether the line is only drawn, as under a header. */
    private boolean isRule() {
        if (at == text.length || isDigit(text[at])) {
            return false;
        }
        boolean drawn = false;
        int i = at;
        for (; i < text.length && "-=_~`+|:;, \t".indexOf(text[i]) >= 0; i++) {
            drawn |= i >= at + 2 && "-=_~`".indexOf(text[i]) >= 0 && text[i] == text[i - 1] && text[i] == text[i - 2];
        }
        return drawn && (i == text.length || text[i] == '\n' || text[i] == '\r');
    }

    private boolean isComment() {
        if (at == text.length || (text[at] != '#' && text[at] != '%' && text[at] != '!')) {
            return false;
        }
        String start = new String(text, at, Math.min(8, text.length - at), UTF_8);
        for (String error : SPREADSHEET_ERRORS) {
            int after = at + error.length();
            if (start.startsWith(error) && (error.charAt(1) != '#' || hashesEndInSeparator(after))) {
                return false;
            }
        }
        return true;
    }

    private boolean hashesEndInSeparator(int from) {
        int i = from;
        while (i < text.length && text[i] == '#') {
            i++;
        }
        return !separator.isBlank() && i + 1 < text.length && text[i] == separator.symbol && isDigit(text[i + 1]);
    }

    private void passLine() {
        int start = at;
        boolean comment = isComment();
        while (!atLineEnd()) {
            at++;
        }
        if (comment && comments.size() < MOST_COMMENTS) {
            comments.add(new Comment(line, new String(text, start + 1, at - start - 1, UTF_8)));
        }
    }

    private void row() {
        int first = line;
        while (true) {
            skipPadding();
            if (separator.isBlank() && atLineEnd()) {
                break;
            }
            if (at < text.length && text[at] == '"') {
                quoted();
                int inside = grid.openLength();
                plain();
                // "1"2 is not 12.
                if (grid.openLength() > inside && Cells.isValue(grid.openCell())) {
                    grid.requote(inside);
                }
            } else {
                plain();
            }
            grid.endCell();
            if (atLineEnd()) {
                break;
            }
            at++;
        }
        grid.endRow(first);
    }

    private void quoted() {
        int opened = line;
        at++;
        while (at < text.length) {
            if (atLineEnd()) {
                endLine();
                grid.append(BREAK, 0, 1);
            } else if (text[at] != '"' || (++at < text.length && text[at] == '"')) {
                grid.append(text, at, at + 1);
                at++;
            } else {
                if (line > opened && !atLineEnd() && text[at] != separator.symbol) {
                    break;
                }
                return;
            }
        }
        throw new BadData("%s, line %s: a quote is opened and not closed; close it or remove it", name, opened);
    }

    private void plain() {
        int start = at;
        if (separator.isBlank()) {
            while (!atLineEnd() && text[at] != '\t' && (text[at] != ' ' || spaceIsInsideCell(start))) {
                at++;
            }
        } else {
            at = scan.endOfCell(at, separator.symbol);
        }
        int end = at;
        // 0x1A is the mark with which DOS ends a file.
        while (end > start && (text[end - 1] == ' ' || text[end - 1] == '\t' || text[end - 1] == 0x1A)) {
            end--;
        }
        grid.append(text, start, end);
    }

    /** A single space stays in its cell between aligned columns, and between a date and its time of day. */
    private boolean spaceIsInsideCell(int start) {
        if (separator == Separator.ALIGNED) {
            return at + 1 < text.length && text[at + 1] != ' ' && text[at + 1] != '"';
        }
        return at - start >= 6
                && at + 3 < text.length
                && isDigit(text[at + 1])
                && (text[at + 2] == ':' || text[at + 3] == ':')
                && Dates.isDate(new String(text, start, at - start, UTF_8));
    }

    private void skipPadding() {
        while (at < text.length && (text[at] == ' ' || (text[at] == '\t' && separator != Separator.TAB))) {
            at++;
        }
    }

    private boolean atLineEnd() {
        return at >= text.length || text[at] == '\n' || text[at] == '\r';
    }

    private void endLine() {
        if (at + 1 < text.length && text[at] == '\r' && text[at + 1] == '\n') {
            at++;
        }
        at++;
        line++;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
