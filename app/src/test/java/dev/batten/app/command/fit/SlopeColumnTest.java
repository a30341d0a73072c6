package dev.batten.app.command.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlopeColumnTest {
    private static final String TABLE = "x,y,slope\n0,0,1\n1,1,0.2\n2,3,4\n";

    @Test
    void knownSlopesAreMet() {
        for (String method : List.of("hermite", "monotone")) {
            Run run = Run.fit(TABLE, "--slope-column", "slope", "--method", method, "--step", 1, "--derivatives", 1);
            assertArrayEquals(new double[] {0, 1, 3}, run.column(1));
            assertArrayEquals(new double[] {1, 0.2, 4}, run.column(2), 1e-14);
            run.reports("monotone where the data are: yes", "the slope at line 3 is not between", "3 known slopes");
            assertFalse(run.err().contains("promise"), run.err());
        }
    }

    @Test
    void slopesFollowTheirRowsAndAreNeitherXNorY() {
        Run run = Run.fit("s,x,y\n4,2,3\n,0,0\n0.2,1,1\n", "--slope-column", "s", "--at", "1,2", "--derivatives", 1);
        assertArrayEquals(new double[] {0.2, 4}, run.column(2), 1e-14);
    }

    @Test
    void blanksGiveTheUsualCurve() {
        String table = "x,y,s\n0,0,\n1,1,NA\n2,5,\n3,6,\n";
        assertEquals(
                Run.fit(table).rows(), Run.fit(table, "--slope-column", "s").rows());
    }

    @Test
    void aPeakMayLieBetweenThePoints() {
        Run run = Run.fit("x,y,s\n0,0,\n1,3,1\n2,2,\n3,0,\n", "--slope-column", "s", "--at", 1.1);
        assertTrue(run.column(1)[0] > 3);
        run.reports("the slope at line 3 puts a peak or dip between the points");
        assertFalse(run.err().contains("promise"), run.err());
    }

    @Test
    void eachSideOfAJumpHasItsOwnSlope() {
        Run run = Run.fit(
                "x,y,s\n0,0,\n1,1,2\n1,5,0\n2,6,\n", "--slope-column", "s", "--duplicates", "jump", "--at", "0.5,1.5");
        assertArrayEquals(new double[] {0.25, 5.25}, run.column(1), 1e-14);
    }

    @Test
    void mergedRowsMergeTheirSlopes() {
        String same = "x,y,s\n0,0,\n1,1,\n1,1,0.5\n2,3,\n";
        assertEquals(
                0.5,
                Run.fit(same, "--slope-column", "s", "--at", 1, "--derivatives", 1)
                        .column(2)[0],
                1e-15);
        String apart = "x,y,s\n0,0,\n1,1,1\n1,1,2\n2,3,\n";
        Run.fit(apart, "--slope-column", "s").refused(1, "line 4", "line 3", "--duplicates");
        for (Map.Entry<String, Double> rule :
                Map.of("mean", 1.5, "first", 1.0, "last", 2.0).entrySet()) {
            Run run =
                    Run.fit(apart, "--slope-column", "s", "--duplicates", rule.getKey(), "--at", 1, "--derivatives", 1);
            assertEquals(rule.getValue(), run.column(2)[0], 1e-15);
        }
    }

    @Test
    void whatCannotBeMetIsRefused() {
        Run.fit(TABLE.replace("0.2", "-0.2"), "--slope-column", "slope").refused(1, "-0.2 at line 3", "0 or more");
        Run.fit(TABLE, "--slope-column", "slope", "--method", "fair")
                .refused(2, "--method hermite or --method monotone");
        Run.fit(TABLE, "--slope-column", "slope", "--y", "slope").refused(2, "also x or y");
        Run.fit("x,a,b,s\n0,0,0,1\n1,1,2,1\n", "--slope-column", "s", "--y", "a,b")
                .refused(2, "one column of y");
    }

    @Test
    void aModelKeepsTheSlopes(@TempDir Path folder) {
        Path model = folder.resolve("slopes.json");
        Run fitted = Run.fit(TABLE, "--slope-column", "slope", "--save", model, "--derivatives", 2);
        assertEquals(
                fitted.rows(),
                Run.of("eval", model, "--derivatives", 2, "--slope-column", "slope")
                        .rows());
        Run.fit(TABLE, "--save", model).reports("3 points");
        Run.of("eval", model, "--slope-column", "slope").refused(2, "not fitted with --slope-column");
    }
}
