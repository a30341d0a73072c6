package dev.batten.internal.text;

import dev.batten.diagnostic.RefusalException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The refusals of null and NaN at the doors of the API. Each names the parameter as the Javadoc does. */
public final class Arguments {
    private Arguments() {}

    /** Gives an argument back, or throws a {@link NullPointerException} that names it. */
    public static <T> T nonNull(@Nullable T argument, String name) {
        if (argument == null) {
            throw new NullPointerException(nullText(name));
        }
        return argument;
    }

    /** Does the same for an array, and for its entries at any depth. */
    public static <T> T[] noneNull(T @Nullable [] argument, String name) {
        T[] entries = nonNull(argument, name);
        for (int i = 0; i < entries.length; i++) {
            if (entries[i] == null || entries[i] instanceof Object[]) {
                noneNull((Object[]) entries[i], name + "[" + i + "]");
            }
        }
        return entries;
    }

    /** Does the same for a list and its entries. */
    public static <T> List<T> noneNull(@Nullable List<T> argument, String name) {
        List<T> entries = nonNull(argument, name);
        noneNull(entries.toArray(), name);
        return entries;
    }

    /** Gives an argument back, or throws a refusal that names it. */
    public static double notNaN(double argument, String name) {
        if (Double.isNaN(argument)) {
            throw nan("invalid-argument", name).refusal();
        }
        return argument;
    }

    /** Refuses an array for results that is not as long as that of the places. */
    public static void requireRoom(double[] x, double[] out) {
        if (nonNull(x, "x").length != nonNull(out, "out").length) {
            throw new IllegalArgumentException("there are %s places but room for %s results; make the arrays equal"
                    .formatted(x.length, out.length));
        }
    }

    /**
     * Refuses an array that is null or holds NaN. The caller makes the kind of refusal, which is about that entry.
     */
    public static void noNaN(double[] argument, String name, Function<Message, RefusalException> refusal) {
        nonNull(argument, name);
        for (int i = 0; i < argument.length; i++) {
            if (Double.isNaN(argument[i])) {
                throw refusal.apply(nan("not-finite", name + "[" + i + "]").about(i));
            }
        }
    }

    /** States that an argument is null. */
    public static String nullText(String name) {
        return "the argument '" + name + "' is null; pass a value";
    }

    /** States that an argument is NaN, under the code of the check that it fails. */
    public static Message nan(String code, String name) {
        return Message.of(code, "the argument '%s' is NaN", name).remedy("pass a number");
    }
}
