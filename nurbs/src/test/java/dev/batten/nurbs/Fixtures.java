package dev.batten.nurbs;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reference cases, random curves and an evaluator that shares nothing with the product. */
public final class Fixtures {
    private static final JsonNode REFERENCE =
            new JsonMapper().readTree(Fixtures.class.getResourceAsStream("/nurbs.json"));

    private Fixtures() {}

    public static List<JsonNode> cases(String section) {
        return REFERENCE.get(section).valueStream().toList();
    }

    static JsonNode named(String section, String id) {
        return cases(section).stream()
                .filter(node -> node.get("id").asString().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    static double[][] rows(JsonNode array) {
        return array.valueStream().map(Fixtures::numbers).toArray(double[][]::new);
    }

    public static NurbsCurve curve(JsonNode node) {
        return NurbsCurve.of(
                node.get("degree").asInt(),
                numbers(node.get("knots")),
                rows(node.get("points")),
                numbers(node.get("weights")));
    }

    public static Path published(String name) {
        Path path = Path.of(System.getProperty("batten.root"), "../shared/data/nurbs", name);
        assumeTrue(Files.exists(path), "the published file " + name + " is not here");
        return path;
    }

    public static void refused(String part, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(part), message);
    }

    /** Has multiple knots, is unclamped half the time, and has weights from 1 to 1000. */
    static NurbsCurve random(Random random, int degree) {
        List<Double> knots = new ArrayList<>();
        boolean clamped = random.nextBoolean();
        double at = random.nextDouble(-10, 10);
        int inner = random.nextInt(5);
        for (int j = -degree; j <= inner + 1 + degree; j++) {
            at += clamped && (j <= 0 || j > inner + 1) ? 0 : random.nextDouble(0.05, 2);
            int repeats = j > 0 && j <= inner && random.nextBoolean() ? 1 + random.nextInt(degree) : 1;
            for (int r = 0; r < repeats; r++) {
                knots.add(at);
            }
        }
        int count = knots.size() - degree - 1;
        int dimension = 2 + random.nextInt(2);
        double[][] points = new double[count][];
        Arrays.setAll(points, i -> random.doubles(dimension, -5, 5).toArray());
        double[] weights = random.doubles(count).map(x -> Math.pow(1000, x * x)).toArray();
        return NurbsCurve.of(degree, knots.stream().mapToDouble(x -> x).toArray(), points, weights);
    }

    /** Evaluates from the definition, at a parameter short of the end. */
    static double[] byDefinition(NurbsCurve curve, double u) {
        double[] t = curve.knots();
        double[] n = new double[t.length - 1];
        Arrays.setAll(n, i -> t[i] <= u && u < t[i + 1] ? 1 : 0);
        for (int p = 1; p <= curve.degree(); p++) {
            for (int i = 0; i + p + 1 < t.length; i++) {
                n[i] = (n[i] == 0 ? 0 : n[i] * (u - t[i]) / (t[i + p] - t[i]))
                        + (n[i + 1] == 0 ? 0 : n[i + 1] * (t[i + p + 1] - u) / (t[i + p + 1] - t[i + 1]));
            }
        }
        double[] w = curve.weights();
        double[][] points = curve.controlPoints();
        double total =
                IntStream.range(0, w.length).mapToDouble(i -> n[i] * w[i]).sum();
        return IntStream.range(0, curve.dimension())
                .mapToDouble(axis -> IntStream.range(0, w.length)
                                .mapToDouble(i -> n[i] * w[i] * points[i][axis])
                                .sum()
                        / total)
                .toArray();
    }

    /** Divides each gap between breakpoints evenly. */
    public static double[] subdivide(double[] breaks, int parts) {
        return IntStream.rangeClosed(0, (breaks.length - 1) * parts)
                .mapToDouble(j -> j % parts == 0
                        ? breaks[j / parts]
                        : breaks[j / parts] + (breaks[j / parts + 1] - breaks[j / parts]) * (j % parts) / parts)
                .toArray();
    }

    /** Samples the distance at equal parameter. */
    public static double distance(DoubleFunction<double[]> original, NurbsCurve curve) {
        double most = 0;
        for (double u : subdivide(curve.breakpoints(), 23)) {
            double[] a = original.apply(u);
            double[] b = curve.point(u);
            most = Math.max(
                    most,
                    IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).reduce(0, Math::hypot));
        }
        return most;
    }

    static int multiplicity(double[] knots, double knot) {
        return (int) Arrays.stream(knots).filter(t -> t == knot).count();
    }
}
