package dev.batten.app.table;

import dev.batten.app.table.cell.Dialect.Decimal;
import dev.batten.app.table.cell.Numerals;
import dev.batten.internal.json.Decimals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Numbers that stand for a missing value: those that the user has named, and those that look like it. */
final class MissingCodes {
    /**
     * Those of well logs and census files, the ends of 16-bit and 32-bit integers, SCPI's two, and the fills of netCDF.
     */
    private static final double[] CUSTOMARY = {
        999.25,
        7777,
        8888,
        32_767,
        32_768,
        65_535,
        2_147_483_647,
        2_147_483_648.0,
        9.9e37,
        9.91e37,
        9.96921e36,
        1e20,
        1e30,
        1e35,
        1e36
    };

    private static final double MOST_NINES = 1e9;

    private MissingCodes() {}

    /** Turns the named codes into NaN, and notes an extreme that looks like a further one. */
    static void apply(Table table, int column, double[] values, List<String> named) {
        for (String word : named) {
            double code = Numerals.parse(word, Decimal.POINT);
            Arrays.setAll(values, row -> values[row] == code ? Double.NaN : values[row]);
        }
        int least = -1;
        int most = -1;
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                least = least < 0 || values[row] < values[least] ? row : least;
                most = most < 0 || values[row] > values[most] ? row : most;
            }
        }
        for (int row : new int[] {least, most}) {
            if (row >= 0 && looksLikeCode(values[row]) && standsApart(values[row], values)) {
                String code = Decimals.shortest(values[row]);
                table.note(code + " at " + table.place(row) + ", in column " + table.number(column)
                        + ", looks like a code for a missing value but is read as a number; --missing " + code
                        + " skips it");
            }
        }
    }

    static boolean looksLikeCode(double value) {
        double size = Math.abs(value);
        for (double code : CUSTOMARY) {
            if (size == code) {
                return true;
            }
        }
        // Nines alone, such as 99, 9.99 and 999.9, fall short of a power of ten by a unit in their last place.
        for (double whole = 10; whole <= MOST_NINES && size >= 9.99; whole *= 10) {
            for (double parts = 1; parts < MOST_NINES && size < whole; parts *= 10) {
                if (size == (whole * parts - 1) / parts) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A code is the only negative value, or lies further from the rest than twice their range. */
    private static boolean standsApart(double code, double[] values) {
        DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
        boolean apart = true;
        // Further values can only close the gap, and a sorted column closes it soonest from both ends.
        for (int i = 0; apart && i < values.length; i++) {
            double value = values[i % 2 == 0 ? i / 2 : values.length - 1 - i / 2];
            if (!Double.isNaN(value) && !looksLikeCode(value)) {
                rest.accept(value);
                double gap = Math.max(rest.getMin() - code, code - rest.getMax());
                apart = (code < 0 && rest.getMin() >= 0) || gap > 2 * (rest.getMax() - rest.getMin());
            }
        }
        return apart && rest.getCount() > 1;
    }
}
