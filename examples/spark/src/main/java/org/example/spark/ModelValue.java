package org.example.spark;

import dev.batten.model.Models;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Spline;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.api.java.UDF1;

/**
 * The value of a saved model, or null for an x that is missing or beyond its ends. The file's bytes are broadcast,
 * since they suit any serializer, and each task reads them once.
 */
final class ModelValue implements UDF1<Double, Double> {
    private static final long serialVersionUID = 1;

    private final Broadcast<byte[]> model;
    private transient Spline spline;

    /** Reads the model at once too, so that a bad one stops the job before any task starts. */
    ModelValue(Broadcast<byte[]> model) throws IOException {
        this.model = model;
        spline = read();
    }

    @Override
    public Double call(Double x) throws IOException {
        if (spline == null) {
            spline = read();
        }
        double value = x == null ? Double.NaN : spline.value(x);
        return Double.isNaN(value) ? null : value;
    }

    private Spline read() throws IOException {
        return Models.SPLINE.read(new ByteArrayInputStream(model.value())).withExtrapolation(Extrapolation.NAN);
    }
}
