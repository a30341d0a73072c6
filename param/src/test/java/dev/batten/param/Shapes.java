package dev.batten.param;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reference and random paths, as one row for each point. */
final class Shapes {
    static final JsonNode REFERENCE =
            JsonMapper.shared().readTree(Shapes.class.getResourceAsStream("parametrization.json"));

    private Shapes() {}

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    static double[][] rows(JsonNode array) {
        return array.valueStream().map(Shapes::numbers).toArray(double[][]::new);
    }

    static Points points(boolean closed, double[][] rows) {
        double[][] columns = IntStream.range(0, rows[0].length)
                .mapToObj(axis ->
                        Arrays.stream(rows).mapToDouble(row -> row[axis]).toArray())
                .toArray(double[][]::new);
        return closed ? Points.closed(columns) : Points.open(columns);
    }

    static double[][] map(double[][] rows, UnaryOperator<double[]> move) {
        return Arrays.stream(rows).map(move).toArray(double[][]::new);
    }

    static double[][] reversed(double[][] rows) {
        return IntStream.range(0, rows.length)
                .mapToObj(i -> rows[rows.length - 1 - i])
                .toArray(double[][]::new);
    }

    /** Spreads neighbouring seeds, whose first draws would otherwise be alike. */
    static Random random(long seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** A walk whose steps have log-normal lengths. */
    static double[][] walk(Random random, int count, int dimension) {
        double[][] rows = new double[count][dimension];
        for (int i = 1; i < count; i++) {
            double length = Math.exp(random.nextGaussian());
            for (int axis = 0; axis < dimension; axis++) {
                rows[i][axis] = rows[i - 1][axis] + length * random.nextGaussian();
            }
        }
        return rows;
    }
}
