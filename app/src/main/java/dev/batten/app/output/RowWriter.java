package dev.batten.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.internal.json.Decimals;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Streams rows as CSV or TSV in UTF-8. Text never becomes a formula in a spreadsheet. */
public final class RowWriter {
    /** The extensions of the formats. */
    public static final List<String> FORMATS = List.of("csv", "tsv", "txt");

    private final OutputStream out;
    private final byte separator;
    private final byte[] buffer = new byte[1 << 16];
    private int length;
    private boolean started;
    private String lastText = "";
    private byte[] lastBytes = new byte[0];

    /** Writes commas for the format "csv", and otherwise tabs. */
    public RowWriter(OutputStream out, String format) {
        this.out = out;
        separator = (byte) (format.equals("csv") ? ',' : '\t');
    }

    /** Writes a whole row of names. */
    public void header(List<String> names) throws IOException {
        for (String name : names) {
            text(name);
        }
        endRow();
    }

    /** Writes a number. */
    public void number(double value) throws IOException {
        startCell();
        length = Decimals.write(value, buffer, length);
    }

    /** Writes a user's text, quoted and defused as needed. */
    public void text(String text) throws IOException {
        if (!text.equals(lastText)) {
            lastText = text;
            lastBytes = escape(text).getBytes(UTF_8);
        }
        cell(lastBytes);
    }

    /** Writes text of Batten's own that needs no quotes, such as a date. */
    public void literal(String text) throws IOException {
        cell(text.getBytes(UTF_8));
    }

    /** Ends the row. */
    public void endRow() throws IOException {
        makeRoom();
        buffer[length++] = '\n';
        started = false;
    }

    /** Hands on all that was written. */
    public void flush() throws IOException {
        out.write(buffer, 0, length);
        length = 0;
    }

    private void cell(byte[] bytes) throws IOException {
        startCell();
        if (length + bytes.length > buffer.length) {
            flush();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, length, bytes.length);
            length += bytes.length;
        }
    }

    private void startCell() throws IOException {
        makeRoom();
        if (started) {
            buffer[length++] = separator;
        }
        started = true;
    }

    private void makeRoom() throws IOException {
        if (length + Decimals.LONGEST + 1 > buffer.length) {
            flush();
        }
    }

    /** A leading apostrophe makes a spreadsheet take the cell as text. A signed number is harmless as it is. */
    private static String escape(String text) {
        String bare = text.strip();
        boolean formula = !bare.isEmpty()
                && "=+-@".indexOf(bare.charAt(0)) >= 0
                && !bare.matches("[+-]\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
        String safe = formula ? "'" + text : text;
        boolean quote = false;
        for (int i = 0; i < safe.length(); i++) {
            quote |= ",;\"\t\r\n".indexOf(safe.charAt(i)) >= 0 || (i == 0 && "#%!".indexOf(safe.charAt(i)) >= 0);
        }
        return quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
