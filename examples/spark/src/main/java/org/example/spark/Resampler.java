package org.example.spark;

import dev.batten.Splines;
import dev.batten.diagnostic.RefusalException;
import dev.batten.spline.Samples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Fits one series and gives so many even samples of it, or else one row that says why it was refused. */
record Resampler(int samples) implements FlatMapGroupsFunction<String, Row, Row> {
    static final StructType COLUMNS =
            StructType.fromDDL("series STRING, x DOUBLE, y DOUBLE, code STRING, error STRING");

    @Override
    public Iterator<Row> call(String series, Iterator<Row> group) {
        List<Row> rows = new ArrayList<>();
        group.forEachRemaining(rows::add);
        // A shuffle keeps no order.
        rows.sort(Comparator.comparingDouble(row -> number(row, 1)));
        Samples even;
        try {
            even = Splines.interpolate(column(rows, 1), column(rows, 2)).resample(samples);
        } catch (IllegalArgumentException e) {
            String code =
                    e instanceof RefusalException coded ? coded.diagnostic().code() : "invalid-argument";
            return List.of(RowFactory.create(series, null, null, code, e.getMessage()))
                    .iterator();
        }
        return IntStream.range(0, samples)
                .mapToObj(i -> RowFactory.create(series, even.x(i), even.y(i), null, null))
                .iterator();
    }

    private static double[] column(List<Row> rows, int index) {
        return rows.stream().mapToDouble(row -> number(row, index)).toArray();
    }

    /** Spark reads a cell that is empty or no number as null. As NaN, it gets its series refused. */
    private static double number(Row row, int index) {
        return row.isNullAt(index) ? Double.NaN : row.getDouble(index);
    }
}
