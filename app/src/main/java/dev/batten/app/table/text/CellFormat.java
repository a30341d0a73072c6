package dev.batten.app.table.text;

import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Unit;
import dev.batten.internal.json.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;

/** What a workbook's number format says that a number stands for. */
enum CellFormat {
    NUMBER,
    PERCENT,
    DATE,
    /** A time of day, which may hide a date. */
    CLOCK,
    /** Hours that count on past 24. */
    ELAPSED;

    private static final long MILLIS_A_DAY = 1000L * Dates.DAY;

    /** Under a clock's format, fewer days than this are a duration, since no log dates from 1900. */
    private static final int FIRST_DATE = 366;

    /** Takes a format's number, by ECMA-376, part 1, section 18.8.30, and its code if the workbook gives one. */
    static CellFormat of(int id, String code) {
        // Quoted text, escaped letters, colours and locales in a format say nothing of the value.
        String format = id == 0
                ? ""
                : code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        if ((id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || format.matches(".*([dy]|mmm).*")) {
            return DATE;
        }
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || format.matches(".*[hs].*")) {
            return id == 46 || format.contains("[") ? ELAPSED : CLOCK;
        }
        return id == 9 || id == 10 || format.contains("%") ? PERCENT : NUMBER;
    }

    /** Writes a stored number as a text table would have it. */
    String text(double value, boolean from1904) {
        if (this == NUMBER || !Double.isFinite(value)) {
            return Decimals.shortest(value);
        }
        if (this == PERCENT) {
            // Excel saves 7% as 7.0000000000000007E-2, whose last digit must not be scaled into view.
            BigDecimal typed = new BigDecimal(Decimals.shortest(value));
            return Decimals.shortest(typed.scaleByPowerOfTen(2).doubleValue()) + "%";
        }
        double seconds = Math.rint(value * MILLIS_A_DAY) / 1000;
        if (this == ELAPSED || (this == CLOCK && value < FIRST_DATE)) {
            return Unit.TIME.format(seconds);
        }
        // Excel counts a 29 February 1900, which never was.
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 60 ? 31 : 30);
        return Unit.DATE_TIME.format(seconds + (double) Dates.DAY * (int) zero.toEpochDay());
    }
}
