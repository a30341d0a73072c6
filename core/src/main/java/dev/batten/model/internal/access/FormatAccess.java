package dev.batten.model.internal.access;

import dev.batten.model.ModelFormat;
import dev.batten.model.internal.Codec;
import java.lang.reflect.Constructor;

/** How Batten's other modules make a format, which the API lets nobody do. */
public final class FormatAccess {
    private FormatAccess() {}

    /** Makes the format of a codec. The name is of its values, as in "a curve". */
    @SuppressWarnings("unchecked") // The constructor takes a codec of the format's own type.
    public static <T> ModelFormat<T> formatOf(String name, Codec<T> codec) {
        try {
            Constructor<?> constructor = ModelFormat.class.getDeclaredConstructor(String.class, Codec.class);
            constructor.setAccessible(true);
            return (ModelFormat<T>) constructor.newInstance(name, codec);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a format cannot be made", e);
        }
    }
}
