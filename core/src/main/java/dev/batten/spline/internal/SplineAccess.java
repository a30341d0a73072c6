package dev.batten.spline.internal;

import com.google.common.base.Throwables;
import dev.batten.internal.piece.Form;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;

/** How Batten's own modules get at a spline's pieces and the arrays of samples, which the API does not give out. */
@SuppressWarnings("deprecation") // Spline.table is deprecated for everyone but this class
public final class SplineAccess {
    private static final MethodHandle CONSTRUCTOR;
    private static final VarHandle X;
    private static final VarHandle Y;

    // The members must stay out of the API, and a call from their package to this one would be a cycle.
    static {
        try {
            CONSTRUCTOR = MethodHandles.privateLookupIn(Spline.class, MethodHandles.lookup())
                    .findConstructor(Spline.class, MethodType.methodType(void.class, Form.class, Extrapolation.class));
            MethodHandles.Lookup samples = MethodHandles.privateLookupIn(Samples.class, MethodHandles.lookup());
            X = samples.findVarHandle(Samples.class, "x", double[].class);
            Y = samples.findVarHandle(Samples.class, "y", double[].class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a member that the accessor needs is missing", e);
        }
    }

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

    /** Gives the samples' own array of x, which nothing may change. */
    public static double[] sharedX(Samples samples) {
        return (double[]) X.get(samples);
    }

    /** Gives the samples' own array of y, which nothing may change. */
    public static double[] sharedY(Samples samples) {
        return (double[]) Y.get(samples);
    }

    /** Gives the pieces of a spline. */
    public static PieceTable tableOf(Spline spline) {
        return spline.table();
    }
}
