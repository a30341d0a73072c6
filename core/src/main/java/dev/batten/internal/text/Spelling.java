package dev.batten.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Gives the known name with the fewest edits from the typed one, unless over a third of it would change. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream()
                .filter(name -> edits(typed, name) <= Math.max(2, name.length() / 3))
                .min(Comparator.comparingInt(name -> edits(typed, name)));
    }

    /** The Levenshtein distance, whatever the case. */
    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }

    /** Says what is wrong with the name of a plugin, if anything is. */
    public static Optional<String> faultOfName(@Nullable String name) {
        return name != null && name.matches("[a-z0-9]+(-[a-z0-9]+)*")
                ? Optional.empty()
                : Optional.of("the name '%s' is not in lower case with hyphens".formatted(name));
    }
}
