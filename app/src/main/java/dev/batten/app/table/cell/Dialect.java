package dev.batten.app.table.cell;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table's form. Whatever is null is found from the table itself.
 *
 * @param separator what stands between cells
 * @param decimal the decimal mark
 * @param dates the order of a date's parts
 * @param header whether the first row holds the columns' names
 * @param skip how many lines to pass over at the top
 * @param sheet a workbook's sheet, by name or number
 * @param transpose whether each row of the file is a column of the table
 * @param times what a time of two parts means
 * @param encoding that of a text which is not Unicode
 * @param missing further words and numbers that stand for a missing value
 * @param blocks whether blank lines part series, each of which may have a title
 */
public record Dialect(
        @Nullable Separator separator,
        @Nullable Decimal decimal,
        @Nullable DateOrder dates,
        @Nullable Boolean header,
        int skip,
        @Nullable String sheet,
        boolean transpose,
        @Nullable Clock times,
        @Nullable Charset encoding,
        List<String> missing,
        boolean blocks) {
    /** Leaves everything to the reader. */
    public static final Dialect AUTOMATIC = new Dialect(null, null, null, null, 0, null, false);

    /** Describes the table's layout, and leaves the rest to the reader. */
    public Dialect(
            @Nullable Separator separator,
            @Nullable Decimal decimal,
            @Nullable DateOrder dates,
            @Nullable Boolean header,
            int skip,
            @Nullable String sheet,
            boolean transpose) {
        this(separator, decimal, dates, header, skip, sheet, transpose, null, null, List.of(), false);
    }

    /** What stands between cells, in order of preference when several would do. */
    public enum Separator {
        TAB('\t'),
        SEMICOLON(';'),
        PIPE('|'),
        COMMA(','),
        /** Two spaces or more, so that a cell may hold single ones. */
        ALIGNED(' '),
        /** Any run of spaces and tabs. */
        SPACE(' ');

        public final char symbol;

        Separator(char symbol) {
            this.symbol = symbol;
        }

        public boolean isBlank() {
            return symbol == ' ';
        }
    }

    /** The decimal mark. The other one may separate thousands. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** The parts of a time such as 01:15: hours and minutes, or minutes and seconds. */
    public enum Clock {
        HM,
        MS
    }

    /** The order of day, month and year. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
