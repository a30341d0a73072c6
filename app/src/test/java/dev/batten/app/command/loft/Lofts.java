package dev.batten.app.command.loft;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Tables of sections, and runs of the command on them. */
final class Lofts {
    private Lofts() {}

    static Run loft(String table, String flags, Object... more) {
        return run(table, "loft - " + flags, more);
    }

    static Run run(String input, String words, Object... more) {
        return Run.withInput(
                input.getBytes(UTF_8),
                Stream.concat(Stream.of(words.split(" +")), Stream.of(more)).toArray());
    }

    /** Gives w, u, x, y and z of each row. */
    static List<double[]> grid(Run run) {
        return run.rows().stream()
                .map(row -> Arrays.stream(row.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    static double reported(Run run, String quantity) {
        Matcher number = Pattern.compile(quantity + " (\\d[-\\d.e]*)")
                .matcher(run.reports(quantity).err());
        return Double.parseDouble(number.results().findFirst().orElseThrow().group(1));
    }

    /** Gives circles about the z axis, each with its own count, start and direction. */
    static String circles(double[] z, double[] radii, int least, Random random) {
        StringBuilder table = new StringBuilder("section,x,y,z\n");
        for (int i = 0; i < z.length; i++) {
            int count = least + random.nextInt(8);
            double start = 7 * random.nextDouble();
            double step = (random.nextBoolean() ? 2 : -2) * Math.PI / count;
            for (int j = 0; j < count; j++) {
                double angle = start + j * step;
                table.append("ring %s,%s,%s,%s\n"
                        .formatted(i, radii[i] * Math.cos(angle), radii[i] * Math.sin(angle), z[i]));
            }
        }
        return table.toString();
    }

    static Path cad(String file) throws IOException {
        return Files.createDirectories(Run.ROOT.resolve("app/target/cad")).resolve(file);
    }

    /** Gives an example, a case among the resources, or a published body in a layout of the command. */
    static String table(String name) throws IOException {
        return switch (name) {
            case "yacht" -> yacht();
            case "gunnerus" -> gunnerus();
            case "tank" ->
                circles(new double[] {0, 1, 2, 10, 11, 12}, new double[] {0.2, 1.5, 2, 2, 1.6, 0.3}, 8, new Random(3));
            case "blade" -> Files.readString(Run.published("sections/iea-15mw-blade.csv"));
            case "wing" ->
                Files.readString(Run.example("surfaces/wing.csv"))
                        .replace("../curves", Run.example("curves").toString());
            default -> {
                Path kept = Run.ROOT.resolve("app/src/test/resources/dev/batten/app/command/loft/" + name + ".csv");
                yield Files.readString(Files.exists(kept) ? kept : Run.example("surfaces/" + name + ".csv"));
            }
        };
    }

    private static String yacht() throws IOException {
        String[] words = Files.readString(Run.published("sections/yacht-hull-sections.txt"))
                .strip()
                .split("\\s+");
        StringBuilder table = new StringBuilder("section,x,y,z\n");
        for (int at = 3; at < words.length; at += 3 + 2 * Integer.parseInt(words[at + 1])) {
            int count = Integer.parseInt(words[at + 1]);
            for (int j = at + 3; j < at + 3 + count; j++) {
                table.append(String.join(",", words[at], words[at], words[j], words[j + count]))
                        .append('\n');
            }
        }
        return table.toString();
    }

    /** Has a row for each waterline, as the source has. */
    private static String gunnerus() throws IOException {
        JsonNode hull = JsonMapper.shared()
                .readTree(Files.readString(Run.published("sections/gunnerus-half-breadths.json")))
                .at("/structure/hull/halfBreadths");
        StringBuilder table = new StringBuilder("z");
        hull.get("stations").forEach(x -> table.append(',').append(36.25 * x.asDouble()));
        for (int j = 0; j < hull.get("waterlines").size(); j++) {
            table.append('\n').append(6.6 * hull.get("waterlines").get(j).asDouble());
            hull.get("table").get(j).forEach(y -> table.append(',').append(y.isNumber() ? 4.8 * y.asDouble() : ""));
        }
        return table.toString();
    }
}
