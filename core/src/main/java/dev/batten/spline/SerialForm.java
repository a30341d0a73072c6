package dev.batten.spline;

import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.TableImage;
import dev.batten.internal.serial.Serials;
import java.io.InvalidObjectException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a spline is serialized as. Reading it back checks every array. Streams that exist must stay readable, so
 * neither this class's name nor its fields may change.
 */
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    private final String familyName;

    /** Only a family that is itself serializable travels with the spline; others are found by name. */
    private final @Nullable Serializable family;

    private final String extrapolation;
    private final double[] knots;
    private final int[] counts;
    private final double[] pieces;
    private final double lastValue;
    private final double[] bends;
    private final int[] exponents;
    private final double[] tensions;
    private final boolean monotone;
    private final double lower;
    private final double upper;

    SerialForm(PieceTable table, Extrapolation rule) {
        TableImage image = TableImage.of(table);
        familyName = table.family().name();
        family = Serials.portable(table.family());
        extrapolation = rule.name();
        knots = image.knots();
        counts = image.counts();
        pieces = image.pieces();
        lastValue = image.lastValue();
        bends = image.bends();
        exponents = image.exponents();
        tensions = image.tensions();
        monotone = image.limits().monotone();
        lower = image.limits().lower();
        upper = image.limits().upper();
    }

    private Object readResolve() throws InvalidObjectException {
        return Serials.restore("spline", () -> {
            TableImage image = new TableImage(
                    knots, counts, pieces, lastValue, bends, exponents, tensions, new Limits(monotone, lower, upper));
            return new Spline(image.restore(Serials.family(familyName, family)), Extrapolation.valueOf(extrapolation));
        });
    }
}
