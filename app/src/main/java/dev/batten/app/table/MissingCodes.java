package dev.batten.app.table;

import dev.batten.app.output.Decimals;
import dev.batten.app.table.cell.Dialect.Decimal;
import dev.batten.app.table.cell.Numerals;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Numbers that stand for a missing value: those that the user has named, and those that look like it. */
final class MissingCodes {
    /** Well logs, the ends of 16-bit and 32-bit integers, SCPI's overflow and not-a-number, and netCDF's fill. */
    private static final Set<Double> CUSTOMARY = DoubleStream.of(
                    999.25, 32_767, 32_768, 65_535, 2_147_483_647, 2_147_483_648.0, 9.9e37, 9.91e37, 9.96921e36)
            .boxed()
            .collect(Collectors.toUnmodifiableSet());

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
        double size = Math.abs(value);
        return size >= 9.99
                && (CUSTOMARY.contains(size)
                        || Decimals.shortest(size).matches("9[9.]+(e.*)?|8888+|7777+|1e\\+?(20|3\\d)"));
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
