package org.example.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;

/** Resamples each series of a table, and sets a saved model's value beside each of its rows. */
public final class SeriesJob {
    private static final int SAMPLES = 101;

    private SeriesJob() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 3) {
            System.err.println("give a CSV with a header and columns of series, x and y; a model; and a new folder");
            System.exit(2);
        }
        byte[] model = Files.readAllBytes(Path.of(args[1]));
        try (SparkSession spark = SparkSession.builder().appName("series").getOrCreate()) {
            Broadcast<byte[]> shared =
                    JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(model);
            UserDefinedFunction value = udf(new ModelValue(shared), DataTypes.DoubleType);
            Dataset<Row> table = spark.read()
                    .schema("series STRING, x DOUBLE, y DOUBLE")
                    .option("header", true)
                    .option("comment", "#")
                    .csv(args[0]);

            Dataset<Row> resampled = table.groupByKey(
                            (MapFunction<Row, String>) row -> row.getString(0), Encoders.STRING())
                    .flatMapGroups(new Resampler(SAMPLES), Encoders.row(Resampler.COLUMNS));
            resampled.write().option("header", true).csv(args[2] + "/resampled");

            Dataset<Row> modelled = table.withColumn("model", value.apply(col("x")));
            modelled.write().option("header", true).csv(args[2] + "/modelled");
        }
    }
}
