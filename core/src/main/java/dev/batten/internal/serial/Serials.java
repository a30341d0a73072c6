package dev.batten.internal.serial;

import com.google.common.base.Suppliers;
import dev.batten.family.Family;
import dev.batten.plugin.Registry;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the serial forms share. Each is a proxy of plain fields, which is checked as it turns back into its value. */
public final class Serials {
    private static final Supplier<Registry<Family>> INSTALLED = Suppliers.memoize(() ->
            Registry.<Family>empty("family").withAll(ServiceLoader.load(Family.class, Family.class.getClassLoader())));

    private Serials() {}

    /** Builds a value, such as a "spline", from the fields of its form, and refuses the stream if that fails. */
    public static Object restore(String what, Supplier<?> build) throws InvalidObjectException {
        try {
            return build.get();
        } catch (RuntimeException e) {
            // A damaged stream can also leave a field null.
            throw (InvalidObjectException)
                    new InvalidObjectException("cannot read the " + what + ": " + e.getMessage()).initCause(e);
        }
    }

    /** Makes the refusal of a stream that goes round the proxy. */
    public static InvalidObjectException unchecked(String what) {
        return new InvalidObjectException("a " + what + " is read only through its checked form");
    }

    /** Gives a family if it can travel in a stream itself. Any other goes by its name alone. */
    public static @Nullable Serializable portable(Family family) {
        return family instanceof Serializable portable ? portable : null;
    }

    /** Gives the family that travelled, or else finds it: in Batten's class loader, then in the thread's. */
    public static Family family(String name, @Nullable Serializable portable) {
        if (portable instanceof Family given) {
            return given;
        }
        Registry<Family> installed = INSTALLED.get();
        return installed
                .find(name)
                .orElseGet(() ->
                        installed.withAll(ServiceLoader.load(Family.class)).named(name));
    }
}
