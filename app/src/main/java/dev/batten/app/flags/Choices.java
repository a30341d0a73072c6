package dev.batten.app.flags;

import dev.batten.app.fault.BadUsage;
import dev.batten.internal.text.Spelling;
import dev.batten.internal.text.Words;
import dev.batten.spline.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the values of flags, with errors that name the flag and what would do. */
public final class Choices {
    private Choices() {}

    /** Reads a constant spelled in lower case with hyphens, or gives null for a flag that was left out. */
    public static <E extends Enum<E>> @Nullable E of(String flag, @Nullable String word, Class<E> type) {
        if (word == null) {
            return null;
        }
        List<String> known = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            known.add(Words.of(constant));
            if (Words.of(constant).equals(word.toLowerCase(Locale.ROOT))) {
                return constant;
            }
        }
        throw new BadUsage("%s: %s; use one of: %s", flag, unknown("value", word, known), String.join(", ", known));
    }

    /** Reads a finite number with a decimal point. */
    public static double number(String flag, String word) {
        boolean spelled = word.strip().matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
        if (!spelled || Double.isInfinite(Double.parseDouble(word))) {
            throw new BadUsage("%s: '%s' is not a finite number; write it like 2.5 or 1e-3", flag, word);
        }
        return Double.parseDouble(word);
    }

    /** Reads a list of numbers between commas. */
    public static double[] numbers(String flag, String list) {
        return Arrays.stream(list.split(",", -1))
                .mapToDouble(word -> number(flag, word))
                .toArray();
    }

    /** Reads --lower and --upper, of which one that was left out is infinite. */
    public static Span bounds(@Nullable String lower, @Nullable String upper) {
        double least = lower == null ? Double.NEGATIVE_INFINITY : number("--lower", lower);
        double most = upper == null ? Double.POSITIVE_INFINITY : number("--upper", upper);
        if (lower != null && upper != null && least >= most) {
            throw new BadUsage("--lower is %s and --upper is %s; give a lower bound below the upper one", lower, upper);
        }
        return new Span(least, most);
    }

    /** Says that a word is unknown, and what it may have been meant to be. */
    public static String unknown(String kind, String word, Collection<String> known) {
        return "unknown " + kind + " '" + word + "'"
                + Spelling.nearest(word, known)
                        .map(near -> " (did you mean '" + near + "'?)")
                        .orElse("");
    }
}
