package dev.batten.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files and flags as people first try them. */
class EverydayUseTest {
    private static final String YIELDS = "Date,6 Mo,1 Yr,2 Yr\n2022-12-30,1,2,4\n2022-12-29,2,4,8\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("at.csv"), text);
    }

    private static Run curve(String table, String flags) {
        return Run.withInput(table.getBytes(UTF_8), (Object[]) ("curve - " + flags).split(" "));
    }

    @Test
    void placesMayNameTheRowsOfATransposedTable() throws IOException {
        for (String places : List.of("Date,term\n2022-12-29,1\n", "2022-12-29,1\n", "term,day\n1,2022-12-29\n")) {
            assertEquals(
                    List.of("2022-12-29,1,4"),
                    Run.fit(YIELDS, "--transpose", "--at", file(places)).rows());
        }
        assertEquals(
                List.of("2,3,30", "1,4,4"),
                Run.fit("id,0,4\n1,0,4\n2,0,40", "--transpose", "--at", file("id,t\n2,3\n1,4\n"))
                        .rows());
        Run.fit("x,a,b\n0,0,0\n1,1,2", "--y", "a,b", "--at", file("s,t\nb,1\nc,1\n"))
                .refused(1, "line 3", "not a series");
    }

    @Test
    void termsServeAsPlacesAndSteps() {
        assertArrayEquals(
                new double[] {0.75, 1.5, 0.75, 1.5},
                Run.fit(YIELDS, "--transpose", "--at", "9M,18M").column(1));
        assertArrayEquals(
                new double[] {0.5, 1, 1.5, 2},
                Run.fit(YIELDS, "--transpose", "--y", "2022-12-30", "--step", "6M")
                        .column(0));
        Run.fit("0,0\n2,1", "--at", "1Y").refused(1, "same kind");
    }

    @Test
    void aTableOfSeriesIsPointedToItsFlag() {
        Run.fit(YIELDS, "--by", "Date").refused(1, "--transpose");
        assertEquals(
                Run.fit(YIELDS, "--transpose").rows(),
                Run.fit(YIELDS, "--transpose", "--by", "Date").rows());
        Run.fit("series,x,y\na,0,0\na,1,1").refused(1, "line 2", "--by 1");
    }

    @Test
    void rowNumbersAreNoCoordinate() {
        assertEquals(
                List.of("10,2", "40,9"),
                Run.fit(",x,y\n0,10,2\n1,20,3\n2,40,9", "--samples", 2).rows());
        assertEquals(
                List.of("0,5,0", "1,7,0"),
                curve("id,east,north\n1,5,0\n2,6,1\n3,7,0", "--samples 2")
                        .reports("columns 2, 3")
                        .rows());
    }

    @Test
    void aChoiceAmongColumnsIsStated() {
        Run.fit("sex,age,kg\n1,0,3\n1,1,4", "--x", "age").reports("x is column 2 ('age') and y is column 1 ('sex')");
        assertFalse(Run.fit("x,y,tolerance\n0,3,1\n1,4,1").err().contains("note"));
        assertFalse(Run.fit("age,kg\n0,3\n1,4").err().contains("note"));
        Run.fit("01.2024,1\n02.2024,2").reports("if it is a month");
    }

    @Test
    void aWholeNumberAfterATimeIsNoFractionOfASecond() {
        for (String day : List.of("2024-01-01T", "2024-01-01 ", "1/31/2024 ", "")) {
            for (String header : List.of("time,count\n", "")) {
                String table = header + day + "01:00:00,15\n" + day + "06:00:00,20\n";
                assertArrayEquals(
                        new double[] {15, 20}, Run.fit(table, "--samples", 2).column(1), table);
            }
        }
        assertEquals(
                List.of("01:00:00.5,1", "01:00:01.5,2"),
                Run.fit("01:00:00,5;1\n01:00:01,5;2", "--samples", 2).rows());
    }

    @Test
    void noEntryOfAListIsLostOrRescaled() {
        String table = "0;0\n2000;0,5";
        assertArrayEquals(new double[] {1, 200}, Run.fit(table, "--at", "1 200").column(0));
        assertArrayEquals(
                new double[] {1.5},
                Run.fit(table, "--decimal", "comma", "--at", "1.500").column(0));
        Run.fit(table, "--at", "1e,2").refused(1, "'1e' is not a number");
        assertArrayEquals(
                new double[] {1},
                Run.fit("0,4%\n2,8%", "--inverse", "--at", "6%").column(1),
                1e-14);
    }

    @Test
    void weightsUnderAnotherNameAreNotDropped() {
        String arc = """
                {"degree": 2, "knots": [0, 0, 0, 1, 1, 1], "points": [[1, 0], [1, 1], [0, 1]], "weight": [1, 0.7, 1]}
                """;
        Run.withInput(arc.getBytes(UTF_8), "nurbs", "reduce", "-", "--tolerance", 1)
                .refused(1, "\"weights\"");
    }

    @Test
    void aNameNeedsNoUnit() {
        String table = "Wind [m/s],Power [kW],T (C),T (K)\n3,40,0,273\n4,170,1,274";
        assertArrayEquals(
                new double[] {40, 170},
                Run.fit(table, "--y", "power", "--samples", 2).column(1));
        Run.fit(table, "--y", "T").refused(2, "no column 'T'");
    }

    @Test
    void sortingDoesNotHideMidnightOrALoop() {
        Run.fit("23:00,1\n23:30,2\n00:00,3\n00:30,4").refused(1, "line 3", "midnight");
        assertEquals(
                List.of("01:00:00,2", "23:00:00,1"),
                Run.fit("23:00,1\n01:00,2", "--samples", 2).rows());
        Run.fit("0,0\n2,1\n4,2\n6,3\n8,4\n7,5\n5,4\n3,3\n1,2").reports("turns back after line 5", "batten curve");
        assertFalse(Run.fit("2,0\n0,1\n1,2").err().contains("turns back"));
    }

    @Test
    void samplesMayHaveAnExponent() {
        assertEquals(1000, Run.fit("0,0\n1,1", "--samples", "1e3").rows().size());
        assertEquals(20, curve("0,0\n1,1", "--samples 2e1").rows().size());
        Run.fit("0,0\n1,1", "--samples", "99999999999").refused(2, "--samples", "from 2 to 1000000000");
    }

    @Test
    void theReportSizesAFallAgainstTheData() {
        // The parabola x (7 - 3x) / 2 through these points peaks at 49/24.
        Run.fit("0,0\n1,2\n2,1", "--method", "tension", "--tension", 0)
                .reports("monotone where the data are: no, by up to 0.0417 (2.1% of the range of y)");
        // x^3 - 3x falls by 4 inside an interval, with no overshoot.
        Run.fit("-4,-52\n-3,-18\n3,18\n4,52", "--method", "tension", "--tension", 0)
                .reports("no, by up to 4 (3.8% of", "largest overshoot 0,");
    }

    @Test
    void aCurveTakesTheFlagsOfItsStrategy() {
        String noisy = "0,0\n1,1.05\n2,0.98\n3,2\n4,3.1\n5,3.05";
        curve(noisy, "--method taut --tolerance 0.01 --monotone").refused(1, "line 2", "line 3", "--monotone");
        assertTrue(Arrays.stream(curve(noisy, "--method taut --tolerance 0.5 --upper 4.6")
                        .column(1))
                .allMatch(x -> x <= 4.6));
        curve(noisy, "--method tension --alpha 0.3").refused(2, "no inner knot");
        curve(noisy, "--lower 0").refused(2, "--lower", "--method");
        curve(noisy, "--tension -1").refused(2, "--tension has -1");
    }
}
