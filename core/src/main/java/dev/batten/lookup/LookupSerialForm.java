package dev.batten.lookup;

import dev.batten.internal.serial.Serials;
import dev.batten.lookup.internal.Latitude;
import dev.batten.lookup.internal.Lattice;
import dev.batten.lookup.internal.LookupFunction;
import dev.batten.lookup.internal.TensorSpline;
import dev.batten.spline.Extrapolation;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;

/**
 * What a lookup table is serialized as. Reading it back checks every array. Streams that exist must stay readable, so
 * neither this class's name nor its fields may change.
 */
final class LookupSerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[][] axes;
    private final double[] values;
    private final double[] derivatives;
    private final boolean peaks;
    private final int free;
    private final double lower;
    private final double upper;
    private final String[] extrapolations;

    private final int logAxes;
    private final boolean logValues;

    LookupSerialForm(LookupFunction spline) {
        logAxes = spline.lattice().logAxes();
        logValues = spline.isLog();
        axes = new double[spline.lattice().dimension()][];
        Arrays.setAll(axes, k -> spline.lattice().axis(k).given());
        values = spline.values();
        derivatives = spline.fitted().derivatives();
        Latitude latitude = spline.latitude();
        peaks = latitude.peaks();
        free = latitude.free();
        lower = latitude.lower();
        upper = latitude.upper();
        extrapolations = spline.rules().stream().map(Extrapolation::name).toArray(String[]::new);
    }

    private Object readResolve() throws InvalidObjectException {
        return Serials.restore("lookup table", () -> {
            Latitude latitude = new Latitude(peaks, free, lower, upper);
            return new LookupTable(LookupFunction.of(
                            Lattice.of(axes, logAxes),
                            values,
                            latitude,
                            logValues,
                            faces -> TensorSpline.restore(faces, derivatives))
                    .withRules(Arrays.stream(extrapolations)
                            .map(Extrapolation::valueOf)
                            .toList()));
        });
    }
}
