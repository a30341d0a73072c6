package dev.batten.surface;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Sections for the tests. */
final class Bodies {
    static final Path ROOT = Path.of(System.getProperty("batten.root"));

    private Bodies() {}

    static Section section(boolean closed, int count, IntFunction<double[]> point) {
        return section(closed, IntStream.range(0, count).mapToObj(point).toArray(double[][]::new));
    }

    static Section section(boolean closed, double[]... points) {
        double[][] axes = new double[3][points.length];
        for (int j = 0; j < points.length; j++) {
            for (int axis = 0; axis < 3; axis++) {
                axes[axis][j] = points[j][axis];
            }
        }
        return closed ? Section.closed(axes[0], axes[1], axes[2]) : Section.open(axes[0], axes[1], axes[2]);
    }

    /** Makes a section at a station x from pairs of y and z. */
    static Section at(double x, boolean closed, double... yz) {
        return section(closed, yz.length / 2, j -> new double[] {x, yz[2 * j], yz[2 * j + 1]});
    }

    static Section circle(double z, double radius, int count, double start, int sense) {
        return section(true, count, j -> {
            double angle = start + sense * 2 * Math.PI * j / count;
            return new double[] {radius * Math.cos(angle), radius * Math.sin(angle), z};
        });
    }

    /** Makes uneven, bumpy sections of different counts that are not planar. */
    static List<Section> random(Random random, boolean closed) {
        List<Section> sections = new ArrayList<>();
        double z = 0;
        for (int i = 3 + random.nextInt(5); i > 0; i--) {
            z += 0.5 + 3 * random.nextDouble();
            double level = z;
            double radius = 1 + random.nextDouble();
            int count = 4 + random.nextInt(8);
            sections.add(section(closed, count, j -> {
                double angle = (closed ? 2 : 1) * Math.PI * (j + 0.4 * random.nextDouble()) / count;
                double r = radius * (1 + 0.2 * random.nextDouble());
                return new double[] {r * Math.cos(angle), r * Math.sin(angle), level + 0.1 * random.nextDouble()};
            }));
        }
        return sections;
    }

    static List<Section> moved(List<Section> sections, boolean closed, double scale, double shift) {
        return sections.stream()
                .map(s -> section(
                        closed,
                        s.size(),
                        j -> Arrays.stream(s.at(j)).map(v -> scale * v + shift).toArray()))
                .toList();
    }

    private static String shared(String name) throws IOException {
        Path file = ROOT.resolve("../shared/data/sections/" + name);
        Assumptions.assumeTrue(Files.exists(file), "the published hulls are not beside the repository");
        return Files.readString(file);
    }

    static List<Section> yacht() throws IOException {
        String[] words = shared("yacht-hull-sections.txt").trim().split("\\s+");
        List<Section> sections = new ArrayList<>();
        for (int at = 3; at < words.length; at += 3 + 2 * Integer.parseInt(words[at + 1])) {
            int first = at;
            int count = Integer.parseInt(words[at + 1]);
            sections.add(section(
                    false,
                    count,
                    j -> IntStream.of(0, 3 + j, 3 + count + j)
                            .mapToDouble(k -> Double.parseDouble(words[first + k]))
                            .toArray()));
        }
        return sections;
    }

    static List<Section> gunnerus() throws IOException {
        JsonNode hull = JsonMapper.shared()
                .readTree(shared("gunnerus-half-breadths.json"))
                .at("/structure/hull/halfBreadths");
        double[] stations = scaled(hull.get("stations"), 36.25);
        double[] waterlines = scaled(hull.get("waterlines"), 6.6);
        double[][] table = new double[stations.length][waterlines.length];
        for (int j = 0; j < waterlines.length; j++) {
            double[] waterline = scaled(hull.get("table").get(j), 4.8);
            for (int i = 0; i < stations.length; i++) {
                table[i][j] = waterline[i];
            }
        }
        return Offsets.of(stations, waterlines, table).sections();
    }

    private static double[] scaled(JsonNode numbers, double scale) {
        return numbers.valueStream()
                .mapToDouble(v -> v.isNull() ? Double.NaN : scale * v.asDouble())
                .toArray();
    }
}
