package dev.batten.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints tables. A cell may be a stream of cells. */
final class Markdown {
    private Markdown() {}

    static void table(String title, Object... headings) {
        String row = cells(headings);
        System.out.printf("%n%s%n%n%s%n%s%n", title, row, row.replaceAll("[^|]+", "---"));
    }

    static void row(Object... cells) {
        System.out.println(cells(cells));
    }

    private static String cells(Object... cells) {
        return Arrays.stream(cells)
                .<Object>flatMap(cell -> cell instanceof Stream<?> many ? many : Stream.of(cell))
                .map(cell -> cell instanceof Double number ? figure(number) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |"));
    }

    /** Three digits; a dash for a figure that could not be taken. */
    private static String figure(double number) {
        if (Double.isNaN(number)) {
            return "-";
        }
        return number != 0 && number < 1e-3
                ? String.format(Locale.ROOT, "%.1e", number)
                : BigDecimal.valueOf(number)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
