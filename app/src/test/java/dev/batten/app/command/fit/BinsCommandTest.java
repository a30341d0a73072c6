package dev.batten.app.command.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinsCommandTest {
    private static final String UNIT_BINS = "from,to,value\n0,1,2\n1,2,10\n2,3,3\n3,4,1\n";

    private static double between(Run run) {
        double[] integrals = run.column(2);
        return integrals[1] - integrals[0];
    }

    @Test
    void unitBinsIntegrateToTenOverTheSecond() {
        for (String kind : List.of("mean", "total")) {
            Run run = Run.fit(UNIT_BINS, "--bins", kind, "--at", "1,2", "--integral");
            assertEquals(10, between(run), 1e-14);
            run.reports("4 bins, x from 0 to 4", "largest miss of an integral", "least value", "extra extrema 0");
        }
    }

    /** Each table has a bin with a total of 10 between the two places. A slash stands for a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5,2/5,7,10/7,20,3                                                | 5,7
            7,20,3/0,5,2/5,7,10                                                | 5,7
            n,end,start/2,5,0/10,7,5/3,20,7                                    | 5,7
            from,to,n/0,0,2/1,4,10/5,9,3                                       | 1,5
            from,to,n/0.0,9.9,2/10.0,19.9,10/20.0,29.9,3                       | 10,20
            from,to,n/0,1,2/1,2,10/3,4,3                                       | 1,2
            from,to,n/0.0,1.0,2/2.0,3.0,10/4.0,5.0,3                           | 2,3
            from,to,n/0.2,0.30000000000000004,2/0.3,0.4,10/0.4,0.5,3           | 0.3,0.4
            age,n/0,2/1-4,10/5-9,3                                             | 1,5
            age,n/0 to 4 years,2/5 to 9 years,10/10 to 14 years,3              | 5,10
            size,n/"(0, 5]",2/"(5, 7]",10/"(7, 9]",3                           | 5,7
            year,n/2018,2/2019,10/2021,3                                       | 2019,2020
            month,n/2024-01,2/2024-02,10/2024-03,3                             | 2024-02-01,2024-03-01
            month,n/Dec 2023,2/Feb 2024,10/Apr 2024,3                          | 2024-02-01,2024-03-01
            q,n/2024Q1,2/2024Q2,10/2024Q3,3                                    | 2024-04-01,2024-07-01
            week,n/2024-W01,2/2024-W02,10/2024-W03,3                           | 2024-01-08,2024-01-15
            date,n/2024-01-01,2/2024-02-01,10/2024-03-01,3                     | 2024-02-01,2024-03-01
            date,n/2024-01-31,2/2024-02-29,10/2024-03-31,3                     | 2024-02-01,2024-03-01
            date,n/2022-12-31,2/2023-12-31,10/2024-12-31,3                     | 2023-01-01,2024-01-01
            date,n/2024-01-30,2/2024-01-31,10/2024-02-01,3                     | 2024-01-31,2024-02-01
            year,month,n/2023,12,2/2024,1,10/2024,2,3                          | 2024-01-01,2024-02-01
            m,y,n/Dez,2023,2/Januar,2024,10/Feb,2024,3                         | 2024-01-01,2024-02-01
            Jan,2/Feb,10/Mar,3                                                 | 31,59
            n,month/2,Jan/10,Feb/3,Mar                                         | 31,59
            year,n,m/2018,5000,1/2019,10,1/2020,7000,1                         | 2019,2020
            month,n/1,2/2,10/3,3                                               | 31,59
            month,n/Nov,2/Dec,3/Jan,10/Feb,3                                   | 365,396
            from,to,n/Dec,Feb,10/Mar,May,2/Jun,Nov,3                           | 334,424
            a,b,n/2024-01-01,2024-01-31,2/2024-02-01,2024-02-29,10             | 2024-02-01,2024-03-01
            a,b,n/2024-01-01,2024-02-01,2/2024-02-01,2024-03-01,10             | 2024-02-01,2024-03-01
            a,b,n/2024-01,2024-03,2/2024-04,2024-06,10                         | 2024-04-01,2024-07-01
            a,b,n/2024-01-01,2024-01-01 23:59:59,2/2024-01-02,2024-01-02 23:59:59,10 | 2024-01-02 00:00,2024-01-03 00:00
            a,b,n/00:00,06:00,2/06:00,18:00,3/18:00,00:00,10                   | 18:00,24:00
            t,n/2024-01-01 00:00,2/2024-01-01 01:00,10/2024-01-01 02:00,3      | 2024-01-01 01:00,2024-01-01 02:00
            """)
    void eachSpellingCoversItsRange(String table, String places) {
        assertEquals(
                10, between(Run.fit(table.replace('/', '\n'), "--bins", "total", "--at", places, "--integral")), 1e-12);
    }

    @Test
    void aMeanHoldsForEachDayOfItsMonth() {
        Run run = Run.fit(
                "month,t\n2024-01,-3\n2024-02,2\n2024-03,6\n",
                "--bins",
                "mean",
                "--at",
                "2024-02-01,2024-03-01",
                "--integral");
        assertEquals(2 * LocalDate.of(2024, 2, 1).lengthOfMonth(), between(run), 1e-12);
    }

    @Test
    void periodicEndsWrapRoundTheYear() {
        Run run = Run.of(
                "fit",
                Run.example("rainfall.csv"),
                "--bins",
                "total",
                "--ends",
                "periodic",
                "--at",
                "0,365,45",
                "--derivatives",
                2,
                "--integral");
        for (int column = 1; column <= 3; column++) {
            assertEquals(run.column(column)[0], run.column(column)[1], 1e-14);
            assertEquals(0, run.column(column)[2]);
        }
        assertEquals(2064, run.column(4)[1], 1e-11);
        run.reports("least value 0,", "amount per day", "extra extrema 0");
    }

    @Test
    void whatWasAssumedIsNoted() {
        Run.fit("0,4,1\n5,9,2\n", "--bins", "total")
                .reports("each bin includes its end, so that of line 1 runs from 0 up to 5");
        Run.fit("Jan,1\nFeb,\nMar,3\n", "--bins", "mean")
                .reports("the first at line 2", "bridges a gap between bins, from 31 to 59");
        Run.fit("year,a,b\n2019,1,5\n2020,2,6\n", "--bins", "mean").reports("their values in column 2");
        Run.fit("0,1,1\n1,2,1\n2,3,5\n3,4,5\n", "--bins", "mean").reports("extra extrema 2");
    }

    @Test
    void seriesAreKeptApart() {
        String byRows = "town,month,n\na,Jan,31\nb,Jan,62\na,Feb,28\nb,Feb,56\n";
        assertEquals(
                List.of("a,9,1", "b,9,2"),
                Run.fit(byRows, "--bins", "total", "--by", "town", "--at", 9).rows());
        String wide = "town,Jan,Feb\na,31,28\nb,62,56\n";
        assertEquals(
                List.of("a,9,1", "b,9,2"),
                Run.fit(wide, "--bins", "total", "--transpose", "--at", 9).rows());
        String columns = "lo,hi,a,b\n0,5,5,10\n5,15,10,20\n";
        assertEquals(
                List.of("a,9,1", "b,9,2"),
                Run.fit(columns, "--bins", "total", "--y", "a,b", "--at", 9).rows());
    }

    @Test
    void faultyRowsAreRefusedByLine() {
        Run.fit("0,2,1\n1,3,1\n", "--bins", "mean").refused(1, "line 2 starts at x = 1", "line 1 ends at x = 2");
        Run.fit("0,1,1\n3,2,1\n3,4,1\n", "--bins", "mean").refused(1, "line 2 runs from x = 3 to x = 2");
        Run.fit("age,n\n0-4,1\n5-84,2\n85+,3\n", "--bins", "total").refused(1, "line 4", "'85+'");
        Run.fit("m,n\nJan,1\nFeb,2\nTotal,3\n", "--bins", "total").refused(1, "line 4", "not a month");
        Run.fit("x,n\n0,1\n5,2\n10,3\n", "--bins", "total").refused(1, "line 2", "from and to");
        Run.fit("Jan,1\nFeb,2\n", "--bins", "mean", "--ends", "periodic").refused(1, "whole period", "x = 59");
        Run.fit("town,m,n\na,Jan,1\na,Feb,2\n", "--bins", "mean").refused(1, "line 2", "--by 1");
        Run.fit("m,n\nJan,1\nFeb,2\n").refused(1, "line 2", "--bins mean or total");
        Run.fit("from,to\n0,1\n1,2\n", "--bins", "mean").refused(1, "too few columns");
    }

    @Test
    void flagsThatWouldBeIgnoredAreRefused() {
        Run.fit(UNIT_BINS, "--bins", "sum").refused(2, "mean, total");
        Run.fit(UNIT_BINS, "--bins", "mean", "--method", "fair").refused(2, "--method fair", "needs points");
        Run.fit(UNIT_BINS, "--bins", "mean", "--family", "hyperbolic").refused(2, "plain cubics");
        Run.fit(UNIT_BINS, "--bins", "mean", "--ends", "natural").refused(2, "free or periodic");
        Run.fit(UNIT_BINS, "--bins", "mean", "--log", "y").refused(2, "--log");
        Run.fit(UNIT_BINS, "--bins", "mean", "--slope-column", 3).refused(2, "--slope-column");
    }

    @Test
    void aModelKeepsTheCurveAndAPlotShowsTheSteps(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("bins.json");
        Path plot = folder.resolve("bins.svg");
        Run fitted = Run.fit(UNIT_BINS, "--bins", "total", "--save", model, "--plot", plot, "--compare");
        assertEquals(fitted.rows(), Run.of("eval", model).rows());
        assertEquals(fitted.rows(), Run.of("eval", model, "--bins", "total").rows());
        Run.of("eval", model, "--bins", "mean").refused(2, "not fitted with --bins mean");
        Run.of("eval", model, "--max-gap", 0.5).refused(2, "not fitted with --max-gap");
        assertTrue(Files.readString(plot).contains(">bins<"));
    }
}
