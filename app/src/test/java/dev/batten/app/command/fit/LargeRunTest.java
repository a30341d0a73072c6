package dev.batten.app.command.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Splines;
import dev.batten.app.Run;
import dev.batten.spline.Spline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are large enough to use all cores. */
class LargeRunTest {
    private static double[] values(int series, int points) {
        return new Random(series).doubles(points).toArray();
    }

    private static String table(int series, int points) {
        StringBuilder table = new StringBuilder("name,x,y\n");
        for (int s = 0; s < series; s++) {
            double[] y = values(s, points);
            for (int i = 0; i < points; i++) {
                table.append("s")
                        .append(s)
                        .append(',')
                        .append(i)
                        .append(',')
                        .append(y[i])
                        .append('\n');
            }
        }
        return table.toString();
    }

    @ParameterizedTest
    @CsvSource({"1, 125000", "4500, 100"})
    void rowsComeInOrderWithTheBitsOfOneThread(int series, int points) {
        int each = 4 * (points - 1) + 1;
        List<String> rows =
                Run.fit(table(series, points), "--by", "name", "--step", 0.25).rows();
        assertEquals(series * each, rows.size());
        for (int s = 0; s < series; s++) {
            Spline spline = Splines.interpolate(
                    IntStream.range(0, points).asDoubleStream().toArray(), values(s, points));
            for (int j = 0; j < each; j++) {
                String[] cells = rows.get(s * each + j).split(",");
                assertEquals("s" + s, cells[0]);
                assertEquals(j / 4.0, Double.parseDouble(cells[1]));
                assertEquals(spline.value(j / 4.0), Double.parseDouble(cells[2]));
            }
        }
    }

    /** A saved model needs every spline at once, so that run is not made in rounds. */
    @Test
    void roundsGiveTheRowsAndTheReportOfOnePass(@TempDir Path folder) throws IOException {
        String table = table(3000, 12);
        Path file = folder.resolve("rows.csv");
        Run whole = Run.fit(table, "--by", "name", "--samples", 7, "--integral", "--save", folder.resolve("m.json"));
        assertEquals(3000 * 7, whole.rows().size());
        assertEquals(whole, Run.fit(table, "--by", "name", "--samples", 7, "--integral"));
        Run filed = Run.fit(table, "--by", "name", "--samples", 7, "--integral", "--output", file);
        assertEquals(whole, new Run(filed.exit(), Files.readString(file), filed.err()));
    }

    @Test
    void roundsOnAllCoresKeepTheOrder() {
        List<String> rows =
                Run.fit(table(4500, 100), "--by", "name", "--samples", 2).rows();
        assertEquals(2 * 4500, rows.size());
        for (int s = 0; s < 4500; s++) {
            String[] cells = rows.get(2 * s + 1).split(",");
            assertEquals("s" + s, cells[0]);
            assertEquals(values(s, 100)[99], Double.parseDouble(cells[2]));
        }
    }

    @Test
    void aRefusalInALateRoundLeavesNothingWritten(@TempDir Path folder) throws IOException {
        StringBuilder table = new StringBuilder("name,x,y\n");
        for (int row = 0; row < 40_000; row++) {
            table.append("s" + row / 10 + "," + row % 10 + "," + (row == 39_999 ? 1 : 0) + "\n");
        }
        Run printed = Run.fit(table.toString(), "--by", "name", "--ends", "periodic", "--samples", 9);
        printed.refused(1, "series 's3999'");
        assertEquals("", printed.out());
        Path file = Files.writeString(folder.resolve("rows.csv"), "kept");
        Run.fit(table.toString(), "--by", "name", "--ends", "periodic", "--samples", 9, "--output", file)
                .refused(1, "series 's3999'");
        assertEquals("kept", Files.readString(file));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(file), left.toList());
        }
    }

    @Test
    void theFirstSeriesThatFailsIsTheOneNamed() {
        StringBuilder table = new StringBuilder("name,x,y\n");
        for (int row = 0; row < 500_000; row++) {
            // From s4321 on, a series ends higher than it starts.
            table.append("s%s,%s,%s\n".formatted(row / 100, row % 100, row >= 432_100 ? row % 100 : 0));
        }
        Run.fit(table.toString(), "--by", "name", "--ends", "periodic").refused(1, "series 's4321'");
    }
}
