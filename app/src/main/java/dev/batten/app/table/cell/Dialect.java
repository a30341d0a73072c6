package dev.batten.app.table.cell;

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
 */
public record Dialect(
        @Nullable Separator separator,
        @Nullable Decimal decimal,
        @Nullable DateOrder dates,
        @Nullable Boolean header,
        int skip,
        @Nullable String sheet,
        boolean transpose) {
    /** Leaves everything to the reader. */
    public static final Dialect AUTOMATIC = new Dialect(null, null, null, null, 0, null, false);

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

    /** The order of day, month and year. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
