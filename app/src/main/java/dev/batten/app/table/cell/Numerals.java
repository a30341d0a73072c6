package dev.batten.app.table.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.batten.app.table.cell.Dialect.Decimal;

/** The spellings of a number. Whatever is not a number gives NaN. */
public final class Numerals {
    private static final int LONGEST = 1100;
    private static final String GROUPERS = " '\u2019\u00a0\u202f\u2009";

    private Numerals() {}

    public static boolean isNumber(String cell) {
        return !Double.isNaN(parse(cell, Decimal.POINT)) || !Double.isNaN(parse(cell, Decimal.COMMA));
    }

    /** Reads digits with at most a sign, a decimal point and an exponent, without making a String. */
    public static double plain(byte[] text, int from, int to) {
        int i = from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
        int whole = digits(text, i, to);
        int end = whole < to && text[whole] == '.' ? digits(text, whole + 1, to) : whole;
        if (whole == i && end <= whole + 1) {
            return Double.NaN;
        }
        if (end + 1 < to && (text[end] == 'e' || text[end] == 'E')) {
            int start = text[end + 1] == '-' || text[end + 1] == '+' ? end + 2 : end + 1;
            end = start < to ? digits(text, start, to) : end;
        }
        return end == to && to - from <= LONGEST ? JavaDoubleParser.parseDouble(text, from, to - from) : Double.NaN;
    }

    /** Reads any spelling. A percent sign is dropped. */
    public static double parse(String cell, Decimal decimal) {
        String text = cell.endsWith("%") ? Cells.trim(cell.substring(0, cell.length() - 1)) : cell;
        // 1. is a number in Fortran, but 1, is a number and a separator.
        if (text.isEmpty() || text.length() > LONGEST || text.endsWith(",")) {
            return Double.NaN;
        }
        char mark = decimal == Decimal.POINT ? '.' : ',';
        byte[] bytes = new byte[text.length()];
        int length = 0;
        int i = 0;
        if (ascii(text.charAt(0)) == '-' || text.charAt(0) == '+') {
            bytes[length++] = ascii(text.charAt(i++));
        }
        int first = i;
        int run = 0;
        char grouper = 0;
        for (; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Cells.isDigit(c)) {
                bytes[length++] = (byte) c;
                run++;
            } else if (c != mark && (c == '.' || c == ',' || GROUPERS.indexOf(c) >= 0)) {
                // Inner groups of two are the Indian style, 12,34,567.
                boolean fits = grouper == 0
                        ? run >= 1 && run <= 3 && text.charAt(first) != '0'
                        : c == grouper && (run == 3 || (run == 2 && c == ','));
                if (!fits) {
                    return Double.NaN;
                }
                grouper = c;
                run = 0;
            } else {
                break;
            }
        }
        if (grouper != 0 && (run != 3 || (i < text.length() && text.charAt(i) != mark))) {
            return Double.NaN;
        }
        for (; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes[length++] = c == mark ? (byte) '.' : c == '.' ? (byte) '?' : ascii(c);
        }
        return plain(bytes, 0, length);
    }

    private static byte ascii(char c) {
        return switch (c) {
            case '\u2212', '\u2013' -> '-';
            case 'd', 'D' -> 'e';
            default -> c < 128 ? (byte) c : (byte) '?';
        };
    }

    private static int digits(byte[] text, int from, int to) {
        int i = from;
        while (i < to && text[i] >= '0' && text[i] <= '9') {
            i++;
        }
        return i;
    }
}
