package dev.batten.spline.internal;

import com.google.common.base.Throwables;
import dev.batten.internal.piece.Form;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Spline;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** How Batten's own modules get at a spline's pieces. */
@SuppressWarnings("deprecation") // Spline.table is deprecated for everyone but this class
public final class SplineAccess {
    private static final MethodHandle CONSTRUCTOR = constructor();

    private SplineAccess() {}

    /** Makes the spline of a form. */
    public static Spline splineOf(Form form) {
        try {
            return (Spline) CONSTRUCTOR.invokeExact(form, Extrapolation.ERROR);
        } catch (Throwable e) {
            Throwables.throwIfUnchecked(e);
            throw new AssertionError(e);
        }
    }

    /** The constructor must stay out of the API, and a call from its package to this one would be a cycle. */
    private static MethodHandle constructor() {
        try {
            return MethodHandles.privateLookupIn(Spline.class, MethodHandles.lookup())
                    .findConstructor(Spline.class, MethodType.methodType(void.class, Form.class, Extrapolation.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Spline has lost its constructor", e);
        }
    }

    /** Gives the pieces of a spline. */
    public static PieceTable tableOf(Spline spline) {
        return spline.table();
    }
}
