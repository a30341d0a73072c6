package dev.batten.app.command.fit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FairCommandTest {
    private static final Path CELL = Run.example("discharge.csv");

    /** The derivative of the formula in the file's comment. */
    private static double slope(double q) {
        return -0.22
                - 0.05 / 0.13 / Math.pow(Math.cosh((q - 0.55) / 0.13), 2)
                - 0.035 / 0.16 / Math.pow(Math.cosh((q - 1.25) / 0.16), 2)
                - 0.25 / 0.14 * Math.exp((q - 2) / 0.14);
    }

    @Test
    void withNoOtherFlagItReportsTheNoiseAndFindsTheTrueSlope(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("cell.svg");
        Run run = Run.of("fit", CELL, "--method", "fair", "--derivatives", 1, "--plot", plot)
                .reports("estimated noise 0.001", "extrema 0, inflections 4");
        assertArrayEquals(
                Arrays.stream(run.column(0)).map(FairCommandTest::slope).toArray(), run.column(2), 0.1);
        assertTrue(Files.readString(plot).contains(">y - S<"));
    }

    @Test
    void aSavedCurveEvaluatesInvertsAndGoesToCad(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("cell.json");
        Run fit = Run.of("fit", CELL, "--method", "fair", "--shape", "falling", "--save", model, "--derivatives", 2);
        assertEquals(fit.out(), Run.of("eval", model, "--derivatives", 2).out());
        assertEquals(
                fit.column(0)[50],
                Run.of("eval", model, "--inverse", "--at", fit.column(1)[50]).column(1)[0],
                1e-12);
        Path drawing = folder.resolve("cell.dxf");
        Run.of("fit", CELL, "--method", "fair", "--output", drawing).reports("fair");
        assertTrue(Files.readString(drawing).contains("SPLINE"));
    }

    @Test
    void repeatsAreMeasurementsAndAWildOneIsNamedByItsLine() {
        String table = "x,y\n"
                + IntStream.range(0, 24)
                        .mapToObj(i -> (i % 6) + "," + (i == 15 ? 99 : i % 6 + 0.01 * (i * 7 % 5 - 2)))
                        .collect(Collectors.joining("\n"));
        Run run = Run.fit(table, "--method", "fair", "--at", 3).reports("24 points", "left out line 17");
        assertEquals(3, run.column(1)[0], 0.01);
        Run.fit(table, "--method", "fair", "--tolerance", 0.1).refused(1, "line 17", "measure the same place");
        Run.fit(table, "--method", "fair", "--duplicates", "first").reports("6 points");
        Run.fit(table, "--method", "taut", "--tolerance", 1).refused(1, "--duplicates");
    }

    @Test
    void eachRepeatHasItsOwnToleranceInEachSeries() {
        String table = "s,x,y,e\na,0,0,0\na,1,1,0.5\na,1,1.4,0\na,2,2,0.1\nb,0,5,0.1\nb,1,6,0\nb,2,5,0.1\n";
        Run run = Run.fit(table, "--method", "fair", "--by", "s", "--tolerance-column", "e", "--at", 1);
        assertArrayEquals(
                new double[] {1.4, 6}, run.reports("within tolerance: yes").column(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 0.25 1.5 12.125 | 0.0005",
                "10 20 35 100 | 0.5",
                "0.500 2.250 3.000 4.000 | 0.0005",
                "1.23e-2 4.5E-1 7.89 1.01e3 | 0.00005 to 5",
                "0,5 1,25 2 4,75 | 0.005"
            })
    void digitsGiveHalfAUnitOfTheLastOne(String values, String tolerance) {
        String[] y = values.split(" ", -1);
        String table =
                IntStream.range(0, y.length).mapToObj(i -> i + ";" + y[i]).collect(Collectors.joining("\n"));
        Run.fit(table, "--method", "fair", "--tolerance", "digits")
                .reports("a tolerance of " + tolerance + System.lineSeparator(), "within tolerance: yes");
    }

    @Test
    void aShapeIsCheckedAgainstTheFlagsAndTheBand() {
        Path file = Run.example("noisy.csv");
        Run.of("fit", file, "--method", "fair", "--shape", "rising", "--tolerance", 0.01)
                .refused(1, "no rising curve", "line 4", "line 5", "--shape");
        Run.of("fit", file, "--method", "fair", "--shape", "convex", "--tolerance", 0.01)
                .refused(1, "no convex curve", "line 7 (x = 4) lies 0.74 above");
        Run.of("fit", file, "--method", "fair", "--shape", "rising,falling").refused(2, "at most one");
        Run.of("fit", file, "--method", "fair", "--shape", "raising").refused(2, "rising");
        Run.of("fit", file, "--shape", "rising").refused(2, "--shape", "fair");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "battery-graphite-ocp | --y 2",
                "wind-turbine-5mw-power | --y 2,3",
                "reservoir-stage-storage-discharge | --y 2,3",
                "titanium-heat | --y 2",
                "cdc-infant-weight-for-age | --x Agemos --y P3,P50,P97",
                "ebola-2014-cumulative-counts | --y Cases_Guinea,Cases_Liberia,Deaths_Guinea,Cases_Nigeria",
                "treasury-par-yields-2022 | --y 2,11",
                "treasury-par-yields-2022 | --transpose"
            })
    void noPublishedTableFallsBack(String name, String columns) {
        for (String band : List.of("", "--tolerance digits", "--tolerance 1%")) {
            Run run = Run.of(Stream.concat(
                            Stream.of("fit", Run.published("functions/" + name + ".csv"), "--method", "fair"),
                            Arrays.stream(
                                    (columns + " --samples 2 " + band).strip().split(" ")))
                    .toArray());
            run.reports("extra extrema 0, extra inflections 0", band.isEmpty() ? "noise" : "within tolerance: yes");
            assertFalse(run.err().contains("no fair curve"), band + run.err());
        }
    }

    /** The expected slopes are those of the reference function from which NIST printed the table. */
    @Test
    void theThermocoupleTableGivesItsSeebeckCoefficient() throws IOException {
        String table = Files.readAllLines(Run.published("functions/thermocouple-type-k.tab"), ISO_8859_1).stream()
                .limit(226)
                .filter(line -> line.matches(" *-?\\d+ +-?\\d.*"))
                .map(line -> String.join(",", Arrays.copyOf(line.strip().split(" +"), 2)))
                .collect(Collectors.joining("\n"));
        Run run =
                Run.fit(table, "--method", "fair", "--tolerance", "digits", "--derivatives", 1, "--at", "100,500,1000");
        assertFalse(run.err().contains("no fair curve"));
        assertArrayEquals(new double[] {0.041369, 0.042628, 0.038981}, run.column(2), 2e-5);
    }
}
