package dev.batten.model.internal;

import dev.batten.lookup.LookupTable;
import dev.batten.lookup.internal.LookupFunction;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;

/** How models get at the surface within a lookup table, which the API does not give out. */
final class LookupAccess {
    private static final Constructor<LookupTable> CONSTRUCTOR;
    private static final Field SURFACE;

    static {
        try {
            CONSTRUCTOR = LookupTable.class.getDeclaredConstructor(LookupFunction.class);
            SURFACE = LookupTable.class.getDeclaredField("spline");
            CONSTRUCTOR.setAccessible(true);
            SURFACE.setAccessible(true);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a member of LookupTable is missing", e);
        }
    }

    private LookupAccess() {}

    static LookupTable wrap(LookupFunction surface) {
        try {
            return CONSTRUCTOR.newInstance(surface);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a lookup table cannot be made", e);
        }
    }

    static LookupFunction unwrap(LookupTable table) {
        try {
            return (LookupFunction) SURFACE.get(table);
        } catch (IllegalAccessException e) {
            throw new LinkageError("a lookup table cannot be opened", e);
        }
    }
}
