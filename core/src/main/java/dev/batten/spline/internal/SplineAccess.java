package dev.batten.spline.internal;

import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Spline;

/** How Batten's own modules get at a spline's pieces. */
@SuppressWarnings("deprecation") // the two methods are deprecated for everyone but this class
public final class SplineAccess {
    private SplineAccess() {}

    /** Makes the spline of a table. */
    public static Spline splineOf(PieceTable table) {
        return Spline.wrap(table);
    }

    /** Gives the table of a spline. */
    public static PieceTable tableOf(Spline spline) {
        return spline.table();
    }
}
