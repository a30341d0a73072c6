package dev.batten.app.table.cell;

import java.text.Normalizer;
import java.util.Locale;

/** What a single cell looks like, before its column has been understood. */
public final class Cells {
    private static final int LONGEST_QUOTE = 40;

    private Cells() {}

    public static boolean isMissing(String cell) {
        return switch (cell.length() > 7 ? cell : cell.toUpperCase(Locale.ROOT)) {
            case "N.A.", "<NA>", "NAT", "NULL", "\\N", "NONE", "ND", "N.D.", "MISSING" -> true;
            default -> isFiller(cell) || isBlankOrNa(cell);
        };
    }

    /** Tells the gaps that can be nothing else. In a row with no value, "none" or "*" is a unit or a title. */
    public static boolean isBlankOrNa(String cell) {
        return switch (cell.length() > 4 ? cell : cell.toUpperCase(Locale.ROOT)) {
            case "", "NA", "N/A", "#N/A", "NAN", "-NAN" -> true;
            default -> false;
        };
    }

    /** Tells whether a cell is empty, or holds only such marks as agencies put in the place of a number. */
    private static boolean isFiller(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (".*-?:\u2013\u2014\u2026".indexOf(cell.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a cell could be a number, a date or a term. */
    public static boolean isValue(String cell) {
        if (!hasDigit(cell)) {
            return false;
        }
        return Numerals.isNumber(cell) || (!isListOfNumbers(cell) && (Dates.isDate(cell) || Terms.isTerm(cell)));
    }

    /** Tells whether a cell is a number gone wrong: infinite, rough, or a spreadsheet's error or bare formula. */
    public static boolean isSpoilt(String cell) {
        return cell.matches("(?i)[-+]?(inf|infinity|\u221e)|#[a-z/0]+[!?]|#{3,}|=([^= ].*)?"
                + "|(about|approx\\.?|ca\\.?|[<>~]=?) ?-?[\\d.,]+");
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
        return composed(key.toString()).strip().toLowerCase(Locale.ROOT);
    }

    /** Joins letters with their accents, which macOS often stores apart. */
    public static String composed(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > Byte.MAX_VALUE) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** Tells whether a name is another with a unit after it, as in "Power [kW]", "X (mm)" and "freq/Hz". */
    public static boolean isWithUnit(String name, String bare) {
        String key = key(name);
        String start = key(bare);
        return !start.isEmpty()
                && key.startsWith(start)
                && key.substring(start.length()).matches(" ?[(\\[{/].*");
    }

    /** Gives a cell without padding or guard, and a value typed in full-width digits in plain ones. */
    public static String cleaned(String raw) {
        String cell = unguarded(trim(raw));
        if (!cell.isEmpty() && cell.charAt(0) >= '\uff0b' && cell.charAt(0) <= '\uff19') {
            String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC);
            return isValue(plain) ? plain : cell;
        }
        return cell;
    }

    /** Takes off the apostrophe that keeps a spreadsheet from running a name as a formula. */
    public static String unguarded(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    /** Quotes a cell for a message, shortened if need be. */
    public static String quote(String cell) {
        return "'" + (cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell) + "'";
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
