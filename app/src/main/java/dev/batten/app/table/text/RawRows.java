package dev.batten.app.table.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Numerals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/** Rows of cells, held end to end as UTF-8 with one int for each cell. It is filled once, from left to right. */
public final class RawRows {
    private byte[] text;
    private int length;
    private int[] cellStarts = new int[64];
    private int cells;
    private int[] rowStarts = new int[32];
    private int[] lines = new int[32];
    private int rows;
    private final BitSet typed = new BitSet();
    private final BitSet afterBlank = new BitSet();
    private final BitSet afterRule = new BitSet();

    /** The buffer may be the very text that is being split, since cells never overtake the reading position. */
    public RawRows(byte[] buffer) {
        text = buffer;
    }

    void append(byte[] source, int from, int to) {
        if (length + to - from > text.length) {
            text = Arrays.copyOf(text, Math.max(length + to - from, length + length / 2));
        }
        System.arraycopy(source, from, text, length, to - from);
        length += to - from;
    }

    void endCell() {
        if (++cells == cellStarts.length) {
            cellStarts = Arrays.copyOf(cellStarts, cells + cells / 2);
        }
        cellStarts[cells] = length;
    }

    /** Makes room for so many times the cells and rows so far, which spares the copies of growing in steps. */
    void reserve(double times) {
        cellStarts = Arrays.copyOf(cellStarts, Math.max(cellStarts.length, (int) (times * cells)));
        rowStarts =
                Arrays.copyOf(rowStarts, Math.max(rowStarts.length, (int) Math.min(times * rows, Input.MOST_LINES)));
        lines = Arrays.copyOf(lines, rowStarts.length);
    }

    /** Adds a cell. A typed one was stored as a number, so its decimal point is beyond doubt. */
    public void addCell(String cell, boolean isTyped) {
        typed.set(cells, isTyped);
        byte[] bytes = cell.getBytes(UTF_8);
        append(bytes, 0, bytes.length);
        endCell();
    }

    /** Ends a row, or drops it if all its cells are empty. */
    public void endRow(int line) {
        if (cellStarts[rowStarts[rows]] == length) {
            cells = rowStarts[rows];
            afterBlank.set(rows);
            return;
        }
        lines[rows] = line;
        if (++rows == rowStarts.length) {
            rowStarts = Arrays.copyOf(rowStarts, rows + rows / 2);
            lines = Arrays.copyOf(lines, rowStarts.length);
        }
        rowStarts[rows] = cells;
    }

    /** Marks a drawn line above the next row. */
    void addRule() {
        afterRule.set(rows);
    }

    /** Puts quotes back round the start of the open cell. In place there is room, as they were there before. */
    void requote(int quoted) {
        int start = cellStarts[cells];
        System.arraycopy(text, start + quoted, text, start + quoted + 2, length - start - quoted);
        System.arraycopy(text, start, text, start + 1, quoted);
        text[start] = '"';
        text[start + quoted + 1] = '"';
        length += 2;
    }

    /** Counts the bytes of the cell that is being filled. */
    int openLength() {
        return length - cellStarts[cells];
    }

    String openCell() {
        return new String(text, cellStarts[cells], openLength(), UTF_8);
    }

    /** Drops the rows from one on. */
    public void cut(int row) {
        rows = row;
    }

    /** Copies the rows, with a blank line in the place of some, and with the cells edited. */
    public RawRows edited(BitSet dropped, UnaryOperator<String> edit) {
        RawRows copy = new RawRows(new byte[0]);
        for (int row = 0; row < rows; row++) {
            if (followsBlank(row)) {
                copy.endRow(0);
            }
            if (followsRule(row)) {
                copy.addRule();
            }
            for (int column = 0; column < width(row) && !dropped.get(row); column++) {
                copy.addCell(edit.apply(cell(row, column)), isTyped(row, column));
            }
            copy.endRow(line(row));
        }
        return copy;
    }

    /** Tells whether there is an empty line between a row and the one before. */
    public boolean followsBlank(int row) {
        return afterBlank.get(row);
    }

    /** Tells whether there is a drawn line between a row and the one before. */
    public boolean followsRule(int row) {
        return row < rows && afterRule.get(row);
    }

    /** Finds the last row with a drawn line above it, or -1. */
    public int lastRuled() {
        return afterRule.previousSetBit(rows - 1);
    }

    /** Marks the rows from one on that hold the same text as a model row. */
    public void markRepeats(int model, int from, BitSet marks) {
        int start = cellStarts[rowStarts[model]];
        int end = cellStarts[rowStarts[model + 1]];
        for (int row = from; row < rows; row++) {
            int at = cellStarts[rowStarts[row]];
            if (text[at] == text[start] && Arrays.equals(text, start, end, text, at, cellStarts[rowStarts[row + 1]])) {
                marks.set(row);
            }
        }
    }

    /** Tells whether a cell has the same bytes as the one above it. */
    public boolean repeats(int row, int column) {
        return Arrays.equals(
                text, start(row, column), end(row, column), text, start(row - 1, column), end(row - 1, column));
    }

    public int rows() {
        return rows;
    }

    public int line(int row) {
        return lines[row];
    }

    public int width(int row) {
        return rowStarts[row + 1] - rowStarts[row];
    }

    /** Counts the cells up to the last one that holds something. */
    public int usedWidth(int row) {
        int width = width(row);
        while (width > 0 && isEmpty(row, width - 1)) {
            width--;
        }
        return width;
    }

    public byte[] text() {
        return text;
    }

    /** Gives where a cell starts in {@link #text}. Cells past the end of a row are empty. */
    public int start(int row, int column) {
        return cellStarts[Math.min(rowStarts[row] + column, rowStarts[row + 1])];
    }

    public int end(int row, int column) {
        return start(row, column + 1);
    }

    public boolean isTyped(int row, int column) {
        return column < width(row) && typed.get(rowStarts[row] + column);
    }

    public boolean isEmpty(int row, int column) {
        return start(row, column) == end(row, column);
    }

    /** Tells whether a cell holds a value. Plain digits are judged in place. */
    public boolean isValue(int row, int column) {
        return !Double.isNaN(Numerals.plain(text, start(row, column), end(row, column)))
                || Cells.isValue(cell(row, column));
    }

    public String cell(int row, int column) {
        int start = start(row, column);
        return Cells.cleaned(new String(text, start, end(row, column) - start, UTF_8));
    }

    public List<String> row(int row) {
        List<String> all = new ArrayList<>();
        for (int column = 0; column < width(row); column++) {
            all.add(cell(row, column));
        }
        return all;
    }
}
