package dev.batten.app.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.app.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table is found among settings and remarks, and none of its rows is lost to them. */
class BlockTest {
    private static final List<String> SETTINGS = List.of(
            "Gain #~12",
            "Range #~-10~10",
            "Operator #: A. Smith",
            "Started #~2024-03-01~12:00",
            "",
            "[Section #]",
            "Step # (mV)   20.0",
            "Rate #\t0.5\t\t",
            "Limit # = 1,5; 2,5",
            "Mode #~auto");
    private static final List<String> REMARKS =
            List.of("", "END\n", "\nSource: survey of 2019, table 3\n", "\n[Results]\nPeak~3.5\nArea~12\n");

    private static String around(Random random, String separator, String table) {
        StringBuilder text = new StringBuilder();
        for (int line = random.nextInt(10) == 0 ? 450 : random.nextInt(30); line > 0; line--) {
            text.append(SETTINGS.get(random.nextInt(SETTINGS.size())).replace("#", "n" + line))
                    .append('\n');
        }
        return (text + table + REMARKS.get(random.nextInt(REMARKS.size()))).replace("~", separator);
    }

    @Test
    void anySettingsAndRemarksLeaveThePointsAsTheyAre() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            String separator = List.of(",", ";", "\t", " ", "   ").get(random.nextInt(5));
            boolean third = random.nextBoolean();
            StringBuilder table = new StringBuilder(third ? "time~level~flow\n" : "time~level\n");
            List<String> points = new ArrayList<>();
            int rows = 3 + random.nextInt(6);
            for (int row = 0; row < rows; row++) {
                String y = (1 + random.nextInt(50)) + ".25";
                points.add(row + "," + y);
                table.append(row + "~" + y + (third ? "~7\n" : "\n"));
            }
            String text = around(random, separator, table.toString());
            Run run = Run.fit(text, "--x", "time", "--y", "level", "--step", 1);
            assertEquals(0, run.exit(), run.err() + text);
            assertEquals(points, run.rows(), text);
        }
    }

    @Test
    void oddTitlesAboveMixedLabelsLeaveThePointsAsTheyAre() {
        List<String> titles = List.of(
                ("Title@Run 7@2024@4@Jan-20@Q1 2020@Test~3@Mass~3.5~kg@A~B~C~D@a b c d@100 foil@~Note@@# c@======="
                                + "@*@...@* * *@*~*~*@.~.@?@--@none@ND@Missing")
                        .split("@", -1));
        List<String> units = List.of("", "", "-~s~m\n", "-~.~.\n", "-~none~none\n", "---~---~---\n");
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed * 7919L);
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(7), 0, titles.size())
                    .forEach(title -> text.append(titles.get(title)).append('\n'));
            text.append("id~t~v\n").append(units.get(random.nextInt(units.size())));
            List<String> points = new ArrayList<>();
            for (int row = 0, rows = 3 + random.nextInt(8); row < rows; row++) {
                String label = random.nextInt(3) > 0
                        ? "" + row
                        : List.of("A", "B", "p" + row).get(random.nextInt(3));
                String y = (1 + random.nextInt(50)) + ".25";
                points.add(row + "," + y);
                text.append(label + "~" + row + "~" + y + (random.nextInt(15) == 0 ? "\n\n" : "\n"));
            }
            String table = text.toString()
                    .replace("~", List.of(",", ";", "\t", " ", "  ").get(random.nextInt(5)));
            Run run = Run.fit(table, "--x", "t", "--y", "v", "--step", 1);
            assertEquals(0, run.exit(), run.err() + table);
            assertEquals(points, run.rows(), table);
        }
    }

    @Test
    void aMisprintedRowIsNeverTakenForASettingOrARemark() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> rows = new ArrayList<>(List.of("0~1.5", "1~2.5", "2~4.5", "3~5.5", "4~7.5", "5~8.5"));
            int bad = random.nextInt(rows.size());
            rows.set(bad, List.of("l" + rows.get(bad), rows.get(bad) + "x").get(random.nextInt(2)));
            String separator = List.of(",", ";", "\t").get(random.nextInt(3));
            String text = around(random, separator, "time~level\n" + String.join("\n", rows) + "\n");
            assertEquals(1, Run.fit(text).exit(), text);
        }
    }

    /** Each holds the points (1, 2), (2, 3) and (3, 5). */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '\'', textBlock = """
            TITLE\\tfilm/NPOINTS\\t3/FIRSTX\\t1/XYDATA/1\\t2/2\\t3/3\\t5//[Comments]/Date\\t2020 @ up to line 4
            Gain 12/Points 3/1 2/2 3/3 5                   @ up to line 2
            Scans: 10/>>>>>Begin<<<<</1\\t2/2\\t3/3\\t5/>>>>>End<<<<< @ from line 6
            Run_A/3/1 2/2 3/3 5                            @ up to line 2
            Gain,1,2/Range,3,4/t,v,w/1,2,0/2,3,0/3,5,0     @ up to line 2
            t,v/1,2/2,3/t,v/3,5                            @ the first at line 4
            t,v/1,2/2,3/3,5//Total,10                      @ 'Total 10'
            | t | v |/|---|---|/| 1 | 2 |/| 2 | 3 |/| 3 | 5 | @ 3 points
            ```csv/t,v/1,2/2,3/3,5/```                     @ 3 points
            t,v/0,***/1,2/1.5,null/2,3/2.5,ND/3,5/4,--     @ skipped 4 rows
            Weight of young boys/age 5 50/--- --- ---/1 2 0/2 3 0/3 5 0 @ line 2 is read as the header
            Mass,kg/Run/---/1,2,0/2,3,0/3,5,0              @ up to line 2
            Sales/,2020Q1,2020Q2/1,2,0/2,3,0/3,5,0         @ up to line 1
            Jan-20/size,Jan-20/1,2/2,3/3,5                 @ up to line 1
            Jan-20,Feb-20/m,m/1,2/2,3/3,5                  @ line 2 is read as part of the header
            1 2/-----/2 3/3 5                              @ the rule above line 3
            t v/---/1 2/2 3/---/3 5                        @ the rule above line 6
            t,v/1,2/2,3/3,5//1 Provisional data            @ from line 6
            """)
    void whatSurroundsATableIsNoted(String table, String note) {
        String text = table.replace('/', '\n').replace("\\t", "\t");
        assertEquals(
                List.of("1,2", "2,3", "3,5"),
                Run.fit(text, "--step", 1).reports(note).rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            x,y/1,2/2,3/abc,def/3,4/4,5/5,6      @ line 4
            x,y/1,2/2,3/3,4/4;5                  @ line 5
            1 2 7/2 3 7/3 4 7//4 5 see note      @ line 5
            x/1/2/3/abc                          @ columns
            1 2/2 3/3 4//4 5 6                   @ line 5
            x,y/1,2/2,3//second run/3,4/4,5/5,6  @ line 5
            x,y/1,2/2,3/3,5//inf,7               @ line 6
            x,y/1,2/2,3/3,5/>4,<7                @ line 5
            x,y/1,2/2,3/3,5//4 7/5 8             @ line 6
            x,y,z/1,2,3/2,3,4/pause/3,5/4,6/5,7  @ line 4
            x,y,z/1,2,3/2,3,4//x,y/3,5/4,6/5,7   @ line 5
            x,y/l1,2/l2,3/3,5/4,6/5,7            @ line 2
            """)
    void textAmongTheRowsIsRefused(String table, String cause) {
        Run.fit(table.replace('/', '\n')).refused(1, cause);
    }

    @Test
    void aShortFirstBlockIsNoPartOfALongTitle() {
        String title = "remark\n".repeat(40);
        Run.fit(title + "x,y\n1,2\n2,3\npause\nx,y\n3,5\n4,6\n5,7").refused(1, "line 44");
        Run.fit(title + "x,y\n1,2\npause\nresumed\n3,5\n4,6\n5,7").refused(1, "line 43");
    }

    /** Each holds the points (1, 2), (2, 3) and (3, 5) in its second and third columns. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            id,x,y,c/1,1,2/2,2,3//A,3,5,odd
            id,x,y,z/1,1,2,0/2,2,3,0//A,3,5
            id,x,y,z,w/A,1,2,0,0/B,2,3/3,3,5,0/4,4,,0/5,5,,0
            id,x,2020Q1/A,1,2/2,2,3/3,3,5
            2024/Jan-20/id,x,y/p1,1,2/p2,2,3//p3,3,5
            Test,3/=====/1,1,2/2,2,3/A,3,5
            4/1,1,2/2,2,3/A,3,5
            p1,1,2/2,2,3/3,3,5/p4,4,/5,5,
            A,1,2/2,2,3/3,3,5/4,4,
            id,age,5/A,1,2/B,2,3/3,3,5/4,4,/5,5,/6,6,
            id,,5/---,---,---/A,1,2/2,2,3/3,3,5
            """)
    void aNamedRowAmongNumberedOnesIsKept(String table) {
        assertEquals(
                List.of("1,2", "2,3", "3,5"),
                Run.fit(table.replace('/', '\n'), "--x", 2, "--y", 3, "--step", 1)
                        .rows());
    }

    @Test
    void blocksMayHaveTitlesAndHeaders() {
        assertEquals(
                List.of("1,0,1", "2,0,5"),
                Run.fit("Run 1\nt,v\n0,1\n1,2\n\nRun 2\nt,v\n0,5\n1,6\n2,8", "--blocks", "--at", 0)
                        .rows());
    }

    @Test
    void aNamedSeriesBeforeNumberedOnesIsNoSetting() {
        assertEquals(
                List.of("AP,0,1", "7,0,5"),
                Run.fit(
                                "Hull 2\ns,x,y,\n,-,-,-\nAP,0,1,2\nAP,1\nAP,2,3\n7,0,5,1\n7,1,6,1\n7,2,8,1\n7,3,9,1",
                                "--by",
                                "s",
                                "--at",
                                0)
                        .rows());
    }

    @Test
    void aNamedSeriesAfterNumberedOnesIsNoRemark() {
        assertEquals(
                List.of("1,0,1", "FP,0,5"),
                Run.fit("s,x,y\n1,0,1\n1,1,2\n1,2,3\n\nFP,0,5\nFP,1,6", "--by", "s", "--at", 0)
                        .rows());
    }
}
