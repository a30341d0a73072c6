package dev.batten.app.command.fit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The papers' and the published tables, judged from the printed values alone. */
class DataSetsTest {
    private static final int STEPS = 16;

    @ParameterizedTest
    @ValueSource(
            strings = {"akima", "fritsch-carlson", "spath-1969", "spath-1986", "pulse", "semicircle", "quarter-circle"})
    void examplesKeepTheirShape(String name) throws IOException {
        keepsShape(Run.example(name + ".csv"), 1, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "battery-graphite-ocp,1,2",
        "wind-turbine-5mw-power,1,2",
        "reservoir-stage-storage-discharge,1,2",
        "reservoir-stage-storage-discharge,1,3",
        "titanium-heat,1,2",
        "cdc-infant-weight-for-age,2,10"
    })
    void publishedTablesKeepTheirShape(String name, int x, int y) throws IOException {
        keepsShape(Run.published("functions/" + name + ".csv"), x, y);
    }

    private static void keepsShape(Path file, int xColumn, int yColumn) throws IOException {
        List<String[]> rows = Files.readAllLines(file, ISO_8859_1).stream()
                .filter(line -> line.matches("[-\\d].*"))
                .map(line -> line.split(","))
                .toList();
        double[] x = rows.stream()
                .mapToDouble(row -> Double.parseDouble(row[xColumn - 1]))
                .toArray();
        double[] y = rows.stream()
                .mapToDouble(row -> Double.parseDouble(row[yColumn - 1]))
                .toArray();
        String places = IntStream.rangeClosed(0, STEPS * (x.length - 1))
                .mapToObj(k -> k % STEPS == 0
                        ? x[k / STEPS]
                        : x[k / STEPS] + (x[k / STEPS + 1] - x[k / STEPS]) * (k % STEPS) / STEPS)
                .map(String::valueOf)
                .collect(Collectors.joining("\n"));
        Run run = Run.withInput(
                        places.getBytes(ISO_8859_1),
                        "fit",
                        file,
                        "--x",
                        xColumn,
                        "--y",
                        yColumn,
                        "--at",
                        "-",
                        "--derivatives",
                        2)
                .reports(x.length + " points", "monotone where the data are: yes; convex where the data are: yes");
        double[] s = run.column(1);
        double[] bend = run.column(3);
        for (int k = 0; k < s.length - 1; k++) {
            int i = k / STEPS;
            double roundOff = 4 * Math.ulp(Math.max(Math.abs(y[i]), Math.abs(y[i + 1])));
            assertEquals(y[i], s[STEPS * i]);
            double rise = s[k + 1] - s[k];
            assertTrue(y[i] == y[i + 1] ? rise == 0 : rise * Math.signum(y[i + 1] - y[i]) >= -roundOff, "x " + x[i]);
            if (i > 0 && i + 2 < x.length && turn(x, y, i) * turn(x, y, i + 1) > 0) {
                assertTrue(bend[k] * turn(x, y, i) >= 0, "bends the wrong way after x = " + x[i]);
            }
        }
    }

    /** The sign of the change of slope, or 0 where it is within the rounding of printed data. */
    private static int turn(double[] x, double[] y, int i) {
        double left = (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
        double right = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
        return Math.abs(right - left) <= 1e-9 * Math.abs(left) ? 0 : right > left ? 1 : -1;
    }

    @Test
    void growthPercentilesDoNotCross() {
        Path file = Run.published("functions/cdc-infant-weight-for-age.csv");
        double[] weights = Run.of("fit", file, "--x", "agemos", "--y", "P3,P5,P10,P25,P50,P75,P90,P95,P97")
                .column(2);
        assertEquals(9 * 101, weights.length);
        for (int i = 101; i < weights.length; i++) {
            assertTrue(weights[i] > weights[i - 101]);
        }
    }

    @Test
    void ebolaCountsByDate() {
        Path file = Run.published("functions/ebola-2014-cumulative-counts.csv");
        List<String> rows = Run.of("fit", file, "--x", "Date", "--y", "Cases_Guinea")
                .reports("93 points", "skipped 29", "per day")
                .rows();
        assertEquals("2014-03-22,49", rows.get(0));
        assertEquals("2015-01-05,2776", rows.get(rows.size() - 1));
    }

    @Test
    void treasuryYieldsByDateAndByTerm() {
        Path file = Run.published("functions/treasury-par-yields-2022.csv");
        assertEquals(
                List.of("2022-12-29,3.83"),
                Run.of("fit", file, "--y", "10 yr", "--at", "2022-12-29").rows());
        List<String> rows = Run.of("fit", file, "--transpose", "--at", 0.5).rows();
        assertEquals(249, rows.size());
        assertEquals("2022-01-03,0.5,0.22", rows.get(248));
    }

    @Test
    void theThermocoupleMatrixIsRefused() {
        Run.of("fit", Run.published("functions/thermocouple-type-k.tab")).refused(1, "same columns in every row");
    }
}
