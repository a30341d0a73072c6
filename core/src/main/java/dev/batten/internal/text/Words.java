package dev.batten.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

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
}
