package dev.batten.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spells constants as users see them. */
public final class Words {
    private Words() {}

    /** Spells SHAPE_PRESERVING as shape-preserving. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Spells constants in the order of their declaration, with commas between them. */
    public static <E extends Enum<E>> String of(Collection<E> constants) {
        return constants.stream().sorted().map(Words::of).collect(Collectors.joining(", "));
    }

    /** Spells a table on one line, as in "0,1 2,2.5": its rows are parted by blanks, and every number is exact. */
    public static String rows(double[]... columns) {
        return IntStream.range(0, columns[0].length)
                .mapToObj(i -> Stream.of(columns)
                        .map(column -> String.valueOf(column[i]).replaceFirst("\\.0$", ""))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(" "));
    }
}
