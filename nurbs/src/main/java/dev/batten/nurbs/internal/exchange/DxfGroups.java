package dev.batten.nurbs.internal.exchange;

import dev.batten.internal.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** A cursor over the groups of a DXF file: pairs of lines, a code and a value. Bytes are taken as Latin-1. */
public final class DxfGroups {
    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]{1,9}");
    private static final Pattern REAL = Pattern.compile("[-+]?([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    private static final int COMMENT = 999;

    private final InputStream in;
    private final byte[] buffer = new byte[8192];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int filled;
    private boolean afterReturn;

    private long consumed;
    private long lineOffset;
    private long offset;
    private long line;
    private int code;
    private String value = "";

    public DxfGroups(InputStream in) {
        this.in = in;
    }

    /** Moves to the next group that is not a comment. */
    public void next() throws IOException {
        do {
            String first = readLine();
            offset = lineOffset + (line == 1 && first.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0);
            if (line == 1 && first.startsWith("AutoCAD Binary DXF")) {
                throw error(line, "this is a binary DXF file; save it as ASCII DXF");
            }
            first = (line == 1 ? first.replace(BYTE_ORDER_MARK, "") : first).strip();
            if (!INTEGER.matcher(first).matches()) {
                throw error(line, "expected a group code but found " + DxfText.quote(first) + "; is this a DXF file?");
            }
            code = Integer.parseInt(first);
            value = readLine();
        } while (code == COMMENT);
    }

    private String readLine() throws IOException {
        line++;
        text.setLength(0);
        lineOffset = consumed;
        while (true) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, in.read(buffer));
                if (filled == 0 && text.isEmpty()) {
                    throw error(line, "the file ends before its EOF mark; it is cut short or not a DXF file");
                }
                if (filled == 0) {
                    return text.toString();
                }
            }
            char c = (char) (buffer[position++] & 0xFF);
            consumed++;
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (secondHalf) {
                lineOffset = consumed;
                continue;
            }
            if (c == '\r' || c == '\n') {
                return text.toString();
            }
            if (text.length() == DxfFormat.MAX_LINE) {
                throw error(line, "the line is longer than " + DxfFormat.MAX_LINE + " characters; is this a DXF file?");
            }
            text.append(c);
        }
    }

    public int code() {
        return code;
    }

    /** Gives the number of the line that holds the value. */
    public long line() {
        return line;
    }

    /** Gives the number of bytes before the group. */
    long offset() {
        return offset;
    }

    public String value() {
        return value;
    }

    public String word() {
        return value.strip();
    }

    public boolean is(int expected, String word) {
        return code == expected && word().equals(word);
    }

    public int integer() {
        if (!INTEGER.matcher(word()).matches()) {
            throw expected("a whole number of up to 9 digits");
        }
        return Integer.parseInt(word());
    }

    boolean isReal() {
        return Double.isFinite(number());
    }

    double real() {
        double number = number();
        if (!Double.isFinite(number)) {
            throw expected("a finite number");
        }
        return number;
    }

    private double number() {
        return REAL.matcher(word()).matches() ? Double.parseDouble(word()) : Double.NaN;
    }

    public IllegalArgumentException expected(String what) {
        return error(line, "expected " + what + " but group " + code + " holds " + DxfText.quote(word()));
    }

    static IllegalArgumentException error(long line, String message) {
        return Message.of("invalid-dxf", "line %s: %s", line, message).refusal();
    }
}
