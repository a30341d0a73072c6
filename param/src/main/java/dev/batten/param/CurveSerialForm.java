package dev.batten.param;

import dev.batten.internal.serial.Serials;
import dev.batten.spline.Spline;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;

/** What a curve is serialized as. Streams that exist must stay readable, so neither the name nor a field may change. */
final class CurveSerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    private final Spline[] coordinates;
    private final boolean closed;
    private final int[] corners;

    CurveSerialForm(Curve curve) {
        coordinates = curve.coordinates().toArray(Spline[]::new);
        closed = curve.isClosed();
        corners = curve.corners();
    }

    private Object readResolve() throws InvalidObjectException {
        return Serials.restore("curve", () -> Curve.of(List.of(coordinates), closed, corners));
    }
}
