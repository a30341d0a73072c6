package dev.batten.app.command.lookup;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits published tables on every second node and the last, and measures the RMS error at the others. */
class HoldOutTest {
    /** The limits, in % of the range, are those of an independent implementation, to the digits given. */
    @ParameterizedTest
    @CsvSource({
        "rotor, false, 0.0205", "rotor, true, 0.0145",
        "propeller, false, 1.165", "propeller, true, 1.165",
        "thrust, false, 0.495", "thrust, true, 0.495",
        "fuel, false, 1.215", "fuel, true, 1.235"
    })
    void heldOutNodesAreMet(String name, boolean peaks, double limit, @TempDir Path folder) throws IOException {
        List<double[]> rows = read(name);
        int inputs = rows.get(0).length - 1;
        List<List<Double>> axes = IntStream.range(0, inputs)
                .mapToObj(k ->
                        rows.stream().map(row -> row[k]).distinct().sorted().toList())
                .toList();
        Map<Boolean, List<double[]>> kept = rows.stream()
                .collect(Collectors.partitioningBy(row -> IntStream.range(0, inputs)
                        .allMatch(k -> {
                            int index = axes.get(k).indexOf(row[k]);
                            return index % 2 == 0 || index == axes.get(k).size() - 1;
                        })));
        List<double[]> held = Objects.requireNonNull(kept.get(false));
        Path at = Files.writeString(folder.resolve("at.csv"), csv(held));
        double[] found = LookupCommandTest.lookup(
                        csv(Objects.requireNonNull(kept.get(true))), "--at", at, "--peaks=" + peaks)
                .column(inputs);
        var range = rows.stream().mapToDouble(row -> row[inputs]).summaryStatistics();
        double error = 100
                / (range.getMax() - range.getMin())
                * Math.sqrt(IntStream.range(0, found.length)
                        .mapToDouble(i -> Math.pow(found[i] - held.get(i)[inputs], 2))
                        .average()
                        .orElseThrow());
        assertTrue(error <= limit, "the error is " + error);
    }

    private static String csv(List<double[]> rows) {
        return rows.stream()
                .map(row -> Arrays.toString(row).replaceAll("[\\[\\] ]", "") + "\n")
                .collect(Collectors.joining());
    }

    private static List<double[]> read(String name) throws IOException {
        if (name.equals("propeller")) {
            return numbers("propeller-general-aviation.csv");
        }
        List<double[]> rows = new ArrayList<>();
        if (name.equals("rotor")) {
            List<double[]> lines = numbers("rotor-5mw-cp-ct-cq.txt");
            for (int i = 0; i < lines.get(1).length; i++) {
                for (int j = 0; j < lines.get(0).length; j++) {
                    rows.add(new double[] {lines.get(1)[i], lines.get(0)[j], lines.get(3 + i)[j]});
                }
            }
            return rows;
        }
        List<double[]> outputs = numbers("b777-engine-outputs.dat");
        for (double[] point : numbers("b777-engine-inputs.dat")) {
            rows.add(new double[] {
                point[0],
                Math.rint(1e6 * point[1]) / 1e6,
                Math.rint(1e3 * point[2]) / 1e3,
                outputs.get(rows.size())[name.equals("thrust") ? 0 : 1]
            });
        }
        return rows;
    }

    private static List<double[]> numbers(String file) throws IOException {
        return Files.readAllLines(Run.published("grids/" + file)).stream()
                .map(String::strip)
                .filter(line -> line.matches("-?\\d.*"))
                .map(line -> Stream.of(line.split("[,\\s]+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
