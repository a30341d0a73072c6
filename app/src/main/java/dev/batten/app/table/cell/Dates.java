package dev.batten.app.table.cell;

import dev.batten.app.table.cell.Dialect.DateOrder;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spellings of dates and times. Nothing here asks the machine for its locale or time zone. */
public final class Dates {
    public static final int DAY = 86_400;

    private static final int LONGEST = 60;
    /** Two-digit years below this one are in the 2000s, as in POSIX. */
    private static final int PIVOT = 69;

    private static final Pattern TIME = Pattern.compile("(?:^|t|,? +)(\\d{1,4}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,9})?))?"
            + " ?(?:([ap])\\.?m\\.?)? ?(z|utc|gmt|([+-])(\\d\\d):?(\\d\\d)?)?$");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/]|\\. ?)(\\d{1,2})\\2(\\d{1,4})\\.?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/\u5e74](\\d{1,2})(?:\u6708(?:(\\d{1,2})\u65e5)?)?");
    private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})/(\\d{4})");
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})[-/: ]?([qmw])(\\d{1,2})");
    private static final Pattern QUARTER_FIRST = Pattern.compile("q([1-4])[-/ ]?(\\d{4})");
    private static final Pattern STOPWATCH = Pattern.compile("(\\d{1,4}):([0-5]\\d\\.\\d{1,9})");
    private static final Pattern NUMBERS = Pattern.compile("\\d+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern NAMED = Pattern.compile("(?:[a-z]{2,10}\\.?,? )??"
            + "(?:(\\d{1,4})(?:st|nd|rd|th|er|\\.)?(?: de |[-/ ])?)?([a-z]{3,10})\\.?(?: de |[-/ ])?"
            + "(?:(\\d{1,2})(?:st|nd|rd|th)?(?:, ?|[-/ ]))?(\\d{4}|\\d\\d)");

    /** English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
    private static final List<String> MONTHS = List.of(
            " january januar janvier enero gennaio janeiro januari",
            " february februar fevrier febrero febbraio fevereiro februari",
            " march marz mrz mars marzo marco maart mrt",
            " april avril abril aprile",
            " may mai mayo maggio maio mei",
            " june juni juin junio giugno junho",
            " july juli juillet julio luglio julho",
            " august aout agosto augustus",
            " september septembre septiembre settembre setembro",
            " october oktober octobre octubre ottobre outubro",
            " november novembre noviembre novembro",
            " december dezember decembre diciembre dicembre dezembro");

    /**
     * A date as written. Where the spelling fixes the order, the parts are year, month and day.
     *
     * @param fixed whether the spelling fixes the order
     * @param dotted whether dots stand between the parts, which means day first wherever it is the custom
     * @param seconds the time of day, less the offset from UTC
     */
    public record Stamp(String a, String b, String c, boolean fixed, boolean dotted, double seconds, boolean zoned) {
        public boolean hasDate() {
            return !a.isEmpty();
        }

        public boolean hasShortYear() {
            return hasDate() && a.length() < 4 && c.length() < 4;
        }

        /** Gives the seconds since 1970, or NaN if there is no such date in this order. */
        public double in(DateOrder order) {
            if (!hasDate()) {
                return seconds;
            }
            return seconds
                    + switch (fixed ? DateOrder.YMD : order) {
                        case YMD -> midnight(a, b, c);
                        case DMY -> midnight(c, b, a);
                        case MDY -> midnight(c, a, b);
                    };
        }
    }

    private Dates() {}

    public static boolean isDate(String cell) {
        return parse(cell) != null;
    }

    public static @Nullable Stamp parse(String cell) {
        if (cell.length() > LONGEST || cell.length() < 4) {
            return null;
        }
        String text = cell.toLowerCase(Locale.ROOT)
                .replace('\n', ' ')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
        Matcher time = STOPWATCH.matcher(text);
        if (time.matches()) {
            double seconds = 60 * Integer.parseInt(time.group(1)) + Double.parseDouble(time.group(2));
            return new Stamp("", "", "", true, false, seconds, false);
        }
        time = TIME.matcher(text);
        if (text.indexOf(':') < 0 || !time.find()) {
            return date(text, 0, false);
        }
        double seconds = seconds(time);
        boolean zoned = time.group(5) != null;
        if (Double.isNaN(seconds)) {
            return null;
        }
        if (time.start() == 0) {
            return zoned ? null : new Stamp("", "", "", true, false, seconds, false);
        }
        return Integer.parseInt(time.group(1)) > 24 ? null : date(text.substring(0, time.start()), seconds, zoned);
    }

    private static double seconds(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        int minute = Integer.parseInt(time.group(2));
        double second =
                time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
        if (minute > 59 || second >= 61 || (time.group(4) != null && hour > 12)) {
            return Double.NaN;
        }
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
        }
        if (time.group(6) != null) {
            int minutes = time.group(8) == null ? 0 : Integer.parseInt(time.group(8));
            int offset = 60 * Integer.parseInt(time.group(7)) + minutes;
            if (minutes > 59 || offset > ZoneOffset.MAX.getTotalSeconds() / 60) {
                return Double.NaN;
            }
            minute -= time.group(6).equals("+") ? offset : -offset;
        }
        return 3600 * hour + 60 * minute + second;
    }

    private static @Nullable Stamp date(String text, double seconds, boolean zoned) {
        Matcher m = NUMERIC.matcher(text);
        if (m.matches()) {
            boolean yearFirst = m.group(1).length() == 4;
            return m.group(1).length() == 3 || m.group(4).length() == 3
                    ? null
                    : new Stamp(m.group(1), m.group(3), m.group(4), yearFirst, text.contains("."), seconds, zoned);
        }
        if (m.usePattern(YEAR_FIRST).matches()) {
            return new Stamp(
                    m.group(1), m.group(2), m.group(3) == null ? "1" : m.group(3), true, false, seconds, zoned);
        }
        if (m.usePattern(MONTH_YEAR).matches()) {
            return new Stamp(m.group(2), m.group(1), "1", true, false, seconds, zoned);
        }
        if (m.usePattern(PERIOD).matches()) {
            return period(m.group(1), m.group(2), Integer.parseInt(m.group(3)), seconds, zoned);
        }
        if (m.usePattern(QUARTER_FIRST).matches()) {
            return period(m.group(2), "q", Integer.parseInt(m.group(1)), seconds, zoned);
        }
        m = NAMED.matcher(unaccented(text));
        String month = m.matches() ? month(m.group(2)) : null;
        if (month == null) {
            return null;
        }
        String before = m.group(1);
        String last = m.group(4);
        if (before != null && before.length() == 4 && m.group(3) == null) {
            return new Stamp(before, month, last, true, false, seconds, zoned);
        }
        String day = before == null ? m.group(3) : before;
        // Without the hyphen, May 15 is a day of no year.
        return (before != null && m.group(3) != null) || (day == null && last.length() < 4 && !isShortMonth(text))
                ? null
                : new Stamp(last, month, day == null ? "1" : day, true, false, seconds, zoned);
    }

    /** Tells whether a cell is spelt like Jan-20, which is a month in some spreadsheets and a day in others. */
    public static boolean isShortMonth(String cell) {
        return cell.length() > 5 && Character.isLetter(cell.charAt(0)) && cell.matches("\\p{L}+\\.?-\\d\\d");
    }

    /** Tells whether a cell is spelt like 2020Q1, Q1 2020 or Jan-20, as the names of columns often are. */
    public static boolean isPeriod(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        return PERIOD.matcher(text).matches() || QUARTER_FIRST.matcher(text).matches() || isShortMonth(cell);
    }

    /** Gives the length of the month, quarter or week that a date is spelt as, or null if it names a day. */
    public static @Nullable Period length(String cell) {
        Matcher period = PERIOD.matcher(cell.toLowerCase(Locale.ROOT));
        String kind = period.matches()
                ? period.group(2)
                : period.usePattern(QUARTER_FIRST).matches() ? "q" : "m";
        if (NUMBERS.matcher(cell).results().count() + (cell.matches(".*[A-Za-z]{2}.*") ? 1 : 0) > 2
                || cell.matches("\\d{7,}")) {
            return null;
        }
        return kind.equals("w") ? Period.ofWeeks(1) : Period.ofMonths(kind.equals("q") ? 3 : 1);
    }

    /** Gives the number of the month that a cell names, with no day or year, or else 0. */
    public static int monthOf(String cell) {
        String name = unaccented(cell.toLowerCase(Locale.ROOT));
        String month = name.matches("[a-z]{3,10}\\.?") ? month(name.replace(".", "")) : null;
        return month == null ? 0 : Integer.parseInt(month);
    }

    private static String unaccented(String text) {
        return ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    }

    /** Gives the first day of a quarter, a month, or a week by ISO 8601. */
    private static @Nullable Stamp period(String year, String kind, int count, double seconds, boolean zoned) {
        if (!kind.equals("w")) {
            return new Stamp(
                    year, Integer.toString(kind.equals("q") ? 3 * count - 2 : count), "1", true, false, seconds, zoned);
        }
        LocalDate first = LocalDate.of(Integer.parseInt(year), 1, 4).with(DayOfWeek.MONDAY);
        LocalDate day = first.plusWeeks(count - 1L);
        return day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) != count
                ? null
                : new Stamp(
                        "" + day.getYear(),
                        "" + day.getMonthValue(),
                        "" + day.getDayOfMonth(),
                        true,
                        false,
                        seconds,
                        zoned);
    }

    private static @Nullable String month(String name) {
        String found = null;
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).contains(" " + name)) {
                if (found != null) {
                    return null;
                }
                found = Integer.toString(i + 1);
            }
        }
        return found;
    }

    private static double midnight(String yearText, String monthText, String dayText) {
        int year = Integer.parseInt(yearText);
        int month = Integer.parseInt(monthText);
        int day = Integer.parseInt(dayText);
        if (yearText.length() == 2) {
            year += year < PIVOT ? 2000 : 1900;
        }
        boolean exists = yearText.length() % 2 == 0
                && dayText.length() <= 2
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? (double) DAY * (int) LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
    }
}
