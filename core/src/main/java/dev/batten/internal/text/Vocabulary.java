package dev.batten.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** How one kind of reader names the terms of a {@link Message}. The defaults are those of a Java programmer. */
public interface Vocabulary {
    /** The words of exceptions and of {@code notes()}. */
    Vocabulary JAVA = new Vocabulary() {};

    /** The things that are chosen by name. */
    enum Noun {
        METHOD,
        FAMILY,
        OPTION,
        END
    }

    /** Names points. */
    default String points(List<Integer> indices) {
        return (indices.size() == 1 ? "point " : "points ")
                + indices.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** Names a value of x. */
    default String place(double x) {
        return "x = " + x;
    }

    /** Writes any other number. */
    default String number(double value) {
        return Double.toString(value);
    }

    /** Names something that is chosen by name. */
    default String name(Noun noun, String name) {
        return noun == Noun.END ? name : "%s '%s'".formatted(Words.of(noun), name);
    }

    /** Gives the format of a code's statement. One of the reader's own takes the same terms in the same order. */
    default String statement(String code, String format) {
        return format;
    }

    /** Gives the format of a code's remedy, on the same terms. */
    default String remedy(String code, String format) {
        return format;
    }
}
