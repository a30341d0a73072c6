package dev.batten.internal.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What a conformance kit has found: for each property, the violation with the shortest text, since that has the
 * smallest table and the roundest numbers.
 *
 * @param <P> the properties
 * @param <V> their violations
 */
public final class Findings<P extends Enum<P>, V> {
    private final Map<P, V> simplest = new TreeMap<>();

    /** Starts with none. */
    public Findings() {}

    /** Runs a check of foreign code and gives its verdict. If it throws, that is described and the verdict is false. */
    public static boolean guard(BooleanSupplier check, Consumer<String> thrown) {
        try {
            return check.getAsBoolean();
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            thrown.accept("threw " + e);
            return false;
        }
    }

    /** Adds a violation. */
    public void add(P property, V violation) {
        simplest.merge(
                property,
                violation,
                (kept, other) -> other.toString().length() < kept.toString().length() ? other : kept);
    }

    /** Lists the violations in the order of their properties. */
    public List<V> list() {
        return List.copyOf(simplest.values());
    }
}
