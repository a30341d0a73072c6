package dev.batten.app.command.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final String LINE = "x,y\n0,1\n1,3\n";
    private static final String SQUARES = "x,y\n1,1\n2,4\n3,9\n4,16\n5,25\n";
    private static final String PAIR = "s,t,v\nb,0,0\na,0,10\nb,2,4\na,2,20\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("at.csv"), text);
    }

    @Test
    void derivativesAndIntegralAreThoseOfTheParabola() {
        Run run = Run.fit(SQUARES, "--at", "2.5", "--derivatives", 2, "--integral");
        assertTrue(run.out().startsWith("x,y,dy,d2y,integral\n"));
        double[] expected = {2.5, 6.25, 5, 2, (2.5 * 2.5 * 2.5 - 1) / 3};
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], run.column(i)[0], 1e-13);
        }
    }

    @Test
    void placesAreRoundNumbers() {
        assertArrayEquals(
                new double[] {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7},
                Run.fit("0.1,1\n0.7,2", "--step", 0.1).column(0));
        assertArrayEquals(
                new double[] {0.1, 0.3, 0.5, 0.7},
                Run.fit("0.1,1\n0.7,2", "--samples", 4).column(0));
        assertArrayEquals(
                new double[] {0, 0.35, 0.7}, Run.fit(LINE, "--step", 0.35).column(0));
        assertEquals(101, Run.fit(LINE).rows().size());
    }

    @Test
    void placesSpanTheWholeRangeOfDoubles() {
        String table = "-1.5e308,0\n1.5e308,2";
        List<String> rows = List.of("-1.5e308,0", "0,1", "1.5e308,2");
        assertEquals(rows, Run.fit(table, "--samples", 3).rows());
        assertEquals(rows, Run.fit(table, "--step", 1.5e308).rows());
    }

    @Test
    void aTableOfPlacesIsAnsweredRowForRow() throws IOException {
        assertEquals(
                List.of("1,3", "NaN,NaN", "0,1", "1,3"),
                Run.fit(LINE, "--at", file("x\n1\nNA\n0\n1\n")).rows());
        assertEquals(
                List.of("a,1,15", "b,1,2", "a,0,10"),
                Run.fit(PAIR, "--by", "s", "--at", file("a,1\nb,1\na,0\n")).rows());
        assertEquals(
                List.of("a,1,15"),
                Run.fit(PAIR, "--by", "s", "--at", file("t,s\n1,a\n")).rows());
        assertEquals(
                List.of("b,1,2", "a,1,15"),
                Run.fit(PAIR, "--by", "s", "--at", "1").rows());
        Run.fit(PAIR, "--by", "s", "--at", file("a,1\nc,1\n")).refused(1, "line 2", "'c'");
        Run.fit(LINE, "--at", file("0,5\n0,75\n")).refused(1, "--decimal");
        assertEquals(
                List.of("0.5,2", "0.75,2.5"),
                Run.fit("0;1\n1;3", "--at", file("0,5\n0,75\n"), "--decimal", "comma")
                        .rows());
    }

    @ParameterizedTest
    @CsvSource({"hold,3", "linear,4", "periodic,2", "nan,NaN"})
    void extrapolates(String rule, double expected) {
        assertEquals(expected, Run.fit(LINE, "--at", 1.5, "--extrapolate", rule).column(1)[0]);
    }

    @Test
    void aPlaceOutsideTheDataGivesNoOutput() {
        Run.fit(LINE, "--at", "0.5,7").refused(1, "line 2", "'7'", "--extrapolate");
    }

    @Test
    void inverseGivesEverySolutionAndFlatStretches() {
        assertEquals(2.5, Run.fit(SQUARES, "--inverse", "--at", 6.25).column(1)[0], 1e-14);
        assertArrayEquals(
                new double[] {-1.5, 1.5},
                Run.fit("-2,4\n-1,1\n0,0\n1,1\n2,4", "--inverse", "--at", 2.25).column(1),
                1e-14);
        assertEquals(
                List.of("1,1,2"),
                Run.fit("0,0\n1,1\n2,1\n3,2", "--inverse", "--at", 1).rows());
        Run.fit(LINE, "--inverse", "--at", 9).refused(1, "never reached", "1 to 3");
        assertEquals(
                List.of("9,NaN,NaN"),
                Run.fit(LINE, "--inverse", "--at", 9, "--extrapolate", "nan").rows());
    }

    @Test
    void endsAreMetOrRefusedByLine() {
        Run run = Run.fit(SQUARES, "--ends", "slope=1.5,second=3", "--at", "1,5", "--derivatives", 2);
        assertEquals(1.5, run.column(2)[0], 1e-13);
        assertEquals(3, run.column(3)[1], 1e-12);
        assertArrayEquals(
                new double[2],
                Run.fit(SQUARES, "--ends", "natural", "--at", "1,5", "--derivatives", 2)
                        .column(3),
                1e-12);
        double[] slopes = Run.fit("0,0\n1,1\n3,-1\n4,0", "--ends", "periodic", "--at", "0,4", "--derivatives", 1)
                .column(2);
        assertEquals(slopes[0], slopes[1], 1e-13);
        Run.fit("x,y\n3,9\n2,4\n1,1\n", "--ends", "slope=-1,auto").refused(1, "line 4", "contradicts");
    }

    @Test
    void cornersAreNamedAndKeptOnRequest() {
        String roof = "9,-1\n10,0\n11,1\n12,2\n13,1\n14,0\n15,-1";
        Run.fit(roof).reports("corner at x = 12:", "--corners");
        assertEquals(1.75, Run.fit(roof, "--corners", "--at", 11.75).column(1)[0], 1e-14);
    }

    @Test
    void localSlopesIgnoreAFarPoint() {
        String near = "0,1\n1,2.7\n2,7.4\n3,20\n4,55\n5,148\n6,403\n7,1097\n";
        assertEquals(
                Run.fit(near + "8,2981", "--local", "--at", 0.5).rows(),
                Run.fit(near + "8,2500", "--local", "--at", 0.5).rows());
        assertNotEquals(
                Run.fit(near + "8,2981", "--at", 0.5).rows(),
                Run.fit(near + "8,2500", "--at", 0.5).rows());
    }

    @Test
    void datesComeBackAsDates() {
        String table = "day,v\n2024-02-28,0\n2024-03-01,4\n";
        assertEquals(
                List.of("2024-02-28,0,2", "2024-02-29,2,2", "2024-03-01,4,2"),
                Run.fit(table, "--derivatives", 1).reports("per day").rows());
        assertEquals(
                "2024-02-28T12:00:00,1", Run.fit(table, "--step", "12h").rows().get(1));
        assertEquals(
                List.of("2024-02-29T06:00:00,2.5"),
                Run.fit(table, "--at", "2024-02-29T06:00").rows());
        Run.fit(table, "--at", 3).refused(1, "same kind");
    }

    @Test
    void severalColumnsAndTransposedRowsAreSeries() {
        assertEquals(
                List.of("p,1,2", "q,1,20"),
                Run.fit("x,p,q\n0,1,10\n2,3,30", "--y", "p,Q", "--at", 1).rows());
        assertEquals(
                List.of("p,1,2", "q,1,20"),
                Run.fit("name,0,2\np,1,3\nq,10,30", "--transpose", "--at", 1).rows());
        Run.fit("name,0,2\np,1,3\nq,10,x", "--transpose").refused(1, "line 3, column 3", "'x'");
    }

    @Test
    void repeatsAreMergedOrRefused() {
        String table = "x,y\n1,2\n0,0\n1,6\n1,1\n";
        Run.fit(table).refused(1, "line 2", "line 4", "--duplicates");
        assertEquals(3, Run.fit(table, "--duplicates", "mean", "--at", 1).column(1)[0]);
        assertEquals(2, Run.fit(table, "--duplicates", "first", "--at", 1).column(1)[0]);
        assertEquals(1, Run.fit(table, "--duplicates", "last", "--at", 1).column(1)[0]);
        Run.fit("1,2\n0,0\n-0,0\n2,NaN\n,4\n#N/A,5\n")
                .reports("2 points", "sorted", "merged 1 row", "skipped 3 rows", "line 4");
        Run.fit("x,y\n1,2\n").refused(1, "two points", "line 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --metod hermite       | '--method'
            --method hermit       | 'hermite'
            --family exponental   | 'exponential'
            --family cubic        | use one of
            --ends natral         | 'natural'
            --ends periodic,auto  | both periodic
            --ends slope=abc      | 'abc'
            --extrapolate liner   | 'linear'
            --y yy                | 'y'
            --y 3                 | from 1 to 2
            --samples 1           | from 2
            --samples 3 --step 1  | only one
            --step 0              | above 0
            --step 1e-30          | limit
            --derivatives 3       | 0, 1 or 2
            --compare             | --plot
            --plot a.gif          | .png or .svg
            --output a.xlsx       | .csv
            --at -                | only once
            """)
    void badUsageSaysWhatWouldDo(String flags, String advice) {
        Run.fit(LINE, (Object[]) flags.split(" ")).refused(2, advice);
    }

    @Test
    void helpVersionAndCommandNames() {
        assertTrue(Run.of("--help").out().contains("Example:"));
        assertTrue(Run.of("fit", "--help").out().contains("batten fit examples/"));
        assertTrue(Run.of("--version").out().matches("batten \\d+\\.\\d+\\.\\d+\n"));
        Run.of("fot").refused(2, "did you mean 'fit'");
        Run.of().refused(2, "give a command");
        Run.of("fit").refused(2, "FILE");
        Run.of("fit", folder.resolve("absent.csv")).refused(1, "absent.csv", "no such file");
    }
}
