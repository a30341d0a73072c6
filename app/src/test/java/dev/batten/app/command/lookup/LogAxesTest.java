package dev.batten.app.command.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.model.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogAxesTest {
    /** f = b / a^2. */
    private static final String LAW = "a,b,f\n1,1,1\n1,100,100\n10,1,0.01\n10,100,1\n100,1,0.0001\n100,100,0.01\n";

    private static Run lookup(String table, Object... flags) {
        return Run.withInput(
                table.getBytes(UTF_8),
                Stream.concat(Stream.of("lookup", "-"), Stream.of(flags)).toArray());
    }

    @Test
    void aPowerLawIsExactAndIsKeptInTheModel(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("law.json");
        for (String all : List.of("xy", "x,y", "inputs,values", "a,b,f")) {
            Run run = lookup(LAW, "--log", all, "--at", "3,5", "--derivatives", 1, "--save", model);
            assertEquals(5 / 9.0, run.column(2)[0], 1e-14);
            assertEquals(-10 / 27.0, run.column(3)[0], 1e-14);
            assertEquals(1 / 9.0, run.column(4)[0], 1e-14);
            assertEquals(
                    run.rows(),
                    Run.of("eval", model, "--at", "3,5", "--derivatives", 1).rows());
            assertEquals(
                    run.rows(),
                    Run.of("eval", model, "--log", all, "--at", "3,5", "--derivatives", 1)
                            .rows());
        }
        for (String other : List.of("x", "y", "a,f")) {
            Run.of("eval", model, "--log", other).refused(2, "not fitted with --log " + other);
        }
        assertTrue(Files.readString(model).contains("\"version\": 3"));
        assertEquals(5 / 9.0, Models.LOOKUP_TABLE.read(model).value(3, 5), 1e-14);
        Run.of("eval", model, "--coefficients", folder.resolve("c.json")).refused(2, "--log");
    }

    @Test
    void theGridFollowsTheAxes() {
        Run run = lookup(LAW, "--log", "a", "--grid", "3x3").reports("a from 1 to 100, log; b from 1 to 100\n");
        assertEquals("10,50.5", run.rows().get(4).substring(0, 7));
    }

    @Test
    void raggedLinesAreResampledOnTheAxes() {
        StringBuilder table = new StringBuilder("a,b,f\n");
        for (int a = 1; a <= 3; a++) {
            for (double b : new double[] {1, 7 + a, 100 + a, 1000}) {
                table.append(a + "," + b + "," + a / (b * b) + "\n");
            }
        }
        assertEquals(
                1.5 / 900,
                lookup(table.toString(), "--log", "xy", "--at", "1.5,30").column(2)[0],
                1e-14);
    }

    @Test
    void whatHasNoLogarithmIsRefusedByLine() {
        lookup(LAW.replace("10,1,0.01", "10,1,0"), "--log", "y").refused(1, "line 4", "f is 0");
        lookup(LAW, "--log", "c").refused(2, "a, b, f");
        lookup(LAW, "--log", "x", "--at", "0,1", "--extrapolate", "linear").refused(1, "not above 0");
        lookup(LAW, "--log", "x", "--at", "101,1").refused(1, "from 1 to 100");
    }
}
