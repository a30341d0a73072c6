package dev.batten.app.table.cell;

import java.util.Locale;

/** What a single cell looks like, before its column has been understood. */
public final class Cells {
    private static final int LONGEST_QUOTE = 40;

    private Cells() {}

    public static boolean isMissing(String cell) {
        return switch (cell.length() > 4 ? "?" : cell.toUpperCase(Locale.ROOT)) {
            case "", "NA", "N/A", "#N/A", "NAN", "-NAN" -> true;
            default -> false;
        };
    }

    /** Tells whether a cell could be a number, a date or a term. */
    public static boolean isValue(String cell) {
        if (!hasDigit(cell)) {
            return false;
        }
        return Numerals.isNumber(cell) || (!isListOfNumbers(cell) && (Dates.isDate(cell) || Terms.isTerm(cell)));
    }

    /** Spares the commonest non-value, a row that the wrong separator left whole, the slow search for a date. */
    private static boolean isListOfNumbers(String cell) {
        boolean list = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == ':' || (Character.isLetter(c) && c != 'e')) {
                return false;
            }
            list |= c == ',' || c == ';' || c == '\t';
        }
        return list;
    }

    static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Strips spaces of every kind, the invisible ones too. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** Gives the form in which names are compared: no case, and single spaces. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (!isPadding(name.charAt(i))) {
                key.append(name.charAt(i));
            } else if (i > 0 && !isPadding(name.charAt(i - 1))) {
                key.append(' ');
            }
        }
        return key.toString().strip().toLowerCase(Locale.ROOT);
    }

    /** Quotes a cell for a message, shortened if need be. */
    public static String quote(String cell) {
        return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
