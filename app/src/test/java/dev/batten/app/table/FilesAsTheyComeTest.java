package dev.batten.app.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up files in the forms that instruments, agencies and digitisers write. */
class FilesAsTheyComeTest {
    private static final Path FILES = Run.ROOT.resolve("app/src/test/resources/dev/batten/app/table");

    /** Runs a command whose second word is one of the files. */
    private static Run run(String line, Object... more) {
        List<Object> words = new ArrayList<>(List.of(line.split(" ", -1)));
        words.set(1, FILES.resolve(words.get(1).toString()));
        words.addAll(List.of(more));
        return Run.of(words.toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            empty-column.csv --y 3 | 0,1 2,4 | column 3 is 'a', and is counted with the empty
            empty-column.csv --y 4 | 0,10 2,40 | 3 points
            empty-column.csv --y 2 | 0,1 2,4 | counted without the empty
            empty-column.csv --x 2 --y 3 | 1,10 4,40 | counted without the empty
            sentinel.txt | 1958.292,317.45 1958.625,314.93 | -99.99 at line 4, in column 2, looks like
            two-blocks.dat | 0,0 2.5,14 | x starts again at line 8
            two-blocks.dat --blocks | 1,0,0 1,2,4 2,0.5,10 2,2.5,14 | 2 series
            year-month.csv | 202011,1 202102,5 | --dates ymd if it is a month
            year-month.csv --dates ymd | 2020-11-01,1 2021-02-01,5 | 4 points
            minutes.csv | 00:00:00,1 01:15:00,4 | is read as hours and minutes
            minutes.csv --times ms | 00:00:00,1 00:01:15,4 | 3 points
            cp1251.csv --by cell | Íîâûé,0,3 Íîâûé,1,4 | line 2 is not UTF-8
            cp1251.csv --by cell --encoding cp1251 | Новый,0,3 Новый,1,4 | 2 points
            stray-byte.csv --by cell | Zürich,0,3 Zürich,1,4 | line 3 is not UTF-8
            no-row-numbers.xlsx | 1,1 4,16 | 4 points
            dxf-numfmt.xlsx | 1,1 4,16 | 4 points
            hidden-sheet.xlsx | 1,1 4,16 | sheet 'Data' is read
            hidden-sheet.xlsx --sheet 1 | 1,100 3,300 | 3 points
            time-only-format.xlsx | 2024-03-20T22:00:00,0 2024-03-21T01:00:00,9 | 4 points
            iso-dates.xlsx | 2024-03-20,0 2024-03-23,9 | 4 points
            no-styles.xlsx | 1,1 4,16 | 4 points
            strict.xlsx | 1,1 4,16 | 4 points
            notes-first.xlsx | 0,1 2,4 | sheet 'Data' is read; --sheet chooses among 'Notes'
            webplotdigitizer.csv --x 3 --y 4 | 0,5 3,9 | 3 points
            fred.csv | 2017-10-05,2.35 2017-10-10,2.35 | skipped 1 row
            settings-above.txt | 10,99.2 1000,65.4 | the text up to line 8
            settings-above.txt --x freq --y Im(Z) | 10,2.8 1000,0.39 | 3 points
            date-and-time.csv | 2024-03-01T12:00:00,1.5 2024-03-02T14:00:00,2.5 | plus the time
            date-and-time.csv --y level | 2024-03-01T12:00:00,1.5 2024-03-02T14:00:00,2.5 | plus the time
            date-and-time.csv --x date+time | 2024-03-01T12:00:00,1.5 2024-03-02T14:00:00,2.5 | 3 points
            date-and-time.csv --x date --y level --duplicates last | 2024-03-01,1.7 2024-03-02,2.5 | --x 1+2
            quarters.csv | 2020-01-01,1 2020-07-01,4 | 3 points
            ruled-header.txt --x h --y w | 0,0.1 600,0.5 | 3 points
            comment-header.s1p --y ReS11 | 75,-0.06 77,-0.03 | 3 points
            date-second.csv --x date | 2024-03-01,1.4 2024-03-15,3.9 | 3 points
            """)
    void theFirstAndLastPointsAreThoseOfTheFile(String command, String ends, String report) {
        assertEquals(
                List.of(ends.split(" ", -1)),
                run("fit " + command, "--samples", 2).reports(report).rows());
    }

    @Test
    void aCodeIsSkippedOnRequest() {
        Run run = run("fit sentinel.txt --at 1958.44 --missing -99.99").reports("skipped 1 row");
        assertEquals(317, run.column(1)[0], 0.3);
        assertFalse(run.err().contains("looks like"), run.err());
    }

    @Test
    void slopesAndPlacesFollowTheChosenClock() {
        String line = "t,v\n00:00,0\n00:30,30\n01:15,75\n";
        assertEquals(
                List.of("00:00:45,45,1"),
                Run.fit(line, "--times", "ms", "--at", "00:45", "--derivatives", 1)
                        .rows());
    }

    @Test
    void namesWithUnitsChooseTheCoordinates() {
        Run run = run("curve names-with-units.csv --samples 2");
        assertEquals(
                Run.withInput("x,y\n10,20\n11,22\n13,21".getBytes(UTF_8), "curve", "-", "--samples", 2)
                        .rows(),
                run.rows());
        assertArrayEquals(new double[] {10, 13}, run.column(1), 1e-12);
        assertArrayEquals(new double[] {20, 21}, run.column(2), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nurbs interpolate | weight,y,x;1,0,0;2,1,1;1,0,2;3,2,4 | Weight [-],Y/mm,X (mm)
            curve | corner,x,y;0,0,0;1,1,1;0,2,0;0,4,2 | Corner (0 or 1),x [m],y [m]
            loft | z,y,x,section;0,0,0,a;1,1,0,a;0,0,4,b;2,1,4,b | z/m,y/m,x/m,Section (name)
            """)
    void everyCustomaryNameMayHaveAUnit(String command, String table, String header) {
        Object[] words = (command + " -").split(" ", -1);
        String bare = table.replace(';', '\n');
        assertEquals(
                Run.withInput(bare.getBytes(UTF_8), words).rows(),
                Run.withInput(bare.replaceFirst(".*", header).getBytes(UTF_8), words)
                        .rows());
    }

    @Test
    void aStrayLabelIsNamed() {
        run("loft loft-label-case.csv").reports("'Aft'");
        run("loft loft-total.csv").reports("section 'Total' has only the point at line 6");
        Run.fit("s,x,y\na,0,1\na,1,2\nA,0,1\nA,1,3", "--by", "s").reports("'a' at line 2 and 'A' at line 4");
    }

    @ParameterizedTest
    @CsvSource({"aerofoil-remark.dat, the text from line 10 on", "aerofoil-two-titles.dat --closed, line 2"})
    void anAerofoilMayHaveRemarks(String command, String remark) {
        Run run = run("curve " + command).reports("Selig aerofoil", remark + " is read as a remark");
        assertEquals(1, run.column(1)[0]);
    }

    @Test
    void anAerofoilMayBeCalledByANumberAndAWord() {
        String points = "\n1 0\n0.5 0.06\n0.1 0.04\n0 0\n0.1 -0.04\n0.5 -0.05\n1 0";
        for (String title : List.of("2032 foil", "100 foil", "1 root", "0 tip", "100 NACA0012", "1 E387")) {
            Run.withInput((title + points).getBytes(UTF_8), "curve", "-").reports("Selig aerofoil", "7 points");
        }
        for (String misprint : List.of("1.0 O.OO", "100 OO", "1 l.5", "1 x0.002", "1 inf")) {
            Run.withInput((misprint + points).getBytes(UTF_8), "curve", "-").refused(1, "line 1");
        }
    }

    @Test
    void anAerofoilMayHaveADomainButNoMisprint() throws IOException {
        String foil = Files.readString(FILES.resolve("aerofoil-remark.dat"));
        Run run = Run.withInput(
                foil.replace("foil\n", "foil\n-2.0 3.0 -2.5 3.5\n").getBytes(UTF_8), "curve", "-");
        assertEquals(
                run("curve aerofoil-remark.dat").reports("7 points").rows(),
                run.reports("MSES").rows());
        Run.withInput(foil.replace("-0.001", "-0.OO1").getBytes(UTF_8), "curve", "-")
                .refused(1, "line 8");
    }

    @Test
    void itsOwnOutputServesAsPlaces(@TempDir Path temp) throws IOException {
        Run first = run("fit minus-name.csv --by temp --samples 2");
        assertEquals(List.of("'-5 °C,0,3", "'-5 °C,1,4"), first.rows());
        Path at = Files.writeString(temp.resolve("at.csv"), first.out());
        assertEquals(first.rows(), run("fit minus-name.csv --by temp --at", at).rows());
    }

    @Test
    void placesMayBeQuarters() {
        assertEquals(
                List.of("2020-04-01,2"), run("fit quarters.csv --at 2020-Q2").rows());
    }

    @Test
    void placesMayHaveADateAndATime(@TempDir Path temp) throws IOException {
        Path at = Files.writeString(temp.resolve("at.csv"), "date,time\n2024-03-01,13:00\n");
        assertEquals(
                List.of("2024-03-01T13:00:00,1.7"),
                run("fit date-and-time.csv --at", at).rows());
    }

    @Test
    void aFirstPlaceWithNoSoundValueIsNotTakenForUnits(@TempDir Path temp) throws IOException {
        String data = "s,x,y\na,0,1\na,1,2";
        Path at = Files.writeString(temp.resolve("at.csv"), "s,x\na,\na,1\n");
        assertEquals(
                List.of("a,NaN,NaN", "a,1,2"),
                Run.fit(data, "--by", "s", "--at", at).rows());
        Files.writeString(at, "s,x\n,-\na,1\n");
        assertEquals(List.of("a,1,2"), Run.fit(data, "--by", "s", "--at", at).rows());
        Files.writeString(at, "x\n#DIV/0!\n0\n1\n");
        Run.fit(data, "--by", "s", "--at", at).refused(1, "line 2");
    }

    @Test
    void adviceCanHelp() {
        run("fit date-second.csv").refused(1, "give --x date");
        run("fit notes-first.xlsx --y pressure").refused(2, "sheet 'Data'", "--sheet");
        Run repeat = run("fit repeat-in-series.csv --by cell");
        repeat.refused(1, "--duplicates");
        assertFalse(repeat.err().contains("--by"), repeat.err());
        Run.fit("0 1\n1 2\n\n0 3\n1 4").refused(1, "--blocks");
        Run.fit("0 1\n1 2", "--encoding", "klingon").refused(2, "--encoding klingon");
    }

    @Test
    void namesAreOneOnlyIfTheyReadAlike() {
        assertEquals(
                "\"a\nb\",0,1\na b,0,5\n",
                Run.fit("s,x,y\n\"a\nb\",0,1\n\"a\nb\",1,2\na b,0,5\na b,1,6", "--by", "s", "--at", 0)
                        .out()
                        .replaceFirst(".*\n", ""));
        assertEquals(
                List.of("\u00e9,1,2"),
                Run.fit("s,x,y\n\u00e9,0,1\ne\u0301,1,2", "--by", "s", "--at", 1)
                        .rows());
    }
}
