package dev.batten.app.table;

import dev.batten.app.output.Decimals;
import dev.batten.app.table.cell.Dialect.Decimal;
import dev.batten.app.table.cell.Numerals;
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

    private static final int MOST_NINES = 9;
    private static final double[] SIZES = sizes();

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

    private static boolean looksLikeCode(double value) {
        return Arrays.binarySearch(SIZES, Math.abs(value)) >= 0;
    }

    /** Lists the customary codes and those of nines alone, such as 99, 9.99 and 999.9, in order. */
    private static double[] sizes() {
        double[] sizes = Arrays.copyOf(CUSTOMARY, CUSTOMARY.length + MOST_NINES * MOST_NINES);
        for (int i = 0; i < MOST_NINES * MOST_NINES; i++) {
            String nines = "9".repeat(1 + i / MOST_NINES) + "." + "9".repeat(i % MOST_NINES);
            sizes[CUSTOMARY.length + i] = Math.max(9.99, Double.parseDouble(nines));
        }
        Arrays.sort(sizes);
        return sizes;
    }

    /** A code is the only negative value, or lies further from the rest than twice their range. */
    private static boolean standsApart(double code, double[] values) {
        DoubleSummaryStatistics rest = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !looksLikeCode(value))
                .summaryStatistics();
        double gap = Math.max(rest.getMin() - code, code - rest.getMax());
        return rest.getCount() > 1 && ((code < 0 && rest.getMin() >= 0) || gap > 2 * (rest.getMax() - rest.getMin()));
    }
}
