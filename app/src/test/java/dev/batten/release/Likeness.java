package dev.batten.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How closely today's text must follow the release's. */
final class Likeness {
    /** The share of a column's largest number that reordered arithmetic may change. */
    private static final double ROUNDING = 1e-10;

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.-])-?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?");
    private static final String LIST = "one of: ";

    /** A line, parted into its numbers and the text around them. */
    private record Line(List<String> text, double[] numbers) {
        static Line of(String line) {
            return new Line(
                    List.of(NUMBER.split(line, -1)),
                    NUMBER.matcher(line)
                            .results()
                            .mapToDouble(number -> Double.parseDouble(number.group()))
                            .toArray());
        }

        boolean matches(Line other, double[] scales) {
            return text.equals(other.text)
                    && IntStream.range(0, numbers.length)
                            .allMatch(k -> Math.abs(numbers[k] - other.numbers[k]) <= ROUNDING * Math.abs(scales[k]));
        }
    }

    private Likeness() {}

    /** Demands the same lines. A column is the numbers at one place in all lines that have the same text. */
    static void sameOutput(String kept, String today, String where) {
        List<String> expected = kept.lines().toList();
        List<String> actual = today.lines().toList();
        Map<List<String>, double[]> scales = new HashMap<>();
        expected.stream().map(Line::of).forEach(line -> scales.merge(line.text(), line.numbers(), Likeness::larger));
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            Line line = Line.of(expected.get(i));
            assertTrue(
                    line.matches(Line.of(actual.get(i)), scales.get(line.text())),
                    "%s: line %s was%n%s%nand is%n%s".formatted(where, i + 1, expected.get(i), actual.get(i)));
        }
        assertEquals(expected.size(), actual.size(), where + ": the number of lines");
    }

    private static double[] larger(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(k -> Math.max(Math.abs(a[k]), Math.abs(b[k])))
                .toArray();
    }

    /** Demands every kept line, in order. */
    static void sameReport(String kept, String today, String where) {
        keepsLines(kept, today, where, (was, is) -> {
            Line line = Line.of(was);
            // The count of families that conform rises with each new one.
            return line.matches(Line.of(is), line.numbers())
                    || (line.text().equals(List.of("all ", " families conform"))
                            && line.text().equals(Line.of(is).text()));
        });
    }

    /** Demands the kept text as the start of today's, though a closing list may gain names. */
    static void sameRefusal(String kept, String today, String where) {
        keepsLines(kept, today, where, (was, is) -> {
            int head = was.contains(LIST) ? was.indexOf(LIST) + LIST.length() : was.length();
            return is.startsWith(was.substring(0, head)) && keepsWords(was.substring(head), is.substring(head));
        });
    }

    /** Demands every kept row, in order, though each may gain words. */
    static void sameListing(String kept, String today, String where) {
        keepsLines(kept, today, where, Likeness::keepsWords);
    }

    private static boolean keepsWords(String kept, String today) {
        String gaps = "[\\s,;\"]+";
        return kept.isEmpty()
                || firstLost(List.of(kept.split(gaps)), List.of(today.split(gaps)), String::equals)
                        .isEmpty();
    }

    private static void keepsLines(String kept, String today, String where, BiPredicate<String, String> same) {
        Optional<String> lost = firstLost(kept.lines().toList(), today.lines().toList(), same);
        assertTrue(lost.isEmpty(), () -> "%s: the line%n%s%nis not in%n%s".formatted(where, lost.orElseThrow(), today));
    }

    private static Optional<String> firstLost(List<String> kept, List<String> today, BiPredicate<String, String> same) {
        int found = 0;
        for (String item : today) {
            if (found < kept.size() && same.test(kept.get(found), item)) {
                found++;
            }
        }
        return kept.stream().skip(found).findFirst();
    }
}
