package dev.batten.app.table.cell;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Terms to maturity as yield tables head them: 1 Mo, 6M, 30 Yr. */
public final class Terms {
    private static final Pattern TERM = Pattern.compile(
            "(\\d{1,3}(?:\\.\\d{1,3})?)[ -]?(w|wks?|weeks?|m|mos?|months?|y|yrs?|years?)", Pattern.CASE_INSENSITIVE);

    private Terms() {}

    static boolean isTerm(String cell) {
        return TERM.matcher(cell).matches();
    }

    /** Tells whether a text is terms between commas. */
    public static boolean isList(String text) {
        return Arrays.stream(text.split(",", -1)).allMatch(word -> isTerm(word.strip()));
    }

    /** Tells a sure term from 3 m and 5 W, which may as well be metres and watts. */
    public static boolean isSurelyTerm(String cell) {
        Matcher term = TERM.matcher(cell);
        return term.matches() && (term.group(2).length() > 1 || term.group(2).equalsIgnoreCase("y"));
    }

    /** Gives the term in years, or NaN. */
    public static double years(String cell) {
        Matcher term = TERM.matcher(cell);
        if (!term.matches()) {
            return Double.NaN;
        }
        double count = Double.parseDouble(term.group(1));
        return switch (term.group(2).toLowerCase(Locale.ROOT).charAt(0)) {
            case 'w' -> count * 7 / 365;
            case 'm' -> count / 12;
            default -> count;
        };
    }
}
