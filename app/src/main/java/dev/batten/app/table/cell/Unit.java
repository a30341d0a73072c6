package dev.batten.app.table.cell;

import dev.batten.internal.json.Decimals;
import dev.batten.model.internal.XUnit;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;

/** What the numbers of a column stand for, and so how they are written back. */
public enum Unit {
    /** Plain numbers. */
    NUMBER(0, ""),
    /** Terms such as 3 Mo, in years. */
    YEARS(0, "year"),
    /** Dates, in days since 1970. */
    DATE(Dates.DAY, "day"),
    /** Dates with times of day, in seconds since 1970. */
    DATE_TIME(1, "second"),
    /** Dates with times and offsets, in seconds since 1970 in UTC. */
    INSTANT(1, "second"),
    /** Times without a date, in seconds since midnight. */
    TIME(1, "second");

    /** Some 30,000 years; beyond them a value is written as a number. */
    private static final double FURTHEST = 1e12;

    private final int seconds;
    private final String noun;

    Unit(int seconds, String noun) {
        this.seconds = seconds;
        this.noun = noun;
    }

    /** Gives the unit that a model names. */
    public static Unit of(XUnit saved) {
        return valueOf(saved.name());
    }

    /** Gives its name in a model. */
    public XUnit saved() {
        return XUnit.valueOf(name());
    }

    /** Tells whether values are written as dates or times. */
    public boolean isTemporal() {
        return seconds > 0;
    }

    /** Gives the seconds in one unit of a date or time, or else 0. */
    public int seconds() {
        return seconds;
    }

    /** Names the unit, as in "per day"; empty for plain numbers. */
    public String noun() {
        return noun;
    }

    /** Writes a value: dates and times in ISO 8601, to the microsecond. */
    public String format(double value) {
        double time = value * seconds;
        if (!isTemporal() || !(Math.abs(time) < FURTHEST)) {
            return Decimals.shortest(value);
        }
        if (this == DATE && value == Math.rint(value)) {
            return LocalDate.ofEpochDay((long) value).toString();
        }
        if (this == TIME) {
            long micros = Math.round(Math.abs(time) * 1e6);
            long whole = micros / 1_000_000;
            String clock = String.format(Locale.ROOT, "%02d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
            String fraction = Decimals.shortest(micros % 1_000_000 / 1e6).substring(1);
            return (time < 0 ? "-" : "") + clock + fraction;
        }
        double whole = Math.floor(time);
        String text = Instant.ofEpochSecond((long) whole, Math.round((time - whole) * 1e6) * 1000)
                .toString();
        return this == INSTANT ? text : text.substring(0, text.length() - 1);
    }
}
